// Exact arithmetic on sums of rational multiples of square roots, such as (1 + sqrt(5))/2 or 2 - 3i.
import Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';
import type { Expr, NumberStyle } from './expression.js';
import { asWritten, HALF, I, integer, isLiteral, isWhole, laterStyle, rational } from './nodes.js';
import { spend } from './precise/budget.js';
import { bitBound } from './precise/integers.js';
import { gcd, integerRoot } from './rational.js';

export interface Surd {
  /** The coefficient, never zero, of the root of each square-free radicand. 1 is the rational part and -1 is i. */
  readonly parts: ReadonlyMap<bigint, Fraction>;
  readonly style: NumberStyle;
}

const TRIAL_DIVISION_LIMIT = 20_000n;
const PRODUCT_COST = 8;
/** Reducing a fraction takes time that grows as the square of its length. */
const BITS_SQUARED_PER_UNIT = 2 ** 13;

function surd(parts: Iterable<readonly [bigint, Fraction]>, style: NumberStyle): Surd {
  const merged = new Map<bigint, Fraction>();
  for (const [radicand, coefficient] of parts)
    merged.set(radicand, merged.get(radicand)?.add(coefficient) ?? coefficient);
  for (const [radicand, coefficient] of merged) if (coefficient.n === 0n) merged.delete(radicand);
  return { parts: merged, style };
}

export const SURD_ONE: Surd = surd([[1n, new Fraction(1)]], 'fraction');

export function addSurds(a: Surd, b: Surd): Surd {
  return surd([...a.parts, ...b.parts], laterStyle(a.style, b.style));
}

function lengthOf({ parts }: Surd): number {
  return Math.max(0, ...[...parts.values()].map(({ n, d }) => (d > 1n ? bitBound(n) + bitBound(d) : bitBound(n) / 8)));
}

export function multiplySurds(a: Surd, b: Surd): Surd {
  // Only while an answer is being marked is there a budget to draw on.
  if (a.parts.size > 1 || b.parts.size > 1)
    spend(0, a.parts.size * b.parts.size * (PRODUCT_COST + (lengthOf(a) + lengthOf(b)) ** 2 / BITS_SQUARED_PER_UNIT));
  const products = [...a.parts].flatMap(([r, x]) =>
    [...b.parts].map(([s, y]): [bigint, Fraction] => {
      const shared = gcd(r, s);
      return [(r / shared) * (s / shared), x.mul(y).mul(r < 0n && s < 0n ? -shared : shared)];
    }),
  );
  return surd(products, laterStyle(a.style, b.style));
}

/** Multiplies by conjugates until the denominator is rational. */
function invertSurd(value: Surd): Surd {
  const radicands = [...value.parts.keys()].filter((radicand) => radicand !== 1n);
  if (radicands.length === 0) {
    const whole = value.parts.get(1n);
    if (!whole) throw new UserError('division by zero');
    return surd([[1n, whole.inverse()]], value.style);
  }
  const flips = conjugation(radicands);
  const conjugate = surd(
    [...value.parts].map(([radicand, x]) => [radicand, flips(radicand) ? x.neg() : x]),
    value.style,
  );
  return multiplySurds(conjugate, invertSurd(multiplySurds(value, conjugate)));
}

function conjugation(radicands: readonly bigint[]): (radicand: bigint) => boolean {
  if (radicands.some((radicand) => radicand < 0n)) return (radicand) => radicand < 0n;
  // A factor that divides each radicand or is coprime to it does the work of a prime.
  const factor = radicands.reduce((shared, radicand) => (gcd(shared, radicand) > 1n ? gcd(shared, radicand) : shared));
  return (radicand) => radicand % factor === 0n;
}

export function raiseSurd(base: Surd, exponent: bigint): Surd {
  if (exponent < 0n) return raiseSurd(invertSurd(base), -exponent);
  if (exponent <= 1n) return exponent === 0n ? SURD_ONE : base;
  const half = raiseSurd(base, exponent / 2n);
  const square = multiplySurds(half, half);
  return exponent % 2n === 0n ? square : multiplySurds(square, base);
}

export function squareRootSurd(value: Fraction, style: NumberStyle): Surd {
  const [above, aboveInside] = splitSquare(value.n);
  const [below, belowInside] = splitSquare(value.d);
  return surd([[value.s * aboveInside * belowInside, new Fraction(above, below * belowInside)]], style);
}

/** [a, b] with value = a²·b. */
function splitSquare(value: bigint): [bigint, bigint] {
  let [outside, inside, rest] = [1n, 1n, value];
  for (let factor = 2n; factor ** 3n <= rest && factor < TRIAL_DIVISION_LIMIT; factor += factor === 2n ? 1n : 2n) {
    for (; rest % (factor * factor) === 0n; rest /= factor * factor) outside *= factor;
    if (rest % factor === 0n) [inside, rest] = [inside * factor, rest / factor];
  }
  const root = integerRoot(rest, 2n);
  return root * root === rest ? [outside * root, inside] : [outside, inside * rest];
}

/** The value of a simplified formula as a surd, if it is one. */
export function asSurd(expr: Expr): Surd | undefined {
  switch (expr.type) {
    case 'number':
      return surd([[1n, expr.value]], expr.style);
    case 'constant':
      return expr.name === 'i' ? surd([[-1n, new Fraction(1)]], 'fraction') : undefined;
    case 'power':
      return isWhole(expr.base) && expr.base.value.gt(1) && isLiteral(expr.exponent, 0.5)
        ? surd([[expr.base.value.n, new Fraction(1)]], 'fraction')
        : undefined;
    case 'sum':
      return foldSurds(expr.terms, addSurds);
    case 'product':
      return foldSurds(expr.factors, multiplySurds);
    default:
      return undefined;
  }
}

function foldSurds(operands: readonly Expr[], combine: (a: Surd, b: Surd) => Surd): Surd | undefined {
  let total: Surd | undefined;
  for (const operand of operands) {
    const value = asSurd(operand);
    if (!value) return undefined;
    total = total ? combine(total, value) : value;
  }
  return total;
}

/** The canonical formula: the rational part, the real roots, then the imaginary ones. */
export function fromSurd({ parts, style }: Surd): Expr {
  if (parts.size === 0) return rational(new Fraction(0), style);
  const ordered = [...parts].sort(([r], [s]) => Number(r > 0n && s > 0n ? r - s : s - r));
  const terms = ordered.map(([radicand, coefficient]) => {
    const size = radicand < 0n ? -radicand : radicand;
    const roots = [...(size > 1n ? [asWritten.power(integer(size), HALF)] : []), ...(radicand < 0n ? [I] : [])];
    const isBare = roots.length > 0 && coefficient.equals(1) && style !== 'approximate';
    return asWritten.multiply(...(isBare ? [] : [rational(coefficient, style)]), ...roots);
  });
  return asWritten.add(...terms);
}
