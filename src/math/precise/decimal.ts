// From real numbers to decimals and fractions.
import Fraction from 'fraction.js';
import { type Ball, midIn } from './ball.js';
import { OutOfReachError, spend } from './budget.js';
import { absolute, bitBound } from './integers.js';
import { PrecisionLoss, run } from './precision.js';
import * as real from './real.js';
import { HALF, type Ratio, type Real, ratio } from './real.js';

const TEN = ratio(10n);
const LOG10_OF_2 = 0.30103;
/** A ball is tested for being a fraction with a numerator and a denominator up to this length. */
const RECOGNISED_BITS = 64;
const ACCURATE_BITS = 200;
/** Reducing a fraction takes quadratic time, so one with both parts longer than this is rounded. */
const MAX_REDUCED_BITS = 50_000;
const MAX_FRACTION_BITS = 2 ** 19;

export function powerOfTen(exponent: number): Real {
  return real.wholePower(TEN, BigInt(exponent));
}

function binaryOrder(x: Real): number {
  return x.isExact ? bitBound(x.n) - bitBound(x.d) : x.order;
}

/** The k with 10^k <= |x| < 10^(k+1), for x other than zero. */
export function decimalExponent(x: Real): number {
  let exponent = Math.floor(binaryOrder(x) * LOG10_OF_2);
  while (real.compare(real.abs(x), powerOfTen(exponent)) < 0) exponent--;
  while (real.compare(real.abs(x), powerOfTen(exponent + 1)) >= 0) exponent++;
  return exponent;
}

/** Halves go away from zero. */
export function roundToDecimals(x: Real, decimals: number): Real {
  const units = real.floor(real.add(real.multiply(real.abs(x), powerOfTen(decimals)), HALF));
  return real.multiply(ratio(BigInt(real.sign(x)) * units), powerOfTen(-decimals));
}

export function roundToSignificant(x: Real, digits: number): Real {
  return real.isZero(x) ? x : roundToDecimals(x, digits - 1 - decimalExponent(x));
}

/** The fraction that x is, if it is exact or a short one; otherwise x to about `digits` digits, at most 55. */
export function toFraction(x: Real, digits: number): Fraction {
  if (x.isExact) {
    const shorter = Math.min(bitBound(x.n), bitBound(x.d));
    if (shorter > MAX_REDUCED_BITS) return fractionOf(decimalNear(real.toBall(x), digits));
    spend(0, Math.ceil((shorter * shorter) / 2 ** 14));
    return fractionOf(x);
  }
  const missingBits = x.radius === 0n ? 0 : ACCURATE_BITS - bitBound(x.mid) + bitBound(x.radius);
  if (missingBits > 0) throw new PrecisionLoss(missingBits);
  return fractionOf(recognise(x) ?? decimalNear(x, digits));
}

function fractionOf({ n, d }: Ratio): Fraction {
  return new Fraction(n, d);
}

/** Follows the continued fraction of the midpoint while it stays short. */
function recognise(x: Ball): Ratio | undefined {
  if (Math.abs(x.order) > RECOGNISED_BITS) return undefined;
  const limit = 1n << BigInt(RECOGNISED_BITS);
  let [above, below] = [absolute(midIn(x, -run.precision)), 1n << BigInt(run.precision)];
  let [n, d, lastN, lastD] = [1n, 0n, 0n, 1n];
  while (below !== 0n) {
    const quotient = above / below;
    if (quotient * n >= limit || quotient * d >= limit) break;
    [n, d, lastN, lastD] = [quotient * n + lastN, quotient * d + lastD, n, d];
    [above, below] = [below, above - quotient * below];
  }
  const candidate = ratio(x.mid < 0n ? -n : n, d);
  return real.compare(x, candidate) === 0 ? candidate : undefined;
}

function decimalNear(x: Ball, digits: number): Ratio {
  if (Math.abs(x.order) > MAX_FRACTION_BITS) throw new OutOfReachError();
  spend(Math.abs(x.order), 4);
  const decimals = digits - Math.floor(x.order * LOG10_OF_2);
  const scale = 10n ** BigInt(Math.abs(decimals));
  const doubled = decimals < 0 ? midIn(x, -1) / scale : (x.mid * scale) << BigInt(x.exponent + 1);
  const units = (doubled + 1n) >> 1n;
  return decimals < 0 ? ratio(units * scale) : ratio(units, scale);
}
