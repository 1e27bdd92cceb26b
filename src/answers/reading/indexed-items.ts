// Items of a sequence whose labels say where they belong, as in `y2 = 5, y1 = 3` and `y1 = y2 = 3`.
import { isLink } from './labels.js';
import type { Reading } from './reading.js';
import { splitOn, type Tokens, textOf } from './tokens.js';

const INDEXED = /^(\p{L}+)_?[([{]?(-?\d+)[)\]}]?$/u;

interface Indexed {
  readonly name: string;
  readonly index: number;
  readonly item: Tokens;
}

export function inOrderOfLabels(items: readonly Tokens[], reading: Reading): readonly Tokens[] {
  const labels = items.map(labelsOf);
  const isShort = labels.flat().length === reading.source.shape.length;
  const terms = isShort ? labels.flat() : labels.flatMap((each) => each.slice(0, 1));
  const isOneSequence = labels.every(([first]) => first) && terms.every(({ name }) => name === terms[0]?.name);
  if (!isOneSequence || new Set(terms.map(({ index }) => index)).size < terms.length) return items;
  const sorted = terms.toSorted((a, b) => a.index - b.index);
  const isFalling = terms.length > 1 && terms.every((term, k) => term === sorted.at(-1 - k));
  // Falling indices may be the order asked for. That is believed only of a run back into the negative ones.
  const doubt = terms.some(({ index }) => index < 0) && terms.every(({ index }) => index <= 0) ? 'spelling' : 'order';
  const keepsOrder = isFalling && reading.takesSecond(doubt, items[0]?.[0]?.at ?? 0);
  return (keepsOrder ? terms : sorted).map(({ item }) => item);
}

function labelsOf(item: Tokens): Indexed[] {
  const members = splitOn(item, isLink).slice(0, -1);
  const labels = members.map((member) => INDEXED.exec(textOf(member)));
  const count = labels.includes(null) ? labels.indexOf(null) : labels.length;
  return labels.slice(0, count).map((match) => ({ name: match?.[1] ?? '', index: Number(match?.[2]), item }));
}
