// Arithmetic on expanded formulas that may hold i, radicals, cosines and free constants.
import { add, divide, multiply, negate, power, subtract } from '../../math/algebra.js';
import { type Expr, isApproximate, isConstant } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { complexValue } from '../../math/measure.js';
import { factorsOf, I, isLiteral, isNamedConstant, ONE, TWO, termsOf, ZERO } from '../../math/nodes.js';
import { powerOfTen } from '../../math/rational.js';
import { expand, rewrite } from '../../math/rewrite.js';
import { asSurd } from '../../math/surd.js';

/** Terms known to 50 digits that cancel to this share of their size add up to zero. */
const CANCELLATION = powerOfTen(-38);

export function range(from: number, count: number): number[] {
  return Array.from({ length: Math.max(count, 0) }, (_, k) => from + k);
}

export function times(...factors: readonly Expr[]): Expr {
  if (factors.some((factor) => isLiteral(factor, 0))) return ZERO;
  const product = multiply(...factors);
  // A product of surds is already multiplied out.
  return asSurd(product) ? product : expand(product);
}

/** The sum, as a plain 0 where the terms cancel in a way that algebra misses, as in cos(1)^2 + sin(1)^2 - 1. */
export function total(operands: readonly Expr[]): Expr {
  const sum = add(...operands);
  if (!isConstant(sum) || (asSurd(sum) && !isApproximate(sum)) || !operands.every(isConstant)) return sum;
  const values = operands.flatMap(termsOf).map(complexValue);
  const size = values.reduce((all, { re, im }) => all.add(re.abs()).add(im.abs()), ZERO.value);
  const cancels = (part: 're' | 'im'): boolean =>
    values
      .reduce((all, value) => all.add(value[part]), ZERO.value)
      .abs()
      .lte(size.mul(CANCELLATION));
  return cancels('re') && cancels('im') ? ZERO : sum;
}

/** Symbols count as real. */
export function realAndImaginary(z: Expr): [re: Expr, im: Expr] {
  const terms = termsOf(expand(z));
  const imaginary = terms.filter((each) => factorsOf(each).some((factor) => isNamedConstant(factor, 'i')));
  return [total(terms.filter((each) => !imaginary.includes(each))), total(imaginary.map((each) => divide(each, I)))];
}

/** 1/z, with no i left in a denominator. */
export function reciprocal(z: Expr): Expr {
  if (asSurd(z)) return divide(ONE, z);
  const [re, im] = realAndImaginary(z);
  if (isLiteral(im, 0)) return divide(ONE, re);
  if (isLiteral(re, 0)) return times(negate(I), divide(ONE, im));
  return times(subtract(re, multiply(im, I)), divide(ONE, withoutSineSquares(add(power(re, TWO), power(im, TWO)))));
}

function withoutSineSquares(expr: Expr): Expr {
  const replace = (node: Expr): Expr | undefined =>
    node.type === 'power' && isLiteral(node.exponent, 2) && node.base.type === 'call' && node.base.name === 'sin'
      ? subtract(ONE, power(call('cos', ...node.base.args), TWO))
      : undefined;
  return expand(rewrite(expand(expr), replace));
}
