import type { Language } from '../../../../common/language.js';
import type { Exercise } from '../../../../exercise/exercise.js';
import type { Variant } from '../../../../exercise/variant.js';

/** One variant before one student. */
export interface Attempt {
  readonly exercise: Exercise;
  readonly variant: Variant;
  readonly lang: Language;
  /** The language in which the exercise is written, which may not be the page's. */
  readonly textLang: Language;
}
