import { toPlainText } from './characters.js';
import { BOUNDARY } from './spellings.js';
import { Unreadable } from './unreadable.js';

export const MAX_LENGTH = 2000;
export const MAX_DEPTH = 64;

export interface Token {
  /** A comma is never part of `digits`: what it means is decided later. Words become names, constants or functions. */
  readonly type: 'digits' | 'word' | 'sign' | 'name' | 'constant' | 'function';
  readonly text: string;
  /** The offset in the text as typed. */
  readonly at: number;
  readonly followsSpace: boolean;
}
export type Tokens = readonly Token[];

const PHRASES: readonly (readonly [pattern: string, type: Token['type'], text: string])[] = [
  ['(?:por ?cento|per ?cent|pct)\\b', 'sign', '%'],
  ['(?:graus?|degrees?|deg)\\b(?! (?:celsius|centigrados|fahrenheit))', 'sign', '°'],
  ['(?:raiz(?: quadrada)? de|square root of)\\b', 'word', 'sqrt'],
  ['pertence (?:ao intervalo|ao|a)\\b', 'sign', '∈'],
  ['\\*\\*', 'sign', '^'],
  ['\\+/-|\\+ou-', 'sign', '±'],
  ['(?<=[^\\d)}n])!=|<>|=/=', 'sign', '≠'],
  ['=<', 'sign', '<='],
  ['=>', 'sign', '>='],
  ['-\\+', 'sign', '∓'],
  ['≈=|=≈', 'sign', '≈'],
  ['==|:=|->', 'sign', '='],
];
// A point straight after a letter or a bracket is a times sign, as in n.2^n.
const DIGITS = '(?:\\d+(?:\\.\\d+)*(?:\\.(?=e[+-]?\\d))?|(?<![\\p{L})\\]}!.\\x01])\\.\\d+)(?:e[+-]?\\d+)?';
const TOKEN = new RegExp(
  `(${PHRASES.map(([pattern]) => pattern).join('|')})|(${DIGITS})|(\\p{L}+)|[<>]=|\\+-|\\.{2,}|[^ ${BOUNDARY}]`,
  'giu',
);
const PHRASE_PATTERNS = PHRASES.map(([pattern]) => new RegExp(pattern, 'iuy'));

export const OPENERS = '( [ { ⌊ ⌈'.split(' ');
export const CLOSERS = ') ] } ⌋ ⌉'.split(' ');
const DEPTH_CHANGES: ReadonlyMap<string, number> = new Map([
  ...OPENERS.map((opener) => [opener, 1] as const),
  ...CLOSERS.map((closer) => [closer, -1] as const),
]);

export function tokenize(typed: string): Token[] {
  const { text, offsets } = toPlainText(typed);
  const tokens: Token[] = [];
  let end = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const { index } = match;
    const phrase = match[1] === undefined ? undefined : phraseAt(text, index);
    tokens.push({
      type: phrase?.[1] ?? (match[2] ? 'digits' : match[3] ? 'word' : 'sign'),
      text: phrase?.[2] ?? match[0],
      at: offsets?.[index] ?? index,
      followsSpace: index > end && /[ \n]/.test(text.slice(end, index)),
    });
    end = match[0] === '\n' ? index : index + match[0].length;
  }
  return tokens;
}

function phraseAt(text: string, index: number): (typeof PHRASES)[number] | undefined {
  const found = PHRASE_PATTERNS.findIndex((pattern) => {
    pattern.lastIndex = index;
    return pattern.test(text);
  });
  return PHRASES[found];
}

export function isOpener(token: Token | undefined): boolean {
  return token !== undefined && DEPTH_CHANGES.get(token.text) === 1;
}

export function isCloser(token: Token | undefined): boolean {
  return token !== undefined && DEPTH_CHANGES.get(token.text) === -1;
}

export function is(token: Token | undefined, ...texts: readonly string[]): boolean {
  return token !== undefined && texts.includes(token.text);
}

export function isWord(token: Token | undefined, words: ReadonlySet<string>): boolean {
  return token?.type === 'word' && words.has(token.text.toLowerCase());
}

export function isTightDigits(token: Token | undefined): token is Token & { readonly type: 'digits' } {
  return token?.type === 'digits' && !token.followsSpace;
}

/** A comma with a digit hard on each side: a decimal mark, a group mark or a separator. */
export function isBareComma(tokens: Tokens, k: number): boolean {
  const comma = tokens[k];
  return is(comma, ',') && !comma?.followsSpace && tokens[k - 1]?.type === 'digits' && isTightDigits(tokens[k + 1]);
}

export function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.type !== 'sign' || isCloser(token) || is(token, '!', '%', '°', '|'));
}

export function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.type !== 'sign' || isOpener(token));
}

/** The positions outside all brackets whose tokens pass the test. An opening bracket is itself outside. */
export function topLevel(tokens: Tokens, test: (token: Token, k: number) => boolean): number[] {
  const positions: number[] = [];
  for (let k = 0, depth = 0; k < tokens.length; k++) {
    const token = tokens[k] as Token;
    if (depth === 0 && test(token, k)) positions.push(k);
    depth += DEPTH_CHANGES.get(token.text) ?? 0;
    if (depth > MAX_DEPTH) throw new Unreadable('too-deep', token.at);
  }
  return positions;
}

/** The runs between the tokens at these positions, which are dropped. */
export function splitAt(tokens: Tokens, positions: readonly number[]): Tokens[] {
  return [-1, ...positions].map((from, k) => tokens.slice(from + 1, positions[k]));
}

export function splitOn(tokens: Tokens, test: (token: Token, k: number) => boolean): Tokens[] {
  return splitAt(tokens, topLevel(tokens, test));
}

/** The position of the bracket, of any shape, that closes the one at `from`; -1 if there is none. */
export function closerOf(tokens: Tokens, from: number): number {
  if (!isOpener(tokens[from])) return -1;
  for (let k = from, depth = 0; k < tokens.length; k++) {
    depth += DEPTH_CHANGES.get(tokens[k]?.text ?? '') ?? 0;
    if (depth === 0) return k;
  }
  return -1;
}

/** What lies inside one matching pair of brackets around the whole, if there is such a pair. */
export function inside(tokens: Tokens): Tokens | undefined {
  const shape = ['(', '[', '{'].indexOf(tokens[0]?.text ?? '');
  const isWrapped = shape >= 0 && closerOf(tokens, 0) === tokens.length - 1 && is(tokens.at(-1), CLOSERS[shape] ?? '');
  return isWrapped ? tokens.slice(1, -1) : undefined;
}

export function withoutBreaks(tokens: Tokens): Tokens {
  return tokens.filter((token) => !is(token, '\n'));
}

/** Drops line breaks and quotes at both ends, and closing punctuation. */
export function trimmed(tokens: Tokens): Tokens {
  const from = tokens.findIndex((token) => !is(token, '\n', '"', "'"));
  const to = tokens.findLastIndex((token) => !/^(?:\.+|[\n,;"'])$/.test(token.text));
  const keepsPrime = from === 0 && is(tokens[to + 1], "'") && tokens[to]?.type === 'word';
  return from < 0 ? [] : tokens.slice(from, to + (keepsPrime ? 2 : 1));
}

export function textOf(tokens: Tokens): string {
  return tokens.map(({ text }) => text).join('');
}
