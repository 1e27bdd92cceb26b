// Adaptive integration of systems of differential equations, on plain doubles.
import { UserError } from '../../common/user-error.js';
import { type Field, type Moment, type State, stepTo } from './dormand-prince.js';
import { type Trajectory, trajectoryThrough } from './trajectory.js';

export type { Field, Moment, State } from './dormand-prince.js';
export type { Crossing, Trajectory } from './trajectory.js';

export interface IntegrationOptions {
  /** The time of the starting state: 0 unless given. */
  readonly from?: number;
  /** It may be earlier than `from`. */
  readonly to: number;
  /** The relative error allowed in each step. The default keeps the whole error below 1e-9; 1e-7 is ample for a plot. */
  readonly tolerance?: number;
  /** For quantities that never change sign: each keeps its relative accuracy however small it gets beside the others. */
  readonly staysPositive?: boolean;
  readonly maxSteps?: number;
  /** Ends the trajectory early, at the first step after which it holds. */
  readonly until?: (moment: Moment) => boolean;
}

const DEFAULT_TOLERANCE = 1e-12;
const DEFAULT_MAX_STEPS = 200_000;
/** Below this share of the largest component, the error of one that may cross zero is rounding noise. */
const NEGLIGIBLE_SHARE = 1e-6;
const NEGLIGIBLE_SIZE = 1e-100;
/** A short first step and a cap on all of them keep a brief forcing from slipping between two steps. */
const FIRST_STEP_SHARE = 1e-6;
const LONGEST_STEP_SHARE = 1 / 16;

/** Solves y' = field(t, y). Throws a UserError where the solution blows up, is undefined or needs too many steps. */
export function integrate(field: Field, start: State, options: IntegrationOptions): Trajectory {
  const { from = 0, to, maxSteps = DEFAULT_MAX_STEPS, until } = options;
  let current = firstMoment(field, start, from, to);
  const moments = [current];
  let size = (to - from) * FIRST_STEP_SHARE;
  for (let attempt = 0; current.time !== to && !until?.(current); attempt++) {
    if (attempt >= maxSteps) throw tooManySteps(maxSteps, current);
    const time = Math.abs(size) >= Math.abs(to - current.time) ? to : current.time + size;
    if (time === current.time) throw breakdown(current);
    const { moment, error } = stepTo(field, current, time);
    const excess = errorRatio(current.state, moment.state, error, options);
    if (excess <= 1) {
      current = moment;
      moments.push(moment);
    }
    size *= Math.min(5, Math.max(0.2, 0.9 * excess ** -0.2));
    if (Math.abs(size / (to - from)) > LONGEST_STEP_SHARE) size = (to - from) * LONGEST_STEP_SHARE;
  }
  return trajectoryThrough(field, moments);
}

function firstMoment(field: Field, state: State, time: number, to: number): Moment {
  if (![time, to, ...state].every(Number.isFinite))
    throw new UserError('the starting values and the times of a differential equation must be finite numbers');
  const rate = field(time, state);
  if (rate.length !== state.length)
    throw new UserError(`there are ${rate.length} differential equations but ${state.length} starting values`);
  if (!rate.every(Number.isFinite)) throw new UserError(`the differential equation is undefined at t = ${time}`);
  return { time, state, rate };
}

/** The worst component's error over what is allowed: infinite if the step left the finite real numbers. */
function errorRatio(before: State, after: State, error: State, options: IntegrationOptions): number {
  const { tolerance = DEFAULT_TOLERANCE, staysPositive } = options;
  const floor = NEGLIGIBLE_SIZE + (staysPositive ? 0 : NEGLIGIBLE_SHARE * largest(after));
  let worst = 0;
  for (let k = 0; k < error.length; k++) {
    const scale = Math.max(Math.abs(before[k] ?? 0), Math.abs(after[k] ?? 0), floor);
    worst = Math.max(worst, Math.abs(error[k] ?? 0) / (tolerance * scale));
  }
  return Number.isFinite(worst + largest(after)) ? worst : Number.POSITIVE_INFINITY;
}

function largest(values: State): number {
  return values.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
}

function near({ time }: Moment): string {
  return `near t = ${Number(time.toPrecision(6))}`;
}

function breakdown(moment: Moment): UserError {
  return new UserError(`the solution of the differential equation blows up or stops being defined ${near(moment)}`);
}

function tooManySteps(maxSteps: number, moment: Moment): UserError {
  return new UserError(
    `the differential equation needs more than ${maxSteps} steps, and stopped ${near(moment)}: ` +
      'its rates are too fast for so long a time',
  );
}
