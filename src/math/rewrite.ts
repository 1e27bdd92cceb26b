import { add, multiply, power } from './algebra.js';
import type { Expr } from './expression.js';
import { simplifying } from './functions.js';
import { type Builder, isWhole, ONE, term, termsOf } from './nodes.js';

const MAX_EXPANDED_POWER = 64n;

/** Rebuilds a formula from the top down, replacing each node for which `replace` gives another. */
export function rewrite(expr: Expr, replace: (node: Expr) => Expr | undefined, builder: Builder = simplifying): Expr {
  const replacement = replace(expr);
  if (replacement) return replacement;
  const inner = (child: Expr): Expr => rewrite(child, replace, builder);
  switch (expr.type) {
    case 'sum':
      return builder.add(...expr.terms.map(inner));
    case 'product':
      return builder.multiply(...expr.factors.map(inner));
    case 'power':
      return builder.power(inner(expr.base), inner(expr.exponent));
    case 'call':
      return builder.call(expr.name, ...expr.args.map(inner));
    case 'term':
      return term(expr.name, inner(expr.index));
    default:
      return expr;
  }
}

/** For a formula that was built as written. */
export function simplify(expr: Expr): Expr {
  return rewrite(expr, () => undefined);
}

/** With the builder `asWritten`, the values are put in and nothing is worked out. */
export function substitute(expr: Expr, values: Readonly<Record<string, Expr>>, builder: Builder = simplifying): Expr {
  const replace = (node: Expr): Expr | undefined =>
    node.type === 'symbol' && Object.hasOwn(values, node.name) ? values[node.name] : undefined;
  return rewrite(expr, replace, builder);
}

/** Multiplies out products and whole powers of sums. The insides of functions and exponents are left alone. */
export function expand(expr: Expr): Expr {
  if (expr.type === 'sum') return add(...expr.terms.map(expand));
  if (expr.type === 'product') return expr.factors.map(expand).reduce(distribute, ONE);
  if (expr.type !== 'power' || !isWhole(expr.exponent)) return expr;
  const base = expand(expr.base);
  const { s: sign, n: count } = expr.exponent.value;
  if (base.type !== 'sum' || sign < 0n || count > MAX_EXPANDED_POWER) return power(base, expr.exponent);
  return Array.from({ length: Number(count) }, (): Expr => base).reduce(distribute, ONE);
}

function distribute(a: Expr, b: Expr): Expr {
  return add(...termsOf(a).flatMap((left) => termsOf(b).map((right) => multiply(left, right))));
}
