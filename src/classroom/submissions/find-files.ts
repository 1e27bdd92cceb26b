import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { messageOf, UserError } from '../../common/user-error.js';
import { attention, notice, type Problem } from '../problems.js';
import { runPaths } from '../run/paths.js';

export interface FoundFile {
  readonly path: string;
  /** Its path from the folder that holds all the inputs, so that grades do not depend on where they were made. */
  readonly name: string;
  /** Found among the blank answers files that `generate` wrote. */
  readonly isHandout: boolean;
}

export interface Surroundings {
  readonly run: string;
  /** Files and folders that grading itself reads or writes. */
  readonly own: readonly string[];
}

const LITTER = /^(__MACOSX|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|~\$.*|\.~lock\..*|\.git.*|\..*\.swp)$/i;

/** Whether a path is one of the files that systems and editors leave about. They never hold a student's work. */
export function isLitter(name: string): boolean {
  return name.split('/').some((step) => LITTER.test(step));
}

/** The files in and under the inputs, each once, in an order that is the same on every machine. */
export function findFiles(
  inputs: readonly string[],
  { run, own }: Surroundings,
): { files: FoundFile[]; problems: Problem[] } {
  const absent = inputs.find((input) => !existsSync(input));
  if (absent !== undefined) throw new UserError('there is no such file or folder', { file: absent });
  const { students, instructor, print, grades } = runPaths(realpathSync(run));
  const skipped = new Set([instructor, print, grades, ...own.filter(existsSync).map((path) => realpathSync(path))]);
  const base = commonFolder(inputs.map((input) => dirname(resolve(input))));
  const files = new Map<string, FoundFile>();
  const problems: Problem[] = [];

  const walk = (folder: string, folderName: string): void => {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const [path, name] = [join(folder, entry.name), `${folderName}/${entry.name.normalize('NFC')}`];
      if (isLitter(entry.name) || skipped.has(path)) continue;
      if (entry.isDirectory()) walkOrReport(path, name);
      // A link in a student's repository could point at a classmate's answers.
      else if (!entry.isFile()) problems.push(attention('links and special files are not read', { file: name }));
      else if (folder !== students || !/\.(pdf|html)$/.test(name))
        files.set(path, { path, name, isHandout: folder === students });
    }
  };
  const walkOrReport = (folder: string, name: string): void => {
    try {
      walk(folder, name);
    } catch (error) {
      problems.push(attention(`cannot be read: ${messageOf(error)}`, { file: name }));
    }
  };
  for (const input of inputs) {
    const name = relative(base, resolve(input)).replaceAll(sep, '/');
    // A pipe has no real path.
    const stats = statSync(input);
    const path = stats.isFIFO() ? input : realpathSync(input);
    if (stats.isDirectory()) walkOrReport(path, name);
    else if (path === print || (dirname(path) === students && /\.(pdf|html)$/.test(path))) continue;
    else if (!isLitter(name)) files.set(path, { path, name, isHandout: false });
  }
  if (files.size === 0)
    problems.push(notice(`there are no files in ${inputs.map((input) => relative(base, resolve(input))).join(', ')}`));
  return { files: [...files.values()], problems };
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? '.';
  const isOutside = (folder: string): boolean => relative(common, folder).split(sep)[0] === '..';
  while (folders.some(isOutside) && dirname(common) !== common) common = dirname(common);
  return common;
}
