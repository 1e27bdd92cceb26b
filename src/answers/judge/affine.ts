import { childrenOf, type Expr } from '../../math/expression.js';

/** Whether the formula, as written, is of degree at most one in these symbols taken together. */
export function isAffine(expr: Expr, names: readonly string[]): boolean {
  return degree(expr, names) <= 1;
}

function degree(expr: Expr, names: readonly string[]): number {
  if (expr.type === 'symbol') return names.includes(expr.name) ? 1 : 0;
  const degrees = childrenOf(expr).map((child) => degree(child, names));
  if (expr.type === 'product') return degrees.reduce((sum, each) => sum + each, 0);
  const highest = Math.max(0, ...degrees);
  return expr.type === 'sum' || highest === 0 ? highest : Number.POSITIVE_INFINITY;
}
