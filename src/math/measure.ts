// The size of a constant formula. Each function throws a UserError where the value is undefined.
import type Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';
import type { Expr } from './expression.js';
import { APPROXIMATE_DIGITS, asWritten, I, rational, ZERO } from './nodes.js';
import { compileConstant } from './precise/compile.js';
import * as complex from './precise/complex.js';
import { toFraction } from './precise/decimal.js';
import type { Infinite } from './precise/extended.js';
import { decide } from './precise/precision.js';
import * as real from './precise/real.js';

export interface ComplexValue {
  readonly re: Fraction;
  readonly im: Fraction;
}

const UNDEFINED_VALUE = 'the value is undefined';
const COMPLEX_VALUE = 'a real number is needed, but the value is complex';

/** Exact for rational parts, and otherwise good to APPROXIMATE_DIGITS. */
export function complexValue(constant: Expr): ComplexValue {
  if (constant.type === 'number') return { re: constant.value, im: ZERO.value };
  const evaluate = compileConstant(constant);
  const value = decide(() => {
    const z = evaluate();
    if (typeof z !== 'object') return z;
    return { re: toFraction(z.re, APPROXIMATE_DIGITS), im: toFraction(z.im, APPROXIMATE_DIGITS) };
  });
  if (typeof value !== 'object') throw new UserError(value ? 'a finite number is needed' : UNDEFINED_VALUE);
  return value;
}

/** True for ±inf too. */
export function isReal(constant: Expr): boolean {
  if (constant.type === 'number') return true;
  const value = decide(compileConstant(constant));
  if (!value) throw new UserError(UNDEFINED_VALUE);
  return typeof value === 'string' || complex.isReal(value);
}

export function rationalValue(constant: Expr): Fraction {
  const { re, im } = complexValue(constant);
  if (im.n !== 0n) throw new UserError(COMPLEX_VALUE);
  return re;
}

/** The sign of a - b, for real constants and ±inf. */
export function compare(a: Expr, b: Expr): -1 | 0 | 1 {
  if (a.type === 'number' && b.type === 'number') return Math.sign(a.value.compare(b.value)) as -1 | 0 | 1;
  const [first, second] = [compileConstant(a), compileConstant(b)];
  const order = decide(() => orderOf(first(), second()));
  if (typeof order === 'string') throw new UserError(order);
  return order;
}

type Value = complex.Complex | Infinite | undefined;

/** A fault is returned, not thrown, since a run at a higher precision may clear it. */
function orderOf(x: Value, y: Value): -1 | 0 | 1 | string {
  if (!x || !y) return UNDEFINED_VALUE;
  if ([x, y].some((value) => typeof value === 'object' && !complex.isReal(value))) return COMPLEX_VALUE;
  if (typeof x === 'object' && typeof y === 'object') return real.compare(x.re, y.re);
  return x === y ? 0 : x === 'inf' || y === '-inf' ? 1 : -1;
}

/** The value as an approximate number, or as a + bi. */
export function toApproximate(constant: Expr): Expr {
  const { re, im } = complexValue(constant);
  if (im.n === 0n) return rational(re, 'approximate');
  const imaginary = asWritten.multiply(rational(im, 'approximate'), I);
  return re.n === 0n ? imaginary : asWritten.add(rational(re, 'approximate'), imaginary);
}
