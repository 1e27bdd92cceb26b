import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Place, UserError } from '../../common/user-error.js';
import { LIMITS } from '../../files/limits.js';
import { readBytes } from '../../files/read-text.js';
import { type Cell, cellText } from '../../files/table/cells.js';
import { checkRowWidth, type HeaderRule, readTables } from '../../files/table/read-table.js';
import { withoutTextMark } from '../../files/table/write-csv.js';
import { findColumns, fold } from '../columns.js';
import { readLabel } from '../labels.js';
import { quoted } from '../problems.js';
import { Directory } from '../roster/directory.js';
import { idText, plainText } from '../roster/student.js';
import { type IssuedStudent, type Manifest, partsOf } from '../run/manifest.js';
import { runPaths } from '../run/paths.js';
import { type Override, roundPoints, sumPoints } from './result.js';

/** The label that stands for a student's whole sheet. */
export const TOTAL = 'total';

export interface OverrideEntry extends Override {
  /** The answer that the instructor was looking at, if the file says. */
  readonly answer?: string | undefined;
  readonly place: Place;
}

/** By student's id, then by label. */
export type Overrides = ReadonlyMap<string, ReadonlyMap<string, OverrideEntry>>;

export type OverrideRow = Readonly<Record<'student' | 'label' | 'score' | 'comment' | 'answer', Cell>> & {
  readonly place: Place;
};

const TITLES = {
  label: /^(label|part|item|rotulo|parte|questao|question)$/,
  score: /^(score|points|grade|nota|pontos|pontuacao)$/,
  comment: /^(comments?|comentarios?|feedback|observacao)$/,
  answer: /^(answer|resposta)$/,
};

const HEADER: HeaderRule = {
  description: 'the columns student, label and score',
  score(cells) {
    const { student, label, score, comment } = columnsOf(cells);
    return student >= 0 && label >= 0 && Math.max(score, comment) >= 0 ? 1 : 0;
  },
};

/** The run's own overrides file. Windows hides extensions, so it may have got two. */
export function findOverridesFile(run: string): string | undefined {
  const { instructor } = runPaths(run);
  const names = readdirSync(instructor).filter((name) => /^overrides(\.(csv|tsv|txt|xlsx?|ods))+$/i.test(name));
  if (names.length > 1)
    throw new UserError(`it holds ${names.sort().join(' and ')}: keep one overrides file`, { file: instructor });
  return names[0] && join(instructor, names[0]);
}

/** The instructor wrote this file, so any fault in it stops the grading. */
export async function readOverrides(file: string, manifest: Manifest): Promise<Overrides> {
  const directory = new Directory(manifest.students);
  const overrides = new Map<string, Map<string, OverrideEntry>>();
  for (const row of await readOverrideRows(file)) {
    const student = directory.findTyped(idText(row.student));
    if (!student) throw new UserError(`unknown student ${quoted(idText(row.student))}`, row.place);
    const label = labelOf(row);
    const own = overrides.get(student.id) ?? new Map<string, OverrideEntry>();
    const earlier = own.get(label);
    if (earlier)
      throw new UserError(`${label} of ${student.id} is also overridden in row ${earlier.place.line}`, row.place);
    own.set(label, {
      score: scoreOf(row, maxOf(student, label, row.place)),
      comment: withoutTextMark(cellText(row.comment)) || undefined,
      answer: typeof row.answer === 'string' ? withoutTextMark(row.answer) || undefined : undefined,
      place: { ...row.place, file: basename(file) },
    });
    overrides.set(student.id, own);
  }
  return overrides;
}

/** The rows that give a score or a comment. The review list has the same columns, so it can be filled in. */
export async function readOverrideRows(file: string): Promise<OverrideRow[]> {
  const { tables } = await readTables(readBytes(file, LIMITS.tableBytes), file, HEADER);
  return tables.flatMap((table) => {
    const columns = columnsOf(table.header);
    return table.rows.flatMap((row) => {
      const place = { file: table.file, line: row.line };
      checkRowWidth(table, row, place);
      const cell = (name: keyof typeof columns): Cell => row.cells[columns[name]] ?? '';
      const [score, comment] = [cell('score'), cell('comment')];
      if (score === '' && comment === '') return [];
      if (columns.comment === columns.score + 1) checkNotSplit(score, comment, place);
      return { student: cell('student'), label: cell('label'), answer: cell('answer'), score, comment, place };
    });
  });
}

/** Without quotation marks, 0,5 in a comma-separated row is the score 0 and the comment 5. */
function checkNotSplit(score: Cell, comment: Cell, place: Place): void {
  const joined = `${cellText(score)},${cellText(comment)}`;
  if (typeof score !== 'string' || !/^\d+,\d+ ?%?$/.test(joined)) return;
  const advice = `write the score as ${joined.replace(',', '.')}, or put a word in the comment`;
  throw new UserError(`${joined} is split between the score and the comment: ${advice}`, place);
}

function columnsOf(header: readonly string[]): Record<keyof typeof TITLES | 'student', number> {
  const { id, student, email } = findColumns(header);
  const find = (name: keyof typeof TITLES): number => header.findIndex((title) => TITLES[name].test(fold(title)));
  const [who = -1] = id ?? student ?? email ?? [];
  return { student: who, label: find('label'), score: find('score'), comment: find('comment'), answer: find('answer') };
}

function labelOf({ label: cell, score, place }: OverrideRow): string {
  const text = plainText(cell);
  const label = fold(text) === TOTAL || (text === '' && score === '') ? TOTAL : readLabel(text);
  if (label) return label;
  throw new UserError(`expected a label such as 1a, or "${TOTAL}", not ${quoted(text)}`, place);
}

function maxOf(student: IssuedStudent, label: string, place: Place): number {
  const parts = partsOf(student);
  const max =
    label === TOTAL ? sumPoints(parts.map(({ points }) => points)) : parts.find((part) => part.label === label)?.points;
  if (max === undefined) throw new UserError(`the sheet of ${student.id} has no part ${label}`, place);
  return max;
}

function scoreOf({ score, place }: OverrideRow, max: number): number | undefined {
  const text = plainText(score).normalize('NFKC');
  if (text === '') return undefined;
  const [, digits, percent] = /^(\d*[.,]?\d+(?:e[+-]?\d+)?) ?(%)?$/i.exec(text) ?? [];
  const value = Number(digits?.replace(',', '.'));
  const points = percent ? (max * value) / 100 : value;
  // A maximum of 2/3 can only be typed rounded.
  if (points === roundPoints(max) || points === Number(max.toFixed(2))) return max;
  if (points <= max) return points;
  throw new UserError(`expected a score from 0 to ${roundPoints(max)}, or a percentage, not ${quoted(text)}`, place);
}
