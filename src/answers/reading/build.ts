// Small pieces of formulas, built as written.
import type { Expr, NumberNode } from '../../math/expression.js';
import { asWritten, fraction, isWhole, MINUS_ONE, numeral, PI, rational } from '../../math/nodes.js';
import type { Token } from './tokens.js';
import { SCALES } from './words.js';

export function negated(expr: Expr): Expr {
  return expr.type === 'number' ? rational(expr.value.neg(), expr.style) : asWritten.multiply(MINUS_ONE, expr);
}

export function isFraction({ value, style }: NumberNode): boolean {
  return style === 'fraction' && value.d !== 1n;
}

export function reciprocal(expr: Expr): Expr {
  return asWritten.power(expr, MINUS_ONE);
}

export function quotient(above: Expr, below: Expr): Expr {
  return asWritten.multiply(...dividedBy([above], below));
}

/** The factors with a divisor after them. A fraction in lowest terms is one number, as it is in a key. */
export function dividedBy(factors: readonly Expr[], below: Expr): Expr[] {
  const [above, another] = factors;
  const isPlain = (each: Expr): each is NumberNode => isWhole(each) && each.style === 'fraction';
  if (!above || another || !isPlain(above) || !isPlain(below) || below.value.lte(1))
    return [...factors, reciprocal(below)];
  const value = above.value.div(below.value);
  return value.d === below.value.n ? [rational(value)] : [above, reciprocal(below)];
}

/** What `%`, `°` or a word such as "million" multiplies by. */
export function suffixFactor(token: Token | undefined): Expr | undefined {
  if (token?.text === '%') return numeral('0.01');
  if (token?.text === '°') return asWritten.multiply(fraction(1, 180), PI);
  const exponent = token?.type === 'word' ? SCALES.get(token.text.toLowerCase()) : undefined;
  return exponent ? numeral(`1e${exponent}`) : undefined;
}

/** A plain number takes the factor in, so that 2.5% is the decimal 0.025 and 45° is pi/4. */
export function scaled(factors: readonly Expr[], factor: Expr): Expr[] {
  const [only] = factors;
  const [size, ...rest] = factor.type === 'product' ? factor.factors : [factor];
  if (factors.length > 1 || only?.type !== 'number' || size?.type !== 'number') return [...factors, factor];
  if (isFraction(only)) return [only, factor];
  const style = only.style === 'decimal' ? only.style : size.style;
  return [rational(only.value.mul(size.value), style), ...rest];
}
