// The integrals of a first course: powers, and polynomials times exponentials, sines and cosines.
import { add, divide, multiply, negate, power, subtract } from '../../../math/algebra.js';
import { dependsOn, type Expr } from '../../../math/expression.js';
import { call } from '../../../math/functions.js';
import {
  factorsOf,
  isLiteral,
  isNamedConstant,
  isWhole,
  ONE,
  symbol,
  TWO,
  termsOf,
  ZERO,
} from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';
import { derivative } from '../../calculus/derivative.js';
import { exponentOf, linearParts, splitFactors } from './terms.js';

/** A formula whose derivative is the given one, or undefined if these rules find none. */
export function antiderivative(expr: Expr, variable: string): Expr | undefined {
  const parts = termsOf(expand(expr)).map((term) => {
    const [coefficient, rest] = splitFactors(term, variable);
    const integral = integrateProduct(rest, variable);
    return integral && multiply(coefficient, integral);
  });
  return parts.every((part) => part !== undefined) ? expand(add(...parts)) : undefined;
}

function integrateProduct(product: Expr, variable: string): Expr | undefined {
  return (
    integratePower(product, variable) ??
    integrateChain(product, variable) ??
    integrateWave(product, variable) ??
    integrateByParts(product, variable)
  );
}

/** (a x + b)^k. */
function integratePower(product: Expr, variable: string): Expr | undefined {
  if (isLiteral(product, 1)) return symbol(variable);
  const [base, exponent] = product.type === 'power' ? [product.base, product.exponent] : [product, ONE];
  const [slope] = linearParts(base, variable) ?? [];
  if (!slope || dependsOn(exponent, variable)) return undefined;
  if (isLiteral(exponent, -1)) return divide(call('ln', base), slope);
  const raised = add(exponent, ONE);
  return divide(power(base, raised), multiply(slope, raised));
}

function isExponential(factor: Expr): factor is Expr & { type: 'power' } {
  return factor.type === 'power' && isNamedConstant(factor.base, 'e');
}

/** g'(x) e^g(x), up to a constant factor. */
function integrateChain(product: Expr, variable: string): Expr | undefined {
  const growth = factorsOf(product).find(isExponential);
  if (!growth) return undefined;
  const ratio = divide(divide(product, growth), derivative(growth.exponent, variable));
  return dependsOn(ratio, variable) ? undefined : multiply(ratio, growth);
}

/** e^(k x + c) times the sine or cosine of w x + d. */
function integrateWave(product: Expr, variable: string): Expr | undefined {
  const growth = factorsOf(product).find(isExponential);
  const wave = divide(product, growth ?? ONE);
  if (wave.type !== 'call' || (wave.name !== 'sin' && wave.name !== 'cos')) return undefined;
  const [angle = ZERO] = wave.args;
  const [[k] = [], [w] = []] = [linearParts(growth?.exponent ?? ZERO, variable), linearParts(angle, variable)];
  if (!k || !w) return undefined;
  const partner = wave.name === 'cos' ? call('sin', angle) : negate(call('cos', angle));
  const sum = add(multiply(k, wave), multiply(w, partner));
  return divide(multiply(growth ?? ONE, sum), add(power(k, TWO), power(w, TWO)));
}

/** x^n g(x), for a whole n > 0 and a g that integrates to its own kind. */
function integrateByParts(product: Expr, variable: string): Expr | undefined {
  const monomial = factorsOf(product).find((factor) => exponentOf(factor, variable));
  const degree = monomial && exponentOf(monomial, variable);
  if (!monomial || !degree || !isWhole(degree) || degree.value.lte(0)) return undefined;
  const rest = divide(product, monomial);
  const integral = integrateChain(rest, variable) ?? integrateWave(rest, variable);
  const remainder = integral && antiderivative(multiply(derivative(monomial, variable), integral), variable);
  return integral && remainder && subtract(multiply(monomial, integral), remainder);
}
