// Keeping computed constants short enough to read and to go on computing with.
import { UserError } from '../../common/user-error.js';
import { negate } from '../../math/algebra.js';
import { allNodes, childrenOf, type Expr, isApproximate, isConstant } from '../../math/expression.js';
import { toApproximate } from '../../math/measure.js';
import { isWhole, termsOf, ZERO } from '../../math/nodes.js';
import { bitLength } from '../../math/rational.js';
import { expand, substitute } from '../../math/rewrite.js';
import { asSurd } from '../../math/surd.js';
import { cleanDifference } from '../matrix/elimination.js';
import { type Matrix, mapMatrix, type Vector } from '../matrix/index.js';

export type Values = Readonly<Record<string, Expr>>;

const MAX_NEAT_NODES = 9;
const MAX_EXACT_BITS = 200;
const MAX_EXPANDED_TERMS = 2000;

export function valuesOf(variables: readonly string[], point: Vector): Values {
  if (point.length !== variables.length)
    throw new UserError(
      `${variables.length} values are needed, for ${variables.join(', ')}, but ${point.length} are given`,
    );
  return Object.fromEntries(variables.map((name, k) => [name, point[k] ?? ZERO]));
}

export function isExactSurd(value: Expr): boolean {
  return !isApproximate(value) && asSurd(value) !== undefined;
}

/** A constant stays exact while it is a surd of moderate digits or a short formula, such as 5 ln(2). */
export function neat(value: Expr): Expr {
  if (!isConstant(value)) return isUnwieldy(value) ? value : expand(value);
  const expanded = expand(value);
  const nodes = allNodes(expanded);
  const isLong = nodes.some((node) => node.type === 'number' && bitLength(node.value.d) > MAX_EXACT_BITS);
  return isLong || (!asSurd(expanded) && nodes.length > MAX_NEAT_NODES) ? toApproximate(expanded) : expanded;
}

/** Beside an approximate value, an exact formula is only harder to read. */
export function inOneStyle(matrix: Matrix): Matrix {
  const isMixed = matrix.flat().some(isApproximate);
  return mapMatrix(matrix, (value) => (isMixed && value.type !== 'number' ? toApproximate(value) : value));
}

/** The value of a formula, in which terms that cancel but for rounding give a plain 0. */
export function valueAt(formula: Expr, values: Values): Expr {
  const terms = termsOf(formula).map((each) => neat(substitute(each, values)));
  return neat(terms.reduce((total, each) => cleanDifference(total, negate(each))));
}

/** Whether multiplying the formula out could take too long. Denominators stay as they are, and do not count. */
export function isUnwieldy(formula: Expr): boolean {
  return expandedTerms(formula) > MAX_EXPANDED_TERMS;
}

function expandedTerms(formula: Expr): number {
  if (isConstant(formula)) return 1;
  const sizes = childrenOf(formula).map(expandedTerms);
  if (formula.type === 'sum') return sizes.reduce((a, b) => a + b);
  const product = sizes.reduce((a, b) => a * b, 1);
  if (formula.type !== 'power' || !isWhole(formula.exponent) || formula.exponent.value.lt(0)) return product;
  // A high power of one variable has one term, but its roots cost as much as many.
  const count = Number(formula.exponent.value.n);
  return product === 1 ? count ** 2 : (count + 1) ** (product - 1) * count;
}

/** Undefined where the computation meets a division by zero, or some other undefined value. */
export function unlessUndefined<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
