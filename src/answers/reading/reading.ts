import type { Language } from '../../common/language.js';
import { type AnswerShape, variableNames } from '../shape.js';
import type { Tokens } from './tokens.js';

/**
 * Why a piece of text has a second reading. `point` (1.618 in Portuguese), `log` and `spelling` are honest doubts, and
 * either reading is accepted. The second reading of the other kinds is never accepted: it is asked about.
 */
export type DoubtKind = 'point' | 'log' | 'spelling' | 'brackets' | 'times' | 'power' | 'order';

export interface Doubt {
  readonly id: string;
  readonly kind: DoubtKind;
  readonly position: number;
}

export interface Source {
  readonly text: string;
  readonly tokens: Tokens;
  readonly shape: AnswerShape;
  readonly lang: Language;
  /** In a key, an unknown long word is one name. */
  readonly isKey?: boolean;
}

/** The names that may appear in a formula. */
export interface Vocabulary {
  readonly variables: readonly string[];
  /** Whether the writer may bring in letters of their own. */
  readonly isOpen: boolean;
  /** Present where terms such as y(n+1) may appear: the sequences known so far. */
  readonly sequences?: readonly string[] | undefined;
}

export const NO_NAMES: Vocabulary = { variables: [], isOpen: false };

/** One pass over an answer. It takes the second reading of the doubts in `flipped`, and records each doubt it meets. */
export class Reading {
  readonly doubts = new Map<string, Doubt>();
  /** How each honest doubt was settled, for the note to the student. */
  readonly settled = new Map<string, string>();

  constructor(
    readonly source: Source,
    private readonly flipped: ReadonlySet<string> = new Set(),
  ) {}

  takesSecond(kind: DoubtKind, position: number): boolean {
    // One writer means one thing by "log".
    const id = kind === 'log' ? kind : `${kind}@${position}`;
    if (!this.doubts.has(id)) this.doubts.set(id, { id, kind, position });
    return this.flipped.has(id);
  }

  vocabulary(isOpen: boolean): Vocabulary {
    return { variables: variableNames(this.source.shape), isOpen };
  }
}
