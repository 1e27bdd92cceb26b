import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { type Expr, type Interval, isConstant, someNode } from '../../math/expression.js';
import { formatFixed, roundForDisplay, scientificForm } from '../../math/format-number.js';
import { toApproximate } from '../../math/measure.js';
import { asWritten, equation, isNamedConstant, isWhole, rational } from '../../math/nodes.js';
import { toTex } from '../../math/print.js';
import { decimalPlaces } from '../../math/rational.js';
import { rewrite } from '../../math/rewrite.js';
import { describeType, isEquation, isFormula, isInterval, isList, type Value } from '../language/value.js';

/** A value as TeX, and as Markdown where a sentence needs no formula for it. */
export interface Shown {
  readonly tex: string;
  readonly prose?: string | undefined;
}

export const USUAL_DIGITS = 6;
/** An exact number with more digits than this is unreadable, and is shown rounded. */
const LONGEST_EXACT = 10n ** 15n;

export function separatorIn(lang: Language): string {
  return lang === 'en' ? ',' : ';';
}

export function showValue(value: Value, lang: Language, digits = USUAL_DIGITS): Shown {
  const tex = (item: Value): string => showValue(item, lang, digits).tex;
  if (typeof value === 'string') return { tex: `\\text{${value.replace(/[\\{}$&#%_^~]/g, '')}}`, prose: value };
  if (isFormula(value)) return showFormula(shortened(value), lang, digits);
  if (isEquation(value)) return { tex: `${tex(value.left)} = ${tex(value.right)}` };
  if (isInterval(value)) return { tex: intervalTex(value, tex, lang) };
  if (!isList(value)) throw new UserError(`${describeType(value)} cannot be printed`);
  if (value.length > 0 && value.every(isInterval)) return { tex: value.map(tex).join(' \\cup ') };
  if (value.length > 0 && value.every(isList)) {
    return {
      tex: `\\begin{pmatrix} ${value.map((row) => row.map(tex).join(' & ')).join(' \\\\[3pt] ')} \\end{pmatrix}`,
    };
  }
  const items = value.map((item) => showValue(item, lang, digits));
  return {
    tex: items.map((item) => item.tex).join(`${separatorIn(lang)}\\; `),
    prose: items.map(inSentence).join(`${separatorIn(lang)} `),
  };
}

export function inSentence({ tex, prose }: Shown): string {
  return prose ?? `$${tex}$`;
}

function shortened(formula: Expr): Expr {
  const shorten = (node: Expr): Expr | undefined =>
    node.type === 'number' && (node.value.n > LONGEST_EXACT || node.value.d > LONGEST_EXACT)
      ? rational(node.value, 'approximate')
      : undefined;
  return rewrite(formula, shorten, asWritten);
}

function showFormula(formula: Expr, lang: Language, digits: number): Shown {
  const tex = toTex(formula, lang, digits);
  if (formula.type !== 'number' || (formula.style === 'fraction' && !isWhole(formula))) return { tex };
  const value = formula.style === 'approximate' ? roundForDisplay(formula.value, digits) : formula.value;
  const places = decimalPlaces(value);
  return places === undefined || scientificForm(value)
    ? { tex }
    : { tex, prose: formatFixed(value, places, 'prose', lang) };
}

function intervalTex(
  { from, to, includesFrom, includesTo }: Interval,
  tex: (end: Value) => string,
  lang: Language,
): string {
  return `\\left${includesFrom ? '[' : '('}${tex(from)}${separatorIn(lang)}\\, ${tex(to)}\\right${includesTo ? ']' : ')'}`;
}

/** Every constant in the value as a rounded decimal. Whole numbers, e, i and rational exponents stay. */
export function inDecimals(value: Value): Value {
  if (isList(value)) return value.map(inDecimals);
  if (isEquation(value)) return equation(decimalFormula(value.left), decimalFormula(value.right));
  if (isInterval(value)) return { ...value, from: decimalFormula(value.from), to: decimalFormula(value.to) };
  return isFormula(value) ? decimalFormula(value) : value;
}

function decimalFormula(formula: Expr): Expr {
  const convert = (node: Expr): Expr | undefined => {
    if (isConstant(node))
      return isWhole(node) || someNode(node, (each) => isNamedConstant(each, 'inf')) ? node : toApproximate(node);
    if (node.type === 'power' && node.exponent.type === 'number')
      return asWritten.power(decimalFormula(node.base), node.exponent);
    if (node.type === 'power' && isNamedConstant(node.base, 'e'))
      return asWritten.power(node.base, decimalFormula(node.exponent));
    if (node.type !== 'product' && node.type !== 'sum') return undefined;
    const [operands, build] = node.type === 'sum' ? [node.terms, asWritten.add] : [node.factors, asWritten.multiply];
    const constants = operands.filter(isConstant);
    if (constants.length < 2) return undefined;
    return build(
      toApproximate(build(...constants)),
      ...operands.filter((each) => !isConstant(each)).map(decimalFormula),
    );
  };
  return rewrite(formula, convert, asWritten);
}
