// The left side of a recurrence, as an operator on modes. Its coefficients are those of the characteristic polynomial.
import { multiply, power } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { integer, ZERO } from '../../math/nodes.js';
import { coefficientOf, degreeOf, type Polynomial, polynomial, subtractPolynomials } from '../polynomial/index.js';
import { range, reciprocal, times, total } from './arithmetic.js';
import { type Base, type Mode, raiseBase } from './mode.js';
import { isZero } from './relation.js';

/** The j-th is the sum of a_k k^j base^k. As many of them vanish as the multiplicity of the base as a root. */
function moments(operator: Polynomial, base: Base): (j: number) => Expr {
  const weights = operator.map((each, k) => times(each, raiseBase(base, k)));
  const known: Expr[] = [];
  return (j) => {
    known[j] ??= total(weights.map((weight, k) => times(weight, power(integer(k), integer(j)))));
    return known[j];
  };
}

/** The amplitude that the operator makes of n^degree base^n. */
function imageOfPower(degree: number, moment: (j: number) => Expr): Expr[] {
  return range(0, degree + 1).map((k) => multiply(call('binomial', integer(degree), integer(k)), moment(degree - k)));
}

export function applyOperator(operator: Polynomial, { base, amplitude }: Mode): Mode {
  const moment = moments(operator, base);
  const images = amplitude.map((each, degree) => imageOfPower(degree, moment).map((image) => times(each, image)));
  return { base, amplitude: polynomial(amplitude.map((_, k) => total(images.map((image) => image[k] ?? ZERO)))) };
}

/** The method of undetermined coefficients: the mode that the operator turns into `target`. */
export function invertOperator(
  operator: Polynomial,
  target: Mode,
  shorten: (coefficient: Expr) => Expr = (coefficient) => coefficient,
): { mode: Mode; resonance: number } {
  const moment = moments(operator, target.base);
  const resonance = operator.findIndex((_, j) => !isZero(moment(j)));
  const amplitude = range(0, resonance + target.amplitude.length).map((): Expr => ZERO);
  let rest = target.amplitude;
  for (let degree = degreeOf(rest); degree >= 0; degree--) {
    const image = imageOfPower(degree + resonance, moment);
    const size = shorten(times(coefficientOf(rest, degree), reciprocal(coefficientOf(image, degree))));
    amplitude[degree + resonance] = size;
    rest = subtractPolynomials(
      rest.slice(0, degree),
      image.slice(0, degree).map((each) => times(size, each)),
    );
  }
  return { mode: { base: target.base, amplitude: polynomial(amplitude) }, resonance };
}
