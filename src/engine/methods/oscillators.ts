// The two test problems of the numerical methods, solved exactly.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, sqrt } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { fromDouble, PI, symbol, TWO } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import { isPositive, itemAt } from './sampling.js';
import { oscillatorChart, oscillatorSteps, pendulumChart, pendulumSteps } from './wording/oscillators.js';

export interface Oscillator extends Explained, Plottable {
  /** The angular frequency. */
  readonly frequency: Expr;
  readonly period: Expr;
  /** A formula in `t`. */
  readonly closedForm: Expr;
}

export interface Pendulum extends Explained, Plottable {
  readonly smallPeriod: Expr;
  readonly period: Expr;
  /** The period over the small-angle period. */
  readonly ratio: Expr;
}

export type MeanPair = readonly [arithmetic: number, geometric: number];

/** Solves x'' = -stiffness x. */
export function oscillator(stiffness: Expr, position: Expr, velocity: Expr): Oscillator {
  if (!isPositive(stiffness)) throw new UserError("x'' = -c x oscillates only for a positive c");
  const frequency = sqrt(stiffness);
  const phase = multiply(frequency, symbol('t'));
  const sineAmplitude = divide(velocity, frequency);
  const result: Oscillator = {
    frequency,
    period: divide(multiply(TWO, PI), frequency),
    closedForm: add(multiply(position, call('cos', phase)), multiply(sineAmplitude, call('sin', phase))),
    steps: (lang) => oscillatorSteps(result, position, sineAmplitude, lang),
    plot: (lang) => oscillatorChart(result, lang),
  };
  return result;
}

/** Gauss's iteration, whose two means close in on one limit and double their common digits each time. */
function arithmeticGeometricMeans(a: number, b: number): MeanPair[] {
  return a - b <= 4 * Number.EPSILON * a
    ? [[a, b]]
    : [[a, b], ...arithmeticGeometricMeans((a + b) / 2, Math.sqrt(a * b))];
}

/** A pendulum released at rest from an angle in radians. */
export function pendulum(length: Expr, gravity: Expr, amplitude: Expr): Pendulum {
  if (!isPositive(length) || !isPositive(gravity)) throw new UserError('the length and gravity must be positive');
  const angle = toDouble(amplitude);
  if (!(Math.abs(angle) < Math.PI)) throw new UserError('a pendulum swings only from less than half a turn');
  const smallPeriod = multiply(TWO, PI, sqrt(divide(length, gravity)));
  const means = arithmeticGeometricMeans(1, Math.cos(angle / 2));
  const ratio = fromDouble(1 / itemAt(means, -1)[0]);
  const result: Pendulum = {
    smallPeriod,
    period: multiply(ratio, smallPeriod),
    ratio,
    steps: (lang) => pendulumSteps(result, { length, gravity, means }, lang),
    plot: (lang) => pendulumChart(result, angle, lang),
  };
  return result;
}
