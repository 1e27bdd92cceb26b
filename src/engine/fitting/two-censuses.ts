// The two projections that need no more than two censuses.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, power, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { ONE, symbol } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import type { Vector } from '../matrix/index.js';
import { isPositive } from '../methods/sampling.js';
import { aibiChart, aibiSteps, malthusChart, malthusSteps } from './wording/two-censuses.js';

export interface MalthusData {
  readonly first: Expr;
  readonly second: Expr;
  /** The years between the two. */
  readonly gap: Expr;
}

export interface MalthusFit extends Explained, Plottable {
  /** The yearly growth, as a share. */
  readonly rate: Expr;
  /** The population `t` years after the first census. */
  readonly closedForm: Expr;
}

export type CensusPair = readonly [first: Expr, second: Expr];

export interface AibiData {
  readonly part: CensusPair;
  readonly whole: CensusPair;
  /** Projected totals of the whole. */
  readonly future: Vector;
}

export interface AibiProjection extends Explained, Plottable {
  readonly a: Expr;
  readonly b: Expr;
  readonly projections: Vector;
}

export function malthusFit(data: MalthusData): MalthusFit {
  const { first, second, gap } = data;
  if (![first, second, gap].every(isPositive))
    throw new UserError('both populations and the time between the censuses must be positive');
  const ratio = divide(second, first);
  const fit: MalthusFit = {
    rate: subtract(power(ratio, divide(ONE, gap)), ONE),
    closedForm: multiply(first, power(ratio, divide(symbol('t'), gap))),
    steps: (lang) => malthusSteps(fit, data, lang),
    plot: (lang) => malthusChart(fit, data, lang),
  };
  return fit;
}

export function censusPair(counts: Vector): CensusPair {
  const [first, second, ...others] = counts;
  if (!first || !second || others.length > 0) throw new UserError(`expected two censuses, but got ${counts.length}`);
  return [first, second];
}

/** The AiBi method: a part of a region is `a` times the whole plus `b`, on the line through two censuses. */
export function aibiProjection(data: AibiData): AibiProjection {
  const { part, whole, future } = data;
  if (compare(...whole) === 0) throw new UserError('the larger region must change between the two censuses');
  const a = divide(subtract(...part), subtract(...whole));
  const b = subtract(part[0], multiply(a, whole[0]));
  const result: AibiProjection = {
    a,
    b,
    projections: future.map((total) => add(multiply(a, total), b)),
    steps: (lang) => aibiSteps(result, data, lang),
    plot: (lang) => aibiChart(result, data, lang),
  };
  return result;
}
