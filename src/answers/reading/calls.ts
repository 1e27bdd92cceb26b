// Functions, with or without brackets, and their LaTeX forms.
import { type Expr, isFunctionName } from '../../math/expression.js';
import { asWritten, fraction, isLiteral, numeral } from '../../math/nodes.js';
import { applyName } from '../../math/parse.js';
import { negated, quotient, reciprocal } from './build.js';
import { splitAtCommas } from './commas.js';
import type { Cursor } from './cursor.js';
import { closerOf, is, isBareComma, isOpener, isTightDigits, splitOn, startsOperand } from './tokens.js';

export function readCall(cursor: Cursor): Expr {
  const { text: name, at } = cursor.advance();
  if (name === 'frac') return quotient(texArgument(cursor), texArgument(cursor));
  if (name === 'binomial') return asWritten.call(name, ...twoArguments(cursor, at));
  if (name === 'sqrt' || name === 'cbrt') return readRoot(cursor, name);
  const base = name === 'log' ? logarithmBase(cursor) : undefined;
  const exponent = cursor.take('^') && cursor.nested(() => functionExponent(cursor));
  const argument = readArgument(cursor);
  const inverse = `a${name}`;
  if (exponent && isLiteral(exponent, -1) && isFunctionName(inverse)) return asWritten.call(inverse, argument);
  const call = name === 'log' ? logarithm(cursor, argument, base, at) : applyName(name, [argument], asWritten);
  return exponent ? asWritten.power(call, exponent) : call;
}

function functionExponent(cursor: Cursor): Expr {
  if (cursor.take('-')) return negated(cursor.primary());
  return cursor.primary();
}

/** `sin 2x` is sin(2x) and `sin x/2` is sin(x)/2, though both leave room for doubt. */
function readArgument(cursor: Cursor): Expr {
  if (isOpener(cursor.peek())) return cursor.primary();
  return cursor.nested(() => {
    const at = cursor.at;
    const isNumeralFirst = cursor.peek()?.type === 'digits' && startsOperand(cursor.peek(1));
    if (isNumeralFirst && cursor.peek(1)?.type !== 'function' && cursor.reading.takesSecond('brackets', at))
      return cursor.power();
    const argument = cursor.run();
    const isDivided = is(cursor.peek(), '/') && isTightDigits(cursor.peek(1));
    if (!isDivided || !cursor.reading.takesSecond('brackets', cursor.at)) return argument;
    cursor.advance();
    return quotient(argument, cursor.primary());
  });
}

/** A root sign with no brackets covers one factor: √3i is i√3. */
function readRoot(cursor: Cursor, name: string): Expr {
  const hasDegree = is(cursor.peek(), '[') && is(cursor.tokens[closerOf(cursor.tokens, cursor.position) + 1], '{');
  const exponent = hasDegree ? reciprocal(cursor.primary()) : fraction(1, name === 'sqrt' ? 2 : 3);
  if (isOpener(cursor.peek())) return asWritten.power(cursor.primary(), exponent);
  const radicand = cursor.nested(() => {
    const isWider = cursor.peek(1)?.type === 'name' && cursor.reading.takesSecond('brackets', cursor.at);
    if (isWider) return cursor.run();
    return cursor.take('-') ? negated(cursor.primary()) : cursor.primary();
  });
  return asWritten.power(radicand, exponent);
}

/** In LaTeX an argument without braces is one character: \frac12. */
function texArgument(cursor: Cursor): Expr {
  if (/^\d+$/.test(cursor.peek()?.text ?? '')) return numeral(cursor.takeCharacters(1));
  return isOpener(cursor.peek()) ? cursor.primary() : cursor.nested(() => cursor.primary());
}

function twoArguments(cursor: Cursor, at: number): Expr[] {
  if (is(cursor.peek(), '{')) return [texArgument(cursor), texArgument(cursor)];
  const end = closerOf(cursor.tokens, cursor.position);
  if (end < 0) cursor.fail('wrong-arguments', at);
  const content = cursor.tokens.slice(cursor.position + 1, end);
  const runs = splitOn(content, (token, k) => is(token, ',', ';') && !isBareComma(content, k));
  const args = splitAtCommas(runs, 2, cursor.reading.source.lang);
  if (args.length !== 2) cursor.fail('wrong-arguments', at);
  cursor.position = end + 1;
  return args.map((each) => cursor.inner(each));
}

/** The base of log_2(x), log2(x) or log10 x. In `log2` alone, 2 is the argument. */
function logarithmBase(cursor: Cursor): Expr | undefined {
  if (cursor.take('_'))
    return cursor.nested(() => (is(cursor.peek(), '10') ? numeral(cursor.advance().text) : plainBase(cursor)));
  const [digits, after] = [cursor.peek(), cursor.peek(1)];
  const isBase = is(after, '(') || (is(digits, '2', '10') && after?.followsSpace === true && startsOperand(after));
  return isTightDigits(digits) && isBase ? plainBase(cursor) : undefined;
}

function plainBase(cursor: Cursor): Expr {
  return /^\d+$/.test(cursor.peek()?.text ?? '') && !isBareComma(cursor.tokens, cursor.position + 1)
    ? numeral(cursor.advance().text)
    : cursor.primary();
}

function logarithm({ reading }: Cursor, argument: Expr, base: Expr | undefined, at: number): Expr {
  if (base && !isLiteral(base, 10)) return quotient(asWritten.call('ln', argument), asWritten.call('ln', base));
  if (base) return asWritten.call('log10', argument);
  const name = reading.takesSecond('log', at) ? 'log10' : 'ln';
  reading.settled.set('log', name);
  return asWritten.call(name, argument);
}
