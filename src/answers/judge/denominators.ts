// Multiplies a formula through by its denominators, as one does to rearrange an equation.
import { type Expr, isConstant, structureKey } from '../../math/expression.js';
import { asWritten, integer, ONE } from '../../math/nodes.js';
import { spend } from '../../math/precise/budget.js';
import { compileConstant } from '../../math/precise/compile.js';
import { asWhole } from '../../math/precise/complex.js';
import { decide } from '../../math/precise/precision.js';

interface Factor {
  readonly base: Expr;
  readonly count: bigint;
}

export interface Quotient {
  readonly numerator: Expr;
  /** By the structure of each base. */
  readonly denominator: ReadonlyMap<string, Factor>;
}

/** Bounds the growth of nested fractions, whose parts are repeated at each level. */
const COST_PER_CHARACTER = 0.25;

export function asQuotient(expr: Expr): Quotient {
  const whole: Quotient = { numerator: expr, denominator: new Map() };
  if (isConstant(expr)) return whole;
  if (expr.type === 'sum') return addQuotients(expr.terms.map(asQuotient));
  if (expr.type === 'product') {
    const parts = expr.factors.map(asQuotient);
    return {
      numerator: asWritten.multiply(...parts.map(({ numerator }) => numerator)),
      denominator: merge(parts, (a, b) => a + b),
    };
  }
  const count = expr.type === 'power' ? wholeValue(expr.exponent) : undefined;
  return expr.type === 'power' && count ? raise(asQuotient(expr.base), count) : whole;
}

function wholeValue(expr: Expr): bigint | undefined {
  if (!isConstant(expr)) return undefined;
  const evaluate = compileConstant(expr);
  return decide(() => {
    const value = evaluate();
    return typeof value === 'object' ? asWhole(value) : undefined;
  });
}

function merge(
  parts: readonly Pick<Quotient, 'denominator'>[],
  join: (a: bigint, b: bigint) => bigint,
): Map<string, Factor> {
  const merged = new Map<string, Factor>();
  for (const [key, { base, count }] of parts.flatMap(({ denominator }) => [...denominator])) {
    merged.set(key, { base, count: join(merged.get(key)?.count ?? 0n, count) });
  }
  return merged;
}

function powerOf({ base, count }: Factor): Expr {
  return count === 0n ? ONE : count === 1n ? base : asWritten.power(base, integer(count));
}

function addQuotients(parts: readonly Quotient[]): Quotient {
  const denominator = merge(parts, (a, b) => (a - b > 0n ? a : b));
  const terms = parts.map((part) => {
    const missing = [...denominator].map(([key, { base, count }]) => {
      spend(0, key.length * COST_PER_CHARACTER);
      return powerOf({ base, count: count - (part.denominator.get(key)?.count ?? 0n) });
    });
    return asWritten.multiply(part.numerator, ...missing);
  });
  return { numerator: asWritten.add(...terms), denominator };
}

function raise({ numerator, denominator }: Quotient, exponent: bigint): Quotient {
  const size = exponent < 0n ? -exponent : exponent;
  const below = [...denominator].map(([key, { base, count }]): [string, Factor] => [
    key,
    { base, count: count * size },
  ]);
  if (exponent > 0n) return { numerator: powerOf({ base: numerator, count: size }), denominator: new Map(below) };
  const factors = factorise(numerator, size).map((factor) => ({
    denominator: new Map([[structureKey(factor.base), factor]]),
  }));
  return {
    numerator: asWritten.multiply(...below.map(([, factor]) => powerOf(factor))),
    denominator: merge(factors, (a, b) => a + b),
  };
}

function factorise(expr: Expr, count: bigint): Factor[] {
  if (expr.type === 'product') return expr.factors.flatMap((factor) => factorise(factor, count));
  const exponent = expr.type === 'power' ? wholeValue(expr.exponent) : undefined;
  return expr.type === 'power' && exponent && exponent > 0n
    ? factorise(expr.base, count * exponent)
    : [{ base: expr, count }];
}
