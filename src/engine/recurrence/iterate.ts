// The terms of any recurrence, linear or not, that can be solved for its highest term.
import { UserError } from '../../common/user-error.js';
import { divide, multiply, negate, subtract } from '../../math/algebra.js';
import { allNodes, type Equation, type Expr, isApproximate, isConstant, symbolsOf } from '../../math/expression.js';
import { complexValue, isReal, toApproximate } from '../../math/measure.js';
import { integer, isNamedConstant, numeral, term } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { bitLength, decimalExponent, powerOfTen } from '../../math/rational.js';
import { substitute } from '../../math/rewrite.js';
import { asSurd } from '../../math/surd.js';
import { range } from './arithmetic.js';
import {
  type Condition,
  firstIndexOf,
  type Relation,
  readCondition,
  readRecurrence,
  replaceTerms,
  shifted,
  splitLinear,
  wholeNumber,
} from './relation.js';

export interface IteratedTerms {
  readonly name: string;
  readonly variable: string;
  readonly firstIndex: number;
  /** Exact while they are short, and then approximate. */
  readonly terms: readonly Expr[];
  /** Why there are fewer terms than were asked for. */
  readonly stop?: 'undefined' | 'out-of-range' | 'imprecise';
}

const MAX_EXACT_BITS = 200;
const MAX_DECIMAL_EXPONENT = 1000;
/** A second run has its approximate terms nudged by this factor. Where the two part, rounding errors have taken over. */
const NUDGE = numeral(`1.${'0'.repeat(44)}1`);

export function iterateRecurrence(equation: Equation, conditions: readonly Equation[], count: number): IteratedTerms {
  const relation = readRecurrence(equation);
  const { name, variable } = relation;
  const next = explicitRule(relation);
  const read = conditions.map((each) => readCondition(each, relation));
  const firstIndex = firstIndexOf(read);
  const given = givenTerms(relation, read);
  const [terms, nudged]: [Expr[], Expr[]] = [[], []];
  // In a problem with no i, the logarithm or the root of a negative term ends the sequence.
  const staysReal =
    [...given.values()].every(isReal) && !allNodes(relation.difference).some((node) => isNamedConstant(node, 'i'));
  const result = { name, variable, firstIndex, terms };
  for (const index of range(firstIndex, count)) {
    const isSeed = terms.length < relation.high - relation.low;
    const [value, twin] = [terms, nudged].map((known) => (isSeed ? given.get(index) : next(index, known)));
    if (!value || !twin) return { ...result, stop: 'undefined' };
    if (staysReal && !isReal(value)) return { ...result, stop: 'undefined' };
    if (isOutOfRange(value)) return { ...result, stop: 'out-of-range' };
    if (differ(value, twin)) return { ...result, stop: 'imprecise' };
    if (differ(value, given.get(index) ?? value))
      throw new UserError(`the recurrence gives ${name}(${index}) = ${toText(value)}, which contradicts a condition`);
    terms.push(value);
    nudged.push(isApproximate(twin) ? multiply(twin, NUDGE) : twin);
  }
  return result;
}

/** The term at an index from those before it, or undefined where it has no value. */
function explicitRule(relation: Relation): (index: number, known: readonly Expr[]) => Expr | undefined {
  const { name, variable, difference, high } = relation;
  const unknown = symbolsOf(difference).find((each) => each !== variable);
  if (unknown) throw new UserError(`"${unknown}" has no value: put a number in its place`);
  const highest = term(name, shifted(variable, high));
  const split = splitLinear(difference, highest);
  if (!split) throw new UserError(`write the recurrence as ${toText(highest)} = ..., so that it can be iterated`);
  return (index, known) => {
    const at = (expr: Expr): Expr =>
      replaceTerms(
        substitute(expr, { [variable]: integer(index - high) }),
        (earlier) => known.at((wholeNumber(earlier) ?? 0) - index) ?? earlier,
      );
    try {
      return shortened(divide(negate(at(split[1])), at(split[0])));
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  };
}

function givenTerms({ name, low, high }: Relation, conditions: readonly Condition[]): Map<number, Expr> {
  const given = new Map<number, Expr>();
  for (const { equation, difference, indices } of conditions) {
    const [index = 0] = indices;
    const split = splitLinear(difference, term(name, integer(index)));
    if (!split?.every(isConstant)) throw new UserError(`${toText(equation)} must give one term a number as its value`);
    const value = divide(negate(split[1]), split[0]);
    if (differ(value, given.get(index) ?? value)) throw new UserError(`${name}(${index}) is given two values`);
    given.set(index, value);
  }
  const missing = range(firstIndexOf(conditions), high - low).find((index) => !given.has(index));
  if (missing !== undefined) throw new UserError(`to iterate the recurrence, give the value of ${name}(${missing})`);
  return given;
}

function shortened(value: Expr): Expr {
  const isLong = (node: Expr): boolean =>
    node.type === 'number' && Math.max(bitLength(node.value.n), bitLength(node.value.d)) > MAX_EXACT_BITS;
  return asSurd(value) && !allNodes(value).some(isLong) ? value : toApproximate(value);
}

function isOutOfRange(value: Expr): boolean {
  const { re, im } = complexValue(value);
  return Math.abs(decimalExponent(re.abs().add(im.abs()))) > MAX_DECIMAL_EXPONENT;
}

function differ(a: Expr, b: Expr): boolean {
  const [size, gap] = [complexValue(a), complexValue(subtract(a, b))];
  return gap.re
    .abs()
    .add(gap.im.abs())
    .gt(size.re.abs().add(size.im.abs()).mul(powerOfTen(-16)));
}
