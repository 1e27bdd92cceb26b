// Differential equations stepped from t = 0 as they are by hand, in exact arithmetic while that is practical.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { HALF, integer, isLiteral, TWO } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import type { Vector } from '../matrix/index.js';
import { checkCount, itemAt, manageable, sampleAt, unfold } from './sampling.js';
import { eulerSteps, steppingChart, verletSteps } from './wording/stepping.js';

export interface Grid {
  readonly step: Expr;
  readonly count: number;
}

export interface EulerProblem extends Grid {
  /** The derivative of each variable, as a formula in them and `t`. */
  readonly rates: Vector;
  readonly variables: readonly string[];
  readonly start: Vector;
}

export interface EulerRun extends Explained, Plottable {
  readonly times: Vector;
  /** For each variable, its values after the first step, the second, and so on. */
  readonly values: readonly Vector[];
  readonly final: Vector;
}

export interface VerletProblem extends Grid {
  /** A formula in the variable and `t`. */
  readonly acceleration: Expr;
  readonly variable: string;
  readonly position: Expr;
  readonly velocity: Expr;
}

export interface VerletRun extends Explained, Plottable {
  readonly times: Vector;
  /** After the first step, the second, and so on. */
  readonly positions: Vector;
  /** At the same times but the last, by central differences. */
  readonly velocities: Vector;
}

/** The times from 0 on. */
function timesOf({ step, count }: Grid): Expr[] {
  checkCount(count, 'steps');
  if (isLiteral(step, 0)) throw new UserError('the step cannot be zero');
  return Array.from({ length: count + 1 }, (_, k) => multiply(integer(k), step));
}

export function eulerMethod(problem: EulerProblem): EulerRun {
  const { rates, variables, start, step, count } = problem;
  if (variables.length === 0 || rates.length !== variables.length || start.length !== variables.length)
    throw new UserError('give one rate and one starting value for each variable');
  const times = timesOf(problem);
  const slopesAt = (state: Vector, k: number): Vector => {
    const values = { t: itemAt(times, k), ...Object.fromEntries(variables.map((name, j) => [name, itemAt(state, j)])) };
    return rates.map((rate) => sampleAt(rate, values));
  };
  const states = unfold(start, count, (state, k) =>
    slopesAt(state, k).map((slope, j) => manageable(add(itemAt(state, j), multiply(step, slope)))),
  );
  const series = (rows: readonly Vector[]): Vector[] => variables.map((_, j) => rows.map((row) => itemAt(row, j)));
  return {
    times: times.slice(1),
    values: series(states.slice(1)),
    final: itemAt(states, -1),
    steps: (lang) => eulerSteps(problem, times, series(states), series(states.slice(0, -1).map(slopesAt)), lang),
    plot: (lang) => steppingChart('Euler', itemAt(variables, 0), times, itemAt(series(states), 0), lang),
  };
}

export function verletMethod(problem: VerletProblem): VerletRun {
  const { acceleration, variable, position, velocity, step, count } = problem;
  const times = timesOf(problem);
  const accelerationAt = (x: Expr, k: number): Expr => sampleAt(acceleration, { t: itemAt(times, k), [variable]: x });
  const kick = (x: Expr, k: number): Expr => multiply(step, step, accelerationAt(x, k));
  const first = manageable(add(position, multiply(step, velocity), multiply(HALF, kick(position, 0))));
  const pairs = unfold<readonly [Expr, Expr]>([position, first], count - 1, ([before, now], k) => [
    now,
    manageable(add(subtract(multiply(TWO, now), before), kick(now, k + 1))),
  ]);
  const positions = pairs.map(([, now]) => now);
  const all = [position, ...positions];
  const velocities = positions.slice(1).map((after, k) => divide(subtract(after, itemAt(all, k)), multiply(TWO, step)));
  return {
    times: times.slice(1),
    positions,
    velocities,
    steps: (lang) =>
      verletSteps(
        problem,
        { times, positions: all, velocities, accelerations: all.slice(0, -1).map(accelerationAt) },
        lang,
      ),
    plot: (lang) => steppingChart('Verlet', variable, times, all, lang),
  };
}
