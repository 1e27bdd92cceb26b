// Compares an answer with a key, point by point.
import type { Expr } from '../../math/expression.js';
import { OutOfReachError, WorkLimitError } from '../../math/precise/budget.js';
import type { Evaluator, Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import * as real from '../../math/precise/real.js';
import { allowanceFor } from './allowance.js';
import type { Axis } from './axis.js';
import { isNear } from './number.js';
import { reachOf } from './points.js';
import { type Finding, type Survey, survey, WITH_MARGINS } from './survey.js';
import type { Margins } from './tolerance.js';

export interface Comparison {
  readonly answer: Evaluator;
  readonly key: Evaluator;
  /** The two formulas as written, and the names of the axes. */
  readonly written: { readonly answer: Expr; readonly key: Expr; readonly names: readonly string[] };
  readonly axes: readonly Axis[];
  readonly points: readonly Point[];
  /** Whether a point where the key is not real lies outside its domain, as for ln(1 - x) past x = 1. */
  readonly isKeyReal: boolean;
}

const NUDGE = real.ratio(1n, 1_000_003n);
/** Out here a right answer may overflow on its way to a modest value. */
const FAR = real.ratio(4n);

export function compareAtPoints(comparison: Comparison, margins?: Margins): Survey {
  const { answer, key, axes, points, isKeyReal } = comparison;
  const allowance = margins && allowanceFor(comparison, margins);
  // A margin as large as the key proves nothing. Over the naturals the stated rule holds as it is.
  const needsTightMargin = margins && real.isZero(margins.absolute) && !axes.every(({ isNatural }) => isNatural);
  const expectedAt = (point: Point): Complex | undefined => {
    const value = key(point);
    return value && (!isKeyReal || complex.isReal(value)) ? value : undefined;
  };
  const isIsolated = (point: Point): boolean => {
    const beside = point.map((value, k) => (axes[k]?.isNatural ? value : nudged(value, k)));
    return answer(beside) !== undefined || !expectedAt(beside);
  };
  const check = (point: Point): Finding => {
    const expected = expectedAt(point);
    if (!expected) return 'silent';
    const given = answerAt(answer, point);
    if (!given) return isIsolated(point) ? 'silent' : 'undefined';
    if (!allowance) return complex.equals(given, expected) ? 'agrees' : 'differs';
    const margin = allowance(point, expected);
    if (!margin) return 'silent';
    if (!isNear(given, expected, margin)) return 'differs';
    return needsTightMargin && real.compare(real.add(margin, margin), complex.modulus(expected)) > 0
      ? 'silent'
      : 'agrees';
  };
  return survey(points, check, margins && WITH_MARGINS);
}

function nudged({ re }: Complex, position: number): Complex {
  return complex.fromReal(real.add(re, real.multiply(NUDGE, real.ratio(BigInt(position + 1)))));
}

/** An answer that is out of reach at an ordinary point is refused, not excused. */
export function answerAt(answer: Evaluator, point: Point): Complex | undefined {
  try {
    return answer(point);
  } catch (error) {
    throw error instanceof OutOfReachError && real.compare(reachOf(point), FAR) < 0
      ? new WorkLimitError(error.reason)
      : error;
  }
}
