import * as z from 'zod';
import { UserError } from '../../common/user-error.js';
import { drawVariant, markVariant, partDefinition, type Variant, type VariantMark } from '../../exercise/index.js';
import { loadExercise } from '../../files/catalogue.js';
import { answerText, checked, language } from './request.js';

const numberText = z.union([z.string(), z.number().transform(String)], { error: 'expected text or a number' });

const requestSchema = z.object({
  exercise: z.string(),
  lang: language,
  preset: z.string().optional(),
  params: z.record(z.string(), z.union([numberText, z.array(numberText)])).optional(),
  seed: numberText.optional(),
  answers: z.record(z.string(), answerText).default({}),
});

export function markWholeExercise(request: object): VariantMark & Pick<Variant, 'params'> {
  const { exercise: idOrPath, lang, answers, ...draw } = checked(requestSchema, request);
  const exercise = loadExercise(idOrPath);
  if (draw.preset === undefined && draw.seed === undefined) {
    if (!draw.params) throw new UserError('give one of "preset", "params" or "seed"');
    // Marking against values that the caller never saw would be a wrong grade.
    const unset = Object.keys(exercise.definition.params ?? {}).filter(
      (name) => !Object.hasOwn(draw.params ?? {}, name),
    );
    if (unset.length > 0)
      throw new UserError(`params: ${unset.join(', ')} must be given too, or else a "seed" to draw from`);
  }
  for (const id of Object.keys(answers)) partDefinition(exercise, id);
  const variant = drawVariant(exercise, draw, lang);
  return { params: variant.params, ...markVariant(exercise, variant, answers, { lang }) };
}
