// The solution of a differential equation of first order from a starting value.
import { UserError } from '../../common/user-error.js';
import { add } from '../../math/algebra.js';
import { compile, toDouble } from '../../math/double.js';
import { dependsOn, type Equation, type Expr, isConstant } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { fromDouble, numeral } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, substitute } from '../../math/rewrite.js';
import { derivative } from '../calculus/derivative.js';
import { evenGrid } from '../calculus/roots.js';
import type { Explained, Plottable } from '../explanation.js';
import type { Point } from '../plot.js';
import { type ClosedForm, examine, fieldOf, firstTime, USUAL_SPAN } from './closed-form.js';
import { integrate, type Trajectory } from './integrate.js';
import { derive } from './methods.js';
import { type InitialValueProblem, readProblem } from './problem.js';
import { isInfinite } from './symbolic/limit.js';
import { zerosOf } from './symbolic/zeros.js';
import { derivationSteps } from './wording/derivation-steps.js';
import { numericalSteps, PLOT_INTERVALS, timeChart } from './wording/time-series.js';

export interface Inflection {
  readonly time: Expr;
  readonly value: Expr;
  readonly slope: Expr;
}

export interface FlowSolution extends Explained, Plottable {
  readonly hasClosedForm: boolean;
  readonly closedForm: Expr;
  /** A constant, inf or -inf. */
  readonly limit: Expr;
  /** A round time by which the solution has shown its shape, short of any blow-up. The plot ends there. */
  readonly horizon: Expr;
  readonly blowsUp: boolean;
  readonly blowUpTime: Expr;
  /** The first inflection point of the solution of an autonomous equation. */
  readonly inflection: Inflection;
  /** Exact where there is a closed form, and otherwise by numerical integration. */
  at(time: Expr): Expr;
  /** The first time at which the solution has a value. */
  timeTo(value: Expr): Expr;
  /** The same solution, with its plot and its table of values ending at a time. */
  until(time: Expr): Explained & Plottable;
}

/** Solves, for instance, y' = y (1 - y) with y(0) = 0.1. A field that the solution lacks throws a UserError when read. */
export function solveFlow(equation: Equation, condition: Equation): FlowSolution {
  const problem = readProblem(equation, condition);
  const derivation = derive(problem);
  const closed = derivation && examine(derivation);
  const demand = <T>(value: T | undefined, lack: string): T => {
    if (value === undefined) throw new UserError(`the solution of ${toText(equation)}, ${toText(condition)} ${lack}`);
    return value;
  };
  const exact = (): ClosedForm => demand(closed, 'has no closed form that the known methods find');
  const blowUpTime = derivation?.barrier?.blowsUp ? closed?.end : undefined;
  const horizon = add(problem.startTime, numeral((closed?.span ?? USUAL_SPAN).toPrecision(2)));
  return {
    ...view(problem, closed, toDouble(horizon)),
    horizon,
    hasClosedForm: closed !== undefined,
    get closedForm() {
      return exact().derivation.formula;
    },
    get limit() {
      return demand(exact().limit, 'has no limit that can be found');
    },
    get blowsUp() {
      return exact() && blowUpTime !== undefined;
    },
    get blowUpTime() {
      return demand(exact() && blowUpTime, 'does not blow up');
    },
    get inflection() {
      return demand(inflectionOf(exact()), 'has no inflection point');
    },
    at: (time) => valueAt(problem, closed, time),
    timeTo: (value) => demand(timeOf(exact(), value), `never reaches ${toText(value)}`),
    until: (time) => view(problem, closed, toDouble(time)),
  };
}

function trajectoryTo(problem: InitialValueProblem, to: number): Trajectory {
  return integrate(fieldOf(problem), [toDouble(problem.startValue)], { from: toDouble(problem.startTime), to });
}

function valueAt(problem: InitialValueProblem, closed: ClosedForm | undefined, time: Expr): Expr {
  if (!isConstant(time) || compare(time, problem.startTime) < 0)
    throw new UserError(`the solution starts at t = ${toText(problem.startTime)}, and has no value at ${toText(time)}`);
  if (!closed) return fromDouble(trajectoryTo(problem, toDouble(time)).end.state[0] ?? Number.NaN);
  if (closed.end && compare(time, closed.end) >= 0)
    throw new UserError(`the solution ends at t = ${toText(closed.end)}, and has no value at ${toText(time)}`);
  return substitute(closed.derivation.formula, { [problem.time]: time });
}

function timeOf({ derivation: { formula, problem }, end }: ClosedForm, value: Expr): Expr | undefined {
  const time = firstTime(formula, value, problem);
  return time && (!end || compare(time, end) <= 0) ? time : undefined;
}

/** Since y'' = f'(y) f(y), the curve bends the other way where f' changes sign. */
function inflectionOf(closed: ClosedForm): Inflection | undefined {
  const { rate, unknown, time } = closed.derivation.problem;
  if (dependsOn(rate, time))
    throw new UserError('inflection points are found only where the rate does not depend on t');
  if (isConstant(closed.derivation.formula)) return undefined;
  const points = zerosOf(expand(derivative(rate, unknown)), unknown).flatMap((value) => {
    const reached = timeOf(closed, value);
    return reached ? [{ time: reached, value, slope: substitute(rate, { [unknown]: value }) }] : [];
  });
  return points.sort((a, b) => compare(a.time, b.time))[0];
}

function view(problem: InitialValueProblem, closed: ClosedForm | undefined, to: number): Explained & Plottable {
  const points = (): Point[] => {
    if (!closed)
      return trajectoryTo(problem, to)
        .sample(PLOT_INTERVALS)
        .map(({ time, state: [y = 0] }) => [time, y]);
    const curve = compile(closed.derivation.formula, [problem.time]);
    const last = closed.end ? Math.min(to, toDouble(problem.startTime) + closed.span) : to;
    return evenGrid(toDouble(problem.startTime), last, PLOT_INTERVALS).map((time) => [time, curve([time])]);
  };
  const level = closed?.limit && !isInfinite(closed.limit) ? toDouble(closed.limit) : undefined;
  const asymptote = closed?.end && closed.derivation.barrier?.blowsUp ? toDouble(closed.end) : undefined;
  return {
    steps: (lang) =>
      closed
        ? derivationSteps(closed.derivation, lang)
        : numericalSteps([problem.unknown], trajectoryTo(problem, to), lang),
    plot: (lang) => timeChart([{ name: problem.unknown, points: points() }], { level, asymptote }, lang),
  };
}
