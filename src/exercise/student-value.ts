// Lets a student's answer into the exercise language, whose exact arithmetic is only in part held to a budget.
import type { AnswerValue } from '../answers/types.js';
import { toDouble } from '../math/double.js';
import { allNodes, type Expr, isConstant, structureKey } from '../math/expression.js';
import { equation, isLiteral } from '../math/nodes.js';
import { WorkLimitError } from '../math/precise/budget.js';
import { simplify } from '../math/rewrite.js';
import { isEquation, isFormula, isInterval, isList, type Value } from './language/value.js';

const MAX_NODES = 200;
const MAX_EXPONENT = 200;
const MAX_DEGREE = 8;
/** Each further square root doubles the length of an exact product. */
const MAX_ROOTS = 4;
const MAX_INDEX_SHIFT = 12;
const LARGEST_PART = 10n ** 120n;

/** The answer simplified. It throws a WorkLimitError for one far larger than any honest attempt. */
export function studentValue(answer: AnswerValue): Value {
  const value = answer as Value;
  if (isList(value)) return value.map((item) => studentValue(item as AnswerValue));
  if (isEquation(value)) return equation(tamed(value.left), tamed(value.right));
  if (isInterval(value)) return { ...value, from: tamed(value.from), to: tamed(value.to) };
  return isFormula(value) ? tamed(value) : value;
}

function tamed(written: Expr): Expr {
  const simplified = isModest(written) ? simplify(written) : undefined;
  if (simplified && isModest(simplified) && allNodes(simplified).every(hasNearIndex)) return simplified;
  throw new WorkLimitError('the answer is too large to calculate with');
}

function isModest(formula: Expr): boolean {
  const nodes = allNodes(formula);
  if (nodes.length > MAX_NODES || nodes.some(isHuge)) return false;
  const roots = nodes.filter((node) => node.type === 'power' && isLiteral(node.exponent, 0.5));
  return new Set(roots.map(structureKey)).size <= MAX_ROOTS;
}

function isHuge(node: Expr): boolean {
  if (node.type === 'number') return node.value.n > LARGEST_PART || node.value.d > LARGEST_PART;
  if (node.type === 'call') return node.name === 'factorial' && isConstant(node) && !Number.isFinite(toDouble(node));
  if (node.type !== 'power' || !isConstant(node.exponent)) return false;
  return Math.abs(toDouble(node.exponent)) > (isConstant(node.base) ? MAX_EXPONENT : MAX_DEGREE);
}

function hasNearIndex(node: Expr): boolean {
  return (
    node.type !== 'term' ||
    allNodes(node.index).every((each) => each.type !== 'number' || each.value.n <= MAX_INDEX_SHIFT)
  );
}

/** 0 and 1 make most later questions vanish, so nothing is earned by carrying them forward. */
export function isTrivial(value: Value): boolean {
  if (isList(value)) return value.every(isTrivial);
  if (isEquation(value))
    return isTrivialEquation(value.left, value.right) || isTrivialEquation(value.right, value.left);
  return isFormula(value) && (isLiteral(value, 0) || isLiteral(value, 1));
}

/** P(n+1) = 0, P(n+1) = P(n) and the like. */
function isTrivialEquation(side: Expr, other: Expr): boolean {
  return (side.type === 'term' || side.type === 'symbol') && (isTrivial(other) || other.type === side.type);
}
