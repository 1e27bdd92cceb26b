// Complex numbers, on principal branches.
import * as elementary from './elementary.js';
import * as real from './real.js';
import { HALF, type Real, UNDEFINED } from './real.js';

export interface Complex {
  readonly re: Real;
  readonly im: Real;
}

export function fromReal(re: Real): Complex {
  return { re, im: real.ZERO };
}

export function fromWhole(value: bigint | number): Complex {
  return fromReal(real.ratio(BigInt(value)));
}

export const ZERO: Complex = fromReal(real.ZERO);
export const ONE: Complex = fromReal(real.ONE);
export const I: Complex = { re: real.ZERO, im: real.ONE };

export function isReal(z: Complex): boolean {
  return real.isZero(z.im);
}

export function isZero(z: Complex): boolean {
  return real.isZero(z.re) && real.isZero(z.im);
}

export function asWhole(z: Complex): bigint | undefined {
  return isReal(z) ? real.asWhole(z.re) : undefined;
}

export function add(a: Complex, b: Complex): Complex {
  return { re: real.add(a.re, b.re), im: real.add(a.im, b.im) };
}

export function negate(z: Complex): Complex {
  return { re: real.negate(z.re), im: isReal(z) ? z.im : real.negate(z.im) };
}

export function subtract(a: Complex, b: Complex): Complex {
  return add(a, negate(b));
}

export function equals(a: Complex, b: Complex): boolean {
  return real.compare(a.re, b.re) === 0 && real.compare(a.im, b.im) === 0;
}

export function scale(z: Complex, factor: Real): Complex {
  return { re: real.multiply(z.re, factor), im: real.multiply(z.im, factor) };
}

export function multiply(a: Complex, b: Complex): Complex {
  if (isReal(b)) return scale(a, b.re);
  return {
    re: real.subtract(real.multiply(a.re, b.re), real.multiply(a.im, b.im)),
    im: real.add(real.multiply(a.re, b.im), real.multiply(a.im, b.re)),
  };
}

function squaredModulus({ re, im }: Complex): Real {
  return real.add(real.multiply(re, re), real.multiply(im, im));
}

export function modulus(z: Complex): Real {
  return isReal(z) ? real.abs(z.re) : real.squareRoot(squaredModulus(z));
}

export function distance(a: Complex, b: Complex): Real {
  return modulus(subtract(a, b));
}

export function invert(z: Complex): Complex {
  if (isReal(z)) return fromReal(real.invert(z.re));
  return scale({ re: z.re, im: real.negate(z.im) }, real.invert(squaredModulus(z)));
}

export function divide(a: Complex, b: Complex): Complex {
  return multiply(a, invert(b));
}

export function wholePower(z: Complex, count: bigint): Complex {
  if (isReal(z)) return fromReal(real.wholePower(z.re, count));
  if (count === 0n) return ONE;
  return count < 0n ? wholePower(invert(z), -count) : real.bySquaring(z, count, multiply);
}

export function squareRoot(z: Complex): Complex {
  const isLeft = real.sign(z.re) < 0;
  // The larger part is found without cancellation, and the smaller one from it.
  const square = isReal(z) ? real.abs(z.re) : real.multiply(real.add(modulus(z), real.abs(z.re)), HALF);
  const larger = real.squareRoot(square);
  const smaller = isReal(z) ? real.ZERO : real.divide(real.abs(z.im), real.add(larger, larger));
  const [re, im] = isLeft ? [smaller, larger] : [larger, smaller];
  return { re, im: real.sign(z.im) < 0 ? real.negate(im) : im };
}

export function exp(z: Complex): Complex {
  const size = elementary.exp(z.re);
  return isReal(z) ? fromReal(size) : scale({ re: elementary.cos(z.im), im: elementary.sin(z.im) }, size);
}

export function ln(z: Complex): Complex {
  if (isZero(z)) throw UNDEFINED;
  const re = isReal(z) ? elementary.ln(real.abs(z.re)) : real.multiply(elementary.ln(squaredModulus(z)), HALF);
  return { re, im: elementary.angle(z.re, z.im) };
}

/** 0^0 is 1, as closed forms need. The caller supplies the logarithm of the base, which it may have kept. */
export function power(base: Complex, exponent: Complex, logarithm: (base: Complex) => Complex): Complex {
  if (isReal(exponent) && exponent.re.isExact) {
    const whole = real.asWhole(exponent.re);
    if (whole !== undefined) return wholePower(base, whole);
    const halves = real.asWhole(real.add(exponent.re, exponent.re));
    if (halves !== undefined) return wholePower(squareRoot(base), halves);
  }
  if (isZero(base) && real.sign(exponent.re) > 0) return ZERO;
  return exp(multiply(exponent, logarithm(base)));
}
