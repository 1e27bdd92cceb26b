// Gaussian elimination that takes a heavy cancellation for zero.

import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';

export type Vector = readonly Complex[];

export interface Span {
  readonly rank: number;
  /** The multiples of the independent vectors that add up to this one. */
  coordinatesOf(vector: Vector): Vector;
}

interface Pivot {
  readonly position: number;
  /** The reduced vector, followed by the combination of the independent vectors that gives it. */
  readonly row: Vector;
}

/** A difference below `negligible` times its terms counts as zero. */
export function spanOf(vectors: readonly Vector[], length: number, negligible: Real): Span {
  const pivots: Pivot[] = [];
  const padding: Vector = Array.from({ length }, () => complex.ZERO);
  const difference = (a: Complex, b: Complex): Complex => {
    const rest = complex.subtract(a, b);
    return real.compare(complex.modulus(rest), real.multiply(negligible, complex.modulus(a))) <= 0
      ? complex.ZERO
      : rest;
  };
  const eliminate = (vector: Vector, { position, row }: Pivot): Vector => {
    const factor = complex.divide(vector[position] ?? complex.ZERO, row[position] ?? complex.ONE);
    return vector.map((entry, k) =>
      k === position ? complex.ZERO : difference(entry, complex.multiply(factor, row[k] ?? complex.ZERO)),
    );
  };
  for (const vector of vectors) {
    if (pivots.length === length) break;
    const row = pivots.reduce(eliminate, [...vector, ...padding.with(pivots.length, complex.ONE)]);
    const position = row.slice(0, length).findIndex((entry) => !complex.isZero(entry));
    if (position >= 0) pivots.push({ position, row });
  }
  return {
    rank: pivots.length,
    coordinatesOf: (vector) =>
      pivots
        .reduce(eliminate, [...vector, ...padding])
        .slice(length)
        .map(complex.negate),
  };
}
