// Any set of difference equations as a first-order system: the next state in terms of the present one.
import { UserError } from '../../common/user-error.js';
import { add, divide, negate, subtract } from '../../math/algebra.js';
import { allNodes, dependsOn, type Equation, type Expr, symbolsOf, type TermNode } from '../../math/expression.js';
import { integer, isLiteral, symbol } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, rewrite, simplify, substitute } from '../../math/rewrite.js';
import { asQuotient } from '../calculus/index.js';
import type { Vector } from '../matrix/index.js';
import { splitLinear, wholeNumber } from '../recurrence/relation.js';
import { INDEX, type Rules } from './orbit.js';

/** The variable that stands for sequence(n + shift). With no shift it has the sequence's own name. */
export interface Slot {
  readonly variable: string;
  readonly sequence: string;
  readonly shift: number;
}

export interface FirstOrderForm extends Rules {
  /** In the order of their equations. */
  readonly sequences: readonly string[];
  /** One for each variable. */
  readonly slots: readonly Slot[];
}

const MAX_VARIABLES = 12;
const SPARE_NAMES = [...'uvwzpqrs'];

export function termsIn({ left, right }: Equation): TermNode[] {
  return [left, right].flatMap(allNodes).filter((node) => node.type === 'term');
}

/** A condition, such as x(0) = 1, has no letter in any index. */
export function isCondition(relation: Equation): boolean {
  const terms = termsIn(relation);
  if (terms.length === 0)
    throw new UserError(
      `"${toText(relation)}" has no term of a sequence, such as y(n+1) in an equation or y(0) in a condition`,
    );
  return terms.every(({ index }) => symbolsOf(index).length === 0);
}

/** One equation, with `name@k` for the term name(n + k), and moved so that its earliest term is at n. */
interface Masked {
  readonly difference: Expr;
  readonly terms: readonly { readonly sequence: string; readonly shift: number }[];
}

function maskOf(sequence: string, shift: number): string {
  return `${sequence}@${shift}`;
}

function mask(relation: Equation): Masked {
  const written = termsIn(relation);
  const [letter = INDEX] = written.flatMap(({ index }) => symbolsOf(index));
  const shiftOf = (node: TermNode): number => {
    const shift = wholeNumber(subtract(simplify(node.index), symbol(letter)));
    if (shift === undefined) throw new UserError(`the index of ${toText(node)} must be ${letter} plus a whole number`);
    return shift;
  };
  const low = Math.min(...written.map(shiftOf));
  const replace = (node: Expr): Expr | undefined => {
    if (node.type === 'term') return symbol(maskOf(node.name, shiftOf(node) - low));
    if (node.type !== 'symbol') return undefined;
    if (node.name === letter) return add(symbol(INDEX), integer(-low));
    throw new UserError(`"${node.name}" has no value: put a number in its place, or give it an index`);
  };
  const terms = written.map((node) => ({ sequence: node.name, shift: shiftOf(node) - low }));
  return { difference: subtract(rewrite(relation.left, replace), rewrite(relation.right, replace)), terms };
}

/** An equation with a single term, such as y(n+1) = 3, is read as giving the next one. */
function maskStepping(relation: Equation): Masked {
  const masked = mask(relation);
  const [only, another] = masked.terms;
  if (masked.terms.some(({ shift }) => shift > 0)) return masked;
  if (!only || another)
    throw new UserError(`"${toText(relation)}" must link one step to the next, as in x(n+1) = x(n) + y(n)`);
  const moved = {
    [maskOf(only.sequence, 0)]: symbol(maskOf(only.sequence, 1)),
    [INDEX]: add(symbol(INDEX), integer(1)),
  };
  return { difference: substitute(masked.difference, moved), terms: [{ ...only, shift: 1 }] };
}

export function firstOrderForm(equations: readonly Equation[]): FirstOrderForm {
  const masked = equations.map(maskStepping);
  const orders = ordersOf(masked);
  const slots = slotsOf(orders);
  const leading = solveForLeading(
    masked.map(({ difference }) => difference),
    orders,
  );
  const unmasked = Object.fromEntries(slots.map((slot) => [maskOf(slot.sequence, slot.shift), symbol(slot.variable)]));
  const rules = slots.map(({ sequence, shift }) => {
    const next = maskOf(sequence, shift + 1);
    return substitute(leading[next] ?? symbol(next), unmasked);
  });
  return { sequences: [...orders.keys()], slots, variables: slots.map(({ variable }) => variable), rules };
}

function ordersOf(masked: readonly Masked[]): Map<string, number> {
  const orders = new Map<string, number>();
  const terms = masked.flatMap((each) => each.terms);
  for (const { sequence, shift } of terms.filter((each) => each.shift > 0))
    orders.set(sequence, Math.max(shift, orders.get(sequence) ?? 0));
  const idle = terms.find(({ sequence }) => !orders.has(sequence))?.sequence;
  if (idle) throw new UserError(`the sequence ${idle} needs an equation of its own: ${idle}(n+1) = ...`);
  if (orders.has(INDEX)) throw new UserError(`a sequence of a system cannot be named ${INDEX}, which is the index`);
  if (orders.size !== masked.length)
    throw new UserError(
      `each sequence needs one equation, but there are ${masked.length} for ${[...orders.keys()].join(', ')}`,
    );
  if ([...orders.values()].reduce((a, b) => a + b, 0) > MAX_VARIABLES)
    throw new UserError(`the orders of a system may add up to ${MAX_VARIABLES} at most`);
  return orders;
}

function slotsOf(orders: ReadonlyMap<string, number>): Slot[] {
  const numbered = Array.from({ length: 2 * MAX_VARIABLES }, (_, k) => `u${k + 1}`);
  const spare = [...SPARE_NAMES, ...numbered].filter((name) => !orders.has(name));
  return [...orders].flatMap(([sequence, order]) =>
    Array.from({ length: order }, (_, shift) => ({
      sequence,
      shift,
      variable: (shift > 0 && spare.shift()) || sequence,
    })),
  );
}

/** The latest term of each sequence, by elimination, since one equation may hold several of them. */
function solveForLeading(differences: readonly Expr[], orders: ReadonlyMap<string, number>): Record<string, Expr> {
  let open = [...differences];
  let solved: Record<string, Expr> = {};
  for (const [sequence, order] of orders) {
    const unknown = maskOf(sequence, order);
    const values = open.map((difference) =>
      dependsOn(difference, unknown) ? solveFor(difference, unknown) : undefined,
    );
    const position = values.findIndex((each) => each !== undefined);
    const value = values[position];
    if (!value)
      throw new UserError(
        `the equations cannot be solved for ${sequence}(n+${order}): write it alone on the left of one`,
      );
    const known = { [unknown]: value };
    open = open.toSpliced(position, 1).map((difference) => substitute(difference, known));
    solved = {
      ...Object.fromEntries(Object.entries(solved).map(([name, each]) => [name, substitute(each, known)])),
      ...known,
    };
  }
  return solved;
}

function solveFor(difference: Expr, unknown: string): Expr | undefined {
  const parts =
    splitLinear(difference, symbol(unknown)) ?? splitLinear(asQuotient(difference).numerator, symbol(unknown));
  return parts && !isLiteral(expand(parts[0]), 0) ? divide(negate(parts[1]), parts[0]) : undefined;
}

/** A state without its auxiliary variables. */
export function sequenceValues({ slots }: FirstOrderForm, state: Vector): Vector {
  return state.filter((_, k) => slots[k]?.shift === 0);
}
