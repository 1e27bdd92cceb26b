// The course of an epidemic from a starting state, by numerical integration.

import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { fromDouble } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import { type IntegrationOptions, integrate, type Moment, type Trajectory } from '../flows/integrate.js';
import { numericalSteps, PLOT_INTERVALS, timeChart } from '../flows/wording/time-series.js';
import { lazy } from '../lazy.js';
import type { Point } from '../plot.js';
import { compartmentField, positionOf, stateFrom } from './compartments.js';
import type { Infection } from './invasion.js';

export interface Peak {
  readonly time: Expr;
  readonly size: Expr;
}

/** Its steps and its plot run from time 0 to `duration`. */
export interface Outbreak extends Explained, Plottable {
  readonly model: Infection;
  readonly start: readonly Expr[];
  readonly duration: Expr;
  /** The state at `duration`. */
  readonly state: readonly Expr[];
  /** The state once every flow has died away. */
  readonly finalState: readonly Expr[];
  /** The largest size of a compartment up to `duration`. */
  peak(compartment: Expr): Peak;
}

const FOR_EVER = 1e12;
/** Shares of the busiest moment's flows: below the first an outbreak is over, and below the second it looks over. */
const SPENT = 1e-14;
const QUIET = 5e-3;
const MAX_STEPS_TO_END = 30_000;

/** Without a duration it lasts until it has visibly ended, which a model with births never does. */
export function outbreakOf(model: Infection, sizes: ReadonlyMap<string, Expr>, duration?: Expr): Outbreak {
  const start = stateFrom(model, sizes);
  if (start.some((size) => !(toDouble(size) >= 0))) throw new UserError('a compartment cannot start below zero');
  if (duration && !(toDouble(duration) >= 0)) throw new UserError('an outbreak cannot last less than no time');
  const follow = (options: IntegrationOptions): Trajectory =>
    integrate(compartmentField(model), start.map(toDouble), { ...options, staysPositive: true });
  const path = lazy(() => follow(duration ? { to: toDouble(duration) } : untilFlowsFallTo(QUIET, model)));
  const whole = lazy(() => follow(untilFlowsFallTo(SPENT, model)));
  return {
    model,
    start,
    get duration() {
      return duration ?? fromDouble(path().end.time);
    },
    get state() {
      return path().end.state.map(fromDouble);
    },
    get finalState() {
      return whole().end.state.map(fromDouble);
    },
    peak(compartment) {
      const position = positionOf(model, compartment.type === 'symbol' ? compartment.name : '');
      const { time, state } = path().maximum(position);
      return { time: fromDouble(time), size: fromDouble(state[position] ?? Number.NaN) };
    },
    steps: (lang) => numericalSteps(model.names, path(), lang),
    plot(lang) {
      const moments = path().sample(PLOT_INTERVALS);
      const pointsOf = (k: number): Point[] => moments.map(({ time, state }) => [time, state[k] ?? Number.NaN]);
      return timeChart(
        model.names.map((name, k) => ({ name, points: pointsOf(k) })),
        {},
        lang,
      );
    },
  };
}

function untilFlowsFallTo(share: number, model: Infection): IntegrationOptions {
  if (isReplenished(model))
    throw new UserError(
      'this epidemic need not end, since its susceptibles are replaced: give a duration, or use its endemic state',
    );
  const flows = model.transfers.map(({ rate }) => compile(rate, model.names));
  let busiest = 0;
  const until = ({ state }: Moment): boolean => {
    const traffic = flows.reduce((total, flow) => total + Math.abs(flow(state)), 0);
    busiest = Math.max(busiest, traffic);
    return traffic <= share * busiest;
  };
  return { to: FOR_EVER, until, maxSteps: MAX_STEPS_TO_END };
}

function isReplenished({ transfers, infected }: Infection): boolean {
  const sources = transfers.filter(({ to = '' }) => infected.includes(to)).map(({ from }) => from);
  return transfers.some(({ to }) => to !== undefined && !infected.includes(to) && sources.includes(to));
}
