import * as z from 'zod';
import { LANGUAGES } from '../../common/language.js';
import { parameterSchema } from '../../exercise/schema.js';
import { PAPERS, TEMPLATE_NAMES } from '../../render/documents.js';

const text = z.union([z.string(), z.number()], { error: 'expected text' }).transform(String);

// YAML keeps `1.50` as text, so that it is not respelt.
const amount = z
  .union([z.number(), z.string().regex(/^\d+([.,]\d+)?$/, 'expected a number')], { error: 'expected a number' })
  .transform((value) => Number(String(value).replace(',', '.')));

const space = z.int().min(0).max(60);

const placement = {
  points: amount
    .refine((points) => points > 0 && points <= 1e6, 'expected a number above 0')
    .optional()
    .describe("The question's total, shared in the proportions of its parts."),
  space: space.optional().describe('Lines of working space for each part of this question.'),
  pageBreak: z.boolean().optional().describe('Start this question on a new page.'),
};

const exerciseName = z.string().min(1).describe("A catalogue id, or an exercise file's path from this sheet.");

const useSchema = z.strictObject({
  use: exerciseName,
  preset: text.optional().describe("One of the exercise's presets: every student gets those numbers."),
  params: z
    .record(z.string(), z.union([text, z.array(text)], { error: 'expected a number or a list of numbers' }))
    .optional()
    .describe('Parameters that are set, not drawn.'),
  ranges: z
    .record(z.string(), parameterSchema)
    .optional()
    .describe("Parameters that are drawn from these ranges in place of the exercise's."),
  parts: z.array(text).min(1).optional().describe('The ids of the parts to ask. By default, all.'),
  ...placement,
});

const pickSchema = z.strictObject({
  pick: z.int().min(1).describe('How many of the list each student gets.'),
  from: z
    .array(z.union([exerciseName, useSchema]))
    .min(1)
    .describe('The exercises to pick from.'),
  ...placement,
});

export const sheetSchema = z.strictObject({
  title: text.describe('Printed at the top of every sheet.'),
  lang: z.enum(LANGUAGES).default('en').describe('The language of the sheets. It decides what a comma in a number is.'),
  seed: text.optional().describe('Any text. The same seed draws the same variants, and another seed draws others.'),
  secret: z.boolean().default(false).describe('Join the environment variable LAMEREY_SECRET to the seed.'),
  selfCheck: z.boolean().default(false).describe('Let the web sheet tell students whether their answers are right.'),
  paper: z.enum(PAPERS).default('A4').describe('The paper size.'),
  header: text.optional().describe('Plain text above the title, such as the school and the course.'),
  logo: z.string().optional().describe("A PNG, JPEG, GIF, WebP or SVG file's path from this sheet."),
  instructions: text.optional().describe('Markdown with TeX, printed before the first question.'),
  space: space.optional().describe("Lines of working space for every part, in place of the exercises' own."),
  css: z.string().optional().describe("A style sheet's path from this sheet. It is applied after the built-in styles."),
  templates: z
    .strictObject(
      Object.fromEntries(
        TEMPLATE_NAMES.map((name) => [name, z.string().optional().describe(`A file to use as ${name}.hbs.`)]),
      ),
    )
    .optional()
    .describe('Handlebars files that replace the built-in print templates.'),
  exercises: z
    .array(z.union([exerciseName, useSchema, pickSchema], { error: 'expected an exercise id, "use" or "pick"' }))
    .min(1, 'list at least one exercise')
    .max(200)
    .describe('The questions, in order.'),
});

export type SheetFile = z.output<typeof sheetSchema>;
export type UseEntry = z.output<typeof useSchema>;
