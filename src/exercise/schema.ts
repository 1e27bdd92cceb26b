// The exercise file. The descriptions reach editors through the JSON Schema, and the reference in docs/.
import * as z from 'zod';
import { toleranceSchema } from '../answers/key-schema.js';
import { ANSWER_KINDS } from '../answers/types.js';
import { STANDARD_OPTION_IDS } from './standard-options.js';

const scalar = z.union([z.string(), z.number(), z.boolean()], { error: 'expected a number or a formula' });
const formula = z.union([scalar, z.array(z.union([scalar, z.array(scalar)]))], {
  error: 'expected a number, a formula or a list of them',
});
export type FormulaSource = z.infer<typeof formula>;

/** YAML keeps a number such as 0.50 as text, so that nothing is respelt. */
const amount = z.union([
  z.number(),
  z
    .string()
    .regex(/^\d*\.?\d+([eE]-?\d+)?$/, 'expected a number, written with a decimal point')
    .transform(Number),
]);
const share = amount.pipe(z.number().min(0).lt(1));

const text = z.union(
  [
    z.string(),
    z
      .strictObject({ en: z.string().optional(), 'pt-BR': z.string().optional() })
      .refine((wordings) => Object.keys(wordings).length > 0, 'give the text in en, pt-BR or both'),
  ],
  { error: 'expected text, or text under "en" and "pt-BR"' },
);
export type Text = z.infer<typeof text>;

const id = z
  .string()
  .regex(/^[A-Za-z][\w-]*$/, 'an id starts with a letter and has only unaccented letters, digits, "-" and "_"');
const NAME = '(?!(?:e|i|pi|inf|true|false|and|or|not|for|in|where|if)(?:\\(|$))[A-Za-z]\\w*';
const NAME_RULE =
  'a name starts with a letter, has only unaccented letters, digits and "_", and is no constant (e, i, pi, inf) or keyword';
const name = z.string().regex(new RegExp(`^${NAME}$`), NAME_RULE);
const nameOrFunction = z.string().regex(new RegExp(`^${NAME}(\\(\\w+(, *\\w+)*\\))?$`), NAME_RULE);

export const parameterSchema = z.union(
  [
    z.strictObject({
      from: scalar.describe('The first value.'),
      to: scalar.describe('The last value, at most.'),
      step: scalar.optional().describe('The gap between values; 1 by default.'),
      except: z.array(scalar).optional().describe('Values that are never drawn.'),
    }),
    z.strictObject({ oneOf: z.array(formula).min(1).describe('The values to draw from, equally likely.') }),
    z.strictObject({ value: formula.describe('A formula in the other parameters and the hidden draws.') }),
  ],
  { error: 'expected { from, to, step }, { oneOf: [...] } or { value: ... }' },
);
export type Parameter = z.infer<typeof parameterSchema>;

const domain = z.union([z.enum(['natural', 'positive', 'real']), z.strictObject({ from: scalar, to: scalar })], {
  error: 'expected natural, positive, real or { from, to }',
});
const margins = z.strictObject(
  Object.fromEntries(
    Object.entries(toleranceSchema.shape).map(([key, { description = '' }]) => [
      key,
      amount.optional().describe(description),
    ]),
  ),
);
const tolerance = z.union([
  margins.pipe(toleranceSchema),
  z.literal('exact', 'expected exact, { relative: 0.01 }, { absolute: 0.01 }, { decimals: 2 } or { significant: 3 }'),
]);
const readyOption = z.enum(
  STANDARD_OPTION_IDS,
  `a list takes only ${STANDARD_OPTION_IDS.join(', ')}. Write options of your own as { id: wording, id: wording }`,
);

const mistake = z.strictObject({
  answer: formula.describe('What the mistake leads to.'),
  feedback: text.describe('What the student is told. It must not show the right answer.'),
  when: scalar.optional().describe('A condition under which the mistake differs from the right answer.'),
  share: share.optional().describe('The share of the points that it still earns; 0 by default.'),
});

const follows = z.strictObject({
  from: z.record(id, name).describe("For each earlier part, the name that takes the student's own answer to it."),
  answer: formula.optional().describe("The answer in terms of those names; by default the part's own."),
  share: share.optional().describe('The share of the points that a carried error earns; 0.5 by default.'),
});

const property = z.strictObject({
  holds: scalar.describe("A condition on `given`, the student's answer."),
  otherwise: text.describe('What the student is told when it fails, as plain text.'),
});

const partSchema = z.strictObject({
  id: id.describe('Names the part in `mark`, in sheets and in `follows`.'),
  kind: z.enum(ANSWER_KINDS).describe('How the answer is read and marked.'),
  ask: text.describe('The question.'),
  answer: formula.describe(
    "The key. For `choice`, an option's id or a formula that gives it; for open kinds, one right answer.",
  ),
  prompt: text.optional().describe('TeX that opens the answer box, such as `P_n =`.'),
  points: amount.pipe(z.number().positive()).optional().describe('1 by default.'),
  tolerance: tolerance.optional().describe("`exact`, or margins; by default the exercise's."),
  form: z.literal('evaluated').optional().describe('`evaluated` refuses an answer that only retypes the question.'),
  variables: z
    .record(name, domain)
    .optional()
    .describe('For `formula`: where each variable ranges. By default `n` is natural, `t` positive and any other real.'),
  equation: scalar
    .optional()
    .describe('The recurrence that a solution satisfies. With a `formula`, it sharpens the feedback.'),
  conditions: formula.optional().describe('The list of conditions that goes with `equation`.'),
  options: z
    .union([z.array(readyOption).min(2), z.record(id, text)])
    .optional()
    .describe(`For \`choice\`: each id with its wording, or a list of ready ones (${STANDARD_OPTION_IDS.join(', ')}).`),
  properties: z.array(property).min(1).optional().describe('For `example`: what must hold of the answer.'),
  mistakes: z.array(mistake).optional().describe('Wrong answers that get feedback of their own.'),
  follows: follows
    .optional()
    .describe("Gives a share to a result that is right for the student's own earlier answers."),
  space: z.int().min(0).max(40).optional().describe('Lines of working space on the sheet.'),
  fixed: z.boolean().optional().describe('Tells `verify` that this answer is meant to be the same in most variants.'),
});
export type PartDefinition = z.infer<typeof partSchema>;

const requirement = z.union([scalar, z.strictObject({ holds: scalar, because: z.string() })]);

export const exerciseSchema = z.strictObject({
  formatVersion: z.literal(1).optional().describe('The version of this format; 1 by default.'),
  id: id.describe('Names the exercise. Draws depend on it.'),
  title: text.optional().describe('Printed beside the number of the question.'),
  source: text.optional().describe('Where the problem comes from.'),
  difficulty: z.enum(['easy', 'medium', 'hard']).optional().describe('Shown by `list` and on the site.'),
  params: z
    .record(name, parameterSchema)
    .optional()
    .describe('The numbers that make a variant, each `{ from, to }`, `{ oneOf }` or `{ value }`.'),
  hidden: z
    .record(name, parameterSchema)
    .optional()
    .describe(
      'Draws that only `params` and `drawUntil` can use, such as nice roots. Each is written as under `params`.',
    ),
  require: z
    .array(requirement)
    .optional()
    .describe(
      'Conditions without which the questions make no sense, each a formula or `{ holds, because }`. Values set by hand must meet them too.',
    ),
  drawUntil: z.array(scalar).optional().describe('Conditions of taste, for random draws alone.'),
  presets: z.record(z.string(), z.record(name, formula)).optional().describe('Named sets of parameter values.'),
  let: z
    .record(nameOrFunction, formula)
    .optional()
    .describe('Derived values, in any order. A key such as `f(x)` defines a function.'),
  tolerance: tolerance.optional().describe('For every part that has none of its own; `exact` by default.'),
  statement: text.describe('The text before the parts.'),
  parts: z.array(partSchema).min(1).max(26).describe('The questions, each with one answer.'),
  hint: text.optional().describe('Offered in practice.'),
  solution: text.optional().describe('The worked solution.'),
  minVariants: z
    .int()
    .min(1)
    .max(10_000)
    .optional()
    .describe('How many distinct variants `verify` demands; 30 by default.'),
});
export type ExerciseDefinition = z.infer<typeof exerciseSchema>;
