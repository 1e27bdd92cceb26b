import type { Language } from '../common/language.js';
import { describePlace, type Place, UserError } from '../common/user-error.js';

/** Something that the instructor is told. */
export interface Problem {
  /** `attention` means that work may have gone ungraded, and sets exit code 1; a `notice` does not. */
  readonly level: 'attention' | 'notice';
  readonly message: string;
  readonly place?: Place | undefined;
  /** The id of the student whom it concerns, if that is known. */
  readonly student?: string | undefined;
}

export function attention(message: string, place?: Place): Problem {
  return { level: 'attention', message, place };
}

export function notice(message: string, place?: Place): Problem {
  return { level: 'notice', message, place };
}

/** A user's fault as a problem, so that the work can go on. Any other error is a bug, and is thrown again. */
export function problemFrom(error: unknown): Problem {
  if (!(error instanceof UserError)) throw error;
  return attention(error.reason, error.place);
}

/** One line, with nothing in it that a terminal or a CI log would obey. */
export function describeProblem({ message, place }: Problem): string {
  return oneLine(place ? `${describePlace(place)}: ${message}` : message);
}

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replaceAll('##[', '## [');
}

/** Someone's text inside a message. */
export function quoted(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 77)}...` : text}"`;
}

/** The first few of a list that may be long. */
export function abridged(items: readonly string[], lang: Language = 'en'): string {
  const shown = items.slice(0, 10).join(', ');
  const rest = items.length - 10;
  return rest > 0 ? `${shown} ${{ en: `and ${rest} more`, 'pt-BR': `e mais ${rest}` }[lang]}` : shown;
}
