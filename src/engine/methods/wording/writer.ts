// What the steps of the numerical methods, the fits and finance all need in order to write in one language.
import type { Language } from '../../../common/language.js';
import type { Expr } from '../../../math/expression.js';
import { formatFixed } from '../../../math/format-number.js';
import { compare, rationalValue, toApproximate } from '../../../math/measure.js';
import { fromDouble, rational } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { roundToSignificant } from '../../../math/rational.js';

type Quantity = Expr | number;
/** A heading in Markdown, and cells in TeX. */
export type Column = readonly [heading: string, cells: readonly string[]];

export interface Writer {
  say(english: string, portuguese: string): string;
  tex(formula: Expr): string;
  /** As a decimal: whole if it is short, and otherwise rounded. */
  decimal(value: Quantity, digits?: number): string;
  /** The same, in brackets if it is negative. */
  operand(value: Quantity): string;
  /** `= 0.25` or `\approx 0.333333`. */
  equals(value: Quantity): string;
  cents(value: Quantity): string;
  percent(share: Quantity): string;
  column(heading: string, values: readonly Quantity[]): Column;
}

const DIGITS = 6;
const SHORT_DIGITS = 8;
const MAX_ROWS = 14;

function asExpr(value: Quantity): Expr {
  return typeof value === 'number' ? fromDouble(value) : value;
}

function shortDecimal(value: Expr): Expr | undefined {
  if (value.type !== 'number' || value.style === 'approximate') return undefined;
  const short = rational(roundToSignificant(value.value, SHORT_DIGITS), 'decimal');
  return compare(short, value) === 0 ? short : undefined;
}

export function writerFor(lang: Language): Writer {
  const decimal = (value: Quantity, digits = DIGITS): string =>
    toTex(shortDecimal(asExpr(value)) ?? toApproximate(asExpr(value)), lang, digits);
  return {
    say: (english, portuguese) => (lang === 'en' ? english : portuguese),
    tex: (formula) => toTex(formula, lang),
    decimal,
    operand: (value) => decimal(value).replace(/^-.*/, '($&)'),
    equals: (value) => `${shortDecimal(asExpr(value)) ? '=' : '\\approx'} ${decimal(value)}`,
    cents: (value) => formatFixed(rationalValue(asExpr(value)), 2, 'tex', lang),
    percent: (share) => `${decimal(rational(rationalValue(asExpr(share)).mul(100), 'approximate'), 4)}\\%`,
    column: (heading, values) => [heading, values.map((value) => decimal(value))],
  };
}

/** A table in Markdown. A long one keeps its first and last rows. */
export function table(...columns: readonly Column[]): string {
  const height = Math.max(...columns.map(([, cells]) => cells.length));
  const rows = Array.from({ length: height }, (_, k) => columns.map(([, cells]) => (cells[k] ? `$${cells[k]}$` : '')));
  const shown = height > MAX_ROWS ? [...rows.slice(0, MAX_ROWS - 4), columns.map(() => '…'), ...rows.slice(-2)] : rows;
  return [columns.map(([heading]) => heading), columns.map(() => '--:'), ...shown]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The column of the indices from 0. */
export function indexColumn(name: string, count: number): Column {
  return [`$${name}$`, Array.from({ length: count }, (_, k) => String(k))];
}

export function paragraphs(...blocks: readonly string[]): string {
  return blocks.filter(Boolean).join('\n\n');
}
