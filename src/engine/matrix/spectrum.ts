// Eigenvalues and eigenvectors of real matrices: exact where they are rational or quadratic surds.
import { UserError } from '../../common/user-error.js';
import { multiply } from '../../math/algebra.js';
import { type Expr, isApproximate, isConstant } from '../../math/expression.js';
import { toApproximate } from '../../math/measure.js';
import { integer, rational, ZERO } from '../../math/nodes.js';
import { gcd } from '../../math/rational.js';
import { asSurd } from '../../math/surd.js';
import { type Polynomial, type Root, rootsOf } from '../polynomial/index.js';
import { nullSpace } from './elimination.js';
import {
  characteristicCoefficients,
  diagonalMatrix,
  type Matrix,
  shiftDiagonal,
  transpose,
  type Vector,
} from './matrix.js';

export interface Spectrum {
  /** det(λI - A). */
  readonly characteristic: Polynomial;
  /** The distinct eigenvalues with their multiplicities, from the largest modulus down. */
  readonly roots: readonly Root[];
  /** The values of `roots`. */
  readonly eigenvalues: readonly Expr[];
  readonly spectralRadius: Expr;
}

export function spectrumOf(matrix: Matrix): Spectrum {
  if (!matrix.flat().every(isConstant)) throw new UserError('eigenvalues need a matrix of numbers, without symbols');
  const characteristic = characteristicCoefficients(matrix);
  const roots = rootsOf(characteristic);
  const eigenvalues = roots.map(({ value }) => value);
  return { characteristic, roots, eigenvalues, spectralRadius: roots[0]?.modulus ?? ZERO };
}

/** Elimination stays short only on surds, so any other eigenvalue enters it as a number. */
function forElimination(eigenvalue: Expr): Expr {
  return asSurd(eigenvalue) ? eigenvalue : toApproximate(eigenvalue);
}

/** A basis of the eigenspace. A rational vector is scaled to whole numbers. */
export function eigenvectors(matrix: Matrix, eigenvalue: Expr): Vector[] {
  return nullSpace(shiftDiagonal(matrix, forElimination(eigenvalue))).map(clearDenominators);
}

function clearDenominators(vector: Vector): Vector {
  if (!vector.every((value) => value.type === 'number') || vector.some(isApproximate)) return vector;
  const common = vector.reduce((multiple, { value }) => (multiple * value.d) / gcd(multiple, value.d), 1n);
  return vector.map(({ value }) => multiply(integer(common), rational(value)));
}

/** A = P D P⁻¹, over the complex numbers. */
export interface Diagonalisation {
  /** P, with an eigenvector in each column. */
  readonly basis: Matrix;
  readonly diagonal: Matrix;
}

/** Undefined for a defective matrix. */
export function diagonalise(
  matrix: Matrix,
  roots: readonly Root[] = spectrumOf(matrix).roots,
): Diagonalisation | undefined {
  const pairs = roots.flatMap(({ value }) => eigenvectors(matrix, value).map((vector) => ({ value, vector })));
  if (pairs.length === matrix.length) {
    return {
      basis: transpose(pairs.map(({ vector }) => vector)),
      diagonal: diagonalMatrix(pairs.map(({ value }) => value)),
    };
  }
  if (roots.length === matrix.length) throw new UserError('rounding errors hide an eigenvector of this matrix');
  return undefined;
}
