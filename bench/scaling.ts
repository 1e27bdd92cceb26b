import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { numberedStudents } from '../src/classroom/roster/student.js';
import { issueVariants } from '../src/classroom/run/issue.js';
import { labelsOf, partsOf, writeManifest } from '../src/classroom/run/manifest.js';
import { readSheet } from '../src/classroom/sheet/read-sheet.js';
import { type Cost, type Line, runCommand, SHEET } from './measure.js';

function scalingLine(what: string, small: Cost, large: Cost): Line {
  const ratio = large.seconds / small.seconds;
  return {
    what,
    measured: `${small.seconds.toFixed(0)} s and ${large.seconds.toFixed(0)} s: ${ratio.toFixed(1)}x; peak ${large.megabytes.toFixed(0)} MB`,
    target: 'at most 11x, under 1.5 GB',
    holds: ratio <= 11 && !(large.megabytes >= 1500),
  };
}

export async function generatingAtScale(scratch: string): Promise<Line[]> {
  const generate = (count: number): Promise<Cost> =>
    runCommand('generate', SHEET, '--variants', String(count), '--out', join(scratch, `generate-${count}`));
  return [scalingLine('generate, 200 and 2,000 students', await generate(200), await generate(2000))];
}

/** A quarter of the answers are a neighbour's, and so nearly always wrong. */
export async function gradingAtScale(scratch: string): Promise<Line[]> {
  const issued = issueVariants({
    sheet: readSheet(SHEET),
    secret: '',
    roster: numberedStudents(10_000),
    earlier: undefined,
  });
  const grade = (count: number): Promise<Cost> => {
    const [run, table] = [join(scratch, `grade-${count}`), join(scratch, `answers-${count}.csv`)];
    const students = issued.students.slice(0, count);
    const keys = students.map((student) => partsOf(student).map(({ answer }) => answer));
    const rows = students.map(({ id }, k) => [
      id,
      ...(keys[k] ?? []).map((key, j) => ((k + j) % 4 ? key : (keys.at(k - 1)?.[j] ?? ''))),
    ]);
    writeManifest(run, { ...issued, students });
    writeFileSync(table, stringify([['id', ...labelsOf(issued)], ...rows]));
    return runCommand('grade', run, table);
  };
  return [
    scalingLine(
      `grade, 1,000 and 10,000 submissions of ${labelsOf(issued).length} answers`,
      await grade(1000),
      await grade(10_000),
    ),
  ];
}
