// One value as it is really written: `x* = 1 - 1/r = 3/5 ≈ 0,6 indivíduos`.
import type { Expr } from '../../math/expression.js';
import { valueKind } from '../judge/index.js';
import { agree } from './agreement.js';
import { readFormula } from './formula.js';
import {
  isAlteredTerm,
  isLink,
  looksLikeLabel,
  refuseDoubt,
  withoutNoun,
  withoutRider,
  withoutRoughly,
} from './labels.js';
import { isFunctionWord } from './names.js';
import { NO_NAMES, Reading, type Vocabulary } from './reading.js';
import {
  endsOperand,
  inside,
  is,
  isOpener,
  isWord,
  splitAt,
  startsOperand,
  type Tokens,
  textOf,
  topLevel,
  trimmed,
  withoutBreaks,
} from './tokens.js';
import { ifReadable, Unreadable } from './unreadable.js';
import { AND, OR, ROUGHLY } from './words.js';

/** A constant that has a value. */
export function readNumber(tokens: Tokens, reading: Reading): Expr {
  const value = readValue(withRestatementAsChain(tokens, reading), NO_NAMES, reading);
  if (valueKind(value) === 'undefined') throw new Unreadable('undefined-value', tokens[0]?.at);
  return value;
}

/** `0.05 (5%)` looks like a product, but may say one value twice, as `1/3 (≈ 0.33)` surely does. */
function withRestatementAsChain(written: Tokens, reading: Reading): Tokens {
  const tokens = trimmed(written);
  const start = topLevel(tokens, (token) => is(token, '(') && token.followsSpace).at(-1) ?? 0;
  const [before, opener] = [tokens[start - 1], tokens[start]];
  const content = inside(tokens.slice(start)) ?? [];
  const [first] = content;
  if (!opener || !first || !endsOperand(before) || isFunctionWord(before)) return written;
  if (!content.some(({ type }) => type === 'digits') || isConjunction(tokens, start - 1)) return written;
  const link: Tokens = isLink(first) ? [] : [{ ...opener, text: '≈' }];
  const isRestated = isLink(first) || isWord(first, ROUGHLY) || reading.takesSecond('spelling', opener.at);
  return isRestated ? [...tokens.slice(0, start), ...link, ...content] : written;
}

/** The whole answer as a formula in the question's variables and, if `isOpen`, in constants of the student's own. */
export function readFunction(reading: Reading, isOpen: boolean): Expr {
  const vocabulary = reading.vocabulary(isOpen);
  return readValue(withoutRider(reading.source.tokens, vocabulary.variables, !isOpen), vocabulary, reading);
}

function readValue(written: Tokens, vocabulary: Vocabulary, reading: Reading): Expr {
  refuseDoubt(written);
  refuseAlternatives(trimmed(written), vocabulary);
  const tokens = withoutBreaks(trimmed(written));
  const links = topLevel(tokens, isLink);
  const members = splitAt(tokens, links);
  const read = (member: Tokens, k: number): Expr => {
    if (member.length === 0) throw new Unreadable('incomplete', (tokens[links[k - 1] ?? 0] ?? written[0])?.at);
    return readFormula(withoutNoun(withoutRoughly(trimmed(member)), vocabulary), vocabulary, reading);
  };
  const start = firstValue(members, vocabulary, reading);
  const colon = links.slice(start).find((k) => is(tokens[k], ':', '∈'));
  if (colon !== undefined) throw new Unreadable('unexpected-symbol', tokens[colon]?.at);
  const [first, ...others] = members.slice(start).map((member, k) => read(member, start + k)) as [Expr, ...Expr[]];
  const stray = others.findIndex((value, k) => !agree(others[k - 1] ?? first, value, reading.source.shape.variables));
  if (stray >= 0) throw new Unreadable('chain-disagrees', tokens[links[start + stray] ?? 0]?.at);
  const last = others.at(-1);
  // Either end of a chain may be the answer: the exact 1/3, or the 9 whole years that 8.64 rounds to.
  return !last || reading.takesSecond('spelling', tokens[links[start] ?? 0]?.at ?? 0) ? first : last;
}

/** Passes over the label, and over any working after it that is still in letters. */
function firstValue(members: readonly Tokens[], vocabulary: Vocabulary, reading: Reading): number {
  const [label = [], ...others] = members;
  const closed = { ...vocabulary, isOpen: false };
  const isValue = (member: Tokens): boolean =>
    ifReadable(() => readFormula(withoutNoun(member, closed), closed, new Reading(reading.source))) !== undefined;
  if (others.length === 0) return 0;
  const isPlainName =
    /^\p{L}+(?:\([\p{L},;]+\))?$/u.test(textOf(label)) && !isFunctionWord(label[0]) && !is(label[0], 'pi');
  const isLabel = label.length === 0 || isPlainName || (looksLikeLabel(label) && !isValue(label));
  if (isAlteredTerm(label, vocabulary.variables) && !isValue(label))
    throw new Unreadable('altered-label', label[0]?.at);
  if (!isLabel && (!vocabulary.isOpen || isValue(label))) return 0;
  const isMultiple = (k: number): boolean => label[k - 1]?.type === 'digits' && isOpener(label[k - 2]);
  const shifted = label.find(
    ({ text }, k) => vocabulary.variables.includes(text) && (is(label[k + 1], '+', '-') || isMultiple(k)),
  );
  if (isLabel && shifted) throw new Unreadable('shifted-label', shifted.at);
  const isWorking = (member: Tokens): boolean =>
    member.length === 0 || (member.some(({ type }) => type === 'word') && !isValue(member));
  return 1 + others.findIndex((member, k) => k === others.length - 1 || !isWorking(member));
}

/** Whether the token is "and", or an "e" that stands between two values and so is not Euler's number. */
export function isConjunction(tokens: Tokens, k: number): boolean {
  const [before, token, after] = [tokens[k - 1], tokens[k], tokens[k + 1]];
  if (!token || !isWord(token, AND)) return false;
  if (token.text.length > 1) return true;
  const opensValue = startsOperand(after) || (is(after, '-', '+', '±', '+-', '|') && !tokens[k + 2]?.followsSpace);
  const closesValue = (endsOperand(before) && !isFunctionWord(before)) || is(before, ',', ';');
  return token.followsSpace && after?.followsSpace === true && opensValue && closesValue;
}

export function refuseAlternatives(tokens: Tokens, { variables, isOpen }: Vocabulary): void {
  const isNumber = variables.length === 0 && !isOpen;
  const link = topLevel(tokens, isLink)[0] ?? -1;
  const [second] = topLevel(tokens, (token, k) => {
    if (isWord(token, OR) || is(token, '∨')) return true;
    // A label may be any words, and may be followed by a second answer with a label of its own.
    if (k < link) return false;
    if (is(token, ';') || (is(token, ',') && tokens[k + 1]?.followsSpace === true)) return true;
    if (is(token, '\n'))
      return (
        endsOperand(tokens[k - 1]) && !isLink(tokens[k + 1] ?? token) && (isNumber || startsOperand(tokens[k + 1]))
      );
    return isConjunction(tokens, k) && (isNumber || token.text.length > 1 || tokens[k + 1]?.type === 'digits');
  });
  if (second !== undefined) throw new Unreadable('several-answers', tokens[second]?.at);
}
