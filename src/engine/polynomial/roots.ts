import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import { isApproximate } from '../../math/expression.js';
import { isReal, rationalValue } from '../../math/measure.js';
import { isLiteral, rational, ZERO } from '../../math/nodes.js';
import { asSurd } from '../../math/surd.js';
import { approximateRoots, rootsByFactoring, rootsByFormula } from './exact-roots.js';
import { numericRoots } from './numeric-roots.js';
import {
  degreeOf,
  differentiatePolynomial,
  dividePolynomials,
  monic,
  type Polynomial,
  polynomialGcd,
} from './polynomial.js';
import { type Root, realRoot } from './root.js';

/**
 * The distinct roots of a real polynomial, from the largest modulus down; at equal moduli, from the largest real part,
 * each complex root just before its conjugate. Rationals, quadratic surds and roots of binomials are exact.
 */
export function rootsOf(p: Polynomial): Root[] {
  const zeros = p.findIndex((each) => !isLiteral(each, 0));
  if (zeros < 0) throw new UserError('every number is a root of the zero polynomial');
  if (!p.every(isReal)) throw new UserError('the coefficients of the polynomial must be real');
  return [...bySize(nonzeroRoots(monic(p.slice(zeros)))), ...(zeros > 0 ? [realRoot(ZERO, zeros)] : [])];
}

function nonzeroRoots(p: Polynomial): Root[] {
  if (degreeOf(p) <= 2) return degreeOf(p) === 0 ? [] : rootsByFormula(p, 1);
  const isExact = p.every((each) => asSurd(each) && !isApproximate(each));
  const factors = squareFreeFactors(isExact ? p : p.map((each) => rational(rationalValue(each))));
  return factors.flatMap((factor, k) => {
    if (degreeOf(factor) === 0) return [];
    if (isExact && degreeOf(factor) <= 2) return rootsByFormula(factor, k + 1);
    if (isExact && factor.every((each) => each.type === 'number')) return rootsByFactoring(factor, k + 1);
    return approximateRoots(numericRoots(factor), k + 1);
  });
}

/** The factor at position k has, once each, the roots of multiplicity k + 1. */
function squareFreeFactors(p: Polynomial): Polynomial[] {
  const factors: Polynomial[] = [];
  let repeated = polynomialGcd(p, differentiatePolynomial(p));
  let distinct = dividePolynomials(p, repeated).quotient;
  while (degreeOf(distinct) > 0) {
    const again = polynomialGcd(distinct, repeated);
    factors.push(dividePolynomials(distinct, again).quotient);
    [distinct, repeated] = [again, dividePolynomials(repeated, again).quotient];
  }
  return factors;
}

function bySize(roots: readonly Root[]): Root[] {
  const measured = roots.map((root) => {
    const [re, im] = [toDouble(root.re), toDouble(root.im)];
    return { root, re, size: Math.hypot(re, im) };
  });
  measured.sort((a, b) => (Math.abs(a.size - b.size) > 1e-14 * a.size ? b.size - a.size : b.re - a.re));
  return measured.map(({ root }) => root);
}
