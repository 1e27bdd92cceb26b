// What grading a class gives. It is plain JSON, and every report is made from it.
import type { Status } from '../../answers/types.js';
import type { Place } from '../../common/user-error.js';
import type { PartMark } from '../../exercise/variant.js';
import type { Problem } from '../problems.js';
import type { IssuedStudent, Manifest } from '../run/manifest.js';

const MAX_RECORDED_LENGTH = 10_000;

/** The instructor's own word on a part, or on a student's total. */
export interface Override {
  /** In points. Without it, only the comment applies. */
  readonly score?: number | undefined;
  /** Plain text, meant for the student. */
  readonly comment?: string | undefined;
}

export interface PartResult {
  readonly label: string;
  /** The index of its question in the student's `questions`. */
  readonly question: number;
  /** The part's id in its exercise. */
  readonly id: string;
  /** As typed; empty if there is none, or if responses disagree. */
  readonly answer: string;
  /** After any override. A part is `ungraded` if its key is faulty, or if it is unclear which answer counts. */
  readonly status: Status | 'ungraded';
  /** In points, after any override; null if ungraded. */
  readonly score: number | null;
  readonly max: number;
  /** The automatic verdict, before any override. */
  readonly mark?: PartMark | undefined;
  readonly override?: Override | undefined;
}

export type ReviewReason =
  | 'invalid'
  | 'second-reading'
  | 'several-lines'
  | 'changed-by-spreadsheet'
  | 'several-answers'
  | 'blank-in-latest'
  | 'nothing-filled-in'
  | 'unreadable-file'
  | 'identity'
  | 'unknown-student'
  | 'unknown-label'
  | 'other-sheet'
  | 'faulty-key'
  | 'answer-changed';

/** Something that deserves a human look. It is for the instructor: `detail` may name classmates or show a key. */
export interface ReviewItem {
  readonly reason: ReviewReason;
  readonly detail: string;
  /** The id on the roster; absent if the submission matches nobody. */
  readonly student?: string | undefined;
  readonly label?: string | undefined;
  readonly answer?: string | undefined;
  readonly place?: Place | undefined;
}

export interface Findings {
  readonly review: readonly ReviewItem[];
  /** For the instructor, like `review`. */
  readonly problems: readonly Problem[];
}

export interface StudentResult extends Findings {
  readonly student: IssuedStudent;
  /** `missing`: nothing was handed in. `ungraded`: some part waits for the instructor. Neither is a zero. */
  readonly status: 'graded' | 'missing' | 'ungraded';
  /** Null unless graded. */
  readonly score: number | null;
  readonly max: number;
  /** The response that counts. */
  readonly source?: Place | undefined;
  /** In the sheet's order; empty if missing. */
  readonly parts: readonly PartResult[];
  /** Of the total. */
  readonly override?: Override | undefined;
}

/** Its own `review` and `problems` are those that belong to no student, such as an unreadable file. */
export interface ClassResult extends Findings {
  readonly manifest: Manifest;
  /** In roster order: the whole class, or one shard of it. */
  readonly students: readonly StudentResult[];
}

export function allProblems(result: ClassResult): Problem[] {
  return [result, ...result.students].flatMap(({ problems }) => problems);
}

export function allReviewItems(result: ClassResult): ReviewItem[] {
  return [result, ...result.students].flatMap(({ review }) => review);
}

/** Graded students under a percentage. A missing or ungraded student has no score to be under it. */
export function studentsBelow({ students }: ClassResult, percent: number | undefined): StudentResult[] {
  return students.filter(({ score, max }) => score !== null && tidy((100 * score) / max) < (percent ?? 0));
}

/** An answer as it is recorded. One that is far too long to be marked would only swell every report. */
export function recordedAnswer(text: string): string {
  return text.length > MAX_RECORDED_LENGTH ? `${text.slice(0, MAX_RECORDED_LENGTH)}…` : text;
}

/** Without the noise of adding shares such as 2/3. */
export function sumPoints(points: readonly number[]): number {
  return tidy(points.reduce((sum, each) => sum + each, 0));
}

/** Points as a table or a message shows them. */
export function roundPoints(points: number): number {
  return Number(points.toFixed(4));
}

function tidy(value: number): number {
  return Number(value.toFixed(7));
}
