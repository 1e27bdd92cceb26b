import { existsSync, rmSync } from 'node:fs';
import { readTextFile } from '../../files/read-text.js';
import { removeUnfinishedWrites } from '../../files/write-file.js';
import { notice, type Problem } from '../problems.js';
import type { IssuedStudent, Manifest } from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';

/**
 * Removes every file that the next manifest would make untrue. This comes before the manifest is written,
 * so that wherever a run is killed, each file that exists agrees with the manifest that exists.
 */
export function removeOutdated(run: string, earlier: Manifest | undefined, next: Manifest): Problem[] {
  const paths = runPaths(run);
  for (const folder of [run, paths.students, paths.instructor, paths.solutions]) removeUnfinishedWrites(folder);

  const looksSame = earlier?.fingerprints.appearance === next.fingerprints.appearance;
  const before = new Map(earlier?.students.map((student) => [student.file, student]));
  const isUnchanged = (student: IssuedStudent): boolean =>
    looksSame && printedOf(before.get(student.file)) === printedOf(student);
  const kept = new Set(next.students.filter(isUnchanged).map(({ file }) => file));
  const outdated = new Set(
    [...before.keys(), ...next.students.map(({ file }) => file)].filter((file) => !kept.has(file)),
  );

  const isReordered = next.students.some(({ id }, k) => earlier?.students[k]?.id !== id);
  if (outdated.size > 0 || isReordered) removeFiles([paths.key, paths.print]);
  return [...outdated].flatMap((file) => {
    const { answers, ...others } = studentPaths(run, { file });
    removeFiles(Object.values(others));
    if (isFilledIn(answers))
      return notice('someone has written in this file, so it was not renewed', { file: answers });
    removeFiles([answers]);
    return [];
  });
}

export function removeFiles(files: readonly string[]): void {
  for (const file of files) rmSync(file, { force: true });
}

function printedOf(student: IssuedStudent | undefined): string {
  return JSON.stringify([student?.id, student?.name, student?.sheet, student?.questions]);
}

function isFilledIn(file: string): boolean {
  const isAsHandedOut = (line: string): boolean => /^(#.*|student: .*|sheet: .*|\d+[a-z]:|)$/.test(line.trim());
  return existsSync(file) && !readTextFile(file).split('\n').every(isAsHandedOut);
}
