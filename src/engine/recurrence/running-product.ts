// The product r(start) r(start+1) ... r(n-1), in factorials, binomials and powers.
import { add, divide, multiply, negate, power, subtract } from '../../math/algebra.js';
import { dependsOn, type Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { factorsOf, fraction, HALF, integer, isWhole, MINUS_ONE, ONE, symbol, TWO, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import { asQuotient } from '../calculus/quotient.js';
import { coefficientOf, degreeOf, polynomialFromExpr, rootsOf } from '../polynomial/index.js';
import { range } from './arithmetic.js';
import { shifted, wholeNumber } from './relation.js';

/** scale · growth^n · the product of n + a over `above`, divided by that over `below`. */
export interface FactoredRatio {
  readonly scale: Expr;
  readonly growth: Expr;
  readonly above: readonly Expr[];
  readonly below: readonly Expr[];
}

/** Two factors this close telescope to a few linear ones. */
const MAX_TELESCOPE = 6;
const MAX_POWER = 12;

const UNIT: FactoredRatio = { scale: ONE, growth: ONE, above: [], below: [] };

function multiplyRatios(a: FactoredRatio, b: FactoredRatio): FactoredRatio {
  return {
    scale: multiply(a.scale, b.scale),
    growth: multiply(a.growth, b.growth),
    above: [...a.above, ...b.above],
    below: [...a.below, ...b.below],
  };
}

function invertRatio({ scale, growth, above, below }: FactoredRatio): FactoredRatio {
  return { scale: divide(ONE, scale), growth: divide(ONE, growth), above: below, below: above };
}

/** Undefined unless the formula splits into real linear factors and an exponential. */
export function factorRatio(ratio: Expr, variable: string): FactoredRatio | undefined {
  const pieces = factorsOf(ratio).map((factor) => factorPiece(factor, variable));
  return pieces.every((piece) => piece !== undefined) ? pieces.reduce(multiplyRatios) : undefined;
}

function factorPiece(factor: Expr, variable: string): FactoredRatio | undefined {
  if (!dependsOn(factor, variable)) return { ...UNIT, scale: factor };
  if (factor.type === 'power') return factorPower(factor.base, factor.exponent, variable);
  const { numerator, denominator } = asQuotient(factor);
  const [above, below] = [numerator, denominator].map((side) => factorPolynomial(side, variable));
  return above && below && multiplyRatios(above, invertRatio(below));
}

function factorPower(base: Expr, exponent: Expr, variable: string): FactoredRatio | undefined {
  if (!dependsOn(base, variable)) {
    const line = polynomialFromExpr(exponent, variable);
    if (!line || degreeOf(line) > 1) return undefined;
    return { ...UNIT, scale: power(base, coefficientOf(line, 0)), growth: power(base, coefficientOf(line, 1)) };
  }
  const count = wholeNumber(exponent);
  const inner = factorRatio(base, variable);
  if (!inner || count === undefined || Math.abs(count) > MAX_POWER) return undefined;
  const raised = range(0, Math.abs(count)).reduce((all) => multiplyRatios(all, inner), UNIT);
  return count < 0 ? invertRatio(raised) : raised;
}

function factorPolynomial(expr: Expr, variable: string): FactoredRatio | undefined {
  const p = polynomialFromExpr(expr, variable);
  const roots = p && p.length > 0 ? rootsOf(p) : undefined;
  if (!p || !roots?.every((root) => root.isReal)) return undefined;
  const above = roots.flatMap((root) => range(0, root.multiplicity).map(() => negate(root.value)));
  return { ...UNIT, scale: coefficientOf(p, degreeOf(p)), above };
}

/** The whole n at which a factor n + a is zero. */
export function vanishingIndices(offsets: readonly Expr[]): number[] {
  return offsets.flatMap((offset) => wholeNumber(negate(offset)) ?? []);
}

/** No factor below the bar may vanish from `start` on. */
export function runningProduct(ratio: FactoredRatio, variable: string, start: number): Expr {
  const n = symbol(variable);
  const count = shifted(variable, -start);
  const first = (offset: Expr): Expr => add(offset, integer(start));
  const above = ratio.above.map(first);
  let scale = ratio.scale;
  const pieces = ratio.below.map(first).map((lower) => {
    const partner = above.findIndex((upper) => telescopes(upper, lower));
    const [upper] = partner < 0 ? [] : above.splice(partner, 1);
    if (upper) return telescope(upper, lower, count);
    const { base, rest } = rising(lower, count);
    scale = divide(scale, base);
    return divide(ONE, rest);
  });
  const uppers = above.map((upper) => rising(upper, count));
  const indexSum = multiply(HALF, subtract(multiply(n, shifted(variable, -1)), integer(start * (start - 1))));
  return multiply(
    power(multiply(scale, ...uppers.map(({ base }) => base)), count),
    power(ratio.growth, indexSum),
    ...uppers.map(({ rest }) => rest),
    ...pieces,
  );
}

function reachesZero(first: Expr): boolean {
  return isWhole(first) && compare(first, ZERO) <= 0;
}

function telescopes(upper: Expr, lower: Expr): boolean {
  return !reachesZero(upper) && Math.abs(wholeNumber(subtract(upper, lower)) ?? Infinity) <= MAX_TELESCOPE;
}

function telescope(upper: Expr, lower: Expr, count: Expr): Expr {
  const gap = wholeNumber(subtract(upper, lower)) ?? 0;
  if (gap < 0) return divide(ONE, telescope(lower, upper, count));
  return multiply(...range(0, gap).map((k) => divide(add(count, lower, integer(k)), add(lower, integer(k)))));
}

/** first (first + 1) ... with `count` factors, as base^count times the rest, so that the powers can be joined. */
function rising(first: Expr, count: Expr): { base: Expr; rest: Expr } {
  const factorial = (expr: Expr): Expr => call('factorial', expand(expr));
  if (reachesZero(first))
    return { base: MINUS_ONE, rest: multiply(factorial(count), call('binomial', negate(first), count)) };
  const last = add(count, first, MINUS_ONE);
  if (isWhole(first)) return { base: ONE, rest: divide(factorial(last), factorial(subtract(first, ONE))) };
  const whole = subtract(first, HALF);
  if (!isWhole(whole) || whole.value.lt(0))
    return { base: ONE, rest: multiply(factorial(count), call('binomial', last, count)) };
  const oddProduct = (k: Expr): Expr => divide(factorial(multiply(TWO, k)), factorial(k));
  return { base: fraction(1, 4), rest: divide(oddProduct(add(count, whole)), oddProduct(whole)) };
}
