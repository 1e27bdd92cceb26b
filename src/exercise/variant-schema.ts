import * as z from 'zod';
import { answerKeySchema } from '../answers/key-schema.js';
import type { Variant } from './variant.js';

export const variantSchema = z.object({
  exercise: z.string(),
  params: z.record(z.string(), z.union([z.string(), z.array(z.string())])),
  parts: z.array(
    z.object({
      id: z.string(),
      points: z.number().positive(),
      answer: z.string(),
      key: answerKeySchema,
      mistakes: z.array(z.string().nullable()).optional(),
    }),
  ),
}) satisfies z.ZodType<Variant>;
