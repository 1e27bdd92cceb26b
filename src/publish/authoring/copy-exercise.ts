import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, relative } from 'node:path';
import { UserError } from '../../common/user-error.js';
import { loadExercise } from '../../files/catalogue.js';
import { readTextFile } from '../../files/read-text.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { schemaFileIn } from './init-course.js';

/** Copies an exercise to a file or into a folder, with the file's name as its id. It gives the file's path. */
export function copyExercise(
  idOrPath: string,
  destination: string = existsSync('exercises') ? 'exercises' : '.',
): string {
  const { id, file: source } = loadExercise(idOrPath);
  const file = /\.ya?ml$/i.test(destination) ? destination : join(destination, `my-${id}.yaml`);
  if (existsSync(file)) throw new UserError('it exists already, and is left as it is', { file });
  const text = readTextFile(source).replace(/^# yaml-language-server:.*\n/, '');
  writeFileAtomically(file, schemaLine(file) + text.replace(/^id:.*$/m, `id: ${idFor(file, id)}`));
  return file;
}

function idFor(file: string, original: string): string {
  const name = basename(file, extname(file))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-');
  return /^[A-Za-z]/.test(name) && !/^(true|false|null)$/i.test(name) && name !== original ? name : `my-${name}`;
}

/** Points editors at the course's schema, where the copy lands in a course. */
function schemaLine(file: string): string {
  const folder = dirname(file);
  const schema = [folder, join(folder, '..')].map((course) => schemaFileIn(course, 'exercise')).find(existsSync);
  return schema ? `# yaml-language-server: $schema=${relative(folder, schema).replaceAll('\\', '/')}\n` : '';
}
