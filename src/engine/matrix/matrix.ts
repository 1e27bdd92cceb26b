// Matrices of formulas, as lists of rows. The arithmetic is exact wherever the entries are.
import { UserError } from '../../common/user-error.js';
import { add, multiply, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { isLiteral, ONE, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';

export type Vector = readonly Expr[];
export type Matrix = readonly Vector[];

export function buildMatrix(size: number, entryAt: (row: number, column: number) => Expr): Matrix {
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, column) => entryAt(row, column)));
}

export function entry(matrix: Matrix, row: number, column: number): Expr {
  return matrix[row]?.[column] ?? ZERO;
}

export function diagonalMatrix(diagonal: Vector): Matrix {
  return buildMatrix(diagonal.length, (row, column) => (row === column ? (diagonal[row] ?? ZERO) : ZERO));
}

export function identityMatrix(size: number): Matrix {
  return buildMatrix(size, (row, column) => (row === column ? ONE : ZERO));
}

/** The number of rows of a matrix that must be square. */
export function orderOf(matrix: Matrix): number {
  if (matrix.length === 0 || matrix.some((row) => row.length !== matrix.length))
    throw new UserError('a square matrix is needed: as many entries in each row as there are rows');
  return matrix.length;
}

export function mapMatrix(matrix: Matrix, change: (value: Expr, row: number, column: number) => Expr): Matrix {
  return matrix.map((values, row) => values.map((value, column) => change(value, row, column)));
}

export function transpose(matrix: Matrix): Matrix {
  return (matrix[0] ?? []).map((_, column) => matrix.map((row) => row[column] ?? ZERO));
}

export function addMatrices(a: Matrix, b: Matrix): Matrix {
  if (a.length !== b.length || a.some((row, k) => row.length !== b[k]?.length))
    throw new UserError('matrices of different shapes cannot be added');
  return mapMatrix(a, (value, row, column) => add(value, entry(b, row, column)));
}

/** A - λI. */
export function shiftDiagonal(matrix: Matrix, lambda: Expr): Matrix {
  return mapMatrix(matrix, (value, row, column) => (row === column ? subtract(value, lambda) : value));
}

export function dot(a: Vector, b: Vector): Expr {
  if (a.length !== b.length)
    throw new UserError(`a row of ${a.length} entries cannot multiply a column of ${b.length}`);
  const products = a.flatMap((left, k) => {
    const right = b[k] ?? ZERO;
    return isLiteral(left, 0) || isLiteral(right, 0) ? [] : [multiply(left, right)];
  });
  return add(...products);
}

export function applyMatrix(matrix: Matrix, vector: Vector): Vector {
  return matrix.map((row) => dot(row, vector));
}

export function multiplyMatrices(a: Matrix, b: Matrix): Matrix {
  const columns = transpose(b);
  return a.map((row) => columns.map((column) => dot(row, column)));
}

export function trace(matrix: Matrix): Expr {
  return add(...Array.from({ length: orderOf(matrix) }, (_, k) => entry(matrix, k, k)));
}

/**
 * The coefficients of det(λI - A), from the constant term up. Berkowitz's method never divides,
 * so the entries may hold symbols.
 */
export function characteristicCoefficients(matrix: Matrix): Expr[] {
  let descending: Vector = [ONE];
  for (let size = 0; size < orderOf(matrix); size++) {
    const border = borderProducts(matrix, size);
    const previous = descending;
    descending = [...previous, ZERO].map((coefficient, k) =>
      expand(subtract(coefficient, dot(previous.slice(0, k), border.slice(0, k).reverse()))),
    );
  }
  return descending.toReversed();
}

/** a, RC, RBC, RB²C ... for the leading block B of this size, bordered by the row R, the column C and the corner a. */
function borderProducts(matrix: Matrix, size: number): Expr[] {
  const block = matrix.slice(0, size).map((row) => row.slice(0, size));
  const row = matrix[size]?.slice(0, size) ?? [];
  let column: Vector = block.map((_, k) => entry(matrix, k, size));
  const products = [entry(matrix, size, size)];
  for (let k = 0; k < size; k++) {
    products.push(dot(row, column));
    column = applyMatrix(block, column);
  }
  return products;
}

export function determinant(matrix: Matrix): Expr {
  const [constant = ZERO] = characteristicCoefficients(matrix);
  return matrix.length % 2 === 0 ? constant : subtract(ZERO, constant);
}
