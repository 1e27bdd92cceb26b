// The logistic curve fitted to censuses by Novaki's method: the relative growth rate is a linear function of the population.
import { UserError } from '../../common/user-error.js';
import { add, divide, exp, multiply, negate, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { toApproximate } from '../../math/measure.js';
import { HALF, ONE, symbol } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import type { Vector } from '../matrix/index.js';
import { isPositive, itemAt } from '../methods/sampling.js';
import { type FittedLine, leastSquares } from './least-squares.js';
import { logisticChart, logisticSteps } from './wording/logistic.js';

const FEWEST_CENSUSES = 4;

export interface LogisticCurve {
  /** K/P - 1 at the time through which the curve was drawn. */
  readonly coefficient: Expr;
  /** The population at the time `t`. */
  readonly closedForm: Expr;
  /** How long after that time the population is a share of K; negative if it was so before. */
  timeToShare(share: Expr): Expr;
}

export interface Censuses {
  readonly years: Vector;
  readonly populations: Vector;
}

export interface LogisticFit extends Explained, Plottable {
  /** At the inner censuses: the relative growth a year towards the next census, from the one before, and their mean. */
  readonly forward: Vector;
  readonly backward: Vector;
  readonly growthRates: Vector;
  readonly line: FittedLine;
  /** Whether the line starts above zero and falls. Otherwise there is no `K` and no `curve`. */
  readonly levelsOff: boolean;
  readonly r: Expr;
  readonly K: Expr;
  /** Through the last census but one. */
  readonly curve: LogisticCurve;
}

/** The solution of P' = r P (1 - P/K) through one point. */
export function logisticCurve(r: Expr, K: Expr, time: Expr, population: Expr): LogisticCurve {
  if (![r, K, population].every(isPositive))
    throw new UserError('a logistic curve needs a positive r, K and population');
  const coefficient = subtract(divide(K, population), ONE);
  const decay = exp(multiply(negate(r), subtract(symbol('t'), time)));
  return {
    coefficient,
    closedForm: divide(K, add(ONE, multiply(coefficient, decay))),
    timeToShare(share) {
      const odds = divide(multiply(coefficient, share), subtract(ONE, share));
      if (!isPositive(share) || !isPositive(odds)) throw new UserError('the curve never reaches that share of K');
      return divide(call('ln', odds), r);
    },
  };
}

function changes(values: Vector): Vector {
  return values.slice(1).map((value, k) => subtract(value, itemAt(values, k)));
}

function checkCensuses({ years, populations }: Censuses): void {
  if (years.length !== populations.length) throw new UserError('give one population for each year');
  if (years.length < FEWEST_CENSUSES) throw new UserError(`the fit needs at least ${FEWEST_CENSUSES} censuses`);
  if (!changes(years).every(isPositive)) throw new UserError('the years must increase');
  if (!populations.every(isPositive)) throw new UserError('the populations must be positive');
}

export function logisticFit(censuses: Censuses): LogisticFit {
  checkCensuses(censuses);
  const { years, populations } = censuses;
  const gaps = changes(years);
  const slopes = changes(populations).map((change, k) => divide(change, itemAt(gaps, k)));
  const inner = populations.slice(1, -1);
  const relative = (offset: number): Vector => inner.map((size, k) => divide(itemAt(slopes, k + offset), size));
  const [backward, forward] = [relative(0), relative(1)];
  const growthRates = forward.map((rate, k) => multiply(HALF, add(rate, itemAt(backward, k))));
  const line = leastSquares(inner, growthRates, ['P', 'z']);
  const levelsOff = isPositive(line.intercept) && isPositive(negate(line.slope));
  const fit: LogisticFit = {
    ...{ forward, backward, growthRates, line, levelsOff },
    // The exact fractions run to dozens of digits, which the data do not deserve.
    r: toApproximate(line.intercept),
    get K() {
      if (!levelsOff)
        throw new UserError('no logistic curve fits: the growth rate does not fall from a positive value');
      return toApproximate(negate(divide(line.intercept, line.slope)));
    },
    get curve() {
      return logisticCurve(fit.r, fit.K, itemAt(years, -2), itemAt(populations, -2));
    },
    steps: (lang) => logisticSteps(fit, censuses, lang),
    plot: (lang) => logisticChart(fit, censuses, lang),
  };
  return fit;
}
