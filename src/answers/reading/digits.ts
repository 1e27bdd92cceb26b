// Gathers the digits, spaces and commas of one numeral.
import type { Expr } from '../../math/expression.js';
import type { Cursor } from './cursor.js';
import { isNumeral, readNumeral } from './numerals.js';
import { is, isBareComma, type Token } from './tokens.js';

export function readDigits(cursor: Cursor): Expr {
  const isExponent = is(cursor.peek(-1), '^');
  const { at, text: first } = cursor.advance();
  let text = first;
  // Spaces may set off thousands, as in 122 880.
  if (!isExponent && /^[1-9]\d{0,2}$/.test(first))
    while (!text.includes('.') && /^\d{3}(?:\.\d+)?$/.test(cursor.peek()?.text ?? '')) text += cursor.advance().text;
  while (isBareComma(cursor.tokens, cursor.position)) text += cursor.advance().text + cursor.advance().text;
  if (!isPointForTimes(cursor, text, at)) return readNumeral(text, at, cursor.reading);
  const point = text.lastIndexOf('.');
  const times: Token = { type: 'sign', text: '*', at: at + point, followsSpace: false };
  cursor.tokens.splice(cursor.position, 0, times, { ...times, type: 'digits', text: text.slice(point + 1) });
  return readNumeral(text.slice(0, point), at, cursor.reading);
}

/** In Brazil a point is also a times sign. It can be nothing else in 2,5.10^3, and may be one in 4.3^n. */
function isPointForTimes(cursor: Cursor, text: string, at: number): boolean {
  const { reading } = cursor;
  if (reading.source.lang !== 'pt-BR' || !is(cursor.peek(), '^') || !text.includes('.')) return false;
  if (!isNumeral(text) || /,\d+\.10$/.test(text)) return true;
  return /^[1-9]\d*\.[1-9]\d?$/.test(text) && reading.takesSecond('times', at);
}
