// The size of a constant formula. Each function throws a UserError where the value is undefined.
import type Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';
import { toDouble } from './double.js';
import type { Expr } from './expression.js';
import { asWritten, fromDouble, I, rational } from './nodes.js';
import { asSurd } from './surd.js';

export interface ComplexValue {
  readonly re: Fraction;
  readonly im: Fraction;
}

/** Exact for rational parts, and otherwise good to APPROXIMATE_DIGITS. */
export function complexValue(constant: Expr): ComplexValue {
  const zero = fromDouble(0).value;
  if (constant.type === 'number') return { re: constant.value, im: zero };
  const surd = asSurd(constant);
  if (!surd) return { re: fromDouble(toDouble(constant)).value, im: zero };
  let [re, im] = [zero, zero];
  for (const [radicand, coefficient] of surd.parts) {
    const part = coefficient.mul(fromDouble(Math.sqrt(Math.abs(Number(radicand)))).value);
    if (radicand < 0n) im = im.add(part);
    else re = re.add(part);
  }
  return { re, im };
}

export function isReal(constant: Expr): boolean {
  return complexValue(constant).im.n === 0n;
}

export function rationalValue(constant: Expr): Fraction {
  const { re, im } = complexValue(constant);
  if (im.n !== 0n) throw new UserError('a real number is needed, but the value is complex');
  return re;
}

/** The sign of a - b, for real constants and ±inf. */
export function compare(a: Expr, b: Expr): -1 | 0 | 1 {
  const [x, y] = [toDouble(a), toDouble(b)];
  if (Math.abs(x - y) > 1e-9 * Math.abs(x) || Math.abs(x) === Infinity) return x === y ? 0 : x < y ? -1 : 1;
  return Math.sign(rationalValue(a).compare(rationalValue(b))) as -1 | 0 | 1;
}

/** The value as an approximate number, or as a + bi. */
export function toApproximate(constant: Expr): Expr {
  const { re, im } = complexValue(constant);
  if (im.n === 0n) return rational(re, 'approximate');
  const imaginary = asWritten.multiply(rational(im, 'approximate'), I);
  return re.n === 0n ? imaginary : asWritten.add(rational(re, 'approximate'), imaginary);
}
