// Tries the honest readings of an answer, of which there is a bounded number, and keeps the best.
import { isBudgetSpent, spend } from '../math/precise/budget.js';
import { type Judgement, WorkLimitError } from './judge/index.js';
import { type Doubt, type DoubtKind, Reading, type Source } from './reading/reading.js';
import { type InvalidCode, Unreadable } from './reading/unreadable.js';
import type { AnswerValue } from './types.js';

export interface Outcome {
  readonly reading: Reading;
  readonly flipped: readonly string[];
  /** Absent if the text could not be read this way. */
  readonly value?: AnswerValue | undefined;
  readonly result: Judgement | Unreadable;
}

export interface Marker {
  read(reading: Reading): AnswerValue;
  judge(value: AnswerValue): Judgement;
}

const HONEST: readonly DoubtKind[] = ['point', 'log', 'spelling'];
const QUERIES: Readonly<Partial<Record<DoubtKind, InvalidCode>>> = {
  times: 'needs-times-sign',
  power: 'needs-power-sign',
  order: 'labels-out-of-order',
};
/** Up to this many doubts are tried in every combination; more are tried by kind, and then one at a time. */
const MAX_COMBINED = 4;
const MAX_SINGLES = 24;
const MAX_QUERIED = 6;
/** For each token, in each reading. */
const READING_COST = 40;

export function bestReading(source: Source, marker: Marker): Outcome {
  const attempt = (flipped: readonly string[]): Outcome => outcomeOf(source, marker, flipped);
  const first = attempt([]);
  const doubts = [...first.reading.doubts.values()];
  const honest = doubts.filter(({ kind }) => HONEST.includes(kind));
  const byKind = HONEST.map((kind) => idsOf(honest.filter((doubt) => doubt.kind === kind))).filter(
    (ids) => ids.length > 0,
  );
  const isFew = honest.length <= MAX_COMBINED;
  const mixed = isFew ? unionsOf(honest.map(({ id }) => [id])) : [];

  let best = first;
  const tried = new Set(['']);
  const consider = (flipped: readonly string[]): void => {
    const id = flipped.toSorted().join();
    if (isRight(best) || tried.has(id)) return;
    tried.add(id);
    const outcome = attempt(flipped);
    // An honest reading that could not be tried might have been the right one.
    if (rank(outcome) > rank(best) || (isBudgetSpent() && outcome.result instanceof Unreadable)) best = outcome;
  };
  for (const flipped of [...unionsOf(byKind), ...mixed]) consider(flipped);
  for (const { id } of isFew || honest.length > MAX_SINGLES ? [] : honest)
    consider(best.flipped.includes(id) ? best.flipped.filter((other) => other !== id) : [...best.flipped, id]);
  if (isRight(best)) return best;

  const queried = doubts.filter(({ kind }) => !HONEST.includes(kind));
  const culprit = doubtThatMatters(queried, [[], ...byKind], attempt);
  if (!culprit) return best;
  return {
    ...best,
    result: new Unreadable(QUERIES[culprit.kind] ?? 'needs-brackets', culprit.position),
  };
}

/** A place where brackets, a sign or another order would have made the answer right. */
function doubtThatMatters(
  doubts: readonly Doubt[],
  bases: readonly (readonly string[])[],
  attempt: (flipped: readonly string[]) => Outcome,
): Doubt | undefined {
  const singles = doubts.slice(0, MAX_QUERIED).map((doubt) => [doubt]);
  const groups = doubts.length <= 3 ? unionsOf(singles).slice(1) : [doubts, ...singles];
  return groups.find((group) => bases.some((base) => isRight(attempt([...base, ...idsOf(group)]))))?.[0];
}

function outcomeOf(source: Source, marker: Marker, flipped: readonly string[]): Outcome {
  const reading = new Reading(source, new Set(flipped));
  let value: AnswerValue | undefined;
  try {
    spend(0, source.tokens.length * READING_COST);
    value = marker.read(reading);
    return { reading, flipped, value, result: marker.judge(value) };
  } catch (error) {
    if (error instanceof WorkLimitError) return { reading, flipped, result: new Unreadable('too-much-work') };
    if (error instanceof Unreadable) return { reading, flipped, value, result: error };
    throw error;
  }
}

function isRight({ result }: Outcome): boolean {
  return !(result instanceof Unreadable) && result.score === 1;
}

/** Between equal scores, a reading with a diagnosis is likelier to be the one meant. */
function rank({ result }: Outcome): number {
  return result instanceof Unreadable ? -1 : result.score + (result.code ? 1e-9 : 0);
}

function idsOf(doubts: readonly Doubt[]): string[] {
  return doubts.map(({ id }) => id);
}

/** Every union of some of the groups, the empty one first. */
function unionsOf<T>(groups: readonly (readonly T[])[]): T[][] {
  return groups.reduce<T[][]>((unions, group) => unions.concat(unions.map((each) => [...each, ...group])), [[]]);
}
