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

/** A stored number as a student would type it, so that 1.234 is never taken for a thousand and more. */
export function numberAsTyped(value: number, lang: Language): string {
  return lang === 'pt-BR' ? String(value).replace('.', ',') : String(value);
}
