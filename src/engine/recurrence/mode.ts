// The building block of every solution: a polynomial in n times the n-th power of a real or complex number.
import { add, multiply, negate, power, splitCoefficient } from '../../math/algebra.js';
import { type Expr, someNode, structureKey } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { asWritten, I, integer, isLiteral, symbol, termsOf, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import { asSurd } from '../../math/surd.js';
import { addPolynomials, type Polynomial, polynomial, type Root } from '../polynomial/index.js';
import { realAndImaginary, times, total } from './arithmetic.js';
import { isZero } from './relation.js';

/** A real number other than zero, with the angle 0, or a complex one with a positive radius and an angle in (0, pi). */
export interface Base {
  readonly value: Expr;
  readonly radius: Expr;
  readonly angle: Expr;
}

/** The real part of amplitude(n) base^n. */
export interface Mode {
  readonly base: Base;
  readonly amplitude: Polynomial;
}

const MAX_MULTIPLIED_OUT = 8;

export function realBase(value: Expr): Base {
  return { value, radius: value, angle: ZERO };
}

export function baseOfRoot(root: Root): Base {
  return root.isReal ? realBase(root.value) : { value: expand(root.value), radius: root.modulus, angle: root.angle };
}

export function oscillates({ angle }: Base): boolean {
  return !isZero(angle);
}

export function polarValue(radius: Expr, angle: Expr): Expr {
  return times(radius, add(call('cos', angle), multiply(call('sin', angle), I)));
}

/** Not an arc tangent. */
function hasPlainAngle({ angle }: Base): boolean {
  return !someNode(angle, ({ type }) => type === 'call');
}

export function raiseBase(base: Base, exponent: number): Expr {
  const k = integer(exponent);
  if (asSurd(base.value) || !oscillates(base)) return expand(power(base.value, k));
  if (!hasPlainAngle(base) && exponent >= 0 && exponent <= MAX_MULTIPLIED_OUT) return expand(power(base.value, k));
  return polarValue(power(base.radius, k), times(k, base.angle));
}

function isSameBase(a: Base, b: Base): boolean {
  return structureKey(a.value) === structureKey(b.value) || isZero(total([a.value, negate(b.value)]));
}

/** Adds up the modes of each base, and drops those that vanish. */
export function mergeModes(modes: readonly Mode[]): Mode[] {
  const merged: Mode[] = [];
  for (const mode of modes) {
    const position = merged.findIndex(({ base }) => isSameBase(base, mode.base));
    const earlier = merged[position];
    if (earlier) merged[position] = { ...earlier, amplitude: addPolynomials(earlier.amplitude, mode.amplitude) };
    else merged.push(mode);
  }
  return merged
    .map(({ base, amplitude }) => ({ base, amplitude: polynomial(amplitude.map((each) => total(termsOf(each)))) }))
    .filter(({ amplitude }) => amplitude.length > 0);
}

export function modesAt(modes: readonly Mode[], index: number): Expr {
  const values = modes.flatMap(({ base, amplitude }) => {
    const raised = raiseBase(base, index);
    return amplitude.map((each, k) => realAndImaginary(times(each, power(integer(index), integer(k)), raised))[0]);
  });
  return total(values);
}

/** The polynomials that multiply the cosine and the sine. */
export function realAmplitudes({ amplitude }: Mode): [cosine: Expr[], sine: Expr[]] {
  const parts = amplitude.map(realAndImaginary);
  return [parts.map(([re]) => re), parts.map(([, im]) => negate(im))];
}

/** The mode whose cosine and sine have these polynomials. */
export function modeOf(base: Base, cosine: readonly Expr[], sine: readonly Expr[]): Mode {
  return {
    base,
    amplitude: addPolynomials(
      cosine,
      sine.map((each) => times(each, negate(I))),
    ),
  };
}

function modeToExpr(mode: Mode, variable: string): Expr {
  const n = symbol(variable);
  const [cosine, sine] = realAmplitudes(mode).map((coefficients) =>
    inOrderOfDegree(coefficients.map((each, k) => multiply(each, power(n, integer(k))))),
  ) as [Expr, Expr];
  const growth = power(mode.base.radius, n);
  if (!oscillates(mode.base)) return product(cosine, growth);
  const phase = (hasPlainAngle(mode.base) ? multiply : product)(n, mode.base.angle);
  const waves = [[cosine, call('cos', phase)] as const, [sine, call('sin', phase)] as const].filter(
    ([size]) => !isZero(size),
  );
  if (waves.length > 1) return product(growth, orderedSum(waves.map((wave) => product(...wave))));
  return orderedSum(waves.map(([size, wave]) => product(size, growth, wave)));
}

function isPositive(term: Expr): boolean {
  return splitCoefficient(term)[0].value.gt(0);
}

/** Rising powers, or falling ones where only that puts a positive term first. */
function inOrderOfDegree(rising: readonly Expr[]): Expr {
  const monomials = rising.filter((each) => !isZero(each));
  const [lowest, highest] = [monomials[0], monomials.at(-1)].map((each) => each && termsOf(each).some(isPositive));
  return orderedSum(!lowest && highest ? monomials.reverse() : monomials);
}

/** In the order given, and with no constant merged into a power. */
export function product(...factors: readonly Expr[]): Expr {
  if (factors.some(isZero)) return ZERO;
  const kept = factors.filter((factor) => !isLiteral(factor, 1));
  return asWritten.multiply(...kept.flatMap((factor) => (factor.type === 'product' ? factor.factors : [factor])));
}

/** In the order given, but for starting with a positive term where there is one. */
export function orderedSum(operands: readonly Expr[]): Expr {
  const terms = operands.flatMap(termsOf).filter((each) => !isZero(each));
  const positive = terms.findIndex(isPositive);
  return asWritten.add(...(positive > 0 ? [...terms.splice(positive, 1), ...terms] : terms));
}

export function modesToExpr(modes: readonly Mode[], variable: string): Expr {
  return orderedSum(modes.map((mode) => modeToExpr(mode, variable)));
}
