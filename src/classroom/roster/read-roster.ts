import { describePlace, type Place, UserError } from '../../common/user-error.js';
import { LIMITS } from '../../files/limits.js';
import { readBytes } from '../../files/read-text.js';
import type { Row } from '../../files/table/cells.js';
import { checkRowWidth, type HeaderRule, readTables } from '../../files/table/read-table.js';
import { findColumns, fold } from '../columns.js';
import { notice, type Problem, quoted } from '../problems.js';
import { idText, plainText, type Student } from './student.js';

interface RosterColumns {
  /** A student's id is the first of these that is filled in. */
  readonly id: readonly number[];
  readonly name: readonly number[];
  readonly email: number | undefined;
  readonly login: number | undefined;
  readonly section: number | undefined;
  readonly canvas: { readonly id: number; readonly sisUserId: number } | undefined;
}

const MAX_ID_LENGTH = 200;
const PLATFORM_ROWS =
  /^(points possible|pontos possiveis|muted|manual posting|student test|test student|(aluno|estudante) (de )?test(e|ar))$/;
const SUMMARY_ROWS =
  /^(date|data|points|pontos|total|totals|totais|class average|media da turma|total de alunos)( \d+)?$/;

const ROSTER_HEADER: HeaderRule = {
  description: 'an id column (id, matrícula, RA, e-mail) and a name column (name, nome, or first and last name)',
  score(cells) {
    const { id, name } = rosterColumns(cells);
    return id.length > 0 && name.length > 0 ? Object.keys(findColumns(cells)).length : 0;
  },
};

/** Reads a class list from CSV, TSV or XLSX. Any doubt about who is in the class is an error. */
export async function readRoster(file: string, onNotice?: (problem: Problem) => void): Promise<Student[]> {
  const { tables, passedOver } = await readTables(readBytes(file, LIMITS.tableBytes), file, ROSTER_HEADER);
  for (const sheet of passedOver)
    onNotice?.(notice('this worksheet has no id and name columns, and was not read', { file: sheet }));
  const students: Student[] = [];
  const places = new Map<string, Place>();
  for (const table of tables) {
    const columns = rosterColumns(table.header);
    for (const row of table.rows.filter((each) => isStudentRow(each, columns))) {
      const place = { file: table.file, line: row.line };
      // Lists that were kept by hand have stray closing separators, and no decimal commas.
      checkRowWidth({ ...table, width: Infinity }, row, place);
      const student = readStudent(row, columns, place);
      const key = student.id.includes('@') ? student.id.toLowerCase() : student.id;
      const earlier = places.get(key);
      if (earlier)
        throw new UserError(`duplicate id ${quoted(student.id)}: it is also at ${describePlace(earlier)}`, place);
      places.set(key, place);
      students.push(student);
    }
  }
  if (students.length === 0) throw new UserError('it has a header but no students', { file });
  return students;
}

function rosterColumns(header: readonly string[]): RosterColumns {
  const { id = [], email = [], login = [], student = [], section, ...names } = findColumns(header);
  const [given] = names.firstName ?? names.name ?? [];
  const [family] = names.lastName ?? [];
  const [whole] = names.fullName ?? names.name ?? names.firstName ?? names.lastName ?? [];
  const name = given !== undefined && family !== undefined ? [given, family] : whole === undefined ? [] : [whole];

  const titles = header.map(fold);
  const [canvasId, sisUserId] = [titles.indexOf('id'), titles.findIndex((title) => /\bsis\b/.test(title))];
  const canvas =
    canvasId >= 0 && sisUserId >= 0 ? { id: canvasId, sisUserId: id.find((k) => k !== canvasId) ?? -1 } : undefined;
  // A column called "student" holds names, unless another one does.
  const ids = id.length > 0 || name.length === 0 ? id.slice(0, canvas ? 2 : 1) : student.slice(0, 1);
  return {
    id: [...ids, ...email.slice(0, 1), ...login.slice(0, 1)],
    name: name.length > 0 ? name : student.slice(0, 1),
    email: email[0],
    login: login[0],
    section: section?.[0],
    canvas,
  };
}

/** Gradebook exports and hand-made lists put rows of points, dates and totals among the students. */
function isStudentRow({ cells }: Row, columns: RosterColumns): boolean {
  const folded = (indices: readonly number[]): string[] =>
    indices.map((k) => fold(plainText(cells[k]))).filter((text) => text !== '');
  const [ids, names] = [folded(columns.id), folded(columns.name)];
  if (columns.canvas && (ids.length + names.length === 0 || PLATFORM_ROWS.test(names.join(' ')))) return false;
  const texts = [...folded(cells.map((_, k) => k)).slice(0, 1), ...ids, ...names];
  const isSummary = texts.some((text) => SUMMARY_ROWS.test(text));
  return !(isSummary && texts.every((text) => SUMMARY_ROWS.test(text) || /^[\d ]+$/.test(text)));
}

function readStudent({ cells }: Row, columns: RosterColumns, place: Place): Student {
  const field = (index: number | undefined): string | undefined => idText(cells[index ?? -1]) || undefined;
  const written = plainText(columns.name.map((k) => plainText(cells[k])).join(' '));
  const name = columns.canvas ? written.replace(/^([^,]+), ([^,]+)$/, '$2 $1') : written;
  const idCell = columns.id.map((k) => cells[k]).find((cell) => idText(cell) !== '');
  const id = idText(idCell);
  if (id === '') throw new UserError(`${name ? quoted(name) : 'this row'} has no id`, place);
  if (id.length > MAX_ID_LENGTH) throw new UserError(`an id may have at most ${MAX_ID_LENGTH} characters`, place);
  const isRounded = /^\d([.,]\d+)?e\+\d+$|^\d[.,]\d+e\d+$/i.test(id) || (typeof idCell === 'number' && idCell >= 1e15);
  if (isRounded || idCell instanceof Date || /^#.*[!?]$|^#N\/[AD]$/.test(id)) {
    throw new UserError(
      `a spreadsheet has changed the id to ${quoted(id)}: format the column as text and retype it`,
      place,
    );
  }
  return {
    id,
    name,
    email: field(columns.email),
    login: field(columns.login),
    section: field(columns.section),
    canvasId: field(columns.canvas?.id),
    sisUserId: field(columns.canvas?.sisUserId),
  };
}
