// A workbook stores 80% as 0.8 and the id 007 as 7. Its formats and formulas tell what was typed.
import Fraction from 'fraction.js';
import type { Cell } from './cells.js';

/** Stands for a formula whose result the file does not hold, as in a workbook that a script wrote. */
export const UNCALCULATED = '#UNCALCULATED!';

const SPREADSHEET_DIGITS = 15;
const MAX_DENOMINATOR = 1000;
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = { 3: '#,##0', 9: '0%', 10: '0.00%', 12: '?/?', 13: '??/??' };

/** Digits past the fifteenth are rounding noise that the spreadsheet never showed. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(SPREADSHEET_DIGITS));
}

/** The number format of each cell style, without its quotation marks and escapes. */
export function numberFormats(styles: string): string[] {
  const idOf = (tag: string): string => /numFmtId="(\d+)"/.exec(tag)?.[1] ?? '';
  const custom = styles.match(/<(?:\w+:)?numFmt\b[^<>]*>/g) ?? [];
  const codes = new Map(custom.map((tag) => [idOf(tag), /formatCode="([^"]{0,100})"/.exec(tag)?.[1]]));
  const cellStyles = styles.slice(styles.indexOf('cellXfs'), styles.lastIndexOf('cellXfs'));
  return (cellStyles.match(/<(?:\w+:)?xf\b[^<>]*>/g) ?? []).map((tag) =>
    // A quoted or escaped per cent sign is a unit, and does not scale the number.
    (codes.get(idOf(tag)) ?? BUILT_IN_FORMATS[idOf(tag)] ?? '')
      .replaceAll('&quot;', '"')
      .replace(/"[^"]*"|\\./g, (literal) => literal.replace(/["\\%]/g, '').replaceAll('.', '\\.')),
  );
}

/** What a numeric cell stands for, or undefined if that is just its value. */
export function storedNumber(value: number | undefined, format: string, formula: string | undefined): Cell | undefined {
  const isArithmetic = formula !== undefined && /^[\d.+\-*/^() ]+$/.test(formula);
  if (value === undefined) {
    if (formula === undefined) return undefined;
    return isArithmetic ? { text: UNCALCULATED, typed: formula } : UNCALCULATED;
  }
  const text = String(withoutNoise(value));
  if (format.includes('%')) {
    const percentage = `${withoutNoise(100 * value)}%`;
    return { text: percentage, typed: percentage };
  }
  // A spreadsheet makes a formula of whatever starts with a sign, and takes -2^2 for 4.
  if (isArithmetic && /^[+-]|^\d+\/\d+$/.test(formula)) return { text, typed: formula };
  if (/\?\/[?\d]/.test(format)) return asFraction(value, text);
  // Typing 1.618 in Brazil, or 1,618 elsewhere, stores 1618 in this format.
  if (format === '#,##0' && /^-?\d{4,6}$/.test(text)) return { text, typed: value.toLocaleString('en') };
  return /^\d+$/.test(text) && /^0(?:(?:\\\.|[ /-])?0)+$/.test(format) ? masked(text, format) : undefined;
}

function asFraction(value: number, text: string): Cell | undefined {
  const fraction = new Fraction(value);
  const isExact = fraction.d < MAX_DENOMINATOR && withoutNoise(fraction.valueOf()) === withoutNoise(value);
  return isExact ? { text, typed: fraction.toFraction() } : undefined;
}

/** An id in a format such as 0000 or 000\.000-0. */
function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  const padded = [...digits.padStart(places, '0')];
  const overflow = padded.splice(0, padded.length - places).join('');
  return overflow + mask.replaceAll('\\', '').replace(/0/g, () => padded.shift() ?? '');
}
