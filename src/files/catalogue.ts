import { existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { didYouMean } from '../common/suggest.js';
import { UserError } from '../common/user-error.js';
import type { Exercise } from '../exercise/exercise.js';
import { parseExercise } from '../exercise/parse-exercise.js';
import { packagePath } from './package-root.js';
import { readTextFile } from './read-text.js';

/** In teaching order. */
export const TOPICS = [
  'first-order',
  'higher-order',
  'linear-systems',
  'nonlinear-maps',
  'nonlinear-systems',
  'finance',
  'projections',
  'continuous-growth',
  'interacting-species',
  'epidemics',
  'numerical-methods',
  'generalised-functions',
] as const;
export type Topic = (typeof TOPICS)[number];

export interface CatalogueEntry {
  readonly id: string;
  readonly topic: Topic;
  readonly file: string;
}

/** A topic's folder holds its lesson under this name, beside its exercises. */
export const LESSON_FILE = 'lesson.yaml';

let entries: readonly CatalogueEntry[] | undefined;
const loaded = new Map<string, Exercise>();

/** The exercises that ship with the package, without reading any. */
export function listCatalogue(): readonly CatalogueEntry[] {
  entries ??= TOPICS.flatMap((topic) => {
    const folder = packagePath('exercises', topic);
    const names = existsSync(folder)
      ? readdirSync(folder).filter((name) => name.endsWith('.yaml') && name !== LESSON_FILE)
      : [];
    return names.sort().map((name) => ({ id: name.replace(/\.yaml$/, ''), topic, file: join(folder, name) }));
  });
  return entries;
}

export function isExercisePath(idOrPath: string): boolean {
  return /[\\/]|\.ya?ml$/i.test(idOrPath);
}

/** A catalogue exercise by its id, or an exercise file by its path from `baseFolder`. */
export function loadExercise(idOrPath: string, baseFolder = '.'): Exercise {
  if (listCatalogue().some(({ id }) => id === idOrPath)) return loadCatalogueExercise(idOrPath);
  const path = idOrPath.replaceAll('\\', '/');
  const file = isAbsolute(idOrPath) ? idOrPath : join(baseFolder, path);
  const isPath = isExercisePath(idOrPath);
  const meant = isPath && existsSync(file) ? undefined : nearbyFile(path, baseFolder);
  if (meant) throw new UserError(`there is no exercise "${idOrPath}". Did you mean the file "${meant}"?`);
  return isPath ? parseExercise(readTextFile(file), file) : loadCatalogueExercise(idOrPath);
}

/** People leave out the folder or the ending of a file's name, and Notepad adds ".txt" to it. */
function nearbyFile(path: string, baseFolder: string): string | undefined {
  return ['.', 'exercises']
    .flatMap((folder) => ['', '.yaml', '.yml', '.txt', '.yaml.txt'].map((ending) => `${folder}/${path}${ending}`))
    .find((candidate) => /\.(ya?ml|txt)$/i.test(candidate) && existsSync(join(baseFolder, candidate)));
}

export function loadCatalogueExercise(id: string): Exercise {
  const entry = listCatalogue().find((each) => each.id === id);
  if (!entry) {
    const advice =
      didYouMean(
        id,
        listCatalogue().map((each) => each.id),
      ) || ' "lamerey list" shows them all.';
    throw new UserError(`unknown exercise "${id}".${advice}`);
  }
  const exercise = loaded.get(id) ?? parseExercise(readTextFile(entry.file), entry.file);
  loaded.set(id, exercise);
  return exercise;
}
