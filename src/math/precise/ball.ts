// Midpoint-radius arithmetic on binary floats. A ball always holds the true value, and never holds zero.
import { OutOfReachError, spend } from './budget.js';
import { absolute, bitBound, nearSquareRoot, shifted } from './integers.js';
import { noteDetail, noteZero, PrecisionLoss, run } from './precision.js';

/** Sizes stay between 2^-(2^26) and 2^(2^26), which is about 10^(20 million). */
export const MAX_ORDER_BITS = 26;
const MAX_ORDER = 2 ** MAX_ORDER_BITS;
/** Error bounds may count on a radius below a thousandth of the midpoint. */
const LEAST_ACCURACY = 16n;
const SMALL_RADIUS = 1n << 64n;

/** (mid ± radius)·2^exponent, of a size just below 2^order. */
export interface Ball {
  readonly isExact: false;
  readonly mid: bigint;
  readonly radius: bigint;
  readonly exponent: number;
  readonly order: number;
}

export function ball(mid: bigint, radius: bigint, exponent: number): Ball {
  const bits = bitBound(mid);
  const order = exponent + bits;
  const excess = Math.max(0, bits - run.precision);
  const kept = shifted(mid, -excess);
  const error = excess > 0 ? shifted(radius, -excess) + 2n : radius;
  const isPlainlyAccurate = bits - excess > 96 && error < SMALL_RADIUS;
  if (!isPlainlyAccurate && error << LEAST_ACCURACY >= absolute(kept)) throw new PrecisionLoss();
  if (Math.abs(order) > MAX_ORDER) throw new OutOfReachError();
  return { isExact: false, mid: kept, radius: error, exponent: exponent + excess, order };
}

/** The midpoint in units of 2^exponent, rounded down. */
export function midIn(x: Ball, exponent: number): bigint {
  return shifted(x.mid, x.exponent - exponent);
}

/** The radius about `midIn`, in the same units. */
export function radiusIn(x: Ball, exponent: number): bigint {
  const radius = shifted(x.radius, x.exponent - exponent);
  return exponent > x.exponent ? radius + 2n : radius;
}

export function negateBall({ mid, radius, exponent, order }: Ball): Ball {
  return { isExact: false, mid: -mid, radius, exponent, order };
}

/** Undefined if the sum cannot be told from zero. */
export function addBalls(a: Ball, b: Ball): Ball | undefined {
  spend(0, 1 + (run.precision >> 11));
  noteDetail(Math.abs(a.order - b.order));
  const order = Math.max(a.order, b.order);
  const exponent = Math.max(Math.min(a.exponent, b.exponent), order - run.precision);
  const mid = midIn(a, exponent) + midIn(b, exponent);
  const radius = radiusIn(a, exponent) + radiusIn(b, exponent);
  if (absolute(mid) <= radius) {
    if (radius > 0n) noteZero(order - exponent - bitBound(radius));
    return undefined;
  }
  const sum = ball(mid, radius, exponent);
  noteDetail(order - sum.order);
  return sum;
}

export function multiplyBalls(a: Ball, b: Ball): Ball {
  spend(run.precision, 2);
  const radius = absolute(a.mid) * b.radius + (absolute(b.mid) + b.radius) * a.radius;
  return ball(a.mid * b.mid, radius, a.exponent + b.exponent);
}

/** x·n/d, for n other than zero and d of at most `bits` bits. */
export function scaleBall(x: Ball, n: bigint, d: bigint, bits: number): Ball {
  spend(0, 2 + (run.precision >> 11));
  if (d === 1n) return ball(x.mid * n, x.radius * absolute(n), x.exponent);
  const shift = bits + Math.max(0, run.precision - (x.order - x.exponent));
  const factor = shifted(n, shift);
  return ball((x.mid * factor) / d, (x.radius * absolute(factor)) / d + 2n, x.exponent - shift);
}

export function invertBall(x: Ball): Ball {
  spend(run.precision, 4);
  const shift = run.precision + x.order - x.exponent;
  const mid = shifted(1n, shift) / x.mid;
  const radius = ((absolute(mid) + 1n) * x.radius) / (absolute(x.mid) - x.radius) + 2n;
  return ball(mid, radius, -shift - x.exponent);
}

export function squareRootBall(positive: Ball): Ball {
  spend(run.precision, 8);
  const half = Math.floor(positive.order / 2) - run.precision;
  const mid = nearSquareRoot(midIn(positive, 2 * half));
  return ball(mid, (mid * positive.radius) / positive.mid + 4n, half);
}
