// Gauss-Jordan elimination on matrices of constants.
import { UserError } from '../../common/user-error.js';
import { divide, multiply, negate, subtract } from '../../math/algebra.js';
import { type Expr, isApproximate } from '../../math/expression.js';
import { complexValue } from '../../math/measure.js';
import { isLiteral, ONE, ZERO } from '../../math/nodes.js';
import { rationalToDouble } from '../../math/rational.js';
import { asSurd } from '../../math/surd.js';
import { entry, identityMatrix, type Matrix, orderOf, type Vector } from './matrix.js';

/** A difference this much smaller than its operands is rounding error, unless the arithmetic was exact. */
const CANCELLATION = 1e-12;

/** The modulus of a real or complex constant, as a double. */
export function magnitude(constant: Expr): number {
  const { re, im } = complexValue(constant);
  return Math.hypot(rationalToDouble(re), rationalToDouble(im));
}

/** a - b, with a plain 0 where they are equal but for rounding or for the way that they are written. */
export function cleanDifference(a: Expr, b: Expr): Expr {
  const difference = subtract(a, b);
  if (!isApproximate(difference) && asSurd(difference)) return difference;
  return magnitude(difference) <= CANCELLATION * magnitude(a) ? ZERO : difference;
}

interface Echelon {
  readonly rows: Matrix;
  /** The column of each row's leading 1. */
  readonly pivots: readonly number[];
}

function rowReduce(matrix: Matrix, width: number): Echelon {
  let rows = [...matrix];
  const pivots: number[] = [];
  for (let column = 0; column < width; column++) {
    const at = (row: Vector): Expr => row[column] ?? ZERO;
    const [chosen, ...others] = rows.slice(pivots.length).sort((a, b) => magnitude(at(b)) - magnitude(at(a)));
    if (!chosen || isLiteral(at(chosen), 0)) continue;
    const unit = chosen.map((value, k) => (k === column ? ONE : divide(value, at(chosen))));
    const clear = (row: Vector): Vector =>
      isLiteral(at(row), 0) ? row : row.map((value, k) => cleanDifference(value, multiply(at(row), unit[k] ?? ZERO)));
    rows = [...rows.slice(0, pivots.length).map(clear), unit, ...others.map(clear)];
    pivots.push(column);
  }
  return { rows, pivots };
}

/** The X with AX = B, or undefined if A is singular. */
export function solveMatrix(matrix: Matrix, right: Matrix): Matrix | undefined {
  const order = orderOf(matrix);
  const augmented = matrix.map((row, k) => [...row, ...(right[k] ?? [])]);
  const { rows, pivots } = rowReduce(augmented, order);
  return pivots.length < order ? undefined : rows.map((row) => row.slice(order));
}

export function inverse(matrix: Matrix): Matrix {
  const result = solveMatrix(matrix, identityMatrix(matrix.length));
  if (!result) throw new UserError('the matrix has no inverse: its determinant is 0');
  return result;
}

/** A basis of the solutions of Av = 0. */
export function nullSpace(matrix: Matrix): Vector[] {
  const columns = (matrix[0] ?? []).map((_, column) => column);
  const { rows, pivots } = rowReduce(matrix, columns.length);
  const basisVector = (free: number): Vector =>
    columns.map((column) => {
      if (pivots.includes(column)) return negate(entry(rows, pivots.indexOf(column), free));
      return column === free ? ONE : ZERO;
    });
  return columns.filter((column) => !pivots.includes(column)).map(basisVector);
}
