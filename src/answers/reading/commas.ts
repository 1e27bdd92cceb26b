// Decides which bare commas of a list separate items, and which belong to numerals.
import type { Language } from '../../common/language.js';
import { isNumeral, plainNumeral } from './numerals.js';
import { isBareComma, splitAt, type Tokens, textOf, topLevel } from './tokens.js';
import { Unreadable } from './unreadable.js';

/** A stretch such as 1,5,2: the positions of its commas in one of the runs. */
interface Stretch {
  readonly run: Tokens;
  readonly commas: readonly number[];
}

/** Up to two ways, each a list of commas to cut at, for each number of cuts: two are enough to prove doubt. */
type Ways = Map<number, Cut[][]>;
type Cut = readonly [run: Tokens, position: number];

const MAX_COMMAS_IN_NUMERAL = 8;
const MAX_COMMAS_WEIGHED = 200;

/** The one split of the runs into `count` items, or undefined if there is none. It throws if there are several. */
export function splitToCount(runs: readonly Tokens[], count: number): Tokens[] | undefined {
  const stretches = runs.flatMap(stretchesOf);
  const needed = count - runs.length;
  const commas = stretches.flatMap(({ run, commas }) => commas.map((position): Cut => [run, position]));
  if (needed < 0 || needed > commas.length || commas.length > MAX_COMMAS_WEIGHED) return undefined;
  const all = stretches.map((each) => waysToCut(each, needed)).reduce((a, b) => combined(a, b, needed), noCuts());
  const [way, another] = all.get(needed) ?? [];
  if (another) throw new Unreadable('ambiguous-comma', commas.map(([run, k]) => run[k]?.at)[0]);
  return way && cutAt(runs, way);
}

/** Into `count` items if that can be done; otherwise a comma separates only where it makes no number. */
export function splitAtCommas(runs: readonly Tokens[], count: number | undefined, lang: Language): Tokens[] {
  const fitted = count === undefined ? undefined : splitToCount(runs, count);
  if (fitted) return fitted;
  const isOneNumber = (text: string): boolean =>
    runs.length > 1 ? isNumeral(text) : plainNumeral(text, lang) !== undefined;
  const lists = runs.flatMap(stretchesOf).filter((each) => !isOneNumber(spelling(each, 0, each.commas.length)));
  return cutAt(
    runs,
    lists.flatMap(({ run, commas }) => commas.map((position): Cut => [run, position])),
  );
}

function cutAt(runs: readonly Tokens[], cuts: readonly Cut[]): Tokens[] {
  return runs.flatMap((run) =>
    splitAt(
      run,
      cuts.flatMap(([owner, position]) => (owner === run ? [position] : [])),
    ),
  );
}

function stretchesOf(run: Tokens): Stretch[] {
  const stretches: number[][] = [];
  for (const position of topLevel(run, (_, k) => isBareComma(run, k))) {
    const last = stretches.at(-1);
    if (last?.at(-1) === position - 2) last.push(position);
    else stretches.push([position]);
  }
  return stretches.map((commas) => ({ run, commas }));
}

/** The text from one group of digits to another, both counted from 0. */
function spelling({ run, commas: [first = 0] }: Stretch, from: number, to: number): string {
  return textOf(run.slice(first - 1 + 2 * from, first + 2 * to));
}

function noCuts(): Ways {
  return new Map([[0, [[]]]]);
}

function waysToCut(stretch: Stretch, most: number): Ways {
  const { run, commas } = stretch;
  // before[k] holds the ways to deal with all the groups of digits before group k.
  const before: Ways[] = [noCuts()];
  for (let to = 0; to <= commas.length; to++) {
    const comma = commas[to];
    const closing: Ways = comma === undefined ? noCuts() : new Map([[1, [[[run, comma]]]]]);
    const ways: Ways = new Map();
    for (let from = Math.max(0, to - MAX_COMMAS_IN_NUMERAL); from <= to; from++) {
      const text = spelling(stretch, from, to);
      // Nobody starts an item with 05.
      if (isNumeral(text) && !(from > 0 && /^0\d/.test(text))) combined(before[from] ?? new Map(), closing, most, ways);
    }
    before.push(ways);
  }
  return before.at(-1) ?? noCuts();
}

function combined(first: Ways, second: Ways, most: number, into: Ways = new Map()): Ways {
  for (const [a, starts] of first) {
    for (const [b, ends] of second) {
      const found = into.get(a + b) ?? [];
      if (a + b > most || found.length > 1) continue;
      into.set(a + b, [...found, ...starts.flatMap((start) => ends.map((end) => [...start, ...end]))].slice(0, 2));
    }
  }
  return into;
}
