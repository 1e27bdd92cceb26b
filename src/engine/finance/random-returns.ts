// Capital that each period multiplies by one of two factors, at random.
import { UserError } from '../../common/user-error.js';
import { add, divide, exp, multiply, negate, power, sqrt, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { fromDouble, integer, ONE } from '../../math/nodes.js';
import { bracketedRoot, evenGrid } from '../calculus/index.js';
import type { Explained, Plottable } from '../explanation.js';
import { lazy } from '../lazy.js';
import type { Vector } from '../matrix/index.js';
import { checkCount, isPositive, itemAt, unfold } from '../methods/sampling.js';
import type { Point } from '../plot.js';
import { coin, successCounts, timeAbove, USUAL_SEED } from './simulation.js';
import { histogramChart, randomReturnSteps, tailChart, tailSteps } from './wording/random-returns.js';

const RUNS = 2000;
const MAX_PERIODS = 10_000;
const MAX_BARS = 30;
const WALK_LENGTH = 100_000;
const TAIL_LEVELS = 14;
/** The tail is drawn down to about this probability, which the walk still samples well. */
const RAREST = 0.002;
const HIGHEST_LOG = 200;

export interface Gamble {
  readonly up: Expr;
  readonly down: Expr;
  /** The probability of `up`. */
  readonly chance: Expr;
}

export interface Simulation {
  readonly runs: number;
  readonly logMean: number;
  readonly logDeviation: number;
  /** The share of the runs that ended below their start. */
  readonly losingShare: number;
  /** The centre and the density of each bar, for the logarithm of the gain. */
  readonly histogram: readonly Point[];
}

/** The gain is the product of the factors. */
export interface RandomReturns extends Explained, Plottable {
  readonly logMean: Expr;
  readonly logDeviation: Expr;
  readonly meanGain: Expr;
  /** The gain whose logarithm is the mean one. */
  readonly typicalGain: Expr;
  readonly simulation: Simulation;
}

export interface FlooredReturns extends Explained, Plottable {
  /** The mean logarithm of one factor. */
  readonly drift: Expr;
  /** In the long run, the probability of a gain above x falls as x to minus this power. */
  readonly tailExponent: Expr;
  /** Levels of the gain, each with the share of a simulated run spent at it or above. */
  readonly tail: readonly Point[];
}

function checkGamble({ up, down, chance }: Gamble): void {
  if (!isPositive(up) || !isPositive(down)) throw new UserError('both factors must be positive');
  if (isPositive(negate(chance)) || compare(chance, ONE) > 0) throw new UserError('a probability lies from 0 to 1');
}

function meanOf({ up, down, chance }: Gamble, of: (factor: Expr) => Expr): Expr {
  return add(multiply(chance, of(up)), multiply(subtract(ONE, chance), of(down)));
}

function ln(value: Expr): Expr {
  return call('ln', value);
}

function inDoubles({ up, down, chance }: Gamble): { rise: number; fall: number; p: number } {
  return { rise: Math.log(toDouble(up)), fall: Math.log(toDouble(down)), p: toDouble(chance) };
}

function average(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The outcomes lie on a lattice, so every bar spans the same number of them: any other width would show false gaps. */
function histogramOf(counts: readonly number[], logGain: (count: number) => number): Point[] {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const span = Math.ceil((most - least + 1) / MAX_BARS);
  const width = Math.abs(logGain(span) - logGain(0));
  if (width === 0) return [[logGain(0), 1]];
  return Array.from({ length: Math.floor((most - least) / span) + 1 }, (_, bar) => {
    const from = least + bar * span;
    const share = average(counts.map((count) => Number(count >= from && count < from + span)));
    return [logGain(from + (span - 1) / 2), share / width];
  });
}

function simulate(gamble: Gamble, periods: number, seed: number): Simulation {
  const { rise, fall, p } = inDoubles(gamble);
  const logGain = (ups: number): number => periods * fall + ups * (rise - fall);
  const counts = successCounts(coin(p, seed), periods, RUNS);
  const logs = counts.map(logGain);
  const logMean = average(logs);
  return {
    runs: RUNS,
    logMean,
    logDeviation: Math.sqrt(average(logs.map((value) => (value - logMean) ** 2))),
    // A run that breaks even is no loss, whatever the rounding.
    losingShare: average(logs.map((value) => Number(value < -1e-9))),
    histogram: histogramOf(counts, logGain),
  };
}

export function randomReturns(gamble: Gamble, periods: number, seed = USUAL_SEED): RandomReturns {
  checkGamble(gamble);
  checkCount(periods, 'periods', 1, MAX_PERIODS);
  const { up, down, chance } = gamble;
  const count = integer(periods);
  const [drift, meanFactor] = [meanOf(gamble, ln), meanOf(gamble, (factor) => factor)];
  const gap = ln(compare(up, down) > 0 ? divide(up, down) : divide(down, up));
  const deviation = multiply(sqrt(multiply(chance, subtract(ONE, chance))), gap);
  const simulation = lazy(() => simulate(gamble, periods, seed));
  const result: RandomReturns = {
    logMean: multiply(count, drift),
    logDeviation: multiply(sqrt(count), deviation),
    meanGain: power(meanFactor, count),
    typicalGain: exp(multiply(count, drift)),
    get simulation() {
      return simulation();
    },
    steps: (lang) => randomReturnSteps(result, { ...gamble, periods, drift, deviation, meanFactor }, lang),
    plot: (lang) => histogramChart(result, lang),
  };
  return result;
}

/** The gains after each factor, from 1, when any gain below the floor is raised to it. */
export function pathWithFloor(factors: Vector, floor: Expr): Vector {
  return unfold<Expr>(ONE, factors.length, (gain, k) => {
    const next = multiply(gain, itemAt(factors, k));
    return compare(next, floor) < 0 ? floor : next;
  }).slice(1);
}

function tailExponentOf(gamble: Gamble): number {
  const { rise, fall, p } = inDoubles(gamble);
  const drift = p * rise + (1 - p) * fall;
  const [best, itsChance] = rise > fall ? [rise, p] : [fall, 1 - p];
  if (!(best > 0 && itsChance > 0 && drift < -1e-12))
    throw new UserError('a power-law tail needs a negative mean logarithm, and some chance of a factor above 1');
  // Dividing by a removes the root at zero. At the far end, the better factor alone brings the mean power to 2.
  const excess = (a: number): number =>
    a === 0 ? drift : (p * Math.expm1(a * rise) + (1 - p) * Math.expm1(a * fall)) / a;
  return bracketedRoot(excess, 0, Math.log(2 / itsChance) / best);
}

function simulateTail(gamble: Gamble, floor: number, exponent: number, seed: number): Point[] {
  const { rise, fall, p } = inDoubles(gamble);
  const toss = coin(p, seed);
  const levels = evenGrid(0, Math.min(HIGHEST_LOG, -Math.log(RAREST) / exponent), TAIL_LEVELS);
  return timeAbove(() => (toss() ? rise : fall), levels, WALK_LENGTH)
    .map((share, k): Point => [floor * Math.exp(itemAt(levels, k)), share])
    .filter(([, share]) => share > 0);
}

export function flooredReturns(gamble: Gamble, floor: Expr, seed = USUAL_SEED): FlooredReturns {
  checkGamble(gamble);
  if (!isPositive(floor)) throw new UserError('the floor must be positive');
  const exponent = tailExponentOf(gamble);
  const result: FlooredReturns = {
    drift: meanOf(gamble, ln),
    tailExponent: fromDouble(exponent),
    get tail() {
      return simulateTail(gamble, toDouble(floor), exponent, seed);
    },
    steps: (lang) => tailSteps(result, gamble, lang),
    plot: (lang) => tailChart(result, lang),
  };
  return result;
}
