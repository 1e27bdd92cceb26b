import * as z from 'zod';
import { markAnswer } from '../../answers/index.js';
import { answerKeySchema } from '../../answers/key-schema.js';
import type { Verdict } from '../../answers/types.js';
import { answerText, checked, language } from './request.js';

const requestSchema = z.object({ ...answerKeySchema.shape, lang: language, answer: answerText });

export function markOneAnswer(request: object): Verdict {
  const { lang, answer, ...key } = checked(requestSchema, request);
  return markAnswer(key, answer, { lang });
}
