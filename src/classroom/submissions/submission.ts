import type { Language } from '../../common/language.js';
import type { Place } from '../../common/user-error.js';
import type { Problem } from '../problems.js';
import type { PlatformIdentity } from '../roster/directory.js';
import type { Moment } from './timestamps.js';

export interface TypedAnswer {
  readonly label: string;
  /** As typed, and never empty. */
  readonly text: string;
  /** A spreadsheet replaced what was typed with a date or an error. */
  readonly spoilt?: boolean | undefined;
}

/** One answers file, or one row of a table. */
export interface Submission {
  readonly place: Place;
  /** The id that the student typed. */
  readonly student?: string | undefined;
  readonly identity?: PlatformIdentity | undefined;
  /** What the names of its file and folder suggest the id is. */
  readonly namedAs?: readonly string[] | undefined;
  readonly sheet?: string | undefined;
  readonly time?: Moment | undefined;
  /** A label comes twice if it was answered twice. */
  readonly answers: readonly TypedAnswer[];
  /** The labels that a table has columns for. It says nothing of the others, which another table may hold. */
  readonly asked?: readonly string[] | undefined;
  /** It could not be read, so it has no answers; but its sender did not hand in nothing. */
  readonly isUnreadable?: boolean | undefined;
  /** A form that nobody filled in, as opposed to one that was handed in empty. */
  readonly isPlaceholder?: boolean | undefined;
}

export interface Reading {
  readonly submissions: readonly Submission[];
  readonly problems: readonly Problem[];
}

export function joinReadings(readings: readonly Reading[]): Reading {
  return {
    submissions: readings.flatMap(({ submissions }) => submissions),
    problems: readings.flatMap(({ problems }) => problems),
  };
}

/** A stored number, or its English notation, as a student would type it: 1.234 is never a thousand and more. */
export function numberAsTyped(value: number | string, lang: Language): string {
  return lang === 'pt-BR' ? String(value).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : String(value);
}
