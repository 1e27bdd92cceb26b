import type Fraction from 'fraction.js';
import type { Language, Localized } from '../common/language.js';
import { decimalExponent, decimalPlaces, powerOfTen, roundToDecimals, roundToSignificant } from './rational.js';

/** `text` is what a student types, `tex` goes in formulas, and `prose` in sentences. */
export type NumberNotation = 'text' | 'tex' | 'prose';

const MARKS: Readonly<Record<NumberNotation, Localized<{ point: string; group: string }>>> = {
  text: { en: { point: '.', group: '' }, 'pt-BR': { point: ',', group: '' } },
  tex: { en: { point: '.', group: '\\,' }, 'pt-BR': { point: '{,}', group: '\\,' } },
  prose: { en: { point: '.', group: ',' }, 'pt-BR': { point: ',', group: '.' } },
};

/** Rounds to exactly this many decimal places. Digits are grouped from five on, so that years stay whole. */
export function formatFixed(value: Fraction, places: number, notation: NumberNotation, lang: Language): string {
  const { point, group } = MARKS[notation][lang];
  const scaled = roundToDecimals(value, places).mul(powerOfTen(places));
  const digits = String(scaled.n).padStart(places + 1, '0');
  const [whole, decimals] = [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
  const grouped = whole.length > 4 && group ? whole.replace(/\B(?=(\d{3})+$)/g, () => group) : whole;
  const minus = notation === 'prose' ? '−' : '-';
  return (scaled.lt(0) ? minus : '') + grouped + (places > 0 ? point + decimals : '');
}

export interface ScientificForm {
  readonly mantissa: Fraction;
  readonly exponent: number;
}

/** A decimal as mantissa and power of ten, where writing it out would take a long run of zeros. */
export function scientificForm(value: Fraction): ScientificForm | undefined {
  const exponent = decimalExponent(value);
  const mantissa = value.div(powerOfTen(exponent));
  const paddingZeros = exponent - (decimalPlaces(mantissa) ?? exponent);
  return exponent < -5 || (exponent > 11 && paddingZeros > 3) ? { mantissa, exponent } : undefined;
}

/** Rounds to significant digits, but keeps the whole part of an everyday number: 1234567.8 is not 1234570. */
export function roundForDisplay(value: Fraction, digits: number): Fraction {
  const exponent = decimalExponent(value);
  return roundToSignificant(value, exponent > 11 ? digits : Math.max(digits, exponent + 1));
}
