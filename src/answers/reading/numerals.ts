// What the points and commas of a numeral mean.
import type { Language, Localized } from '../../common/language.js';
import type { Expr } from '../../math/expression.js';
import { asWritten, integer, numeral } from '../../math/nodes.js';
import type { Reading } from './reading.js';
import { Unreadable } from './unreadable.js';

const SPELLINGS: Localized<RegExp> = {
  en: /^([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i,
  'pt-BR': /^([1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,(\d+))?(e[+-]?\d+)?$/i,
};
const POINT_OR_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;
/** A larger power of ten stays a power, so that it is worked out within the budget. */
const MAX_FOLDED_EXPONENT = 100;

/** The numeral with no group marks and a decimal point, or undefined if it is no number in that language. */
export function plainNumeral(text: string, lang: Language): string | undefined {
  const [, whole, decimals, exponent = ''] = SPELLINGS[lang].exec(text) ?? [];
  if (whole === undefined) return undefined;
  return whole.replace(/\D/g, '') + (decimals === undefined ? '' : `.${decimals}`) + exponent;
}

export function isNumeral(text: string): boolean {
  return SPELLINGS.en.test(text) || SPELLINGS['pt-BR'].test(text);
}

export function readNumeral(text: string, position: number, reading: Reading): Expr {
  if (/^\d+$/.test(text)) return numeral(text);
  const lang = languageOf(text, position, reading);
  const plain = plainNumeral(text, lang) ?? plainNumeral(text, lang === 'en' ? 'pt-BR' : 'en');
  if (plain === undefined) throw new Unreadable('bad-number', position);
  if (reading.doubts.has(`point@${position}`)) reading.settled.set(text, plain.replace('.', ','));
  const [mantissa = '', exponent = '0'] = plain.split(/e/i);
  if (Math.abs(Number(exponent)) <= MAX_FOLDED_EXPONENT) return numeral(plain);
  return asWritten.multiply(numeral(mantissa), asWritten.power(integer(10), integer(BigInt(exponent))));
}

function languageOf(text: string, position: number, reading: Reading): Language {
  const { lang, tokens } = reading.source;
  if (lang === 'en' || /^\d+\.\d+e/i.test(text)) return 'en';
  if (!POINT_OR_THOUSANDS.test(text)) return lang;
  // Beside 0.46, the likelier meaning of 1.514 is a decimal too.
  const writesPoints = tokens.some((token) => token.type === 'digits' && !SPELLINGS[lang].test(token.text));
  return writesPoints === reading.takesSecond('point', position) ? lang : 'en';
}
