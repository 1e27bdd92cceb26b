// How much of an equation's residual the rounding of its numbers can explain.
import { allNodes, type Expr, type NumberNode, structureKey } from '../../math/expression.js';
import { asWritten, isWhole, symbol } from '../../math/nodes.js';
import { compile, type Evaluator, type Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import { rewrite } from '../../math/rewrite.js';
import { isRoundedDecimal, type Margins } from './tolerance.js';

export interface Rounding {
  /** For each rounded number, the formula with that number moved up, and down, by its margin. `playOf` reorders them. */
  readonly variants: (readonly [Evaluator, Evaluator])[];
  /** The widest margin, relative to its number. */
  readonly looseness: Real;
}

/** Beside rounded decimals, a whole number this large may be rounded too, as 1667 for 5000/3. */
const LEAST_ROUNDED_WHOLE = 100n;

function mayBeRounded(node: Expr): node is NumberNode {
  return (
    node.type === 'number' && (node.value.d === 1n ? node.value.n >= LEAST_ROUNDED_WHOLE : node.style !== 'fraction')
  );
}

export function roundingOf(expr: Expr, variables: readonly string[], { relative, absolute }: Margins): Rounding {
  const numbers = new Map(
    allNodes(expr)
      .filter(mayBeRounded)
      .map((node) => [structureKey(node), node]),
  );
  let looseness: Real = real.ZERO;
  const variants = [...numbers].map(([name, node]): [Evaluator, Evaluator] => {
    const value = real.fromFraction(node.value);
    // The tolerance is a share of the true number, which may be the larger of the two.
    const share = real.multiply(relative, real.add(real.ONE, real.add(relative, relative)));
    const margin = real.max(real.multiply(share, real.abs(value)), isRoundedDecimal(node) ? absolute : real.ZERO);
    looseness = real.max(looseness, real.divide(margin, real.abs(value)));
    const freed = rewrite(
      expr,
      (each) => (mayBeRounded(each) && structureKey(each) === name ? symbol(name) : undefined),
      asWritten,
    );
    const evaluate = compile(freed, [...variables, name]);
    const at =
      (number: Real): Evaluator =>
      (point) =>
        evaluate([...point, complex.fromReal(number)]);
    return [at(real.add(value, margin)), at(real.subtract(value, margin))];
  });
  return { variants, looseness };
}

/** The sum, over the rounded numbers, of the most that each moves `measure` away from `value`; it stops at `enough`. */
export function playOf(
  { variants }: Rounding,
  value: Complex,
  measure: (variant: Evaluator) => Complex | undefined,
  enough: Real,
): Real {
  const change = (variant: Evaluator): Real => complex.distance(measure(variant) ?? value, value);
  const rises: Real[] = [];
  let sum: Real = real.ZERO;
  for (const [k, [up]] of variants.entries()) {
    const rise = change(up);
    rises.push(rise);
    sum = real.add(sum, rise);
    if (real.compare(sum, enough) < 0) continue;
    // The number that settled this point is likely to settle the next, which spares evaluating the others.
    variants.unshift(...variants.splice(k, 1));
    return enough;
  }
  sum = variants.reduce(
    (total: Real, [, down], k) => real.add(total, real.max(rises[k] ?? real.ZERO, change(down))),
    real.ZERO,
  );
  return real.min(sum, enough);
}

/** The size that the formula would have if none of its terms cancelled. */
export function compileBulk(expr: Expr, variables: readonly string[]): (point: Point) => Real {
  const evaluate = compile(uncancelled(expr), variables);
  return (point) => evaluate(point)?.re ?? real.ZERO;
}

function uncancelled(expr: Expr): Expr {
  if (expr.type === 'sum') return asWritten.add(...expr.terms.map(uncancelled));
  if (expr.type === 'product') return asWritten.multiply(...expr.factors.map(uncancelled));
  const isExpandable = expr.type === 'power' && isWhole(expr.exponent) && expr.exponent.value.s > 0n;
  return isExpandable ? asWritten.power(uncancelled(expr.base), expr.exponent) : asWritten.call('abs', expr);
}
