// Polynomials in one variable with constant coefficients. The arithmetic is exact on rationals and surds.
import { add, divide, multiply, negate, power, subtract } from '../../math/algebra.js';
import { dependsOn, type Expr, isConstant } from '../../math/expression.js';
import { asWritten, integer, isLiteral, isWhole, ONE, termsOf, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import { asSurd } from '../../math/surd.js';

/** The coefficient of x^k stands at position k. The last is never zero, so the zero polynomial is empty. */
export type Polynomial = readonly Expr[];

const MAX_DEGREE = 200;

/** From coefficients with the constant term first. */
export function polynomial(coefficients: readonly Expr[]): Polynomial {
  const expanded = coefficients.map((each) => (asSurd(each) ? each : expand(each)));
  return expanded.slice(0, expanded.findLastIndex((each) => !isLiteral(each, 0)) + 1);
}

/** -1 for the zero polynomial. */
export function degreeOf(p: Polynomial): number {
  return p.length - 1;
}

export function coefficientOf(p: Polynomial, exponent: number): Expr {
  return p[exponent] ?? ZERO;
}

export function addPolynomials(p: Polynomial, q: Polynomial): Polynomial {
  const length = Math.max(p.length, q.length);
  return polynomial(Array.from({ length }, (_, k) => add(coefficientOf(p, k), coefficientOf(q, k))));
}

export function scalePolynomial(p: Polynomial, factor: Expr): Polynomial {
  return polynomial(p.map((each) => multiply(factor, each)));
}

export function subtractPolynomials(p: Polynomial, q: Polynomial): Polynomial {
  return addPolynomials(p, q.map(negate));
}

export function multiplyPolynomials(p: Polynomial, q: Polynomial): Polynomial {
  const coefficient = (k: number): Expr => add(...p.map((each, j) => multiply(each, coefficientOf(q, k - j))));
  return polynomial(Array.from({ length: p.length + q.length - 1 }, (_, k) => coefficient(k)));
}

export function dividePolynomials(p: Polynomial, by: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  const degree = degreeOf(by);
  const reciprocal = divide(ONE, coefficientOf(by, degree));
  const rest = [...p];
  const quotient: Expr[] = [];
  for (let shift = degreeOf(p) - degree; shift >= 0; shift--) {
    const factor = expand(multiply(rest.pop() ?? ZERO, reciprocal));
    quotient.unshift(factor);
    for (let k = 0; k < degree; k++)
      rest[shift + k] = expand(subtract(coefficientOf(rest, shift + k), multiply(factor, coefficientOf(by, k))));
  }
  return { quotient: polynomial(quotient), remainder: polynomial(rest) };
}

export function monic(p: Polynomial): Polynomial {
  const leading = p.at(-1);
  return leading ? polynomial([...p.slice(0, -1).map((each) => divide(each, leading)), ONE]) : p;
}

/** The monic greatest common divisor, for rational or surd coefficients. */
export function polynomialGcd(p: Polynomial, q: Polynomial): Polynomial {
  return q.length === 0 ? monic(p) : polynomialGcd(q, monic(dividePolynomials(p, q).remainder));
}

/** The q with pq = 1 modulo `modulus`, for rational or surd coefficients. Undefined if the two share a root. */
export function inverseModulo(p: Polynomial, modulus: Polynomial): Polynomial | undefined {
  let [larger, smaller] = [modulus, p];
  let [before, multiplier]: [Polynomial, Polynomial] = [[], [ONE]];
  while (degreeOf(smaller) > 0) {
    const { quotient, remainder } = dividePolynomials(larger, smaller);
    [larger, smaller] = [smaller, remainder];
    [before, multiplier] = [multiplier, subtractPolynomials(before, multiplyPolynomials(quotient, multiplier))];
  }
  return smaller[0] && scalePolynomial(multiplier, divide(ONE, smaller[0]));
}

export function differentiatePolynomial(p: Polynomial): Polynomial {
  return p.slice(1).map((each, k) => multiply(integer(k + 1), each));
}

/** The formula in `variable`, highest power first. */
export function polynomialToExpr(p: Polynomial, variable: Expr): Expr {
  const terms = p.map((each, k) => multiply(each, power(variable, integer(k)))).filter((each) => !isLiteral(each, 0));
  return asWritten.add(...terms.reverse().flatMap(termsOf));
}

/** Undefined unless the formula is a polynomial in the variable, with constant coefficients. */
export function polynomialFromExpr(expr: Expr, variable: string): Polynomial | undefined {
  if (!dependsOn(expr, variable)) return isConstant(expr) ? polynomial([expr]) : undefined;
  const combine = (operands: readonly Expr[], operation: typeof addPolynomials): Polynomial | undefined => {
    const each = operands.map((operand) => polynomialFromExpr(operand, variable));
    return each.every((p) => p !== undefined) ? each.reduce(operation) : undefined;
  };
  switch (expr.type) {
    case 'symbol':
      return [ZERO, ONE];
    case 'sum':
      return combine(expr.terms, addPolynomials);
    case 'product':
      return combine(expr.factors, multiplyPolynomials);
    case 'power':
      return raise(polynomialFromExpr(expr.base, variable), expr.exponent);
    default:
      return undefined;
  }
}

function raise(base: Polynomial | undefined, exponent: Expr): Polynomial | undefined {
  if (!base || !isWhole(exponent) || exponent.value.s < 0n) return undefined;
  const length = Number(exponent.value.n);
  if (length * Math.max(degreeOf(base), 1) > MAX_DEGREE) return undefined;
  return Array.from({ length }, () => base).reduce(multiplyPolynomials, [ONE]);
}
