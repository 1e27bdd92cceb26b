import { UserError } from '../../common/user-error.js';
import { type Expr, type Interval, isConstant } from '../../math/expression.js';
import { compare, isReal, rationalValue } from '../../math/measure.js';
import { expand, substitute } from '../../math/rewrite.js';

/** The exact value of a formula, or undefined where it is undefined or not real. */
export function realValueAt(expr: Expr, values: Readonly<Record<string, Expr>>): Expr | undefined {
  try {
    const value = expand(substitute(expr, values));
    return !isConstant(value) || isReal(value) ? value : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Equal but for the error of a numerical method. */
export function areClose(a: Expr, b: Expr): boolean {
  const [x, y] = [rationalValue(a), rationalValue(b)];
  return x.sub(y).abs().mul(1e10).lte(x.abs().add(y.abs()));
}

export function isWithin(x: Expr, { from, to, includesFrom, includesTo }: Interval): boolean {
  return compare(x, from) > (includesFrom ? -1 : 0) && compare(x, to) < (includesTo ? 1 : 0);
}

/** Real constants in increasing order, each once. */
export function sortedDistinct(values: readonly Expr[]): Expr[] {
  const sorted = values.toSorted(compare);
  return sorted.filter((value, k) => k === 0 || compare(value, sorted[k - 1] ?? value) !== 0);
}
