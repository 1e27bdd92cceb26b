// TeX that the steps of maps share.
import type { Language } from '../../../common/language.js';
import { toDouble } from '../../../math/double.js';
import { type Expr, type Interval, isApproximate, isConstant } from '../../../math/expression.js';
import { toApproximate } from '../../../math/measure.js';
import { symbol } from '../../../math/nodes.js';
import { toTex, toText } from '../../../math/print.js';

const MAX_READABLE_LENGTH = 24;
const MAX_DECIMAL_LENGTH = 12;
/** A fraction whose two parts add up to no more needs no decimal beside it. */
const MAX_FAMILIAR_FRACTION = 400n;

/** The value itself, or its decimals where it is too long to take in. */
export function readable(value: Expr): Expr {
  return isConstant(value) && toText(value).length > MAX_READABLE_LENGTH ? toApproximate(value) : value;
}

export function signFor(values: readonly Expr[]): string {
  return values.some(isApproximate) ? '\\approx' : '=';
}

/** "= 2", "= sqrt(2) ≈ 1.41421" or "≈ 0.739085". */
export function equals(value: Expr, lang: Language): string {
  const exact = toTex(value, lang);
  if (!isConstant(value) || (/^-?\d+$/.test(exact) && !isApproximate(value))) return `= ${exact}`;
  const rounded = toTex(toApproximate(value), lang);
  const isDecimal = value.type === 'number' && !exact.includes('frac');
  if (isApproximate(readable(value)) || (isDecimal && toText(value).length > MAX_DECIMAL_LENGTH))
    return `\\approx ${rounded}`;
  const isPlain = isDecimal || (value.type === 'number' && value.value.n + value.value.d <= MAX_FAMILIAR_FRACTION);
  return isPlain ? `= ${exact}` : `= ${exact} \\approx ${rounded}`;
}

export function nameTex(name: string): string {
  return toTex(symbol(name));
}

export function starred(name: string): string {
  return `{${nameTex(name)}}^{*}`;
}

/** "a, b and c". */
export function listed(
  items: readonly string[],
  lang: Language,
  type: 'conjunction' | 'disjunction' = 'conjunction',
): string {
  return new Intl.ListFormat(lang === 'en' ? 'en-GB' : lang, { type }).format(items);
}

/** An interval as inequalities on a name. Empty for the whole line. */
export function inequalities(name: string, { from, to, includesFrom, includesTo }: Interval, lang: Language): string {
  const [hasStart, hasEnd] = [from, to].map((end) => Number.isFinite(toDouble(end)));
  const upper = `${nameTex(name)} ${includesTo ? '\\le' : '<'} ${hasEnd ? toTex(to, lang) : ''}`;
  if (!hasStart) return hasEnd ? upper : '';
  if (!hasEnd) return `${nameTex(name)} ${includesFrom ? '\\ge' : '>'} ${toTex(from, lang)}`;
  return `${toTex(from, lang)} ${includesFrom ? '\\le' : '<'} ${upper}`;
}

export function derivativeName(stem: string, order: number): string {
  return order <= 3 ? stem + "'".repeat(order) : `${stem}^{(${order})}`;
}

/** Forms of one quantity joined by equals signs, each once. */
export function chain(forms: readonly Expr[], lang: Language): string {
  return [...new Set(forms.map((form) => toTex(form, lang)))].join(' = ');
}
