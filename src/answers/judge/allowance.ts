// How far a formula with rounded decimals may stray from the key at a point.
import type { Evaluator, Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import type { Axis } from './axis.js';
import { moved, reachOf } from './points.js';
import type { Margins } from './tolerance.js';

/** Undefined where rounding could explain any value. */
export type Allowance = (point: Point, expected: Complex) => Real | undefined;

const HELD_UP_TO = real.ratio(20n);
const FAR_SLACK = real.ratio(4n);
const DRIFT_SLACK = real.ratio(3n, 2n);
const TINY = real.ratio(1n, 1n << 32n);

export function allowanceFor(key: Evaluator, axes: readonly Axis[], { relative, absolute }: Margins): Allowance {
  const sizeAt = (point: Point): Real | undefined => {
    const value = axes.every((axis, k) => axis.contains(point[k]?.re ?? real.ZERO)) ? key(point) : undefined;
    return value && complex.modulus(value);
  };

  /** Over the reals the smaller neighbour counts: it covers a zero of the key without excusing a fast growth. */
  const sizeAbout = (point: Point, own: Real): Real =>
    axes.reduce((size, { isNatural, step }, k) => {
      const sizes = [step, real.negate(step)].flatMap((by) => sizeAt(moved(point, k, by)) ?? []);
      return sizes.length === 0 ? size : real.max(size, sizes.reduce(isNatural ? real.max : real.min));
    }, own);

  /** A rounded rate acts like a stretch of the variable, which tells near a pole and along an oscillation. */
  const drift = (point: Point, expected: Complex): Real =>
    axes.reduce((sum: Real, { isNatural }, k) => {
      const nearby = isNatural ? undefined : key(moved(point, k, real.multiply(point[k]?.re ?? real.ZERO, TINY)));
      return nearby
        ? real.add(sum, real.multiply(complex.distance(nearby, expected), real.divide(relative, TINY)))
        : sum;
    }, real.ZERO);

  const start = axes.map((axis) => complex.fromReal(axis.values[0] ?? real.ZERO));

  return (point, expected) => {
    const reach = reachOf(point);
    const size = sizeAbout(point, complex.modulus(expected));
    const isFarIndex = real.compare(reach, HELD_UP_TO) > 0 && axes.some(({ isNatural }) => isNatural);
    const startSize = isFarIndex || !real.isZero(absolute) ? sizeAbout(start, sizeAt(start) ?? real.ZERO) : real.ZERO;
    const growth = real.isZero(startSize) ? real.ONE : real.max(real.ONE, real.divide(size, startSize));
    const unit = real.max(
      real.multiply(relative, isFarIndex ? real.max(size, startSize) : size),
      real.multiply(absolute, growth),
    );
    if (isFarIndex) return farAllowance(unit, real.max(size, startSize), reach);
    const stretch = drift(point, expected);
    if (real.compare(real.add(stretch, stretch), size) > 0) return undefined;
    return real.add(
      real.multiply(unit, real.add(real.min(reach, HELD_UP_TO), real.ONE)),
      real.multiply(stretch, DRIFT_SLACK),
    );
  };
}

/** Past n = 20 only a gross difference counts: several times what the rounding, compounded, could come to. */
function farAllowance(unit: Real, size: Real, reach: Real): Real {
  if (real.isZero(size)) return real.multiply(unit, reach);
  const compounded = real.wholePower(real.toBall(real.add(real.ONE, real.divide(unit, size))), real.floor(reach) + 1n);
  return real.multiply(real.multiply(FAR_SLACK, size), real.subtract(compounded, real.ONE));
}
