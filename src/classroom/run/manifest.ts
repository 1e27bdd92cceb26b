import { existsSync } from 'node:fs';
import * as z from 'zod';
import { LANGUAGES, type Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import { UserError } from '../../common/user-error.js';
import { type Exercise, type ExerciseDefinition, exerciseFromDefinition } from '../../exercise/index.js';
import { exerciseSchema } from '../../exercise/schema.js';
import type { Variant, VariantPart } from '../../exercise/variant.js';
import { variantSchema } from '../../exercise/variant-schema.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { type Layout, PAPERS, type Paper } from '../../render/documents.js';
import { type Student, studentSchema } from '../roster/student.js';
import { type Shard, shardSchema } from '../shard.js';
import { runPaths, SAFE_FILE_STEM } from './paths.js';
import { FORMAT_VERSION, formatRecord, readRecord } from './record.js';

export interface IssuedPart extends VariantPart {
  /** What the sheet prints, such as `1a`. */
  readonly label: string;
}

export interface IssuedQuestion extends Variant {
  /** Its key in the manifest's `definitions`. */
  readonly definition: string;
  readonly parts: readonly IssuedPart[];
}

export interface IssuedStudent extends Student {
  /** The name of this student's files, without the extension. */
  readonly file: string;
  /** The code printed on the sheet. */
  readonly sheet: string;
  readonly questions: readonly IssuedQuestion[];
}

/** What was issued. It is all that grading needs, and holds no time, path or secret. */
export interface Manifest {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly title: string;
  readonly lang: Language;
  readonly paper: Paper;
  readonly layout: Layout;
  /** Short digests by which `generate` notices that the sheet has changed. */
  readonly fingerprints: { readonly draws: string; readonly appearance: string };
  /** `roster` is a digest of the whole class, by which `merge` knows that shards belong together. */
  readonly shard?: (Shard & { readonly roster: string }) | undefined;
  /** Each exercise as it stood when it was issued. */
  readonly definitions: Readonly<Record<string, ExerciseDefinition>>;
  readonly students: readonly IssuedStudent[];
}

const questionSchema = variantSchema.extend({
  definition: z.string(),
  parts: z.array(variantSchema.shape.parts.element.extend({ label: z.string() })),
});

const layoutSchema = z
  .object({
    header: z.string(),
    logo: z.string().startsWith('data:image/'),
    instructions: z.string(),
    css: z.string(),
    templates: z.record(z.string(), z.object({ file: z.string(), text: z.string() })),
  })
  .partial();

const manifestSchema: z.ZodType<Manifest> = z
  .object({
    formatVersion: z.literal(FORMAT_VERSION),
    title: z.string(),
    lang: z.enum(LANGUAGES),
    paper: z.enum(PAPERS),
    layout: layoutSchema,
    fingerprints: z.object({ draws: z.string(), appearance: z.string() }),
    shard: shardSchema.extend({ roster: z.string() }).optional(),
    definitions: z.record(z.string(), exerciseSchema),
    students: z.array(
      studentSchema.extend({
        file: z.string().regex(SAFE_FILE_STEM, 'not a plain file name'),
        sheet: z.string(),
        questions: z.array(questionSchema),
      }),
    ),
  })
  .refine(({ students }) => new Set(students.map(({ id }) => id)).size === students.length, 'two students share an id')
  .refine(
    ({ students, definitions }) => definitionsUsedBy(students).every((key) => Object.hasOwn(definitions, key)),
    "an exercise's definition is missing",
  );

export function readManifest(run: string): Manifest {
  const { manifest } = runPaths(run);
  if (existsSync(manifest)) return readRecord(manifest, manifestSchema);
  throw new UserError('this is no folder made by "lamerey generate": it has no instructor/manifest.json', {
    file: run,
  });
}

export function writeManifest(run: string, manifest: Manifest): void {
  writeFileAtomically(runPaths(run).manifest, formatRecord(manifest), { durable: true });
}

/** The manifest with these students, and with just the definitions that they use, in a fixed order. */
export function withStudents(
  manifest: Omit<Manifest, 'students'>,
  students: readonly IssuedStudent[],
  moreDefinitions: Manifest['definitions'] = {},
): Manifest {
  const known = { ...moreDefinitions, ...manifest.definitions };
  const definitions = Object.fromEntries(
    definitionsUsedBy(students).map((key) => [key, known[key] as ExerciseDefinition]),
  );
  return { ...manifest, definitions, students };
}

const definitionKeys = new WeakMap<Exercise, string>();

/** An exercise that is edited between two calls of `generate` is kept in both versions. */
export function definitionKey(exercise: Exercise): string {
  const key =
    definitionKeys.get(exercise) ?? `${exercise.id}@${digest(JSON.stringify(exercise.definition)).slice(0, 12)}`;
  definitionKeys.set(exercise, key);
  return key;
}

export function definitionsOf(exercises: readonly Exercise[]): Manifest['definitions'] {
  return Object.fromEntries(exercises.map((exercise) => [definitionKey(exercise), exercise.definition]));
}

const storedExercises = new WeakMap<Manifest['definitions'], Map<string, Exercise>>();

/** The exercise that a question was drawn from, as the manifest keeps it. */
export function exerciseOf({ definitions }: Manifest, { definition }: IssuedQuestion): Exercise {
  const known = storedExercises.get(definitions) ?? new Map<string, Exercise>();
  const exercise =
    known.get(definition) ??
    exerciseFromDefinition(definitions[definition] as ExerciseDefinition, `manifest.json (${definition})`);
  storedExercises.set(definitions, known.set(definition, exercise));
  return exercise;
}

export function partsOf({ questions }: IssuedStudent): IssuedPart[] {
  return questions.flatMap(({ parts }) => parts);
}

/** Every label on any student's sheet, in the sheets' order. */
export function labelsOf({ students }: Manifest): string[] {
  const labels = new Set(students.flatMap((student) => partsOf(student).map(({ label }) => label)));
  const question = (label: string): number => Number.parseInt(label, 10);
  return [...labels].sort((a, b) => question(a) - question(b) || (a < b ? -1 : 1));
}

function definitionsUsedBy(students: readonly IssuedStudent[]): string[] {
  return [...new Set(students.flatMap(({ questions }) => questions.map(({ definition }) => definition)))].sort();
}
