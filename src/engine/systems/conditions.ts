// From conditions on a system to its starting state.
import { UserError } from '../../common/user-error.js';
import { subtract } from '../../math/algebra.js';
import { type Equation, type Expr, symbolsOf, type TermNode } from '../../math/expression.js';
import { symbol } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { rewrite, simplify, substitute } from '../../math/rewrite.js';
import type { Vector } from '../matrix/index.js';
import { constantNames } from '../recurrence/conditions.js';
import { wholeNumber } from '../recurrence/relation.js';
import { solveBySubstitution } from './equilibria/substitution.js';
import { type FirstOrderForm, termsIn } from './first-order.js';
import { statesFrom } from './orbit.js';

export interface Start {
  /** The lowest index of a condition, or 0. */
  readonly index: number;
  /** Values that the conditions leave open are constants K. */
  readonly state: Vector;
}

const MAX_DISTANCE = 40;
/** Far enough for a calendar year. The constants of a closed form grow with the power of this index. */
const MAX_INDEX = 2500;

function indexOf(node: TermNode, { sequences }: FirstOrderForm): number {
  if (!sequences.includes(node.name))
    throw new UserError(`${toText(node)} is not a term of any of the sequences (${sequences.join(', ')})`);
  const index = wholeNumber(simplify(node.index));
  if (index === undefined || Math.abs(index) > MAX_INDEX)
    throw new UserError(`the index of ${toText(node)} must be a whole number up to ${MAX_INDEX}`);
  return index;
}

/** In a linear system the conditions may lie at any indices. Otherwise they must be the first terms. */
export function startOf(form: FirstOrderForm, conditions: readonly Equation[], isLinear: boolean): Start {
  const stray = conditions.flatMap(({ left, right }) => [left, right].flatMap(symbolsOf))[0];
  if (stray) throw new UserError(`"${stray}" has no value: the conditions of a system need numbers`);
  const indices = conditions.flatMap(termsIn).map((node) => indexOf(node, form));
  const index = indices.length > 0 ? Math.min(...indices) : 0;
  const distance = Math.max(index, ...indices) - index;
  if (distance > MAX_DISTANCE) throw new UserError(`the conditions may lie at most ${MAX_DISTANCE} terms apart`);

  const unknowns = constantNames('K', form.variables.length, form.variables).map(symbol);
  const states = statesFrom(form, unknowns, isLinear ? distance : 0, index);
  const valueOfTerm = (node: Expr): Expr | undefined => {
    if (node.type !== 'term') return undefined;
    const offset = indexOf(node, form) - index;
    const position = (shift: number): number =>
      form.slots.findIndex((slot) => slot.sequence === node.name && slot.shift === shift);
    const value = unknowns[position(offset)] ?? states[offset]?.[position(0)];
    if (!value)
      throw new UserError(
        `${toText(node)} is not a starting value: give every sequence its first terms, from index ${index}`,
      );
    return value;
  };
  const residues = conditions.map(({ left, right }) =>
    subtract(rewrite(left, valueOfTerm), rewrite(right, valueOfTerm)),
  );
  const { solutions, isComplete } = solveBySubstitution(residues);
  const [solution, another] = solutions;
  if (another || !isComplete)
    throw new UserError('the conditions do not single out one solution: write each as x(0) = 1');
  if (!solution) throw new UserError('no real solution meets every condition');
  return { index, state: unknowns.map((each) => substitute(each, solution)) };
}
