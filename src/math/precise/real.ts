// Real numbers: exact fractions while they stay short, and balls otherwise. Zero is always exact, so a sign is certain.
import type Fraction from 'fraction.js';
import {
  addBalls,
  type Ball,
  ball,
  invertBall,
  midIn,
  multiplyBalls,
  negateBall,
  scaleBall,
  squareRootBall,
} from './ball.js';
import { spend } from './budget.js';
import { absolute, bitBound, floorDivide, nearSquareRoot, shifted } from './integers.js';
import { LEAST_DETAIL, noteDetail, PrecisionLoss, run } from './precision.js';

/** n/d with d > 0. It is not reduced: a greatest common divisor costs more than it saves. */
export interface Ratio {
  readonly isExact: true;
  readonly n: bigint;
  readonly d: bigint;
  /** At least the length of n and of d. */
  readonly bits: number;
}

export type Real = Ratio | Ball;

/** Thrown for a division by zero and the like. It is one object, as a stack trace would cost more than an evaluation. */
export const UNDEFINED: Error = new Error('undefined value');

export function ratio(n: bigint, d = 1n): Ratio {
  return { isExact: true, n, d, bits: d === 1n ? Math.max(bitBound(n), 1) : Math.max(bitBound(n), bitBound(d)) };
}

export function fromFraction({ s, n, d }: Fraction): Ratio {
  return ratio(s * n, d);
}

export const ZERO: Ratio = ratio(0n);
export const ONE: Ratio = ratio(1n);
export const TWO: Ratio = ratio(2n);
export const HALF: Ratio = ratio(1n, 2n);

function shortRatio(n: bigint, d: bigint, bits: number): Real {
  if (n === 0n) return ZERO;
  if (bits <= run.exactBits) return { isExact: true, n, d, bits };
  const measured = ratio(n, d);
  return measured.bits <= run.exactBits ? measured : toBall(measured);
}

/** For any number but zero. */
export function toBall(x: Real): Ball {
  if (!x.isExact) return x;
  const above = bitBound(x.n);
  const below = bitBound(x.d);
  spend(0, (above + below) >> 10);
  noteDetail(Math.max(above, below));
  if (x.d === 1n) return ball(x.n, 0n, 0);
  spend(run.precision, 2 + (below >> 9));
  const shift = run.precision + below - above;
  return ball(shifted(x.n, shift) / x.d, 2n, -shift);
}

export function isZero(x: Real): boolean {
  return x === ZERO || (x.isExact && x.n === 0n);
}

export function sign(x: Real): -1 | 0 | 1 {
  const leading = x.isExact ? x.n : x.mid;
  return leading > 0n ? 1 : leading < 0n ? -1 : 0;
}

export function negate(x: Real): Real {
  return x.isExact ? { isExact: true, n: -x.n, d: x.d, bits: x.bits } : negateBall(x);
}

export function abs(x: Real): Real {
  return sign(x) < 0 ? negate(x) : x;
}

export function add(a: Real, b: Real): Real {
  if (isZero(a)) return b;
  if (isZero(b)) return a;
  if (!a.isExact || !b.isExact) return addBalls(toBall(a), toBall(b)) ?? ZERO;
  const longer = Math.max(a.bits, b.bits);
  if (a.d === b.d) {
    spend(0, 1 + (longer >> 11));
    return shortRatio(a.n + b.n, a.d, longer + 1);
  }
  spendOnProduct(a, b, 2);
  return shortRatio(a.n * b.d + b.n * a.d, a.d * b.d, a.bits + b.bits + 1);
}

function spendOnProduct(a: Ratio, b: Ratio, count: number): void {
  const shorter = Math.min(a.bits, b.bits);
  spend(shorter, count * Math.ceil(Math.max(a.bits, b.bits) / Math.max(shorter, 1024)));
}

export function subtract(a: Real, b: Real): Real {
  return add(a, negate(b));
}

export function compare(a: Real, b: Real): -1 | 0 | 1 {
  return isZero(b) ? sign(a) : sign(subtract(a, b));
}

export function max(a: Real, b: Real): Real {
  return compare(a, b) < 0 ? b : a;
}

export function min(a: Real, b: Real): Real {
  return compare(a, b) > 0 ? b : a;
}

export function multiply(a: Real, b: Real): Real {
  if (isZero(a) || isZero(b)) return ZERO;
  if (!a.isExact) return multiplyBall(a, b);
  if (!b.isExact) return multiplyBall(b, a);
  spendOnProduct(a, b, 1);
  return shortRatio(a.n * b.n, a.d * b.d, a.bits + b.bits);
}

function multiplyBall(a: Ball, b: Real): Ball {
  return b.isExact && b.bits <= LEAST_DETAIL ? scaleBall(a, b.n, b.d, b.bits) : multiplyBalls(a, toBall(b));
}

export function invert(x: Real): Real {
  if (!x.isExact) return invertBall(x);
  if (x.n === 0n) throw UNDEFINED;
  return { isExact: true, n: x.n < 0n ? -x.d : x.d, d: absolute(x.n), bits: x.bits };
}

export function divide(a: Real, b: Real): Real {
  return multiply(a, invert(b));
}

/** base^count for count >= 1. */
export function bySquaring<T>(base: T, count: bigint, times: (a: T, b: T) => T): T {
  let result = base;
  const digits = count.toString(2);
  for (let k = 1; k < digits.length; k++) {
    result = times(result, result);
    if (digits[k] === '1') result = times(result, base);
  }
  return result;
}

export function wholePower(base: Real, count: bigint): Real {
  if (count < 0n) return wholePower(invert(base), -count);
  if (count <= 1n) return count === 0n ? ONE : base;
  if (base.isExact) {
    if (base.n === 0n || absolute(base.n) === base.d) return count % 2n === 0n ? abs(base) : base;
    const bits = base.bits * Number(count);
    if (bits <= run.exactBits) {
      spend(bits, 2);
      return { isExact: true, n: base.n ** count, d: base.d === 1n ? 1n : base.d ** count, bits };
    }
  }
  return bySquaring(toBall(base), count, multiplyBalls);
}

/** For x >= 0. */
export function squareRoot(x: Real): Real {
  if (x.isExact && x.bits <= 48) {
    const root = nearSquareRoot(x.n * x.d);
    if (root * root === x.n * x.d) return ratio(root, x.d);
  }
  return isZero(x) ? ZERO : squareRootBall(toBall(x));
}

/** A whole number within a little over one half of x. */
export function nearestWhole(x: Real): bigint {
  if (x.isExact) {
    spend(x.bits);
    return x.d === 1n ? x.n : floorDivide(2n * x.n + x.d, 2n * x.d);
  }
  const missingBits = x.radius === 0n ? x.order - run.precision : x.exponent + bitBound(x.radius) + 8;
  if (missingBits > 0) throw new PrecisionLoss(missingBits);
  return (midIn(x, -1) + 1n) >> 1n;
}

export function floor(x: Real): bigint {
  const nearest = nearestWhole(x);
  return compare(x, ratio(nearest)) < 0 ? nearest - 1n : nearest;
}

export function asWhole(x: Real): bigint | undefined {
  if (x.isExact) {
    spend(x.bits);
    return x.d === 1n ? x.n : x.n % x.d === 0n ? x.n / x.d : undefined;
  }
  const nearest = nearestWhole(x);
  return compare(x, ratio(nearest)) === 0 ? nearest : undefined;
}
