import type { Language, Localized } from '../common/language.js';
import type { Equation, Expr, Interval } from '../math/expression.js';

export const ANSWER_KINDS = [
  'number',
  'sequence',
  'set',
  'matrix',
  'interval',
  'formula',
  'equation',
  'recurrence',
  'particular-solution',
  'general-solution',
  'choice',
  'example',
] as const;
export type AnswerKind = (typeof ANSWER_KINDS)[number];

/** The kinds that hold numbers alone. */
export const NUMERIC_KINDS: readonly AnswerKind[] = ['number', 'sequence', 'set', 'matrix', 'interval', 'example'];

/** A margin is meant as the decimal that it prints as: 0.1 is one tenth. No tolerance means exact. */
export interface Tolerance {
  readonly relative?: number | undefined;
  readonly absolute?: number | undefined;
  readonly decimals?: number | undefined;
  readonly significant?: number | undefined;
}

/** The ends of a range are numbers or constant formulas in English notation. */
export type Domain = 'natural' | 'positive' | 'real' | { readonly from: number | string; readonly to: number | string };

export interface ChoiceOption {
  readonly id: string;
  readonly wording: Partial<Localized>;
}

/** Everything needed to mark one answer, as plain JSON: manifests store it. Formulas are in English notation. */
export interface AnswerKey {
  readonly kind: AnswerKind;
  /** The right answer; an option's id for `choice`; one right answer of many for `example` and the solution kinds. */
  readonly reference?: string | undefined;
  /** The recurrence to satisfy. Given with a `formula`, it only sharpens the feedback. */
  readonly equation?: string | undefined;
  /** Conditions such as `y(0) = 1` that go with `equation`. */
  readonly conditions?: readonly string[] | undefined;
  readonly variables?: Readonly<Record<string, Domain>> | undefined;
  readonly tolerance?: Tolerance | undefined;
  readonly form?: 'evaluated' | undefined;
  /** In the order of their letters on the sheet. */
  readonly options?: readonly ChoiceOption[] | undefined;
}

/** What an answer was read as: one value, the items of a list or set, rows, pieces, an equation, or an option's id. */
export type AnswerValue =
  Expr | readonly Expr[] | readonly (readonly Expr[])[] | readonly Interval[] | Equation | string;

/** One of the author's stated properties of an `example` answer. */
export interface ExampleProperty {
  /** What the student is told when it fails. */
  readonly description: string;
  holds(value: AnswerValue): boolean;
}

export interface MarkOptions {
  readonly lang: Language;
  /** Needed by the `example` kind alone. */
  readonly properties?: readonly ExampleProperty[] | undefined;
}

export type Status = 'correct' | 'partial' | 'incorrect' | 'invalid' | 'blank';

/** Plain JSON. No text in it ever shows a value of the key. */
export interface Verdict {
  readonly status: Status;
  /** From 0 to 1. */
  readonly score: number;
  /** How the answer was read, in English notation. */
  readonly readAs?: string;
  /** The same as TeX, in the student's language. */
  readonly readAsTex?: string;
  /** Stable: why the answer is invalid, or which diagnosis fits a wrong one. */
  readonly code?: string;
  /** Plain text in the student's language. */
  readonly message?: string;
  /** Where an invalid answer goes wrong, as an offset into the text as typed. */
  readonly position?: number;
  /** Present when the answer has two honest readings: it says which was taken. */
  readonly note?: string;
}

export interface Printed {
  /** As a student could type it. */
  readonly text: string;
  readonly tex: string;
}
