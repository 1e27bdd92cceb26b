// `form: evaluated`: a decimal, or an exact form about as simple as the key's.
import { allNodes, childrenOf, type Expr, someNode } from '../math/expression.js';
import { isLiteral, isNamedConstant, isWhole } from '../math/nodes.js';
import { isFraction } from './reading/build.js';

/** Room for another way to write the same value: 1/2 + sqrt(5)/2 for (1 + sqrt(5))/2. */
const SPARE_LEAVES = 3;

/** Each formula of the answer is held against the most involved one of the key, since a set has no order. */
export function isEvaluated(formulas: readonly Expr[], key: readonly Expr[]): boolean {
  const most = (count: (formula: Expr) => number): number => Math.max(0, ...key.map(count));
  return formulas.every(
    (formula) =>
      countPending(formula) <= most(countPending) &&
      countRoots(formula) <= 2 * most(countRoots) &&
      countLeaves(formula) <= Math.max(most(countLeaves), 2) + SPARE_LEAVES,
  );
}

function isReciprocal(node: Expr): node is Expr & { type: 'power' } {
  return node.type === 'power' && isLiteral(node.exponent, -1);
}

function isRoot(node: Expr): boolean {
  return node.type === 'power' && isLiteral(node.exponent, 0.5);
}

/** The 10^5 of scientific notation is part of a numeral. */
function isPowerOfTen(node: Expr): boolean {
  return node.type === 'power' && isLiteral(node.base, 10) && isWhole(node.exponent);
}

function isRational(formula: Expr): boolean {
  if (formula.type === 'number' || isPowerOfTen(formula)) return true;
  if (isReciprocal(formula)) return isRational(formula.base);
  return (formula.type === 'sum' || formula.type === 'product') && childrenOf(formula).every(isRational);
}

function hasImaginaryUnit(formula: Expr): boolean {
  return someNode(formula, (node) => isNamedConstant(node, 'i'));
}

function countRoots(formula: Expr): number {
  return allNodes(formula).filter(isRoot).length;
}

function countLeaves(formula: Expr): number {
  if (isLiteral(formula, -1) || isPowerOfTen(formula)) return 0;
  if (formula.type === 'number') return isFraction(formula) ? 2 : 1;
  if (formula.type === 'power' && (isReciprocal(formula) || isRoot(formula))) return countLeaves(formula.base);
  return childrenOf(formula).reduce((total, child) => total + countLeaves(child), 0) || 1;
}

/** How many operations are still to be carried out. */
function countPending(formula: Expr): number {
  return allNodes(formula).filter(isPending).length;
}

function isPending(node: Expr): boolean {
  if (node.type === 'call') return true;
  if (node.type === 'sum') return node.terms.filter(isRational).length > 1 || countImaginaryTerms(node.terms) > 1;
  if (node.type === 'product') return isPendingProduct(flatFactors(node));
  if (isReciprocal(node)) return hasImaginaryUnit(node.base);
  return node.type === 'power' && !isRoot(node) && !isPowerOfTen(node);
}

function countImaginaryTerms(terms: readonly Expr[]): number {
  return terms.filter((term) => hasImaginaryUnit(term) && countRoots(term) === 0).length;
}

function flatFactors(formula: Expr): Expr[] {
  return formula.type === 'product' ? formula.factors.flatMap(flatFactors) : [formula];
}

/** 12*3, 6/3 and (1+i)(1-i), but not 2/3 or 2(i - 1). */
function isPendingProduct(factors: readonly Expr[]): boolean {
  const above = factors.flatMap((each) => (each.type === 'number' && !each.value.abs().equals(1) ? [each.value] : []));
  const below = factors.flatMap((each) => (isReciprocal(each) && each.base.type === 'number' ? [each.base.value] : []));
  const [numerator, denominator] = [above[0], below[0]];
  const dividesOut = numerator && denominator && denominator.n !== 0n && numerator.div(denominator).d === 1n;
  return above.length > 1 || below.length > 1 || dividesOut === true || factors.filter(hasImaginaryUnit).length > 1;
}
