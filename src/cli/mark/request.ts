import * as z from 'zod';
import { LANGUAGES } from '../../common/language.js';
import { describeIssue } from '../../common/schema-issue.js';
import { UserError } from '../../common/user-error.js';

export const language = z.enum(LANGUAGES);
/** Programs send a bare number, or null for no answer, often enough. */
export const answerText = z.union([z.string(), z.number().transform(String), z.null().transform(() => '')], {
  error: 'expected text',
});

export function checked<T>(schema: z.ZodType<T>, request: object): T {
  const result = schema.safeParse(request, { reportInput: true });
  if (result.success) return result.data;
  throw new UserError(describeIssue(result.error.issues, schema).reason);
}
