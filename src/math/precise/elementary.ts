// Elementary functions of real numbers. Each bounds the error of its series and of its argument.
import { type Ball, ball, MAX_ORDER_BITS, midIn, radiusIn } from './ball.js';
import { OutOfReachError, spend } from './budget.js';
import { absolute, shifted } from './integers.js';
import { noteDetail, PrecisionLoss, run } from './precision.js';
import * as real from './real.js';
import { HALF, ONE, type Real, ratio, ZERO } from './real.js';
import { factorialSeries, fixedLn2, fixedPi, oddSeries, SERIES_ERROR, type Series } from './series.js';

const GUARD_BITS = 24;
const LEAST_HALVINGS = 15;
const exponentialSeries = factorialSeries((k) => k);
const sineSeries = factorialSeries((k) => 2 * k * (2 * k + 1));
const cosineSeries = factorialSeries((k) => 2 * k * (2 * k - 1));

export function pi(): Ball {
  return ball(fixedPi(run.precision), 2n, -run.precision);
}

export function halfPi(): Ball {
  return ball(fixedPi(run.precision), 2n, -run.precision - 1);
}

/** A function's value at a tiny argument has a detail as fine as that argument. */
function argument(x: Real): Ball {
  const value = real.toBall(x);
  noteDetail(Math.abs(value.order));
  return value;
}

export function exp(x: Real): Real {
  if (real.isZero(x)) return ONE;
  const value = argument(x);
  if (value.order > MAX_ORDER_BITS) throw new OutOfReachError();
  // e^x = 2^twos·(e^(rest/2^halvings))^(2^halvings), and each squaring doubles the error.
  const halvings = Math.max(LEAST_HALVINGS, Math.floor(Math.sqrt(run.precision) / 2));
  const bits = run.precision + GUARD_BITS + halvings + Math.max(value.order, 0);
  const fixed = midIn(value, -bits);
  const ln2 = fixedLn2(bits);
  const twos = fixed / ln2;
  const spread = radiusIn(value, -bits) + 2n * absolute(twos);
  if (shifted(spread, 8 - bits) > 0n) throw new PrecisionLoss();
  let mid = exponentialSeries(shifted(fixed - twos * ln2, -halvings), bits);
  spend(bits, halvings);
  for (let k = 0; k < halvings; k++) mid = shifted(mid * mid, -bits);
  return ball(mid, 3n * (spread + shifted(SERIES_ERROR, halvings)), Number(twos) - bits);
}

/** For x > 0. */
export function ln(x: Real): Real {
  const excess = real.subtract(x, ONE);
  if (real.isZero(excess)) return ZERO;
  const value = real.toBall(x);
  const isNearOne = real.toBall(excess).order < -1;
  // Bring x within a factor of 1.5 of 1, where ln x = 2 atanh((x - 1)/(x + 1)).
  const twos = isNearOne ? 0 : value.order - (midIn(value, value.order - 4) < 11n ? 1 : 0);
  const reduced = twos === 0 ? x : ball(value.mid, value.radius, value.exponent - twos);
  const z = real.divide(twos === 0 ? excess : real.subtract(reduced, ONE), real.add(reduced, ONE));
  const rest = real.isZero(z) ? ZERO : real.multiply(real.add(z, z), evenSeries(z, 1n, oddSeries));
  return real.add(rest, real.multiply(ratio(BigInt(twos)), ball(fixedLn2(run.precision), 2n, -run.precision)));
}

/** A series in ±x², for 0 < |x| < 1, whose slope in x is below 1. */
function evenSeries(x: Real, sign: bigint, series: Series): Ball {
  const value = argument(x);
  const bits = run.precision + GUARD_BITS;
  const fixed = midIn(value, -bits);
  const mid = series(sign * shifted(fixed * fixed, -bits), bits);
  return ball(mid, radiusIn(value, -bits) + SERIES_ERROR, -bits);
}

/** sin(x + quarters·pi/2). It is exact at the multiples of pi/2. */
function shiftedSine(x: Real, quarters: bigint): Real {
  const quarter = halfPi();
  const turns = real.isZero(x) ? 0n : real.nearestWhole(real.divide(argument(x), quarter));
  const rest = real.subtract(x, real.multiply(ratio(turns), quarter));
  const quadrant = (turns + quarters) & 3n;
  const size = quadrant % 2n === 0n ? smallSine(rest) : smallCosine(rest);
  return quadrant < 2n ? size : real.negate(size);
}

function smallSine(x: Real): Real {
  return real.isZero(x) ? ZERO : real.multiply(x, evenSeries(x, -1n, sineSeries));
}

function smallCosine(x: Real): Real {
  return real.isZero(x) ? ONE : evenSeries(x, -1n, cosineSeries);
}

export function sin(x: Real): Real {
  return shiftedSine(x, 0n);
}

export function cos(x: Real): Real {
  return shiftedSine(x, 1n);
}

export function atan(x: Real): Real {
  if (real.isZero(x)) return ZERO;
  const value = argument(x);
  if (value.order <= -2) return real.multiply(value, evenSeries(value, -1n, oddSeries));
  const secant = real.squareRoot(real.add(ONE, real.multiply(value, value)));
  return real.divide(atan(real.divide(value, real.add(ONE, secant))), HALF);
}

/** The angle of the point (x, y) other than the origin, in (-pi, pi]. */
export function angle(x: Real, y: Real): Real {
  if (real.isZero(x)) return real.sign(y) > 0 ? halfPi() : real.negate(halfPi());
  const principal = atan(real.divide(y, x));
  if (real.sign(x) > 0) return principal;
  return real.sign(y) < 0 ? real.subtract(principal, pi()) : real.add(principal, pi());
}
