// A name with whatever belongs to it: a subscript, a prime, or the index of a term.
import type { Expr } from '../../math/expression.js';
import { asWritten, MINUS_ONE, numeral, ONE, symbol, term } from '../../math/nodes.js';
import type { Cursor } from './cursor.js';
import { isBaseOrDecimal, knownName } from './names.js';
import { closerOf, is, isTightDigits, type Tokens, textOf } from './tokens.js';

/** n, n+1, 1+n or 0. */
const INDEX = /^(?:(\p{L})(?:[+-]\d+)?|\d+\+(\p{L})|-?\d+)$/u;

export function readName(cursor: Cursor): Expr {
  const { text: stem, at } = cursor.advance();
  const { vocabulary } = cursor;
  if (vocabulary.sequences && stem === 'Delta' && cursor.peek()?.type === 'name') return readDifference(cursor, at);
  const raised = raisedTerm(cursor, stem);
  if (raised) return raised;
  if (takesLostExponent(cursor, stem)) return asWritten.power(symbol(stem), numeral(cursor.advance().text));
  const early = termIndex(cursor, stem);
  if (early) return term(stem, early);
  const subscripted = stem + subscript(cursor, stem);
  const written = subscripted + (cursor.take("'")?.text ?? '');
  const name = knownName(written, vocabulary) ?? (vocabulary.isOpen ? written : cursor.fail('unknown-name', at));
  const index = written === stem ? undefined : termIndex(cursor, name);
  return index ? term(name, index) : symbol(name);
}

/** x^2(n) is x(n) squared. */
function raisedTerm(cursor: Cursor, name: string): Expr | undefined {
  const { tokens, position, vocabulary } = cursor;
  if (!is(cursor.peek(), '^') || !vocabulary.sequences?.includes(name)) return undefined;
  const from = Math.max(closerOf(tokens, position + 1), position + 1) + 1;
  if (!is(tokens[from], '(', '[', '_')) return undefined;
  const exponent = cursor.inner(tokens.slice(position + 1, from));
  cursor.position = from;
  return asWritten.power(term(name, termIndex(cursor, name) ?? cursor.failAtNext()), exponent);
}

/** Pasted from a PDF, λ² may arrive as λ2. */
function takesLostExponent(cursor: Cursor, stem: string): boolean {
  const { vocabulary, reading, tokens, position } = cursor;
  const digit = cursor.peek();
  if (!isTightDigits(digit) || !/^[2-9]$/.test(digit.text) || isBaseOrDecimal(tokens, position)) return false;
  const isUnknown = vocabulary.variables.includes(stem) || reading.source.shape.kind === 'equation';
  return isUnknown && !knownName(stem + digit.text, vocabulary) && reading.takesSecond('power', digit.at);
}

/** ΔP(n) is P(n+1) - P(n). */
function readDifference(cursor: Cursor, at: number): Expr {
  const operand = cursor.nested(() => readName(cursor));
  if (operand.type !== 'term') cursor.fail('not-a-recurrence', at);
  return asWritten.add(term(operand.name, asWritten.add(operand.index, ONE)), asWritten.multiply(MINUS_ONE, operand));
}

function subscript(cursor: Cursor, stem: string): string {
  if (takesInitialValue(cursor, stem)) return '0';
  if (!cursor.take('_')) return isTightDigits(cursor.peek()) ? subscriptDigits(cursor, stem, false) : '';
  if (cursor.peek()?.type === 'digits') return subscriptDigits(cursor, stem, true);
  const end = closerOf(cursor.tokens, cursor.position);
  const content = end < 0 ? [cursor.advance()] : cursor.tokens.slice(cursor.position + 1, end);
  if (end >= 0) cursor.position = end + 1;
  const text = textOf(content);
  if (!/^[\p{L}\d]+$/u.test(text)) cursor.fail('unexpected-symbol', content[0]?.at);
  return /^\d+$/.test(text) ? text : `_${text}`;
}

/** The digits of c1 are a subscript and those of n2^n are not. */
function subscriptDigits(cursor: Cursor, stem: string, isMarked: boolean): string {
  const count = countSubscriptDigits(cursor, stem, isMarked);
  if (count === 0) return '';
  const digits = cursor.takeCharacters(count);
  // The point of C1.2^n is a times sign.
  if (isTightDigits(cursor.peek()) && cursor.peek()?.text.startsWith('.')) cursor.takeCharacters(1);
  return digits;
}

/** At first sight C12^n is C1 times 2^n, A12^n is A times 12^n, and C1.2^n is C times 1.2^n. */
function countSubscriptDigits(cursor: Cursor, stem: string, isMarked: boolean): number {
  const { vocabulary, reading } = cursor;
  const text = cursor.peek()?.text ?? '';
  const [digits = ''] = /^\d*/.exec(text) ?? [];
  const known = [digits, digits.slice(0, 1)].find((each) => each && knownName(stem + each, vocabulary));
  if (known) return known.length;
  if (!isMarked && (!vocabulary.isOpen || knownName(stem, vocabulary))) return 0;
  if (!isBaseOrDecimal(cursor.tokens, cursor.position)) return digits.length;
  if (isMarked) return 1;
  if (!/^\d[\d.]/.test(text)) return 0;
  const isLikely = digits.length > 1 && /^[ck]$/i.test(stem);
  return isLikely === reading.takesSecond('spelling', cursor.at) ? 0 : 1;
}

/** y(0) is a constant like y0, except in a recurrence. */
function takesInitialValue(cursor: Cursor, stem: string): boolean {
  const { vocabulary, tokens, position } = cursor;
  const isWritten = textOf(tokens.slice(position, position + 3)) === '(0)' && !is(cursor.peek(3), '^');
  const hasMeaning = knownName(`${stem}0`, vocabulary) || (vocabulary.isOpen && !knownName(stem, vocabulary));
  if (!isWritten || !hasMeaning) return false;
  cursor.position += 3;
  return true;
}

/** The index of P(n+1), P[n+1], P_{n+1}, P_n or Pn, if this name is that of a sequence. */
function termIndex(cursor: Cursor, name: string): Expr | undefined {
  const { sequences, variables } = cursor.vocabulary;
  const isKnown = sequences?.includes(name) ?? false;
  const isMarked = is(cursor.peek(), '_');
  if (!sequences || (!isKnown && !isMarked && variables.includes(name))) return undefined;
  const from = cursor.position + (isMarked ? 1 : 0);
  const end = closerOf(cursor.tokens, from);
  if (end < 0) return bareIndex(cursor, from, isMarked || (sequences.length > 0 && !cursor.peek()?.followsSpace));
  const content = cursor.tokens.slice(from + 1, end);
  // P_{0} is a parameter, and so is the P_{1} of P_{1}(n).
  if (isMarked && content.every(({ type }) => type === 'digits')) return undefined;
  if (!isKnown && !isIndex(content, name, isMarked)) return undefined;
  cursor.position = end + 1;
  return cursor.inner(content);
}

function isIndex(content: Tokens, name: string, isMarked: boolean): boolean {
  const match = INDEX.exec(textOf(content));
  if (match) return (match[1] ?? match[2]) !== name;
  return isMarked && content.some(({ type }) => type === 'sign');
}

/** P_n+1 is P_n plus one, but may have been meant as P_{n+1}. */
function bareIndex(cursor: Cursor, from: number, isAttached: boolean): Expr | undefined {
  const [letter, sign, step] = cursor.tokens.slice(from, from + 3);
  if (!isAttached || letter?.type !== 'name' || !/^[ntkijm]$/.test(letter.text)) return undefined;
  const mayGoOn = is(sign, '+', '-') && !sign?.followsSpace && isTightDigits(step) && /^\d$/.test(step.text);
  const length = mayGoOn && cursor.reading.takesSecond('brackets', letter.at) ? 3 : 1;
  cursor.position = from + length;
  return cursor.inner(cursor.tokens.slice(from, from + length));
}
