// A subset of the real line, written with brackets or with inequalities.
import type { Expr, Interval } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { asWritten, INFINITY, interval, ZERO } from '../../math/nodes.js';
import { complement, intersection, MINUS_INFINITY, union, WHOLE_LINE } from '../interval-sets.js';
import { valueKind } from '../judge/index.js';
import { negated } from './build.js';
import { refuseDoubt } from './labels.js';
import { listContent, meansNothing, splitList } from './list.js';
import { isMathematical } from './names.js';
import { NO_NAMES, type Reading } from './reading.js';
import {
  closerOf,
  endsOperand,
  inside,
  is,
  isBareComma,
  isWord,
  splitAt,
  splitOn,
  type Token,
  type Tokens,
  textOf,
  topLevel,
  trimmed,
} from './tokens.js';
import { Unreadable } from './unreadable.js';
import { isConjunction, readNumber } from './value.js';
import { EVERYTHING, OR } from './words.js';

const RELATIONS = ['<', '<=', '>', '>=', '≠', '=', '∈'];
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const MAX_PIECES = 40;

export function readIntervals(reading: Reading): Interval[] {
  const tokens = withoutSetBuilder(withRoundBrackets(reading.source.tokens));
  if (meansNothing(tokens)) return [];
  refuseDoubt(tokens);
  const isUnion = (token: Token, k: number): boolean =>
    isWord(token, OR) ||
    is(token, '∪', '∨') ||
    (is(token, 'U', 'u') && k > 0 && !is(tokens[k - 1], ...RELATIONS) && !is(tokens[k + 1], ...RELATIONS));
  const clauses = splitOn(tokens, isUnion);
  if (tokens.filter((token) => is(token, ...RELATIONS, ',', ';')).length > 2 * MAX_PIECES)
    throw new Unreadable('too-much-work');
  refuseSecondUnknown(tokens);
  return union(clauses.flatMap((clause) => readClause(trimmed(clause), reading)));
}

/** x > 1 and y < 3 is no interval. */
function refuseSecondUnknown(tokens: Tokens): void {
  const isComparison = (token: Token | undefined): boolean => is(token, ...Object.keys(MIRRORED));
  const unknowns = tokens.filter(
    (token, k) =>
      token.text.length === 1 && isUnknown([token]) && isComparison(tokens[k + 1]) && !is(tokens[k - 1], '_'),
  );
  const other = unknowns.find(({ text }) => text !== unknowns[0]?.text);
  if (other) throw new Unreadable('unknown-name', other.at);
}

/** ]1; 3[ is (1; 3). A square bracket that faces outwards is told by what stands before it. */
function withRoundBrackets(tokens: Tokens): Tokens {
  let isOpen = false;
  let depth = 0;
  return tokens.map((token, k) => {
    const hasEnded = endsOperand(tokens[k - 1]) && !is(tokens[k - 1], 'sqrt');
    const text = is(token, ']') && !isOpen ? '(' : is(token, '[') && depth === 1 && hasEnded ? ')' : token.text;
    depth += '(['.includes(text) ? 1 : ')]'.includes(text) ? -1 : 0;
    isOpen = depth > 0;
    return { ...token, text };
  });
}

/** `S = {r ∈ R | 1 < r < 3}` is its condition. */
function withoutSetBuilder(tokens: Tokens): Tokens {
  const content = listContent(tokens);
  const [head = ''] =
    /^\p{L}+(?:(?:∈|in|em)I?R)?(?:\||:|\/|talque|suchthat)|^\p{L}+∈I?R[;,]/u.exec(textOf(content)) ?? [];
  const isBuilder = head !== '' && content.some((token) => is(token, '<', '<=', '>', '>=', '≠'));
  if (!isBuilder) return is(tokens[1], ':') && tokens[0]?.type === 'word' ? tokens.slice(2) : tokens;
  let length = 0;
  return content.filter(({ text }) => {
    length += text.length;
    return length > head.length;
  });
}

/** Conditions joined by "and" all hold. Those in a plain list all hold if they can, and otherwise are alternatives. */
function readClause(tokens: Tokens, reading: Reading): Interval[] {
  const isAnd = (token: Token, k: number): boolean => isConjunction(tokens, k) || is(token, '∩', '∧');
  const joints = topLevel(
    tokens,
    (token, k) => isAnd(token, k) || (is(token, ',', ';', '\n') && !isBareComma(tokens, k)),
  );
  const parts = splitAt(tokens, joints).filter((part, k) => part.length > 0 || k === 0);
  const sets = parts.map((part) => readPiece(part, reading));
  const common = sets.reduce(intersection);
  const isListed = !joints.some(
    (k) => is(tokens[k], '∩', '∧') || (isConjunction(tokens, k) && !inside(parts[0] ?? [])),
  );
  const areBrackets = !tokens.some((token) => is(token, '<', '<=', '>', '>=', '≠'));
  return isListed && (common.length === 0 || areBrackets) ? sets.flat() : common;
}

function readPiece(tokens: Tokens, reading: Reading): Interval[] {
  const signs = topLevel(tokens, (token) => is(token, ...RELATIONS, 'in', 'em'));
  if (signs.length === 0) return readBrackets(tokens, reading);
  const sides = splitAt(tokens, signs);
  const unknown = sides.findIndex((side) => isUnknown(side) || offsetIn(side));
  const isOneWay = new Set(signs.map((k) => tokens[k]?.text[0])).size === 1;
  if (unknown < 0 || unknown > 1 || sides.length > unknown + 2 || !isOneWay)
    throw new Unreadable('not-an-interval', tokens[0]?.at);
  const conditions = signs.map((k, side) => {
    const sign = tokens[k]?.text ?? '';
    return side < unknown
      ? solutionsOf(MIRRORED[sign] ?? sign, sides[side] ?? [], reading)
      : solutionsOf(sign, sides[side + 1] ?? [], reading);
  });
  const values = conditions.reduce(intersection);
  if (values.length === 0) throw new Unreadable('reversed-interval', tokens[0]?.at);
  const subject = sides[unknown] ?? [];
  return isUnknown(subject) ? values : atDistances(values, subject, reading);
}

function isUnknown(tokens: Tokens): boolean {
  const [first] = tokens;
  const isName = first?.type === 'word' && (first.text === 'i' || !isMathematical(first.text, NO_NAMES));
  return isName && /^\p{L}+(?:_?\d+|_\p{L}+|_[({][\p{L}\d]+[)}])?(?:\^?\*)?$/u.test(textOf(tokens));
}

/** What stands beside the letter in |r|, abs(r - 2) or |2 - r|, and whether the letter has a minus sign. */
function offsetIn(tokens: Tokens): { readonly tokens: Tokens; readonly isNegated: boolean } | undefined {
  const isBarred = is(tokens[0], '|') && is(tokens.at(-1), '|');
  const content = isBarred ? tokens.slice(1, -1) : is(tokens[0], 'abs') ? inside(tokens.slice(1)) : undefined;
  if (!content) return undefined;
  if (isUnknown(content.slice(0, 1)) && (content.length === 1 || is(content[1], '+', '-')))
    return { tokens: content.slice(1), isNegated: false };
  const sign = content.at(-2);
  return isUnknown(content.slice(-1)) && is(sign, '+', '-')
    ? { tokens: content.slice(0, -2), isNegated: is(sign, '-') }
    : undefined;
}

function atDistances(distances: readonly Interval[], subject: Tokens, reading: Reading): Interval[] {
  const { tokens = [], isNegated = false } = offsetIn(subject) ?? {};
  const offset = tokens.length > 0 ? readEnd(tokens, reading) : undefined;
  const centre = offset && (isNegated ? offset : negated(offset));
  const moved = (end: Expr): Expr => (centre && valueKind(end) === 'real' ? asWritten.add(centre, end) : end);
  return intersection(distances, [interval(ZERO, INFINITY, true)]).flatMap(({ from, to, includesFrom, includesTo }) => [
    interval(moved(negated(to)), moved(negated(from)), includesTo, includesFrom),
    interval(moved(from), moved(to), includesFrom, includesTo),
  ]);
}

function solutionsOf(sign: string, side: Tokens, reading: Reading): Interval[] {
  if (['∈', 'in', 'em'].includes(sign) || (sign === '=' && isSet(side))) return readBrackets(side, reading);
  const end = readEnd(side, reading);
  if (sign.startsWith('<')) return [interval(MINUS_INFINITY, end, false, sign === '<=')];
  if (sign.startsWith('>')) return [interval(end, INFINITY, sign === '>=')];
  const point = [interval(end, end, true, true)];
  return sign === '=' ? point : complement(point);
}

function isSet(tokens: Tokens): boolean {
  return closerOf(tokens, 0) === tokens.length - 1 || isWord(tokens[0], EVERYTHING);
}

function readBrackets(tokens: Tokens, reading: Reading): Interval[] {
  if (meansNothing(tokens)) return [];
  if (EVERYTHING.has(textOf(tokens).toLowerCase())) return [WHOLE_LINE];
  const [minus] = topLevel(tokens, (token, k) => k > 0 && is(token, '-', '\\') && is(tokens[k + 1], '{', '(', '['));
  if (minus !== undefined) {
    const [whole = [], removed = []] = splitAt(tokens, [minus]).map((part) => readBrackets(part, reading));
    return intersection(whole, complement(removed));
  }
  const [opener, closer] = [tokens[0], tokens.at(-1)];
  if (!opener || closerOf(tokens, 0) !== tokens.length - 1) throw new Unreadable('not-an-interval', opener?.at);
  const content = tokens.slice(1, -1);
  if (topLevel(content, (token) => is(token, ...RELATIONS)).length > 0) return readClause(content, reading);
  const isPoints = is(opener, '{');
  const ends = splitList(content, reading, { count: isPoints ? undefined : 2 }).map((end) => readEnd(end, reading));
  if (isPoints) return ends.map((end) => interval(end, end, true, true));
  const [from, to] = ends;
  if (!from || !to || ends.length > 2) throw new Unreadable('not-an-interval', opener.at);
  if (compare(from, to) > 0) throw new Unreadable('reversed-interval', opener.at);
  return [interval(from, to, is(opener, '['), is(closer, ']'))];
}

function readEnd(tokens: Tokens, reading: Reading): Expr {
  const end = readNumber(tokens, reading);
  if (valueKind(end) === 'complex') throw new Unreadable('not-an-interval', tokens[0]?.at);
  return end;
}
