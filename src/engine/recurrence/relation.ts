// Reads the structure of a recurrence and of its conditions.
import { UserError } from '../../common/user-error.js';
import { add, multiply, subtract } from '../../math/algebra.js';
import {
  allNodes,
  type Equation,
  type Expr,
  someNode,
  structureKey,
  symbolsOf,
  type TermNode,
} from '../../math/expression.js';
import { integer, isLiteral, isWhole, ONE, symbol, term, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, rewrite, simplify } from '../../math/rewrite.js';

/** The recurrence is sound, but the engine knows no closed form for it. Its terms can still be iterated. */
export class NoClosedFormError extends UserError {
  override readonly name: string = 'NoClosedFormError';
}

export interface Relation {
  /** The sequence's name and the index's letter. */
  readonly name: string;
  readonly variable: string;
  /** The left side minus the right. */
  readonly difference: Expr;
  /** The lowest and the highest k of the terms y(n+k). */
  readonly low: number;
  readonly high: number;
}

export interface Condition {
  readonly equation: Equation;
  readonly difference: Expr;
  readonly indices: readonly number[];
}

const MAX_ORDER = 30;
const MAX_INDEX = 1_000_000;

function differenceOf({ left, right }: Equation): Expr {
  return subtract(simplify(left), simplify(right));
}

function termsIn(expr: Expr): TermNode[] {
  return allNodes(expr).filter((node) => node.type === 'term');
}

export function wholeNumber(expr: Expr): number | undefined {
  return isWhole(expr) && expr.value.abs().lte(MAX_INDEX) ? expr.value.valueOf() : undefined;
}

export function readRecurrence(equation: Equation): Relation {
  const difference = differenceOf(equation);
  const terms = termsIn(difference);
  const [name, otherName] = new Set(terms.map((each) => each.name));
  const [variable, otherVariable] = new Set(terms.flatMap((each) => symbolsOf(each.index)));
  const fault = (reason: string): UserError => new UserError(`"${toText(equation)}" ${reason}`);
  if (name === undefined || variable === undefined)
    throw fault(`is not a recurrence: it needs terms such as y(n+1) and y(n)`);
  if (otherName) throw fault(`has two sequences, ${name} and ${otherName}, but one is expected`);
  if (otherVariable) throw fault(`has two index letters, ${variable} and ${otherVariable}`);
  const shifts = terms.map((each) => {
    const shift = wholeNumber(expand(subtract(each.index, symbol(variable))));
    if (shift === undefined)
      throw new UserError(`the index of ${toText(each)} must be ${variable} plus a whole number`);
    return shift;
  });
  const [low, high] = [Math.min(...shifts), Math.max(...shifts)];
  if (high - low > MAX_ORDER) throw new UserError(`the order of a recurrence may be at most ${MAX_ORDER}`);
  const uniform = replaceTerms(difference, (index) => term(name, shifted(variable, shiftOf(index, variable))));
  return { name, variable, difference: uniform, low, high };
}

function shiftOf(index: Expr, variable: string): number {
  return wholeNumber(expand(subtract(index, symbol(variable)))) ?? 0;
}

/** n + k */
export function shifted(variable: string, shift: number): Expr {
  return add(symbol(variable), integer(shift));
}

export function readCondition(equation: Equation, { name, variable }: Relation): Condition {
  const difference = differenceOf(equation);
  const terms = termsIn(difference);
  const indices = terms.map((each) => (each.name === name ? wholeNumber(each.index) : undefined));
  if (terms.length === 0 || symbolsOf(difference).includes(variable) || !indices.every((each) => each !== undefined))
    throw new UserError(`"${toText(equation)}" is not a condition on ${name}: write one as ${name}(0) = 1`);
  return { equation, difference, indices };
}

/** The index that the conditions start from, or 0 without any. */
export function firstIndexOf(conditions: readonly Condition[]): number {
  return conditions.length > 0 ? Math.min(...conditions.flatMap(({ indices }) => indices)) : 0;
}

export function replaceTerms(expr: Expr, valueAt: (index: Expr) => Expr): Expr {
  return rewrite(expr, (node) => (node.type === 'term' ? valueAt(node.index) : undefined));
}

/** The coefficient of `unknown` and the rest, or undefined if the formula is not linear in it. */
export function splitLinear(expr: Expr, unknown: Expr): [coefficient: Expr, rest: Expr] | undefined {
  const key = structureKey(unknown);
  const isUnknown = (node: Expr): boolean => node.type === unknown.type && structureKey(node) === key;
  const split = (node: Expr): [Expr, Expr] | undefined => {
    if (isUnknown(node)) return [ONE, ZERO];
    if (!someNode(node, isUnknown)) return [ZERO, node];
    if (node.type === 'sum') {
      const pieces = node.terms.map(split);
      if (!pieces.every((piece) => piece !== undefined)) return undefined;
      return [add(...pieces.map(([coefficient]) => coefficient)), add(...pieces.map(([, rest]) => rest))];
    }
    if (node.type !== 'product') return undefined;
    const [holder, another] = node.factors.filter((factor) => someNode(factor, isUnknown));
    const inner = holder && !another ? split(holder) : undefined;
    const others = node.factors.filter((factor) => factor !== holder);
    return inner && [multiply(...others, inner[0]), multiply(...others, inner[1])];
  };
  return split(expr);
}

export function hasTerms(expr: Expr): boolean {
  return someNode(expr, (node) => node.type === 'term');
}

export function isZero(expr: Expr): boolean {
  return isLiteral(expr, 0);
}
