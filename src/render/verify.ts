import type { Exercise } from '../exercise/exercise.js';
import { type VerifyFailure, verifyExercise } from '../exercise/verify/verify-exercise.js';
import { listCatalogue } from '../files/catalogue.js';
import { richTextToHtml } from './rich-text.js';

export interface VerifySettings {
  readonly runs?: number | undefined;
  readonly seed?: number | undefined;
}

export const USUAL_RUNS = 50;
const MIN_VARIANTS = { catalogue: 200, own: 30 };

/** Property tests of an exercise, its typesetting included. It gives the first fault, or undefined if there is none. */
export function verify(
  exercise: Exercise,
  { runs = USUAL_RUNS, seed = 1 }: VerifySettings = {},
): VerifyFailure | undefined {
  const origin = listCatalogue().some(({ file }) => file === exercise.file) ? 'catalogue' : 'own';
  return verifyExercise(exercise, { runs, seed, minVariants: MIN_VARIANTS[origin], typeset: richTextToHtml });
}
