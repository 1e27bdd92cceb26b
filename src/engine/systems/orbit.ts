// The successive states of a first-order system of difference equations.

import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { fromDouble, integer } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import type { Vector } from '../matrix/index.js';
import { checkCount } from '../methods/sampling.js';
import { neat, valuesOf } from './values.js';

export const INDEX = 'n';
const MAX_EXACT_STEPS = 1000;
const MAX_STEPS = 100_000;

/** The next value of each variable, as a formula in the variables and in the index n. */
export interface Rules {
  readonly variables: readonly string[];
  readonly rules: readonly Expr[];
}

/** Exact while the numbers stay short. */
export function nextState({ variables, rules }: Rules, state: Vector, index: number): Vector {
  const values = { [INDEX]: integer(index), ...valuesOf(variables, state) };
  const next = rules.map((rule) => neat(substitute(rule, values)));
  if (next.some((value) => isConstant(value) && !Number.isFinite(toDouble(value))))
    throw new UserError(`the terms at n = ${index + 1} are too large, or are not real numbers`);
  return next;
}

/** The start and the states after it. */
export function statesFrom(system: Rules, start: Vector, steps: number, firstIndex = 0): Vector[] {
  checkCount(steps, 'steps', 0, MAX_EXACT_STEPS);
  const states = [start];
  for (let k = 0; k < steps; k++) states.push(nextState(system, states[k] ?? start, firstIndex + k));
  return states;
}

/** The same in doubles, for long runs. It ends early at the first state that overflows or is undefined. */
export function* runFrom(system: Rules, start: Vector, steps: number): Generator<readonly number[]> {
  checkCount(steps, 'steps', 0, MAX_STEPS);
  const rules = system.rules.map((rule) => compile(rule, [...system.variables, INDEX]));
  let state = Object.values(valuesOf(system.variables, start)).map(toDouble);
  for (let index = 0; index <= steps && state.every(Number.isFinite); index++) {
    yield state;
    const values = [...state, index];
    state = rules.map((rule) => rule(values));
  }
}

export interface Peak {
  readonly index: number;
  readonly state: Vector;
  /** The states one step earlier and one step later. At index 0, `before` is the start. */
  readonly before: Vector;
  readonly after: Vector;
}

/** The first step from which a variable does not rise. */
export function firstPeak(system: Rules, variable: string, start: Vector): Peak {
  const position = system.variables.indexOf(variable);
  if (position < 0) throw new UserError(`"${variable}" is not one of the variables ${system.variables.join(', ')}`);
  const states: (readonly number[])[] = [];
  for (const next of runFrom(system, start, MAX_STEPS)) {
    const last = states.at(-1);
    if (last && (next[position] ?? 0) <= (last[position] ?? 0)) {
      const [before = [], state = [], after = []] = [states.at(-2) ?? last, last, next].map((each) =>
        each.map(fromDouble),
      );
      return { index: states.length - 1, state, before, after };
    }
    states.push(next);
  }
  throw new UserError(`${variable} has no peak in its first ${states.length} terms`);
}

/** How many steps, up to a limit, pass before a population turns negative. */
export function stepsWhilePositive(system: Rules, start: Vector, limit: number): number {
  const states = [...runFrom(system, start, limit)];
  const firstNegative = states.findIndex((state) => state.some((value) => value < 0));
  return Math.max(0, (firstNegative < 0 ? states.length : firstNegative) - 1);
}

export function stateAt(system: Rules, start: { readonly index: number; readonly state: Vector }, index: Expr): Vector {
  return statesFrom(system, start.state, toDouble(index) - start.index, start.index).at(-1) ?? start.state;
}
