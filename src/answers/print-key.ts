// A key as a student could write it, and a near miss for testing exercises.
import type Fraction from 'fraction.js';
import type { Language } from '../common/language.js';
import { allNodes, type Expr, isConstant, type NumberNode } from '../math/expression.js';
import { roundForDisplay } from '../math/format-number.js';
import { complexValue, toApproximate } from '../math/measure.js';
import { asWritten, I, isWhole, numeral, rational } from '../math/nodes.js';
import { toTex, toText } from '../math/print.js';
import { decimalExponent, roundToDecimals, roundToSignificant } from '../math/rational.js';
import { rewrite } from '../math/rewrite.js';
import { valueKind } from './judge/index.js';
import { readKey } from './key.js';
import { KINDS } from './kinds/index.js';
import type { Change } from './kinds/kind.js';
import { markAnswer } from './mark.js';
import { isFraction } from './reading/build.js';
import { type AnswerKey, NUMERIC_KINDS, type Printed, type Tolerance } from './types.js';

const USUAL_DIGITS = 6;
/** Tried in turn for the long decimals of a formula, whose rounding errors grow with n. */
const EXTRA_DIGITS = [0, 3, 9];
const LONGEST_EXACT_TEXT = 40;
const LONGEST_NUMERAL = { whole: 15, decimal: 8, inFormula: 5 };
const NUDGES = ['0.1', '1', '1000'];

/** It earns full marks in that language: exact where that is short, and otherwise rounded well within the tolerance. */
export function printKey(key: AnswerKey, lang: Language): Printed {
  const { reference, shape, tolerance } = readKey(key);
  const kind = KINDS[key.kind];
  const exact = kind.print(reference(), lang, shape);
  if (tolerance && key.kind !== 'example') {
    for (const extra of EXTRA_DIGITS) {
      const shorten = (NUMERIC_KINDS.includes(key.kind) ? shortenNumber : shortenDecimals)(tolerance, extra);
      const short = kind.print(kind.map(reference(), shorten), lang, shape);
      if (short.text === exact.text) break;
      if (markAnswer(key, short.text, { lang }).status === 'correct') return short;
    }
  }
  const value = reference() as Expr;
  if (key.kind !== 'number' || !isIrrational(value)) return exact;
  return { ...exact, tex: `${exact.tex} \\approx ${toTex(toApproximate(value), lang)}` };
}

/** An answer near the key that does not earn full marks. For an `example` that cannot be known. */
export function wrongAnswer(key: AnswerKey, lang: Language): string {
  const { reference, shape } = readKey(key);
  const { spoil, map, print } = KINDS[key.kind];
  let text = '';
  for (const nudge of NUDGES) {
    const change = movedBy(numeral(nudge));
    text = print(spoil ? spoil(reference(), change, shape) : map(reference(), change), lang, shape).text;
    if (key.kind === 'example' || markAnswer(key, text, { lang }).status !== 'correct') break;
  }
  return text;
}

function movedBy(step: NumberNode): Change {
  const factor = rational(step.value.add(1), step.style);
  return (formula) => {
    if (formula.type === 'number')
      return rational(formula.value.add(formula.value.abs().add(1).mul(step.value)), 'decimal');
    if (isConstant(formula) && allNodes(formula).length <= 3 && valueKind(formula) === 'infinite') return step;
    return asWritten.add(asWritten.multiply(factor, formula), step);
  };
}

function isIrrational(value: Expr): boolean {
  const isInexact = (node: Expr): boolean =>
    node.type === 'call' ||
    (node.type === 'constant' && (node.name === 'e' || node.name === 'pi')) ||
    (node.type === 'power' && !isWhole(node.exponent));
  return allNodes(value).some(isInexact) && valueKind(value) !== 'infinite';
}

/** Of a fraction, those of its longer part. */
function countDigits({ value, style }: NumberNode): number {
  const [mantissa = ''] = toText(rational(value.abs(), style)).split('e');
  return Math.max(...mantissa.split('/').map((part) => part.replace('.', '').replace(/^0+/, '').length));
}

function isShort(value: Expr): boolean {
  if (value.type === 'number' && !isFraction(value))
    return countDigits(value) <= LONGEST_NUMERAL[value.value.d === 1n ? 'whole' : 'decimal'];
  const hasLongNumeral = allNodes(value).some(
    (node) => node.type === 'number' && countDigits(node) > LONGEST_NUMERAL.inFormula,
  );
  return !hasLongNumeral && toText(value).length <= LONGEST_EXACT_TEXT;
}

function shortenNumber(tolerance: Tolerance, extra: number): Change {
  return (value) => {
    if (isShort(value) || valueKind(value) === 'infinite') return value;
    const { re, im } = complexValue(value);
    const [real, imaginary] = [re, im].map((part) => rational(rounded(part, tolerance, extra), 'decimal')) as [
      Expr,
      Expr,
    ];
    if (im.n === 0n) return real;
    return re.n === 0n ? asWritten.multiply(imaginary, I) : asWritten.add(real, asWritten.multiply(imaginary, I));
  };
}

function shortenDecimals({ relative }: Tolerance, extra: number): Change {
  const shorten = (node: Expr): Expr | undefined =>
    node.type === 'number' && node.style === 'decimal' && !isShort(node)
      ? rational(roundForDisplay(node.value, digitsFor(relative) + extra), 'decimal')
      : undefined;
  return (formula) => rewrite(formula, shorten, asWritten);
}

/** Three digits more than the margin asks for. */
function digitsFor(relative: number | undefined): number {
  return Math.max(USUAL_DIGITS, relative ? Math.ceil(-Math.log10(relative) - 1e-9) + 3 : 0);
}

function rounded(value: Fraction, { relative, absolute, decimals, significant }: Tolerance, extra: number): Fraction {
  if (decimals !== undefined) return roundToDecimals(value, decimals);
  if (significant !== undefined) return roundToSignificant(value, significant);
  const places = absolute && !relative ? Math.ceil(-Math.log10(absolute)) + 2 : undefined;
  const digits =
    places === undefined ? digitsFor(relative) : Math.max(USUAL_DIGITS, decimalExponent(value) + 1 + places);
  return roundForDisplay(value, digits + extra);
}
