// Constructors that simplify as they build, given simplified operands. Surds come out in one canonical form, so
// these are exact field arithmetic on them. Otherwise the order of terms is kept and nothing is expanded.
import Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';
import { type Expr, isApproximate, isConstant, type NumberNode, structureKey } from './expression.js';
import { toApproximate } from './measure.js';
import {
  asWritten,
  E,
  factorsOf,
  HALF,
  isLiteral,
  isNamedConstant,
  isWhole,
  laterStyle,
  MINUS_ONE,
  ONE,
  rational,
  termsOf,
  ZERO,
} from './nodes.js';
import { bitLength, integerRoot } from './rational.js';
import { addSurds, asSurd, fromSurd, multiplySurds, raiseSurd, SURD_ONE, type Surd, squareRootSurd } from './surd.js';

/** A power that would need more bits than this stays a power. */
const MAX_EXACT_BITS = 40_000n;

/** A constant that rests on an approximation is itself only a number. */
export function settleApproximation(expr: Expr): Expr {
  return expr.type !== 'number' && isApproximate(expr) && isConstant(expr) ? toApproximate(expr) : expr;
}

/** A simplified term as its rational coefficient and the rest, which is 1 for a number. */
export function splitCoefficient(expr: Expr): [coefficient: NumberNode, rest: Expr] {
  const [first, ...others] = factorsOf(expr);
  return first?.type === 'number' ? [first, asWritten.multiply(...others)] : [ONE, expr];
}

function addNumbers(a: NumberNode, b: NumberNode): NumberNode {
  return rational(a.value.add(b.value), laterStyle(a.style, b.style));
}

function areNumbers(operands: readonly Expr[]): operands is readonly NumberNode[] {
  return operands.every(({ type }) => type === 'number');
}

export function add(...operands: readonly Expr[]): Expr {
  if (areNumbers(operands)) return operands.reduce(addNumbers, ZERO);
  const surds = operands.map(asSurd);
  if (surds.every((value) => value !== undefined)) return settleSurd(surds.reduce(addSurds));

  const alike = new Map<string, [NumberNode, Expr]>();
  for (const each of operands.flatMap(termsOf)) {
    const [coefficient, rest] = splitCoefficient(each);
    const key = structureKey(rest);
    alike.set(key, [addNumbers(alike.get(key)?.[0] ?? ZERO, coefficient), rest]);
  }
  const terms = [...alike.values()].map(([coefficient, rest]) => multiply(coefficient, rest));
  return settleApproximation(asWritten.add(...terms.filter((each) => !isLiteral(each, 0)).flatMap(termsOf)));
}

/** Approximate complex numbers need no further evaluation, unless a square root is among their parts. */
function settleSurd(value: Surd): Expr {
  const hasRoots = [...value.parts.keys()].some((radicand) => radicand * radicand !== 1n);
  return hasRoots ? settleApproximation(fromSurd(value)) : fromSurd(value);
}

export function multiply(...operands: readonly Expr[]): Expr {
  if (areNumbers(operands)) {
    return operands.reduce((a, b) => rational(a.value.mul(b.value), laterStyle(a.style, b.style)), ONE);
  }
  let coefficient = SURD_ONE;
  const byBase = new Map<string, Expr[]>();
  for (const factor of operands.flatMap(factorsOf)) {
    const value = asSurd(factor);
    if (value) coefficient = multiplySurds(coefficient, value);
    else {
      const key = structureKey(baseOf(factor));
      byBase.set(key, [...(byBase.get(key) ?? []), factor]);
    }
  }
  const leading = settleSurd(coefficient);
  if (byBase.size === 0 || isLiteral(leading, 0)) return leading;

  const groups = [...byBase.values()];
  if (groups.some((group) => group.length > 1)) return multiply(leading, ...groups.map(mergePowers));
  const factors = groups.flat().sort((a, b) => Number(!isConstant(a)) - Number(!isConstant(b)));
  const [only] = factors;
  if (factors.length === 1 && only?.type === 'sum' && isLiteral(leading, -1)) return add(...only.terms.map(negate));
  return settleApproximation(asWritten.multiply(...(isLiteral(leading, 1) ? [] : factorsOf(leading)), ...factors));
}

function baseOf(factor: Expr): Expr {
  return factor.type === 'power' ? factor.base : factor;
}

function mergePowers(group: readonly Expr[]): Expr {
  return power(
    baseOf(group[0] ?? ONE),
    add(...group.map((factor) => (factor.type === 'power' ? factor.exponent : ONE))),
  );
}

export function power(base: Expr, exponent: Expr): Expr {
  if (isLiteral(exponent, 0) || isLiteral(base, 1)) return ONE;
  if (isLiteral(exponent, 1)) return base;
  const folded = exponent.type === 'number' ? raiseToNumber(base, exponent) : undefined;
  if (folded) return folded;
  if (isNamedConstant(base, 'e')) {
    const [coefficient, rest] = splitCoefficient(exponent);
    if (rest.type === 'call' && rest.name === 'ln' && rest.args[0]) return power(rest.args[0], coefficient);
  }
  return settleApproximation(asWritten.power(base, exponent));
}

function raiseToNumber(base: Expr, exponent: NumberNode): Expr | undefined {
  const { s: sign, n: size, d: degree } = exponent.value;
  if (isLiteral(base, 0)) {
    if (sign < 0n) throw new UserError('division by zero');
    return base;
  }
  const surd = asSurd(base);
  if (surd) {
    const bits = Math.max(...[...surd.parts].map(([radicand, x]) => bitLength(x.n * x.d * radicand)));
    if (BigInt(bits) * size > MAX_EXACT_BITS * degree) return undefined;
    if (degree === 1n) return settleSurd(raiseSurd(surd, sign * size));
    const isExact = base.type === 'number' && base.style !== 'approximate' && exponent.style !== 'approximate';
    const root = isExact ? exactRoot(base, degree) : undefined;
    if (root) return fromSurd(raiseSurd(root, sign * size));
  }
  // (x^a)^b is x^(ab) for whole b, and for a positive x with a real a.
  const hasPositiveBase = base.type === 'power' && base.exponent.type === 'number' && isPositiveLeaf(base.base);
  if (base.type === 'power' && (degree === 1n || hasPositiveBase))
    return power(base.base, multiply(base.exponent, exponent));
  if (base.type === 'product' && isWhole(exponent))
    return multiply(...base.factors.map((factor) => power(factor, exponent)));
  return undefined;
}

function isPositiveLeaf(expr: Expr): boolean {
  return (expr.type === 'number' && expr.value.gt(0)) || isNamedConstant(expr, 'e');
}

function exactRoot({ value, style }: NumberNode, degree: bigint): Surd | undefined {
  if (degree === 2n) return squareRootSurd(value, style);
  if (value.s < 0n) return undefined;
  const [above, below] = [integerRoot(value.n, degree), integerRoot(value.d, degree)];
  const isPerfect = above ** degree === value.n && below ** degree === value.d;
  return isPerfect ? asSurd(rational(new Fraction(above, below), style)) : undefined;
}

export function negate(expr: Expr): Expr {
  return multiply(MINUS_ONE, expr);
}

export function subtract(a: Expr, b: Expr): Expr {
  return add(a, negate(b));
}

export function divide(a: Expr, b: Expr): Expr {
  return multiply(a, power(b, MINUS_ONE));
}

export function sqrt(expr: Expr): Expr {
  return power(expr, HALF);
}

export function exp(expr: Expr): Expr {
  return power(E, expr);
}
