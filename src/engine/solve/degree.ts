import { childrenOf, type Expr } from '../../math/expression.js';

/** The highest degree that multiplying out could reach in the unknowns, above or below a fraction bar. */
export function degreeIn(expr: Expr, isUnknown: (node: Expr) => boolean): number {
  if (isUnknown(expr)) return 1;
  if (expr.type === 'term') return 0;
  const degrees = childrenOf(expr).map((child) => degreeIn(child, isUnknown));
  if (expr.type === 'product') return degrees.reduce((a, b) => a + b, 0);
  const highest = Math.max(0, ...degrees);
  return highest > 0 && expr.type === 'power' && expr.exponent.type === 'number'
    ? highest * expr.exponent.value.abs().valueOf()
    : highest;
}
