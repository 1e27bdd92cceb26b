import { UserError } from '../../common/user-error.js';
import { drawVariant, type Exercise, type Variant } from '../../exercise/index.js';
import { loadExercise } from '../../files/catalogue.js';
import { removeFiles } from '../generation/outdated.js';
import { notice, type Problem } from '../problems.js';
import {
  definitionKey,
  definitionsOf,
  type IssuedQuestion,
  type Manifest,
  withStudents,
  writeManifest,
} from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';
import { type GradeOptions, gradeAndWrite, readClassInputs } from './grade.js';
import { gradeClass } from './grade-class.js';
import type { ClassResult } from './result.js';
import type { GradeOutcome } from './write-results.js';

export interface RegradeOptions extends Omit<GradeOptions, 'shard'> {
  /** The corrected exercises: catalogue ids or files. */
  readonly exercises: readonly string[];
  /** Only find out what would change. */
  readonly dryRun?: boolean | undefined;
}

export interface ScoreChange {
  readonly before: number | null;
  readonly after: number | null;
}

export interface GradeChange extends ScoreChange {
  readonly id: string;
  readonly name: string;
  readonly parts: readonly (ScoreChange & { readonly label: string })[];
}

export interface RegradeOutcome extends GradeOutcome {
  readonly changes: readonly GradeChange[];
}

/** Gives the issued numbers new keys from corrected exercises, records those in the manifest, and grades again. */
export async function regrade(options: RegradeOptions): Promise<RegradeOutcome> {
  const inputs = await readClassInputs(options);
  const manifest = withCorrections(
    inputs.manifest,
    options.exercises.map((name) => loadExercise(name)),
  );
  const before = gradeClass(inputs);
  if (options.dryRun) {
    const result = gradeClass({ ...inputs, manifest });
    return { result, files: [], notices: [], changes: changesBetween(before, result) };
  }
  const notices = removeOldKeys(options.run, inputs.manifest, manifest);
  writeManifest(options.run, manifest);
  const outcome = await gradeAndWrite({ ...inputs, manifest }, options);
  return { ...outcome, notices: [...notices, ...outcome.notices], changes: changesBetween(before, outcome.result) };
}

function withCorrections(manifest: Manifest, exercises: readonly Exercise[]): Manifest {
  const issued = new Set(Object.values(manifest.definitions).map(({ id }) => id));
  const stranger = exercises.find(({ id }) => !issued.has(id));
  if (stranger)
    throw new UserError(`this run has no exercise "${stranger.id}"; it has ${[...issued].join(', ')}`, {
      file: stranger.file,
    });

  const students = manifest.students.map((student) => {
    const questions = student.questions.map((question) => {
      const exercise = exercises.findLast(({ id }) => id === question.exercise);
      return exercise ? withNewKeys(question, exercise, manifest) : question;
    });
    return { ...student, questions };
  });
  return withStudents(manifest, students, definitionsOf(exercises));
}

/** The numbers, labels and points stay as they were printed. */
function withNewKeys(question: IssuedQuestion, exercise: Exercise, { lang }: Manifest): IssuedQuestion {
  const variant = drawVariant(exercise, { params: question.params, parts: question.parts.map(({ id }) => id) }, lang);
  const refuse = (change: string): never => {
    throw new UserError(`a correction cannot ${change}, since the sheets are already printed`, { file: exercise.file });
  };
  if (Object.keys(variant.params).length !== Object.keys(question.params).length) refuse('add a parameter');
  const parts = question.parts.map((issued) => {
    const corrected = variant.parts.find(({ id }) => id === issued.id) ?? refuse(`drop the part "${issued.id}"`);
    if (optionIds(corrected) !== optionIds(issued)) refuse(`change the options of "${issued.id}"`);
    return { label: issued.label, ...corrected, points: issued.points };
  });
  return { ...question, definition: definitionKey(exercise), parts };
}

function optionIds({ key }: Variant['parts'][number]): string {
  return JSON.stringify(key.options?.map(({ id }) => id) ?? []);
}

function removeOldKeys(run: string, before: Manifest, after: Manifest): Problem[] {
  const changed = after.students.filter(
    ({ questions }, k) => JSON.stringify(questions) !== JSON.stringify(before.students[k]?.questions),
  );
  if (changed.length === 0) return [notice('the exercises are the same as those that were issued')];
  const paths = changed.map((student) => studentPaths(run, student));
  removeFiles([runPaths(run).key, ...paths.flatMap(({ solutions, web }) => [solutions, web])]);
  return [notice('the old key, worked solutions and web sheets are removed: "lamerey generate" writes them again')];
}

function changesBetween(before: ClassResult, after: ClassResult): GradeChange[] {
  return after.students.flatMap(({ student: { id, name }, score, parts }, k) => {
    const old = before.students[k];
    const changed = parts
      .map(({ label, score }, j) => ({ label, before: old?.parts[j]?.score ?? null, after: score }))
      .filter((part) => part.before !== part.after);
    return changed.length > 0 ? { id, name, before: old?.score ?? null, after: score, parts: changed } : [];
  });
}
