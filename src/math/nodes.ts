// The leaves of a formula, and constructors that keep it exactly as written. Those of algebra.ts simplify.
import Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';
import type { Equation, Expr, FunctionName, Interval, NumberNode, NumberStyle, TermNode } from './expression.js';
import { fromDecimal, roundToSignificant } from './rational.js';

/** Approximate numbers are cut to this many digits, so that iterating on them stays cheap. */
export const APPROXIMATE_DIGITS = 50;
const LARGEST_UNCUT = 10n ** BigInt(APPROXIMATE_DIGITS + 10);

export function rational(value: Fraction, style: NumberStyle = 'fraction'): NumberNode {
  const needsCut = style === 'approximate' && value.n > LARGEST_UNCUT && value.d > 1n;
  return { type: 'number', value: needsCut ? roundToSignificant(value, APPROXIMATE_DIGITS) : value, style };
}

export function integer(value: number | bigint): NumberNode {
  return rational(new Fraction(BigInt(value)));
}

export function fraction(numerator: number | bigint, denominator: number | bigint): NumberNode {
  return rational(new Fraction(BigInt(numerator), BigInt(denominator)));
}

/** The exact value of a numeral such as `12`, `0.1` or `1e-3`. */
export function numeral(text: string): NumberNode {
  return rational(fromDecimal(text), /[.e]/i.test(text) ? 'decimal' : 'fraction');
}

/** The result of a numerical method. */
export function fromDouble(value: number): NumberNode {
  if (!Number.isFinite(value)) throw new UserError('a computed value is not a finite real number');
  return rational(fromDecimal(String(value)), 'approximate');
}

export const ZERO: NumberNode = integer(0);
export const ONE: NumberNode = integer(1);
export const MINUS_ONE: NumberNode = integer(-1);
export const TWO: NumberNode = integer(2);
export const HALF: NumberNode = fraction(1, 2);
export const E: Expr = { type: 'constant', name: 'e' };
export const I: Expr = { type: 'constant', name: 'i' };
export const PI: Expr = { type: 'constant', name: 'pi' };
export const INFINITY: Expr = { type: 'constant', name: 'inf' };

export function symbol(name: string): Expr {
  return { type: 'symbol', name };
}

export function term(name: string, index: Expr): TermNode {
  return { type: 'term', name, index };
}

export function equation(left: Expr, right: Expr): Equation {
  return { type: 'equation', left, right };
}

export function interval(from: Expr, to: Expr, includesFrom = false, includesTo = false): Interval {
  return { type: 'interval', from, to, includesFrom, includesTo };
}

/** The operations that build a formula, so that one piece of code can build it as written or simplified. */
export interface Builder {
  add(...terms: readonly Expr[]): Expr;
  multiply(...factors: readonly Expr[]): Expr;
  power(base: Expr, exponent: Expr): Expr;
  call(name: FunctionName, ...args: readonly Expr[]): Expr;
}

export const asWritten: Builder = {
  add: (...terms) => (terms.length > 1 ? { type: 'sum', terms } : (terms[0] ?? ZERO)),
  multiply: (...factors) => (factors.length > 1 ? { type: 'product', factors } : (factors[0] ?? ONE)),
  power: (base, exponent) => ({ type: 'power', base, exponent }),
  call: (name, ...args) => ({ type: 'call', name, args }),
};

/** Whether the node itself is this number: no formula is evaluated. */
export function isLiteral(expr: Expr, value: number): boolean {
  if (expr.type !== 'number') return false;
  // Fraction's own `equals` would first search for a fraction near the double.
  const { s, n, d } = expr.value;
  if (value === 0.5) return d === 2n && n === 1n && s > 0n;
  return Number.isInteger(value) ? d === 1n && s * n === BigInt(value) : expr.value.equals(value);
}

export function isWhole(expr: Expr): expr is NumberNode {
  return expr.type === 'number' && expr.value.d === 1n;
}

export function isNamedConstant(expr: Expr, name: string): boolean {
  return expr.type === 'constant' && expr.name === name;
}

export function termsOf(expr: Expr): readonly Expr[] {
  return expr.type === 'sum' ? expr.terms : [expr];
}

export function factorsOf(expr: Expr): readonly Expr[] {
  return expr.type === 'product' ? expr.factors : [expr];
}

export function laterStyle(a: NumberStyle, b: NumberStyle): NumberStyle {
  return a === 'approximate' || b === 'fraction' ? a : b;
}
