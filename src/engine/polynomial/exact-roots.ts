// Numeric roots suggest exact factors. Exact division then confirms each, so none rests on a rounding.
import Fraction from 'fraction.js';
import { add, divide, multiply, negate, power, sqrt, subtract } from '../../math/algebra.js';
import { type Expr, type NumberNode, someNode } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { fraction, HALF, laterStyle, ONE, PI, rational, TWO, ZERO } from '../../math/nodes.js';
import { gcd } from '../../math/rational.js';
import { expand } from '../../math/rewrite.js';
import { type BigNumber, fromBigNumber } from '../mathjs.js';
import { type Complex, numericRoots } from './numeric-roots.js';
import { coefficientOf, degreeOf, dividePolynomials, type Polynomial } from './polynomial.js';
import { conjugatePair, polarRoots, type Root, realRoot } from './root.js';

type Estimate = Complex<BigNumber>;

/** The highest power of the roots that is tried for being rational. */
const MAX_BINOMIAL_DEGREE = 60;

/** The roots of a monic polynomial of degree 1 or 2. */
export function rootsByFormula(p: Polynomial, multiplicity: number): Root[] {
  const constant = coefficientOf(p, 0);
  if (degreeOf(p) === 1) return [realRoot(negate(constant), multiplicity)];
  const centre = expand(negate(multiply(HALF, coefficientOf(p, 1))));
  const square = expand(subtract(power(centre, TWO), constant));
  const sign = compare(square, ZERO);
  if (sign === 0) return [realRoot(centre, 2 * multiplicity)];
  if (sign < 0)
    return (
      rootsAtStatedAngle(centre, constant, multiplicity) ?? conjugatePair(centre, sqrt(negate(square)), multiplicity)
    );
  return [add, subtract].map((operation) => realRoot(operation(centre, sqrt(square)), multiplicity));
}

/** x^2 - 2 r cos(t) x + r^2 states the angle of its roots, which an arc tangent would only disguise. */
function rootsAtStatedAngle(centre: Expr, constant: Expr, multiplicity: number): Root[] | undefined {
  if (!someNode(centre, (node) => node.type === 'call' && node.name === 'cos')) return undefined;
  const modulus = sqrt(constant);
  const angleOfCosine = (cosine: Expr): Expr | undefined =>
    cosine.type === 'call' && cosine.name === 'cos' ? cosine.args[0] : undefined;
  const supplement = angleOfCosine(divide(negate(centre), modulus));
  const angle = supplement ? subtract(PI, supplement) : angleOfCosine(divide(centre, modulus));
  return angle && compare(angle, ZERO) > 0 && compare(angle, PI) < 0
    ? polarRoots(modulus, angle, multiplicity)
    : undefined;
}

export function approximateRoots(estimates: readonly Estimate[], multiplicity: number): Root[] {
  return estimates.flatMap(([re, im]) =>
    im.isZero()
      ? realRoot(fromBigNumber(re), multiplicity)
      : conjugatePair(re.isZero() ? ZERO : fromBigNumber(re), fromBigNumber(im), multiplicity),
  );
}

/** The roots of a monic rational polynomial with neither a repeated root nor the root zero. */
export function rootsByFactoring(p: readonly NumberNode[], multiplicity: number): Root[] {
  const nearest = nearestCoefficient(p);
  const roots: Root[] = [];
  let rest: Polynomial = p;
  let left = numericRoots(p);
  for (const group of possibleFactors(left)) {
    if (!group.every((estimate) => left.includes(estimate))) continue;
    const factor = [...lowerCoefficients(group).map(nearest), ONE];
    if (!factor.every((each) => each !== undefined)) continue;
    const { quotient, remainder } = dividePolynomials(rest, factor);
    if (remainder.length > 0) continue;
    roots.push(...rootsByFormula(factor, multiplicity));
    [rest, left] = [quotient, left.filter((estimate) => !group.includes(estimate))];
  }
  if (left.length === 0) return roots;
  if (degreeOf(rest) <= 2) return [...roots, ...rootsByFormula(rest, multiplicity)];
  return [...roots, ...(radicalRoots(rest, left, multiplicity) ?? approximateRoots(left, multiplicity))];
}

/** Each real root or conjugate pair alone, then every two real roots. */
function possibleFactors(estimates: readonly Estimate[]): Estimate[][] {
  const real = estimates.filter(([, im]) => im.isZero());
  return [...estimates.map((each) => [each]), ...real.flatMap((a, k) => real.slice(k + 1).map((b) => [a, b]))];
}

function lowerCoefficients([first, second]: readonly Estimate[]): BigNumber[] {
  if (!first) return [];
  const [re, im] = first;
  if (second) return [re.times(second[0]), re.plus(second[0]).neg()];
  return im.isZero() ? [re.neg()] : [re.times(re).plus(im.times(im)), re.times(-2)];
}

/** By Gauss's lemma, the common denominator of a monic polynomial also clears those of its monic factors. */
function nearestCoefficient(p: readonly NumberNode[]): (estimate: BigNumber) => Expr | undefined {
  const denominator = p.reduce((common, { value }) => (common * value.d) / gcd(common, value.d), 1n);
  const style = p.map((each) => each.style).reduce(laterStyle);
  return (estimate) => {
    const scaled = estimate.times(String(denominator));
    const whole = scaled.round();
    if (scaled.minus(whole).abs().gt(1e-20)) return undefined;
    return rational(new Fraction(BigInt(whole.toFixed()), denominator), style);
  };
}

/** Where the polynomial divides a binomial x^m - c, its roots are a radical times roots of unity. */
function radicalRoots(p: Polynomial, estimates: readonly Estimate[], multiplicity: number): Root[] | undefined {
  const points = estimates.map(([re, im]) => ({ re: re.toNumber(), im: im.toNumber() }));
  const moduli = points.map(({ re, im }) => Math.hypot(re, im));
  if (!(Math.max(...moduli) / Math.min(...moduli) < 1 + 1e-9)) return undefined;
  const angles = points.map(({ re, im }) => Math.atan2(im, re) / Math.PI);
  for (let m = degreeOf(p); m <= Math.max(MAX_BINOMIAL_DEGREE, degreeOf(p)); m++) {
    if (angles.some((angle) => Math.abs(angle * m - Math.round(angle * m)) > 1e-9)) continue;
    const { remainder } = dividePolynomials([...Array.from({ length: m }, () => ZERO), ONE], p);
    if (degreeOf(remainder) > 0) return undefined;
    const modulus = simplestRadical(call('abs', coefficientOf(p, 0)), degreeOf(p));
    return angles.flatMap((angle) =>
      polarRoots(modulus, multiply(fraction(Math.round(angle * m), m), PI), multiplicity),
    );
  }
  return undefined;
}

/** The fourth root of 4 is sqrt(2). */
function simplestRadical(radicand: Expr, degree: number): Expr {
  for (let part = degree; part > 1; part--) {
    const inner = degree % part === 0 ? power(radicand, fraction(1, part)) : undefined;
    if (inner?.type === 'number') return power(inner, fraction(part, degree));
  }
  return power(radicand, fraction(1, degree));
}
