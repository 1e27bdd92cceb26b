// Splits a list into its items.
import { splitAtCommas, splitToCount } from './commas.js';
import { isLink, startsNoun, withoutLabel, withoutNoun } from './labels.js';
import { isFunctionWord } from './names.js';
import { NO_NAMES, type Reading } from './reading.js';
import {
  closerOf,
  endsOperand,
  inside,
  is,
  isBareComma,
  isOpener,
  isWord,
  splitOn,
  startsOperand,
  type Token,
  type Tokens,
  textOf,
  topLevel,
  trimmed,
} from './tokens.js';
import { Unreadable } from './unreadable.js';
import { isConjunction } from './value.js';
import { LIST_ENDINGS, NOTHING, OR, SCALES } from './words.js';

export interface ListOptions {
  /** How many items are expected. */
  readonly count?: number | undefined;
  /** In a set "or" separates too, and an item with ± counts twice. */
  readonly isSet?: boolean;
}

/** A space that may separate items: surely, or unless it sets off thousands (1 000) or a factor (2 pi). */
type Gap = 'sure' | 'thousands' | 'factor';
const GAP_READINGS: readonly (readonly Gap[])[] = [
  ['sure', 'thousands'],
  ['sure', 'thousands', 'factor'],
  ['sure'],
  ['sure', 'factor'],
];

export function meansNothing(tokens: Tokens): boolean {
  return NOTHING.test(textOf(trimmed(withoutLabel(tokens))).toLowerCase());
}

function isDoubleSign(token: Token): boolean {
  return is(token, '±', '∓', '+-');
}

function hasBothSigns(tokens: Tokens): boolean {
  return tokens.some(isDoubleSign);
}

/** The items that one with ± stands for. Two such signs go together, as in 1 ± 2 ± 3, or apart, as in ±1 ± i. */
export function expandSigns(item: Tokens, reading: Reading): Tokens[] {
  const [first, second, third] = item.filter(isDoubleSign);
  if (!first) return [item];
  const areApart = second && !third && second.text === first.text && reading.takesSecond('spelling', second.at);
  const choose = (tokens: Tokens, only?: Token): Tokens[] =>
    [true, false].map((isUpper) =>
      tokens.map((token) => {
        const isChosen = only ? token === only : isDoubleSign(token);
        return isChosen ? { ...token, text: isUpper === (token.text !== '∓') ? '+' : '-' } : token;
      }),
    );
  return areApart ? choose(item, first).flatMap((each) => choose(each)) : choose(item);
}

/** The items of a whole answer. In `(1/3, 1) ≈ (0.33, 1)` each is a chain of its own. */
export function listItems(reading: Reading, options: ListOptions): Tokens[] {
  const tokens = options.isSet ? withoutMultiplicities(reading.source.tokens) : reading.source.tokens;
  if (meansNothing(tokens)) return [];
  const chain = trimmed(withoutLabel(trimmed(tokens)));
  const [link] = chain.filter(isLink);
  const members = splitOn(chain, isLink).map(inside);
  const isChain = link && members.length > 1 && members.every((member) => member !== undefined);
  const lists = (isChain ? members : [listContent(tokens)]).map((list) => splitList(list, reading, options));
  const [first = [], ...others] = lists;
  if (first.length === 0) throw new Unreadable('incomplete');
  if (!link) return first;
  if (others.some(({ length }) => length !== first.length)) throw new Unreadable('chain-disagrees', link.at);
  return first.map((item, k) => [...item, ...others.flatMap((list) => [link, ...(list[k] ?? [])])]);
}

const MULTIPLICITY =
  /^(?:(?:raiz)?(?:dupla|tripla|simples)|(?:double|triple|simple|repeated)(?:root)?|twice|duasvezes|(?:com|with)?(?:multiplicidade|multiplicity|mult\.?)\d)$/i;

/** Repeats are ignored, and so is a remark on them, as in `2 (double root)`. */
function withoutMultiplicities(tokens: Tokens): Tokens {
  const start = tokens.findIndex(
    (token, k) => is(token, '(') && MULTIPLICITY.test(textOf(tokens.slice(k + 1, closerOf(tokens, k)))),
  );
  const end = closerOf(tokens, start);
  return end < 0 ? tokens : [...tokens.slice(0, start), ...withoutMultiplicities(tokens.slice(end + 1))];
}

/** The content of a list, without its label and its brackets. */
export function listContent(written: Tokens): Tokens {
  const labelless = trimmed(withoutLabel(trimmed(written)));
  const tokens = isOpener(labelless[0]) ? withoutNoun(labelless, NO_NAMES) : labelless;
  const isAngled = is(tokens[0], '<') && is(tokens.at(-1), '>');
  return trimmed(isAngled ? tokens.slice(1, -1) : (inside(withoutTranspose(tokens)) ?? tokens));
}

export function withoutTranspose(tokens: Tokens): Tokens {
  const caret = tokens.findLastIndex((token) => is(token, '^'));
  return /^\^[({]?[Tt][)}]?$/.test(textOf(tokens.slice(caret))) ? tokens.slice(0, caret) : tokens;
}

export function splitList(tokens: Tokens, reading: Reading, { count, isSet = false }: ListOptions): Tokens[] {
  const separates = (_: unknown, k: number): boolean =>
    (is(tokens[k], ';', ',', '\n', '&') && !isBareComma(tokens, k)) ||
    isConjunction(tokens, k) ||
    (isSet && (isWord(tokens[k], OR) || is(tokens[k], '∨')));
  const runs = splitOn(tokens, separates)
    .map(trimmed)
    .filter((run) => run.length > 0 && !(run.length === 1 && isWord(run[0], LIST_ENDINGS)));
  const wanted = count === undefined ? undefined : count - (isSet ? runs.filter(hasBothSigns).length : 0);
  // A double root may be written 3,3: with repeats ignored, that is as many members as 3.3 is.
  const [first] = tokens;
  if (
    isSet &&
    first &&
    isBareComma(tokens, 1) &&
    /^(\d+)(?:,\1)+$/.test(textOf(tokens)) &&
    reading.takesSecond('spelling', first.at)
  )
    return [[first]];
  // Whoever separates with semicolons keeps the comma for numerals.
  if (topLevel(tokens, (token) => is(token, ';')).length > 0) return runs;

  const spaced = GAP_READINGS.map((gaps) => runs.flatMap((run) => splitAtGaps(run, gaps)));
  const hasSeparators = topLevel(tokens, (token, k) => separates(token, k) && !is(token, '\n')).length > 0;
  const candidates = hasSeparators ? [runs, ...spaced] : spaced;
  const fitted = wanted === undefined ? undefined : fitToCount(candidates, wanted);
  return fitted ?? splitAtCommas(candidates[0] ?? runs, undefined, reading.source.lang);
}

function fitToCount(candidates: readonly Tokens[][], count: number): Tokens[] | undefined {
  const uncut = candidates.filter((runs) => runs.length === count);
  for (const runs of [...uncut, ...candidates]) {
    const items = splitToCount(runs, count);
    if (items) return items;
  }
  return undefined;
}

function splitAtGaps(run: Tokens, gaps: readonly Gap[]): Tokens[] {
  const starts = topLevel(run, (_, k) => {
    const gap = gapBefore(run, k);
    return gap !== undefined && gaps.includes(gap);
  });
  return [0, ...starts].map((from, k) => run.slice(from, starts[k]));
}

function gapBefore(run: Tokens, k: number): Gap | undefined {
  const [before, token, after] = [run[k - 1], run[k], run[k + 1]];
  if (!token?.followsSpace || !endsOperand(before) || isFunctionWord(before)) return undefined;
  if (is(token, '-', '+')) return after && !after.followsSpace ? 'sure' : undefined;
  if (!startsOperand(token) || is(before, 'x', 'X') || (is(token, 'x', 'X') && is(after, '10'))) return undefined;
  if (token.type === 'digits')
    return before?.type === 'digits' && /^\d{3}(?!\d)/.test(token.text) ? 'thousands' : 'sure';
  if (startsLabel(run, k)) return 'sure';
  return SCALES.has(token.text.toLowerCase()) || startsNoun(run, k, NO_NAMES) ? undefined : 'factor';
}

/** The y of `x = 1 y = 2`. */
function startsLabel(run: Tokens, k: number): boolean {
  const rest = run.slice(k + 1, k + 9);
  const link = rest.findIndex(isLink);
  const isOneWord = link >= 0 && rest.slice(0, link).every(({ followsSpace }) => !followsSpace);
  return (
    isOneWord &&
    run[k]?.type === 'word' &&
    !isFunctionWord(run[k]) &&
    !is(run[k], 'pi', 'i') &&
    run.slice(0, k).some(isLink)
  );
}
