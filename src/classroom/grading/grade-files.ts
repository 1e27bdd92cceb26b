// The three files that every grading writes.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describePlace, UserError } from '../../common/user-error.js';
import { type CsvValue, formatCsv } from '../../files/table/write-csv.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { GRADES_COLUMNS } from '../columns.js';
import { describeProblem, notice, type Problem } from '../problems.js';
import { labelsOf } from '../run/manifest.js';
import { FORMAT_VERSION, formatRecord } from '../run/record.js';
import { readOverrideRows } from './overrides.js';
import {
  allProblems,
  allReviewItems,
  type ClassResult,
  type PartResult,
  roundPoints,
  type StudentResult,
} from './result.js';

export const GRADE_FILES = { json: 'grades.json', csv: 'grades.csv', review: 'review.csv' } as const;

export function writeGradesJson(result: ClassResult, { out }: { readonly out: string }): string[] {
  const problems = allProblems(result).map((each) => ({
    level: each.level,
    message: describeProblem(each),
    student: each.student,
  }));
  const record = {
    formatVersion: FORMAT_VERSION,
    title: result.manifest.title,
    problems,
    students: result.students.map(studentRecord),
  };
  return [write(out, GRADE_FILES.json, formatRecord(record))];
}

function studentRecord({ student: { id, name }, status, score, max, override, parts }: StudentResult): object {
  return {
    id,
    name,
    status,
    score,
    max,
    override,
    parts: Object.fromEntries(parts.map((part) => [part.label, partRecord(part)])),
  };
}

function partRecord({ status, score, max, answer, mark, override }: PartResult): object {
  const { readAs, code, message, note, feedback } = mark ?? {};
  return { status, score, max, answer, readAs, code, message, note, feedback, override };
}

export function writeGradesCsv({ manifest, students }: ClassResult, { out }: { readonly out: string }): string[] {
  const labels = labelsOf(manifest);
  const rows = students.map(({ student, status, score, max, parts }) => {
    const scores = new Map(parts.map((part) => [part.label, part.score]));
    const percent = score === null ? null : Number(((100 * score) / max).toFixed(2));
    return [
      student.id,
      student.name,
      shown(score),
      shown(max),
      percent,
      status,
      ...labels.map((label) => shown(scores.get(label))),
    ];
  });
  const header = [...GRADES_COLUMNS, ...labels];
  return [write(out, GRADE_FILES.csv, formatCsv([header, ...rows], { bom: true }))];
}

/** The list has the columns of an overrides file, left empty. */
export function writeReviewList(result: ClassResult, out: string): string {
  const students = new Map(result.students.map((each) => [each.student.id, each]));
  const rows = allReviewItems(result).map(({ student: id, label, answer, reason, detail, place }) => {
    const { student, parts } = students.get(id ?? '') ?? {};
    const part = parts?.find((each) => each.label === label);
    const source = place && describePlace(place);
    return [id, student?.name, label, answer, reason, detail, source, shown(part?.score), shown(part?.max), '', ''];
  });
  const header = [
    'student',
    'name',
    'label',
    'answer',
    'reason',
    'detail',
    'source',
    'earned',
    'max',
    'score',
    'comment',
  ];
  return write(out, GRADE_FILES.review, formatCsv([header, ...rows], { bom: true }));
}

/** Moves aside a review list in which the instructor has written, so that the next one does not replace that work. */
export async function keepEditedReviewList(out: string): Promise<Problem[]> {
  const file = join(out, GRADE_FILES.review);
  if (!existsSync(file) || !(await isEdited(file))) return [];
  let copy = 1;
  const kept = (): string => join(out, `review-edited-${copy}.csv`);
  while (existsSync(kept())) copy += 1;
  renameSync(file, kept());
  return [
    notice(`it had been written in, and is kept as ${kept()}. Its scores apply once they are in the overrides file`, {
      file,
    }),
  ];
}

async function isEdited(file: string): Promise<boolean> {
  try {
    return (await readOverrideRows(file)).length > 0;
  } catch (error) {
    if (error instanceof UserError) return true;
    throw error;
  }
}

function shown(points: number | null | undefined): CsvValue {
  return typeof points === 'number' ? roundPoints(points) : null;
}

function write(out: string, name: string, text: string): string {
  writeFileAtomically(join(out, name), text);
  return join(out, name);
}
