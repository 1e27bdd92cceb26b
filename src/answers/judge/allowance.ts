// How far a formula with rounded decimals may stray from the key at a point.
import { allNodes, isConstant } from '../../math/expression.js';
import { compile, type Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import { powerOfTen } from '../../math/precise/decimal.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import { decimalPlaces } from '../../math/rational.js';
import type { Comparison } from './comparison.js';
import { moved, reachOf } from './points.js';
import { compileBulk } from './rounding.js';
import { isRoundedDecimal, type Margins } from './tolerance.js';

/** Undefined where rounding could explain any value. */
export type Allowance = (point: Point, expected: Complex) => Real | undefined;

const HELD_UP_TO = real.ratio(20n);
const FAR_SLACK = real.ratio(4n);
const DRIFT_SLACK = real.ratio(3n, 2n);
const TINY = real.ratio(1n, 1n << 32n);

export function allowanceFor({ key, axes, written }: Comparison, { relative, absolute }: Margins): Allowance {
  /** The neighbours of n = 0 include n = -1, which keeps the allowance of a key that starts with two zeros. */
  const sizeAt = (point: Point): Real | undefined => {
    const isInside = axes.every((axis, k) => axis.isNatural || axis.contains(point[k]?.re ?? real.ZERO));
    const value = isInside ? key(point) : undefined;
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

  const hasIndex = axes.some(({ isNatural }) => isNatural);
  let bulkAt: ((point: Point) => Real) | undefined;

  /** Far out, a key may pass through zero slowly. It then counts as large as its terms, but no larger than it began. */
  const farSize = (point: Point, size: Real, startSize: Real): Real => {
    bulkAt ??= compileBulk(written.key, written.names);
    return real.compare(size, startSize) >= 0 ? size : real.max(size, real.min(startSize, bulkAt(point)));
  };

  return (point, expected) => {
    const reach = reachOf(point);
    const size = sizeAbout(point, complex.modulus(expected));
    const isFar = real.compare(reach, HELD_UP_TO) > 0;
    const isFarIndex = isFar && hasIndex;
    const startSize = isFarIndex || !real.isZero(absolute) ? sizeAbout(start, sizeAt(start) ?? real.ZERO) : real.ZERO;
    const growth = real.isZero(startSize) ? real.ONE : real.max(real.ONE, real.divide(size, startSize));
    const scale = isFarIndex ? farSize(point, size, startSize) : size;
    const unit = real.max(real.multiply(relative, scale), real.multiply(absolute, growth));
    if (isFarIndex) return farAllowance(unit, real.isZero(absolute) ? scale : real.max(size, startSize), reach);
    const stretch = drift(point, expected);
    if (real.compare(real.add(stretch, stretch), size) > 0) return undefined;
    const steady = real.multiply(unit, real.add(real.min(reach, HELD_UP_TO), real.ONE));
    const fromBase = isFar ? real.multiply(size, playOfBases(written, relative, point)) : real.ZERO;
    return real.add(real.max(steady, fromBase), real.multiply(stretch, DRIFT_SLACK));
  };
}

/** Past n = 20 only a gross difference counts: several times what the rounding, compounded, could come to. */
function farAllowance(unit: Real, size: Real, reach: Real): Real {
  if (real.isZero(size)) return real.multiply(unit, reach);
  return real.multiply(real.multiply(FAR_SLACK, size), compounded(real.divide(unit, size), reach));
}

function compounded(share: Real, reach: Real): Real {
  if (real.isZero(share)) return share;
  return real.subtract(real.wholePower(real.toBall(real.add(real.ONE, share)), real.floor(reach) + 1n), real.ONE);
}

/** The share by which a power such as 1.01^t moves, if its base is off by half its last digit, within the tolerance. */
function playOfBases({ answer, names }: Comparison['written'], relative: Real, point: Point): Real {
  const shares = allNodes(answer).flatMap((node) => {
    if (node.type !== 'power' || !isRoundedDecimal(node.base) || isConstant(node.exponent)) return [];
    const halfUnit = real.multiply(real.HALF, powerOfTen(-(decimalPlaces(node.base.value) ?? 0)));
    const share = real.min(relative, real.divide(halfUnit, real.fromFraction(node.base.value.abs())));
    return compounded(share, complex.modulus(compile(node.exponent, names)(point) ?? complex.ZERO));
  });
  return shares.reduce(real.max, real.ZERO);
}
