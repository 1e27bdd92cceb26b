// Which exercises a course holds, from ids, topics, files, folders and sheets.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet, type Sheet } from '../../classroom/sheet/read-sheet.js';
import { didYouMean } from '../../common/suggest.js';
import { UserError } from '../../common/user-error.js';
import type { Exercise } from '../../exercise/index.js';
import { isSheetText } from '../../exercise/parse-exercise.js';
import { isExercisePath, LESSON_FILE, listCatalogue, loadExercise, TOPICS, type Topic } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';

export interface SelectedExercise {
  readonly exercise: Exercise;
  /** Undefined for an instructor's own exercise. */
  readonly topic: Topic | undefined;
}

export interface Selection {
  /** Each file once, in the order given. */
  readonly exercises: readonly SelectedExercise[];
  /** The first sheet named, if any. */
  readonly sheet: Sheet | undefined;
}

const DIFFICULTIES = ['easy', 'medium', 'hard'];

/** With no names, the whole catalogue. */
export function selectExercises(names: readonly string[]): Selection {
  const found = (names.length > 0 ? names : TOPICS).flatMap(resolve);
  const exercises = found.flatMap((item) =>
    'entries' in item ? item.entries.flatMap(({ from }) => from.map(({ exercise }) => exercise)) : [item],
  );
  const topics = new Map(listCatalogue().map(({ file, topic }) => [realpathSync(file), topic]));
  const byFile = new Map(exercises.map((exercise) => [realpathSync(exercise.file), exercise]));
  return {
    exercises: [...byFile].map(([file, exercise]) => ({ exercise, topic: topics.get(file) })),
    sheet: found.find((item) => 'entries' in item),
  };
}

function resolve(name: string): (Exercise | Sheet)[] {
  if (TOPICS.some((topic) => topic === name)) return exercisesOfTopic(name);
  const ids = listCatalogue().map(({ id }) => id);
  if (ids.includes(name)) return [loadExercise(name)];
  if (statSync(name, { throwIfNoEntry: false })?.isDirectory()) return exercisesInFolder(name);
  if (isExercisePath(name)) return [isSheetText(readTextFile(name)) ? readSheet(name) : loadExercise(name)];
  const advice = didYouMean(name, [...TOPICS, ...ids]) || ' "lamerey list" shows them all.';
  throw new UserError(`unknown exercise or topic "${name}".${advice}`);
}

/** Easiest first. */
function exercisesOfTopic(topic: string): Exercise[] {
  const rank = ({ definition }: Exercise): number => DIFFICULTIES.indexOf(definition.difficulty ?? 'medium');
  return listCatalogue()
    .filter((entry) => entry.topic === topic)
    .map(({ id }) => loadExercise(id))
    .sort((a, b) => rank(a) - rank(b));
}

function exercisesInFolder(folder: string): Exercise[] {
  const files = readdirSync(folder)
    .filter((name) => /^[^.].*\.ya?ml$/i.test(name) && name !== LESSON_FILE)
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => !isSheetText(readTextFile(file)));
  if (files.length === 0) throw new UserError('this folder holds no exercise file', { file: folder });
  return files.map((file) => loadExercise(file));
}
