// What a web sheet's script is given, as plain JSON.
import type { AnswerShape } from '../../answers/index.js';
import type { Language } from '../../common/language.js';
import type { ExerciseDefinition, PresentedPart, Variant } from '../../exercise/index.js';

/** Each option's id is what the answers file says when that option is chosen. */
export interface FieldData extends Pick<PresentedPart, 'prompt' | 'precision' | 'options'> {
  /** Such as `1a`. */
  readonly label: string;
  readonly points: string;
  readonly shape: AnswerShape;
}

export interface SheetData {
  readonly lang: Language;
  /** Where the browser keeps this student's work on this sheet. */
  readonly draftKey: string;
  readonly fileName: string;
  /** The answers file, with nothing after its labels. */
  readonly blankFile: string;
  /** Question by question. */
  readonly fields: readonly (readonly FieldData[])[];
}

/** Only a self-checking page has this: it holds the keys. */
export interface MarkingData {
  readonly definitions: readonly ExerciseDefinition[];
  /** `definition` is a position in `definitions`. */
  readonly questions: readonly { readonly definition: number; readonly variant: Variant }[];
}
