import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readRoster } from '../../src/classroom/roster/read-roster.js';
import { issueVariants } from '../../src/classroom/run/issue.js';
import { type IssuedStudent, writeManifest } from '../../src/classroom/run/manifest.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { projectRoot, scratchFolder } from './cli.js';

export type Files = Record<string, string | Uint8Array>;

/** A scratch copy of the sample course, with these files added or replaced. */
export function courseFolder(files: Files = {}) {
  const folder = scratchFolder();
  cpSync(join(projectRoot, 'test/fixtures/course'), folder, { recursive: true });
  const path = (name: string) => join(folder, name);
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const write = (more: Files) => {
    for (const [name, data] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), data);
    }
  };
  write(files);
  return { folder, path, read, write };
}

/** The course with a manifest in run/, made without a browser. A sheet is worth 1 + 2 + 2 points. */
export async function issuedCourse(files: Files = {}) {
  const course = courseFolder(files);
  const roster = await readRoster(course.path('roster.csv'));
  const manifest = issueVariants({ sheet: readSheet(course.path('sheet.yaml')), secret: '', roster });
  writeManifest(course.path('run'), manifest);
  return { ...course, manifest, students: manifest.students as [IssuedStudent, IssuedStudent, IssuedStudent] };
}

/** The right answers, worked out from the student's numbers and not from the keys. */
export function rightAnswers({ questions: [growth, share] }: IssuedStudent) {
  const [P0, r, dose] = [growth?.params.P0, growth?.params.r, share?.params.dose].map(Number) as [
    number,
    number,
    number,
  ];
  return { '1a': `${P0 * r}`, '1b': `${P0}*${r}^n`, '2a': `${dose / 8}`.replace('.', ',') };
}

export function answersFile(student: IssuedStudent, changes: Record<string, string> = {}) {
  const fields = { student: student.id, sheet: student.sheet, ...rightAnswers(student), ...changes };
  return Object.entries(fields)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
}

/** The right answers as cells of a table split by semicolons. */
export function answerCells(student: IssuedStudent) {
  return Object.values(rightAnswers(student)).join(';');
}
