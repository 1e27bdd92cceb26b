import type { AnswerKey, Printed, Verdict } from '../answers/types.js';
import type { Plot } from '../engine/plot.js';

/** Exact text such as "0.25" or "1/3", or a list of it. */
export type ParameterText = string | readonly string[];

export interface VariantPart {
  readonly id: string;
  readonly points: number;
  /** The key as a student could type it, in the language of the draw. */
  readonly answer: string;
  readonly key: AnswerKey;
  /** The reference of each of the part's recognised mistakes, or null where it does not apply to this variant. */
  readonly mistakes?: readonly (string | null)[] | undefined;
}

/** One draw of an exercise, as plain JSON: manifests store it. Marking trusts its keys and never derives them again. */
export interface Variant {
  readonly exercise: string;
  readonly params: Readonly<Record<string, ParameterText>>;
  readonly parts: readonly VariantPart[];
}

/** Markdown with tables, and TeX between `$` or `$$`. The image `![](plot:0)` stands for `plots[0]`. */
export interface RichText {
  readonly markdown: string;
  readonly plots: readonly Plot[];
}

export interface PresentedPart {
  readonly id: string;
  readonly points: number;
  readonly ask: RichText;
  /** TeX that opens the answer box, such as `P_n =`. */
  readonly prompt?: string | undefined;
  /** The form and precision required, as a plain sentence. */
  readonly precision: string;
  /** The options of a choice; the wording is inline Markdown. */
  readonly options?: readonly { readonly id: string; readonly letter: string; readonly wording: string }[] | undefined;
  /** Lines of working space. */
  readonly space: number;
}

/** What a student is asked. It holds no answer. */
export interface Question {
  readonly exercise: string;
  readonly title: string;
  readonly source?: string | undefined;
  readonly statement: RichText;
  readonly parts: readonly PresentedPart[];
}

export interface WorkedSolution {
  readonly solution: RichText;
  readonly answers: readonly (Printed & { readonly id: string })[];
}

/** A verdict whose `score` is in points. */
export interface PartMark extends Verdict {
  readonly max: number;
  /** Which of the part's recognised mistakes was made. */
  readonly mistake?: number;
  /** The author's words on that mistake: Markdown with TeX. */
  readonly feedback?: string;
}

export interface VariantMark {
  readonly score: number;
  readonly max: number;
  readonly parts: Readonly<Record<string, PartMark>>;
}
