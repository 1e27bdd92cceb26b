// Pictures of the solutions of a system, in discrete or continuous time.
import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import type { Plottable } from '../explanation.js';
import { integrate } from '../flows/integrate.js';
import type { Vector } from '../matrix/index.js';
import { phaseChart, timeSeriesChart } from './charts.js';
import { type Rules, runFrom } from './orbit.js';
import type { Time } from './stability.js';

/** In continuous time each rule is the derivative of its variable. */
export interface Dynamics extends Rules {
  readonly time: Time;
}

type Moment = readonly [time: number, state: readonly number[]];

const SAMPLES = 400;
/** A picture of very fast rates ends early, where an exact figure would have to fail. */
const MAX_INTEGRATION_STEPS = 4000;

function momentsOf(system: Dynamics, start: Vector, span: Expr): Moment[] {
  const to = toDouble(span);
  if (system.time === 'discrete') return [...[...runFrom(system, start, to)].entries()];
  if (!(to > 0)) throw new UserError('the time to plot must be positive');
  const rates = system.rules.map((rule) => compile(rule, system.variables));
  let taken = 0;
  const trajectory = integrate((_, state) => rates.map((rate) => rate(state)), start.map(toDouble), {
    to,
    tolerance: 1e-7,
    staysPositive: true,
    until: () => taken++ > MAX_INTEGRATION_STEPS,
  });
  const moments = [...trajectory.moments, ...trajectory.sample(SAMPLES)].sort((a, b) => a.time - b.time);
  return moments.map(({ time, state }) => [time, state]);
}

/** Every variable against time. `span` is a number of steps or a length of time. */
export function timeSeries(system: Dynamics, start: Vector, span: Expr): Plottable {
  return { plot: (lang) => timeSeriesChart(system.variables, system.time, momentsOf(system, start, span), lang) };
}

/** The first two variables against each other, from each start. */
export function phaseDiagram(
  system: Dynamics,
  starts: readonly Vector[],
  span: Expr,
  marked: readonly Vector[],
): Plottable {
  const pathFrom = (start: Vector): (readonly number[])[] => momentsOf(system, start, span).map(([, state]) => state);
  return { plot: (lang) => phaseChart(system.variables, system.time, starts.map(pathFrom), marked, lang) };
}
