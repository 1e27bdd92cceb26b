import * as z from 'zod';
import { ANSWER_KINDS, type AnswerKey } from './types.js';

const MAX_DIGITS = 100;
const margin = z.number().min(0, 'a margin cannot be negative');
const rangeEnd = z.union([z.number(), z.string()]);

export const toleranceSchema = z.strictObject({
  relative: margin.optional().describe('A share of the key: 0.001 is 0.1%.'),
  absolute: margin.optional().describe('A distance from the key.'),
  decimals: z.int().min(0).max(MAX_DIGITS).optional().describe('Both sides are rounded to this many decimal places.'),
  significant: z.int().min(1).max(MAX_DIGITS).optional().describe('Both sides are rounded to this many digits.'),
});

const domainSchema = z.union(
  [z.enum(['natural', 'positive', 'real']), z.strictObject({ from: rangeEnd, to: rangeEnd })],
  { error: 'expected natural, positive, real or {from, to}' },
);

const optionSchema = z.strictObject({
  id: z.string(),
  wording: z.strictObject({ en: z.string().exactOptional(), 'pt-BR': z.string().exactOptional() }),
});

export const answerKeySchema = z.strictObject({
  kind: z.enum(ANSWER_KINDS),
  reference: z.string().optional(),
  equation: z.string().optional(),
  conditions: z.array(z.string()).optional(),
  variables: z.record(z.string(), domainSchema).optional(),
  tolerance: toleranceSchema.optional(),
  form: z.literal('evaluated').optional(),
  options: z.array(optionSchema).optional(),
}) satisfies z.ZodType<AnswerKey>;
