import { UserError } from '../../common/user-error.js';
import type { Expr } from '../../math/expression.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import { compileConstant } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import { roundToDecimals, roundToSignificant } from '../../math/precise/decimal.js';
import { decide } from '../../math/precise/precision.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import type { Tolerance } from '../types.js';
import { exactMargin } from './tolerance.js';

export type ValueKind = 'real' | 'complex' | 'infinite' | 'undefined';

export function valueKind(constant: Expr): ValueKind {
  if (constant.type === 'number') return 'real';
  const value = decide(compileConstant(constant));
  if (typeof value !== 'object') return value ? 'infinite' : 'undefined';
  return complex.isReal(value) ? 'real' : 'complex';
}

/** Whether a constant is within the tolerance of the key, the boundary included. An undefined value never is. */
export function closeEnough(value: Expr, key: Expr, tolerance: Tolerance = {}): boolean {
  return withWorkBudget(() => {
    const [evaluateValue, evaluateKey] = [compileConstant(value), compileConstant(key)];
    const verdict = decide(() => {
      const expected = evaluateKey();
      if (!expected) return undefined;
      const given = evaluateValue();
      if (typeof given !== 'object' || typeof expected !== 'object') return given === expected;
      return isWithin(given, expected, tolerance);
    });
    if (verdict === undefined) throw new UserError('the key is undefined');
    return verdict;
  });
}

function isWithin(value: Complex, key: Complex, { relative, absolute, decimals, significant }: Tolerance): boolean {
  const roundAlike = (round: (x: Real, digits: number) => Real, digits: number | undefined): boolean =>
    digits !== undefined &&
    (['re', 'im'] as const).every((part) => real.compare(round(value[part], digits), round(key[part], digits)) === 0);
  if (relative && isNear(value, key, real.multiply(exactMargin(relative), complex.modulus(key)))) return true;
  if (absolute && isNear(value, key, exactMargin(absolute))) return true;
  if (roundAlike(roundToDecimals, decimals) || roundAlike(roundToSignificant, significant)) return true;
  return complex.equals(value, key);
}

export function isNear(value: Complex, key: Complex, margin: Real): boolean {
  if (!complex.isReal(value) || !complex.isReal(key)) return real.compare(complex.distance(value, key), margin) <= 0;
  // Two bounds spare the difference itself, which is costly when it is nearly zero.
  return (
    real.compare(value.re, real.subtract(key.re, margin)) >= 0 && real.compare(value.re, real.add(key.re, margin)) <= 0
  );
}
