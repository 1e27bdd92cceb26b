// The plain data of everything that is printed.
import type { Printed } from '../answers/types.js';
import type { Language } from '../common/language.js';
import type { Question, WorkedSolution } from '../exercise/variant.js';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** The Handlebars templates in templates/print/, each of which an instructor may replace. */
export const TEMPLATE_NAMES = ['sheet', 'key', 'solutions', 'heading', 'question', 'part'] as const;
export type TemplateName = (typeof TEMPLATE_NAMES)[number];

export interface TemplateSource {
  /** Named in error messages. */
  readonly file: string;
  readonly text: string;
}

/** An instructor's choices for a whole sheet. */
export interface Layout {
  /** Plain text above the title, such as the school and the course. It may have several lines. */
  readonly header?: string | undefined;
  /** An image as a `data:` URL. */
  readonly logo?: string | undefined;
  /** Markdown with TeX, printed before the first question. */
  readonly instructions?: string | undefined;
  readonly templates?: Readonly<Partial<Record<TemplateName, TemplateSource>>> | undefined;
  /** Applied after the built-in styles. */
  readonly css?: string | undefined;
}

export interface DocumentSettings {
  readonly title: string;
  readonly lang: Language;
  /** A4 by default. */
  readonly paper?: Paper | undefined;
  readonly layout?: Layout | undefined;
}

export interface Recipient {
  readonly id: string;
  /** Empty for a numbered variant: the sheet then has a line to write a name on. */
  readonly name: string;
  /** The short code that tells this sheet from any other. */
  readonly code: string;
}

export interface NumberedQuestion {
  readonly number: number;
  /** Its parts carry the points that they are worth on this sheet. */
  readonly question: Question;
  /** What the sheet prints for each part, such as `1a`, in the order of the parts. */
  readonly labels: readonly string[];
  /** Lines of working space for every part, in place of the exercise's own. */
  readonly space?: number | undefined;
  /** Starts on a new page. */
  readonly pageBreak?: boolean | undefined;
}

export interface SheetDocument extends DocumentSettings {
  readonly student?: Recipient | undefined;
  readonly questions: readonly NumberedQuestion[];
}

export interface SolvedQuestion extends NumberedQuestion {
  readonly solution: WorkedSolution;
}

export interface SolutionsDocument extends SheetDocument {
  readonly questions: readonly SolvedQuestion[];
}

export interface KeyEntry {
  readonly student: Recipient;
  readonly answers: readonly (Printed & { readonly label: string })[];
}

export interface KeyDocument extends DocumentSettings {
  /** Read once, a few students at a time, so it may be a generator. */
  readonly entries: Iterable<KeyEntry>;
}
