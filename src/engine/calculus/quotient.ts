import { add, multiply, negate, power } from '../../math/algebra.js';
import { type Expr, isConstant, structureKey } from '../../math/expression.js';
import { factorsOf, integer, isWhole, ONE } from '../../math/nodes.js';

export interface Quotient {
  readonly numerator: Expr;
  readonly denominator: Expr;
}

/** The formula over one denominator, with nothing multiplied out. The insides of functions are left alone. */
export function asQuotient(expr: Expr): Quotient {
  if (isConstant(expr)) return { numerator: expr, denominator: ONE };
  if (expr.type === 'sum') return addQuotients(expr.terms.map(asQuotient));
  if (expr.type === 'product') {
    const parts = expr.factors.map(asQuotient);
    return {
      numerator: multiply(...parts.map(({ numerator }) => numerator)),
      denominator: multiply(...parts.map(({ denominator }) => denominator)),
    };
  }
  if (expr.type !== 'power' || !isWhole(expr.exponent)) return { numerator: expr, denominator: ONE };
  const { numerator, denominator } = asQuotient(expr.base);
  return expr.exponent.value.s > 0n
    ? { numerator: power(numerator, expr.exponent), denominator: power(denominator, expr.exponent) }
    : { numerator: power(denominator, negate(expr.exponent)), denominator: power(numerator, negate(expr.exponent)) };
}

function addQuotients(parts: readonly Quotient[]): Quotient {
  const highest = new Map<string, [base: Expr, count: bigint]>();
  for (const factor of parts.flatMap(({ denominator }) => factorsOf(denominator))) {
    const [base, count] =
      factor.type === 'power' && isWhole(factor.exponent) ? [factor.base, factor.exponent.value.n] : [factor, 1n];
    const key = structureKey(base);
    if (!isConstant(base) && count > (highest.get(key)?.[1] ?? 0n)) highest.set(key, [base, count]);
  }
  const common = multiply(...[...highest.values()].map(([base, count]) => power(base, integer(count))));
  const terms = parts.map(({ numerator, denominator }) => multiply(numerator, common, power(denominator, integer(-1))));
  return { numerator: add(...terms), denominator: common };
}
