// The figures of a class. Work that is missing or not yet graded counts in none of the means.
import type { Language } from '../../common/language.js';
import { titleOf } from '../../exercise/index.js';
import type { ClassResult, PartResult, StudentResult } from '../grading/result.js';
import { exerciseOf, type IssuedQuestion } from '../run/manifest.js';
import { formatPercent, REPORT_WORDS } from './words.js';

export interface Figure {
  readonly caption: string;
  readonly value: string;
}

export interface PartStatistics {
  readonly id: string;
  /** What the sheets call it; `pick` can put one exercise in several places. */
  readonly labels: string;
  readonly results: readonly PartResult[];
  /** The share of the points that was earned. */
  readonly successRate: number;
}

export interface ExerciseStatistics {
  readonly id: string;
  /** Inline Markdown with TeX. */
  readonly title: string;
  readonly parts: readonly PartStatistics[];
}

const BANDS = 10;

/** Each graded student's share of the points, in rising order. */
function sharesOf(students: readonly StudentResult[]): number[] {
  return students.flatMap(({ score, max }) => (score === null || max === 0 ? [] : score / max)).sort((a, b) => a - b);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function headlineFigures({ students }: ClassResult, lang: Language): Figure[] {
  const words = REPORT_WORDS[lang];
  const shares = sharesOf(students);
  const middle = shares.slice(Math.floor((shares.length - 1) / 2), Math.floor(shares.length / 2) + 1);
  const mean = (values: readonly number[]): string =>
    values.length > 0 ? formatPercent(sum(values) / values.length, lang) : '–';
  return [
    ...(['graded', 'missing', 'ungraded'] as const).map((status) => ({
      caption: words.sheets[status],
      value: String(students.filter((each) => each.status === status).length),
    })),
    { caption: words.mean, value: mean(shares) },
    { caption: words.median, value: mean(middle) },
  ];
}

/** How many students scored in each tenth of the points. A band holds its lower end, and the last also full marks. */
export function scoreDistribution({ students }: ClassResult): number[] {
  const bands = sharesOf(students).map((share) => Math.min(BANDS - 1, Math.floor(share * BANDS + 1e-6)));
  return Array.from({ length: BANDS }, (_, band) => bands.filter((each) => each === band).length);
}

/** By exercise and not by label, since students may have different exercises under one label. */
export function exerciseStatistics({ manifest, students }: ClassResult, lang: Language): ExerciseStatistics[] {
  const graded = students
    .flatMap(({ student, parts }) =>
      parts.map((part) => ({ part, question: student.questions[part.question] as IssuedQuestion })),
    )
    .filter(({ part }) => part.score !== null)
    .sort((a, b) => a.part.question - b.part.question);
  return groupsOf(graded, ({ question }) => question.exercise).map((group) => {
    const [{ question }] = group;
    const results = group.map(({ part }) => part);
    const parts = groupsOf(results, ({ id }) => id).map(partStatistics);
    return { id: question.exercise, title: titleOf(exerciseOf(manifest, question), lang), parts };
  });
}

function partStatistics(results: Group<PartResult>): PartStatistics {
  const possible = sum(results.map(({ max }) => max));
  return {
    id: results[0].id,
    labels: [...new Set(results.map(({ label }) => label))].join(', '),
    results,
    successRate: possible > 0 ? sum(results.map(({ score }) => score ?? 0)) / possible : 0,
  };
}

export type Group<T> = readonly [T, ...T[]];

/** In the order of their first members. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): Group<T>[] {
  return [...indexBy(items, keyOf).values()];
}

export function indexBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, Group<T>> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
