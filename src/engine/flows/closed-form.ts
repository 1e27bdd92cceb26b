// What a closed form tells: when it reaches a level, where it ends, and its limit. It is checked by integration.
import { UserError } from '../../common/user-error.js';
import { subtract } from '../../math/algebra.js';
import { compile, toDouble } from '../../math/double.js';
import { allNodes, type Expr, isConstant } from '../../math/expression.js';
import { compare, toApproximate } from '../../math/measure.js';
import { equation, fromDouble, INFINITY, interval, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { substitute } from '../../math/rewrite.js';
import { evenGrid, rootsOnGrid } from '../calculus/roots.js';
import { realSolutions } from '../calculus/solve.js';
import type { Derivation } from './derivation.js';
import { type Field, integrate } from './integrate.js';
import type { InitialValueProblem } from './problem.js';
import { isInfinite, limitAtInfinity } from './symbolic/limit.js';

export interface ClosedForm {
  readonly derivation: Derivation;
  /** The time at which the formula stops being the solution, if it does. */
  readonly end: Expr | undefined;
  readonly limit: Expr | undefined;
  /** A length of time that shows the shape of the solution. */
  readonly span: number;
}

/** Lengths of time from 1e-9 to 1e9, fifty to each power of ten. */
const DURATIONS = evenGrid(-9, 9, 900).map((exponent) => 10 ** exponent);
export const USUAL_SPAN = 10;
const AGREEMENT = 1e-6;

export function fieldOf({ rate, time, unknown }: InitialValueProblem): Field {
  const slope = compile(rate, [time, unknown]);
  return (now, [value = Number.NaN]) => [slope([now, value])];
}

/** The first time, from the start on, at which a formula has a value: exact where time appears in it once. */
export function firstTime(formula: Expr, value: Expr, { time, startTime }: InitialValueProblem): Expr | undefined {
  if (isConstant(formula)) return compare(formula, value) === 0 ? startTime : undefined;
  const appearances = allNodes(formula).filter((node) => node.type === 'symbol');
  if (appearances.length === 1)
    return realSolutions(equation(formula, value), time, interval(startTime, INFINITY, true)).values[0];
  const gap = compile(subtract(formula, value), [time]);
  const grid = [0, ...DURATIONS].map((duration) => toDouble(startTime) + duration);
  // A gap that only underflows to zero is never closed.
  const root = rootsOnGrid((now) => gap([now]), grid).find((now) => gap([2 * Math.abs(now) + 1]) !== 0);
  return root === undefined ? undefined : fromDouble(root);
}

export function examine(derivation: Derivation): ClosedForm {
  const { formula, barrier, problem } = derivation;
  const end = barrier && firstTime(barrier.formula, ZERO, problem);
  const limit = end ? undefined : limitAtInfinity(formula, problem.time);
  const lifetime = end ? toDouble(subtract(end, problem.startTime)) : Number.POSITIVE_INFINITY;
  const span = Math.min(timeToSettleOrSoar(derivation, limit) ?? USUAL_SPAN, 0.9 * lifetime);
  checkByIntegration(derivation, span);
  return { derivation, end, limit, span };
}

/** How long the solution takes to come within 2% of its limit or, lacking one, to grow tenfold. */
function timeToSettleOrSoar({ formula, problem }: Derivation, limit: Expr | undefined): number | undefined {
  if (isConstant(formula)) return undefined;
  const [curve, from, first] = [
    compile(formula, [problem.time]),
    toDouble(problem.startTime),
    toDouble(problem.startValue),
  ];
  const level = limit && !isInfinite(limit) ? toDouble(limit) : undefined;
  const isDone = (value: number): boolean =>
    level === undefined
      ? Math.abs(value) > 10 * (Math.abs(first) || 1)
      : Math.abs(value - level) < 0.02 * Math.abs(first - level);
  return DURATIONS.find((duration) => isDone(curve([from + duration])));
}

/** Integration starts a little late, since a rate such as 1/sqrt(t) is undefined at the start itself. */
function checkByIntegration({ formula, problem }: Derivation, span: number): void {
  const exactly = (now: Expr): number => toDouble(toApproximate(substitute(formula, { [problem.time]: now })));
  const start = toDouble(problem.startTime);
  const [from, to] = [start + span / 64, start + span];
  const quickly = compile(formula, [problem.time]);
  const agrees = (valueAt: (now: number) => number): boolean => {
    const path = integrate(fieldOf(problem), [valueAt(from)], { from, to, tolerance: 1e-10 });
    const known = [{ time: start, state: [toDouble(problem.startValue)] }, ...path.sample(3)];
    const scale = Math.max(...known.map(({ state: [value = 0] }) => Math.abs(value)));
    return known.every(({ time, state: [value = 0] }) => Math.abs(valueAt(time) - value) <= AGREEMENT * scale);
  };
  // Doubles are quick, but lose a formula whose large terms nearly cancel.
  if (!agrees((now) => quickly([now])) && !agrees((now) => exactly(fromDouble(now))))
    throw new UserError(`the closed form ${toText(formula)} could not be confirmed by numerical integration`);
}
