// Formulas as a mathematician writes them. Trees built as written print as written.
import Fraction from 'fraction.js';
import type { Language } from '../common/language.js';
import { type Equation, type Expr, isConstant, type NumberNode, someNode, structureKey } from './expression.js';
import { formatFixed, roundForDisplay, scientificForm } from './format-number.js';
import { asWritten, factorsOf, integer, isLiteral, isNamedConstant, MINUS_ONE, rational } from './nodes.js';
import { type Notation, TEX, TEXT } from './notation.js';
import { decimalPlaces, gcd } from './rational.js';
import { asSurd, fromSurd, type Surd } from './surd.js';

interface Style {
  readonly notation: Notation;
  readonly lang: Language;
  readonly digits: number;
  readonly isInExponent: boolean;
}

/** How tightly a printed piece holds together, from loosest to tightest. */
const BINDING = { sum: 0, signed: 1, quotient: 2, product: 3, power: 4, atom: 5 } as const;

interface Piece {
  readonly text: string;
  readonly binding: number;
}

/** Typed notation, which reads back as the same value. Approximate numbers get `digits` significant digits. */
export function toText(formula: Expr | Equation, lang: Language = 'en', digits = 15): string {
  return printFormula(formula, { notation: TEXT, lang, digits, isInExponent: false });
}

export function toTex(formula: Expr | Equation, lang: Language = 'en', digits = 6): string {
  return printFormula(formula, { notation: TEX, lang, digits, isInExponent: false });
}

function printFormula(formula: Expr | Equation, style: Style): string {
  if (formula.type !== 'equation') return print(formula, style).text;
  return `${print(formula.left, style).text} = ${print(formula.right, style).text}`;
}

function print(expr: Expr, style: Style): Piece {
  const { notation, lang } = style;
  switch (expr.type) {
    case 'symbol':
      return atom(notation.symbol(expr.name));
    case 'constant':
      return atom(notation.constant(expr.name));
    case 'term':
      return atom(notation.term(expr.name, print(expr.index, style).text));
    case 'call': {
      const args = expr.args.map((arg) => print(arg, style).text);
      return { text: notation.call(expr.name, args, lang), binding: notation.isStacked ? BINDING.power : BINDING.atom };
    }
    case 'sum':
      return printOverCommonDenominator(expr.terms, style) ?? printSum(expr.terms, style);
    case 'power':
      return reciprocalOf(expr) ? printProduct([expr], style) : printPower(expr.base, expr.exponent, style);
    case 'number':
      return expr.value.s > 0n && decimalOf(expr, style) ? printDecimal(expr, style) : printProduct([expr], style);
    case 'product':
      return printProduct(expr.factors, style);
  }
}

function atom(text: string): Piece {
  return { text, binding: BINDING.atom };
}

function atLeast(binding: number, piece: Piece, { notation }: Style): string {
  return piece.binding >= binding ? piece.text : notation.brackets(piece.text);
}

/** The value to write with decimal digits, or undefined for a number that is written as a fraction. */
function decimalOf({ value, style }: NumberNode, { digits }: Style): Fraction | undefined {
  if (style === 'approximate') return roundForDisplay(value, digits);
  return value.d === 1n || (style === 'decimal' && decimalPlaces(value) !== undefined) ? value : undefined;
}

function printDecimal(node: NumberNode, style: Style): Piece {
  const { notation, lang } = style;
  if (node.style === 'fraction' && node.value.s > 0n && node.value.n < 10_000n) return atom(String(node.value.n));
  const write = (value: Fraction): string => formatFixed(value, decimalPlaces(value) ?? 0, notation.numbers, lang);
  const value = decimalOf(node, style) ?? node.value;
  const scientific = node.style === 'fraction' ? undefined : scientificForm(value);
  if (!scientific) return atom(write(value));
  return { text: notation.scientific(write(scientific.mantissa), scientific.exponent), binding: BINDING.product };
}

function printSum(terms: readonly Expr[], style: Style): Piece {
  const written = terms.map((each, position) => {
    const piece = print(each, style);
    if (position === 0) return piece.text;
    if (piece.binding === BINDING.signed) return ` - ${piece.text.slice(1)}`;
    return ` + ${piece.text.startsWith('-') ? style.notation.brackets(piece.text) : piece.text}`;
  });
  return { text: written.join(''), binding: BINDING.sum };
}

/** (1 + sqrt(5))/2, not 1/2 + sqrt(5)/2. */
function printOverCommonDenominator(terms: readonly Expr[], style: Style): Piece | undefined {
  const fractions = terms
    .map((each) => factorsOf(each)[0])
    .filter((each): each is NumberNode => each?.type === 'number' && !decimalOf(each, style));
  const surd = fractions.length === terms.length ? asExpandedSurd(terms) : undefined;
  if (!surd || surd.parts.size !== terms.length || [...surd.parts.keys()].some((radicand) => radicand < 0n))
    return undefined;
  const below = fractions.reduce((common, { value }) => (common * value.d) / gcd(common, value.d), 1n);
  const above = terms.map((each, k) =>
    asWritten.multiply(rational((fractions[k]?.value ?? new Fraction(1)).mul(below)), ...factorsOf(each).slice(1)),
  );
  return printQuotient(printSum(above.map(dropUnitFactor), style), print(integer(below), style), style);
}

/** Multiplying out the sums in a student's answer could take exponential time. */
function asExpandedSurd(terms: readonly Expr[]): Surd | undefined {
  const isExpanded = terms.every((each) => !someNode(each, ({ type }) => type === 'sum'));
  return isExpanded ? asSurd(asWritten.add(...terms)) : undefined;
}

function dropUnitFactor(expr: Expr): Expr {
  const [first, ...others] = factorsOf(expr);
  return first && others.length > 0 && isLiteral(first, 1) ? asWritten.multiply(...others) : expr;
}

/** What a factor puts under the fraction bar: x for x^-1, 2^n for 2^-n. Powers of e and 10 stay above it. */
function reciprocalOf(factor: Expr): Expr | undefined {
  if (factor.type !== 'power') return undefined;
  if (isLiteral(factor.exponent, -1)) return factor.base;
  if (isNamedConstant(factor.base, 'e') || isLiteral(factor.base, 10)) return undefined;
  const first = factorsOf(factor.exponent)[0];
  if (first?.type !== 'number' || first.value.s > 0n) return undefined;
  const others = factorsOf(factor.exponent).slice(1);
  return asWritten.power(
    factor.base,
    dropUnitFactor(asWritten.multiply(rational(first.value.neg(), first.style), ...others)),
  );
}

/** The opposite of a surd such as (-5 + sqrt(5))/10, so that its minus sign can stand before a whole product. */
function oppositeOfNegativeSurd(factor: Expr): Expr | undefined {
  const surd = factor.type === 'sum' ? asExpandedSurd(factor.terms) : undefined;
  if (!surd?.parts.get(1n)?.lt(0) || structureKey(fromSurd(surd)) !== structureKey(factor)) return undefined;
  return fromSurd({ ...surd, parts: new Map([...surd.parts].map(([radicand, x]) => [radicand, x.neg()])) });
}

function flatten(factors: readonly Expr[]): readonly Expr[] {
  const first = factors[0];
  if (first?.type === 'product') return flatten(first.factors).concat(factors.slice(1));
  // A minus sign belongs to the whole product that it stands before.
  return first && isLiteral(first, -1) && factors[1]?.type === 'product'
    ? [first, ...flatten(factors.slice(1))]
    : factors;
}

function printProduct(operands: readonly Expr[], style: Style): Piece {
  const factors = flatten(operands);
  const first = factors[0];
  const others = factors.slice(1);
  const opposite =
    first?.type === 'sum' && others.some((factor) => !isConstant(factor)) ? oppositeOfNegativeSurd(first) : undefined;
  if (opposite) return printProduct([MINUS_ONE, opposite, ...others], style);
  if (first?.type === 'number' && first.value.s < 0n) {
    const size = rational(first.value.neg(), first.style);
    const unsigned = asWritten.multiply(...(isLiteral(size, 1) && others.length > 0 ? others : [size, ...others]));
    return { text: `-${atLeast(BINDING.quotient, print(unsigned, style), style)}`, binding: BINDING.signed };
  }

  const lead = quotientInFront(factors);
  if (lead > 0) return printRow([asWritten.multiply(...factors.slice(0, lead)), ...factors.slice(lead)], style);

  const above: Expr[] = [];
  const below: Expr[] = [];
  for (const factor of factors) {
    const divisor = reciprocalOf(factor);
    (divisor ? below : above).push(divisor ?? factor);
  }
  // In 1/x*y the 1 only held up the fraction bar.
  if (first && isLiteral(first, 1) && above.length > 1 && above[1] !== others[0]) above.shift();
  if (first?.type === 'number' && !decimalOf(first, style)) {
    // A fraction stands in front of powers and terms, (2/3) 5^n, and takes in anything lighter: n pi/3.
    const heavy = above.findIndex((factor) => isHeavy(factor));
    if (heavy > 0 && below.length === 0)
      return printRow([asWritten.multiply(...above.slice(0, heavy)), ...above.slice(heavy)], style);
    above.splice(0, 1, ...(first.value.n === 1n ? [] : [integer(first.value.n)]));
    below.unshift(integer(first.value.d));
  }
  return below.length === 0
    ? printRow(above, style)
    : printQuotient(printRow(above, style), printRow(below, style), style);
}

/** How many factors make up a constant quotient that stands before a power or a term, as in (sqrt(5)/5) 2^n. */
function quotientInFront(factors: readonly Expr[]): number {
  const lastDivisor = factors.findLastIndex((factor) => reciprocalOf(factor) !== undefined);
  if (lastDivisor < 0) return 0;
  const count = factors.findIndex((factor) => !isConstant(factor));
  return count > lastDivisor && factors.slice(count).some(isHeavy) ? count : 0;
}

function isHeavy(factor: Expr): boolean {
  if (isConstant(factor)) return false;
  return (
    factor.type === 'sum' ||
    someNode(
      factor,
      (node) => node.type === 'call' || node.type === 'term' || (node.type === 'power' && !isConstant(node.exponent)),
    )
  );
}

function printRow(factors: readonly Expr[], style: Style): Piece {
  if (factors.length <= 1) return factors[0] ? print(factors[0], style) : atom('1');
  const binding = style.notation.isStacked && !style.isInExponent ? BINDING.quotient : BINDING.product;
  let text = '';
  let previous = '';
  for (const factor of factors) {
    const written = atLeast(binding, print(factor, style), style);
    text += previous ? style.notation.times(previous, written) + written : written;
    previous = written;
  }
  return { text, binding: BINDING.product };
}

function printQuotient(above: Piece, below: Piece, style: Style): Piece {
  const isStacked = style.notation.isStacked && !style.isInExponent;
  const text = isStacked
    ? style.notation.quotient(above.text, below.text)
    : TEXT.quotient(atLeast(BINDING.product, above, style), atLeast(BINDING.power, below, style));
  return { text, binding: BINDING.quotient };
}

function printPower(base: Expr, exponent: Expr, style: Style): Piece {
  const { notation } = style;
  if (isLiteral(exponent, 0.5) && !isNamedConstant(base, 'e')) {
    return { text: notation.root(print(base, style).text), binding: notation.isStacked ? BINDING.power : BINDING.atom };
  }
  if (isNamedConstant(base, 'e') && !notation.isStacked) return atom(`exp(${print(exponent, style).text})`);
  const raised = print(exponent, { ...style, isInExponent: true });
  const text = notation.power(
    atLeast(BINDING.atom, print(base, style), style),
    notation.isStacked ? raised.text : atLeast(BINDING.atom, raised, style),
  );
  return { text, binding: BINDING.power };
}
