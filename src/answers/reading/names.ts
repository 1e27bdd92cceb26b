// Splits a run of letters such as `npi` or `Acos` into variables, constants and functions.
import { GREEK_LETTERS } from '../../math/notation.js';
import { spend } from '../../math/precise/budget.js';
import type { Reading, Vocabulary } from './reading.js';
import { endsOperand, is, isBareComma, isTightDigits, startsOperand, type Token, type Tokens } from './tokens.js';
import { Unreadable } from './unreadable.js';
import { CONSTANTS, FUNCTIONS, SCALES } from './words.js';

interface Piece {
  readonly type: Token['type'];
  readonly text: string;
  readonly length: number;
  readonly cost: number;
}

const LONGEST_NAME = 24;
const LONGEST_WORD = 48;
const SPLITTING_COST = 40;
const COST = { known: 1, greek: 3, stranger: 100 };

/** `P_0` and `P0` are one name. */
export function knownName(name: string, { variables, sequences }: Vocabulary): string | undefined {
  const bare = name.replace('_', '');
  const isSame = (each: string): boolean => each[0] === bare[0] && each.replace('_', '') === bare;
  return variables.find(isSame) ?? sequences?.find(isSame);
}

function pieceOf(text: string, vocabulary: Vocabulary): Piece | undefined {
  const piece = (type: Piece['type'], name: string, cost = COST.known): Piece => ({
    type,
    text: name,
    length: text.length,
    cost,
  });
  if (knownName(text, vocabulary)) return piece('name', text);
  if (text === 'e' || text === 'i') return piece('constant', text);
  if (vocabulary.variables.some((name) => name.replace(/[_\d'].*/, '') === text)) return piece('name', text);
  const spelling = foldedCase(text, vocabulary);
  const [call, constant] = [FUNCTIONS.get(spelling), CONSTANTS.get(spelling)];
  if (call) return piece('function', call);
  if (constant) return piece('constant', constant);
  if (GREEK_LETTERS.has(text) && vocabulary.isOpen) return piece('name', text, COST.greek);
  return text.length === 1 ? piece('name', text, COST.stranger) : undefined;
}

/** Sen and LN are functions, but Acos is A times a cosine wherever A could be a name. */
function foldedCase(text: string, vocabulary: Vocabulary): string {
  const [initial = ''] = text;
  const isCoefficient = vocabulary.isOpen && /^A(?!rc|bs)[a-z]/.test(text);
  if (text === 'nCr' && !knownName('C', vocabulary)) return 'ncr';
  const isUsual = /^(?:[A-Z][a-z]+|[A-Z]+)$/.test(text);
  return isUsual && !isCoefficient && !knownName(initial, vocabulary) ? text.toLowerCase() : text;
}

/** The split with the fewest unknown letters, and then the fewest pieces. */
function piecesOf(word: string, vocabulary: Vocabulary): Piece[] {
  const whole = pieceOf(word, vocabulary);
  if (whole?.cost === COST.known) return [whole];
  spend(0, word.length * SPLITTING_COST);
  const best: { cost: number; first?: Piece }[] = [];
  best[word.length] = { cost: 0 };
  for (let from = word.length - 1; from >= 0; from--) {
    for (let to = Math.min(word.length, from + LONGEST_NAME); to > from; to--) {
      const first = pieceOf(word.slice(from, to), vocabulary);
      const cost = first ? first.cost + (best[to]?.cost ?? 0) : Number.POSITIVE_INFINITY;
      if (first && cost < (best[from]?.cost ?? Number.POSITIVE_INFINITY)) best[from] = { cost, first };
    }
  }
  const pieces: Piece[] = [];
  for (let from = 0, next = best[0]?.first; next; from += next.length, next = best[from]?.first) pieces.push(next);
  return pieces;
}

function countStrangers(pieces: readonly Piece[]): number {
  return pieces.filter(({ cost }) => cost === COST.stranger).length;
}

/** Whether the word is made wholly of names that mean something. */
export function isMathematical(word: string, vocabulary: Vocabulary): boolean {
  return word.length <= LONGEST_WORD && countStrangers(piecesOf(word, vocabulary)) === 0;
}

export function isFunctionWord(token: Token | undefined): boolean {
  return token?.type === 'word' && FUNCTIONS.has(token.text.toLowerCase());
}

/** Replaces each word by what it is made of. Only words of scale, such as "million", stay words. */
export function resolveWords(tokens: Tokens, vocabulary: Vocabulary, reading: Reading): Token[] {
  const resolved: Token[] = [];
  tokens.forEach((token, k) => {
    if (token.type !== 'word' || isScale(token.text, vocabulary)) resolved.push(token);
    else resolved.push(...resolveWord(tokens, k, vocabulary, reading));
  });
  return resolved;
}

function resolveWord(tokens: Tokens, k: number, vocabulary: Vocabulary, reading: Reading): Token[] {
  const token = tokens[k] as Token;
  if (isTimesSign(tokens, k, vocabulary, reading)) return [{ ...token, type: 'sign', text: '*' }];
  // A subscript is part of a name, whatever its letters.
  const isSubscript = is(tokens[k - 1], '_') || (is(tokens[k - 2], '_') && is(tokens[k - 1], '{', '('));
  if (isSubscript && isNamedSubscript(token.text, vocabulary)) return [{ ...token, type: 'name' }];
  // The x of 1,25xP(n).
  const isTimesFirst = tokens[k - 1]?.type === 'digits' && isTimesBefore(token.text, vocabulary);
  let offset = 0;
  return wordPieces(token, vocabulary, reading).map(({ type, text, length }): Token => {
    const isTimes = isTimesFirst && offset === 0;
    const piece: Token = {
      type: isTimes ? 'sign' : type,
      text: isTimes ? '*' : text,
      at: token.at + offset,
      followsSpace: token.followsSpace && offset === 0,
    };
    offset += length;
    return piece;
  });
}

function isScale(word: string, vocabulary: Vocabulary): boolean {
  return (
    SCALES.has(word.toLowerCase()) && (word.length > 2 || !(vocabulary.isOpen || isMathematical(word, vocabulary)))
  );
}

function isNamedSubscript(word: string, { variables, isOpen, sequences }: Vocabulary): boolean {
  return variables.some((name) => name.endsWith(`_${word}`)) || (isOpen && !sequences) || word === 'star';
}

function wordPieces({ text, at }: Token, vocabulary: Vocabulary, reading: Reading): Piece[] {
  if (text.length > LONGEST_WORD) throw new Unreadable('unknown-name', at);
  const mayBeCoefficient = vocabulary.isOpen || knownName('a', vocabulary) !== undefined;
  if (mayBeCoefficient && /^a(?:sin|sen|cos)h?$/.test(text) && reading.takesSecond('spelling', at))
    return [...piecesOf('a', vocabulary), ...piecesOf(text.slice(1), vocabulary)];
  const pieces = piecesOf(text, vocabulary);
  const strangers = countStrangers(pieces);
  if (strangers === 0 || (vocabulary.isOpen && (strangers === 1 || text.length === 2))) return pieces;
  if (vocabulary.isOpen && reading.source.isKey) return [{ type: 'name', text, length: text.length, cost: COST.known }];
  throw new Unreadable('unknown-name', at);
}

/** The x of `2 x 10^5`, and of `3 x 2^n` where x can be no variable. */
function isTimesSign(tokens: Tokens, k: number, vocabulary: Vocabulary, reading: Reading): boolean {
  const [before, token, after] = [tokens[k - 1], tokens[k], tokens[k + 1]];
  if (is(token, 'de', 'of') && is(before, '%')) return startsOperand(after);
  if (!token || !is(token, 'x', 'X') || !endsOperand(before)) return false;
  const isScientific = before?.type === 'digits' && is(after, '10') && is(tokens[k + 2], '^');
  if (knownName(token.text, vocabulary)) return isScientific && !reading.takesSecond('spelling', token.at);
  if (isTightDigits(after) && knownName(token.text + after.text[0], vocabulary)) return false;
  if (!vocabulary.isOpen) return after?.type === 'digits' || is(after, '(');
  if (isScientific || !token.followsSpace || !after?.followsSpace) return isScientific;
  // An x that is an unknown or a sequence also stands somewhere with nothing before it.
  const isNeverName = (): boolean =>
    reading.source.shape.kind !== 'equation' &&
    reading.source.tokens.every((each, j, all) => each.text !== token.text || endsOperand(all[j - 1]));
  return after.type === 'digits' || (startsOperand(after) && isNeverName());
}

function isTimesBefore(word: string, vocabulary: Vocabulary): boolean {
  const isTerm = vocabulary.sequences?.some((name) => word === `x${name}` || word === `x${name}n`) ?? false;
  return isTerm && !knownName('x', vocabulary);
}

/** Whether the numeral that starts at `k` goes on past its first digits, or is raised to a power. */
export function isBaseOrDecimal(tokens: Tokens, k: number): boolean {
  return is(tokens[k + 1], '^') || isBareComma(tokens, k + 1) || /\D/.test(tokens[k]?.text ?? '');
}
