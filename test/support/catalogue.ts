import { expect } from 'vitest';
import { LANGUAGES } from '../../src/common/language.js';
import { drawVariant, markVariant } from '../../src/exercise/index.js';
import { loadExercise } from '../../src/files/catalogue.js';

type Params = Record<string, string | string[]>;

/** The marks of some answers to a catalogue exercise, with a preset's name or parameters set by hand. */
export function marksFor(
  id: string,
  variant: string | Params,
  answers: Record<string, string>,
  lang: 'en' | 'pt-BR' = 'en',
) {
  const exercise = loadExercise(id);
  const draw = typeof variant === 'string' ? { preset: variant } : { params: variant };
  return markVariant(exercise, drawVariant(exercise, draw, lang), answers, { lang }).parts;
}

/** Answers found independently, in English notation, must be correct in both languages. */
export function expectRight(id: string, variant: string | Params, answers: Record<string, string>) {
  for (const lang of LANGUAGES) {
    const marks = marksFor(id, variant, answers, lang);
    for (const [part, answer] of Object.entries(answers)) {
      expect(marks[part]?.status, `${id} ${part} in ${lang}: ${answer}`).toBe('correct');
    }
  }
}
