// What a page tells its script.
import type { Language } from '../../common/language.js';
import type { ExerciseDefinition } from '../../exercise/schema.js';

export const TOOLS = ['cobweb', 'planar-system', 'epidemic', 'solver'] as const;
export type Tool = (typeof TOOLS)[number];

export interface PracticeData {
  readonly kind: 'practice';
  readonly lang: Language;
  readonly definition: ExerciseDefinition;
  readonly progressId: string;
  readonly isFromCatalogue: boolean;
}

export type PageData = PracticeData | { readonly kind: Tool; readonly lang: Language };

/** The global function that holds the pages' script, from whose text the solver makes its worker. */
export const SCRIPT_FUNCTION = 'lamereySite';
