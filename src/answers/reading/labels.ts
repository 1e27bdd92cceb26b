// What stands around the answer proper: a label before it, a noun or a remark after it.
import { isFunctionWord, isMathematical } from './names.js';
import type { Vocabulary } from './reading.js';
import {
  closerOf,
  endsOperand,
  inside,
  is,
  isBareComma,
  isWord,
  type Token,
  type Tokens,
  textOf,
  topLevel,
  trimmed,
} from './tokens.js';
import { Unreadable } from './unreadable.js';
import {
  ARITHMETIC,
  changesValue,
  DOUBTFUL,
  LETTER_UNITS,
  OR,
  RIDER_OPENERS,
  ROUGHLY,
  SCALES,
  SHORT_UNITS,
  SIGNS,
} from './words.js';

export function isLink(token: Token): boolean {
  return is(token, '=', '≈', ':', '∈');
}

/** Whether the tokens could name a quantity: P_n, x*, f'(x*), |λ|, (x, y), growth rate. */
export function looksLikeLabel(tokens: Tokens): boolean {
  const content = inside(tokens) ?? tokens;
  const [first] = is(content[0], '|') ? content.slice(1) : content;
  const isOperator = (token: Token, k: number): boolean =>
    is(token, '<', '>', '<=', '>=', ';') ||
    (is(token, '+', '-') && !is(content[k - 1], '_', '^') && k < content.length - 1);
  return (
    first?.type === 'word' &&
    topLevel(content, (token, k) => isOperator(token, k) && (content === tokens || !is(token, ';'))).length === 0
  );
}

const TERM = String.raw`\p{L}\d?(?:_?[([{](\p{L})[)\]}]|_(\p{L}))`;
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
/** A bracketed exponent is a power in P(n)^(2), but may only number the sequence in y_n^(2). */
const ALTERED_TERM = new RegExp(
  String.raw`^(?:${NUMBER}[*/]?${TERM}|[([]?${TERM}[)\]]?(?:[-+*/^]${NUMBER}|(?<=[)\]])\^[({]${NUMBER}[)}]))$`,
  'u',
);

/** Whether the label is a term with a number applied to it, as in P(n)^2, P(n)/2 and 2P(n). */
export function isAlteredTerm(label: Tokens, variables: readonly string[]): boolean {
  const [, ...indices] = ALTERED_TERM.exec(textOf(label)) ?? [];
  return indices.some((index) => variables.includes(index));
}

/** Drops one label from the front of a whole list, matrix or interval. */
export function withoutLabel(tokens: Tokens): Tokens {
  const [link, ...others] = topLevel(tokens, isLink);
  if (link === undefined) return tokens;
  const [label, rest] = [tokens.slice(0, link), tokens.slice(link + 1)];
  const isHeading = is(tokens[link], ':') && label.every(({ type }) => type === 'word');
  const isLabel = link === 0 || (looksLikeLabel(label) && !isFunctionWord(label[0]));
  // In `x = 1, y = 2` each item has a label of its own.
  const isShared = others.length === 0 || isHeading || (inside(tokens.slice(link + 1, others[0])) ?? []).length > 1;
  if (!isLabel || !isShared) return tokens;
  return isHeading ? withoutLabel(rest) : rest;
}

export function refuseDoubt(tokens: Tokens): void {
  const doubt = tokens.find((token) => is(token, '?') || isWord(token, DOUBTFUL) || isWord(token, SIGNS));
  if (doubt) throw new Unreadable(isWord(doubt, SIGNS) ? 'unclear-word' : 'doubtful', doubt.at);
}

export function withoutRoughly(tokens: Tokens): Tokens {
  const start = tokens.findIndex((token, k) => !isWord(token, ROUGHLY) && !(k > 0 && is(token, '.')));
  return start > 0 ? tokens.slice(start) : tokens;
}

/** Drops "anos", "mg/L" or "% ao mês" from the end, unless one of the words would change the value. */
export function withoutNoun(tokens: Tokens, vocabulary: Vocabulary): Tokens {
  const earliest = tokens.findLastIndex((_, k) => !fitsInNoun(tokens, k)) + 1;
  const start = tokens.findIndex((_, k) => k >= Math.max(earliest, 1) && startsNoun(tokens, k, vocabulary));
  if (start < 0) return tokens;
  const noun = tokens.slice(start);
  const unclear = noun.find((token) => changesValue(token.text) || is(token, 'pi'));
  // "3 times" counts, and "metro quadrado" is a unit, where "ao quadrado" is a power.
  const isHarmless = /^(?:times|vezes|metros?quadrado)$/i.test(textOf(noun));
  if (unclear && !isHarmless) throw new Unreadable('unclear-word', unclear.at);
  return tokens.slice(0, start);
}

function fitsInNoun(tokens: Tokens, k: number): boolean {
  const token = tokens[k];
  if (token?.type === 'word' || is(token, '/', '.', '(', ')', '{', '}', '^', "'")) return true;
  if (is(token, '2', '3') && !token?.followsSpace && /^[kcdm]?m$/.test(tokens[k - 1]?.text ?? '')) return true;
  const isExponent = tokens.slice(Math.max(0, k - 3), k).some((each) => is(each, '^'));
  return is(token, '-') ? isExponent || tokens[k + 1]?.type === 'word' : isExponent && is(token, '1', '2', '3');
}

export function startsNoun(tokens: Tokens, k: number, vocabulary: Vocabulary): boolean {
  if (!endsOperand(tokens[k - 1]) || isFunctionWord(tokens[k - 1])) return false;
  const [word, ...rest] = tokens.slice(is(tokens[k], '(', '/') ? k + 1 : k, k + 4);
  if (word?.type !== 'word' || SCALES.has(word.text.toLowerCase())) return false;
  const isNumber = !vocabulary.isOpen && vocabulary.variables.length === 0;
  if (isNumber && is(word, 'sec') && rest.length === 0) return true;
  if (isMathematical(word.text, { ...vocabulary, variables: [...vocabulary.variables, 'x', 'y', 'n'] }))
    return isNumber && is(word, 'in') && rest[0]?.type === 'word';
  if (!isNumber) return word.followsSpace && word.text.length > (vocabulary.isOpen ? 3 : 2);
  // The mu of µg.
  if (is(word, 'mu')) return rest[0]?.type === 'word';
  if (word.text.length > 2 || isWord(word, SHORT_UNITS) || isWord(word, ARITHMETIC)) return true;
  // As in "a.m.", "u.m.", "a year" and "9o ano".
  if (is(word, 'a', 'o', 'p', 'u')) return is(rest[0], '.') || rest[0]?.type === 'word';
  return isWord(word, LETTER_UNITS) && !is(word, 'M', 'G');
}

// These two match tokens with a space after each.
const RIDER =
  /^(?:[\p{L}\d_,{}()∀]+ )+(?:(?:>=?|∈|≠|in|em) |constante?s? (?:\p{L}+ )*$)|^(?:all|every|any|arbitrary|constants?|todo|qualquer|quaisquer) (?:(?:\p{L}+|[\d_,]) )+$/u;
const CONDITION = /^\p{L}+ (?:_ )?(?:[([{] )?\d+ (?:[)\]}] )?= /u;

/** Drops a closing remark such as ", n ≥ 0", ", with P(0) = 1000" or ", A, B ∈ R". */
export function withoutRider(tokens: Tokens, variables: readonly string[], hasConditions: boolean): Tokens {
  const opensRider = (token: Token, k: number): boolean =>
    k > 0 &&
    (isWord(token, RIDER_OPENERS) ||
      (is(token, ',', ';', '\n') && !isBareComma(tokens, k)) ||
      (is(token, '(') && token.followsSpace) ||
      (hasConditions && is(token, 'e', 'and')));
  const start = topLevel(tokens, opensRider).find((k) => {
    const isBracketed = is(tokens[k], '(');
    if (isBracketed && (closerOf(tokens, k) !== trimmed(tokens).length - 1 || !endsOperand(tokens[k - 1])))
      return false;
    const end = Math.min(k + 40, isBracketed ? closerOf(tokens, k) : tokens.length);
    const rest = tokens.slice(k + 1, end).filter((token) => !isWord(token, RIDER_OPENERS));
    const text = rest.map((token) => `${token.text} `).join('');
    if (rest.some((token) => isWord(token, OR))) return false;
    const isList = variables.includes(rest[0]?.text ?? '') && /^\S+ = [01] , /.test(text);
    return isList || RIDER.test(text) || (hasConditions && CONDITION.test(text));
  });
  return start === undefined ? tokens : tokens.slice(0, start);
}

/** Drops the `P(0) = 1000;` that stands before a recurrence. */
export function withoutOpeningConditions(tokens: Tokens): Tokens {
  const [end] = topLevel(
    tokens,
    (token, k) =>
      (is(token, ',', ';', '\n') && !isBareComma(tokens, k)) || (is(token, 'e', 'and') && token.followsSpace),
  );
  const isCondition = CONDITION.test(
    tokens
      .slice(0, 8)
      .map((token) => `${token.text} `)
      .join(''),
  );
  return end !== undefined && isCondition ? withoutOpeningConditions(tokens.slice(end + 1)) : tokens;
}
