// Writing reports, and keeping track of those that show students the key.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomically } from '../../files/write-file.js';
import { notice, type Problem } from '../problems.js';
import type { ReportOptions } from './options.js';

const RELEASED_LIST = 'released.txt';
const LIST_HEADING = '# These files show the key. Grading into this folder without --release removes them.';
/** Whatever the list has come to say, no other file is removed. */
const STUDENT_FILE = /^(feedback\/[^/\\]+\.(html|pdf)|(gradescope\/[^./\\][^/\\]*\/)?results\.json)$/;

export function writeReport({ out }: Pick<ReportOptions, 'out'>, name: string, data: string | Uint8Array): string {
  const file = join(out, name);
  writeFileAtomically(file, data);
  return file;
}

/** Called before students' files are written, so that a killed run leaves none off the list. */
export function listIfReleased(options: ReportOptions, names: readonly string[]): void {
  if (!options.release) return;
  const listed = new Set([...readReleased(options.out), ...names]);
  writeReport(options, RELEASED_LIST, `${[LIST_HEADING, ...listed].join('\n')}\n`);
}

/** Removes what an earlier `--release` wrote for students, in every format. */
export function withdrawReleased(out: string): Problem[] {
  const names = readReleased(out);
  if (names.length === 0) return [];
  for (const name of [...names, RELEASED_LIST]) rmSync(join(out, name), { force: true });
  const message =
    'the files in which an earlier --release showed the key are removed: add --release to write them again';
  return [notice(message, { file: out })];
}

function readReleased(out: string): string[] {
  const file = join(out, RELEASED_LIST);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  return lines.filter((line) => STUDENT_FILE.test(line));
}
