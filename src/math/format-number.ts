import type Fraction from 'fraction.js';
import type { Language, Localized } from '../common/language.js';
import { decimalExponent, decimalPlaces, powerOfTen, roundToInteger, roundToSignificant } from './rational.js';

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
  const scaled = roundToInteger({ s: value.s, n: value.n * 10n ** BigInt(places), d: value.d });
  const digits = String(scaled < 0n ? -scaled : scaled).padStart(places + 1, '0');
  const whole = digits.slice(0, digits.length - places);
  const grouped = whole.length > 4 && group ? whole.replace(/\B(?=(\d{3})+$)/g, () => group) : whole;
  const minus = notation === 'prose' ? '−' : '-';
  return (scaled < 0n ? minus : '') + grouped + (places > 0 ? point + digits.slice(-places) : '');
}

export interface ScientificForm {
  readonly mantissa: Fraction;
  readonly exponent: number;
}

/** A decimal as mantissa and power of ten, where writing it out would take a long run of zeros. */
export function scientificForm(value: Fraction): ScientificForm | undefined {
  const exponent = decimalExponent(value);
  if (exponent >= -5 && exponent <= 11) return undefined;
  const mantissa = value.div(powerOfTen(exponent));
  const paddingZeros = exponent - (decimalPlaces(mantissa) ?? exponent);
  return exponent < 0 || paddingZeros > 3 ? { mantissa, exponent } : undefined;
}

/** Rounds to significant digits, but keeps the whole part of an everyday number: 1234567.8 is not 1234570. */
export function roundForDisplay(value: Fraction, digits: number): Fraction {
  const exponent = decimalExponent(value);
  return roundToSignificant(value, exponent > 11 ? digits : Math.max(digits, exponent + 1));
}
