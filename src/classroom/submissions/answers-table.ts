import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { type Cell, cellText, type Row } from '../../files/table/cells.js';
import { checkRowWidth, type HeaderRule, type Table } from '../../files/table/read-table.js';
import { withoutTextMark } from '../../files/table/write-csv.js';
import { type Columns, findColumns, fold, GRADES_COLUMNS } from '../columns.js';
import { labelsInTitle, readLabel } from '../labels.js';
import { abridged, attention, notice, type Problem, problemFrom, quoted } from '../problems.js';
import { idText } from '../roster/student.js';
import { numberAsTyped, type Reading, type Submission, type TypedAnswer } from './submission.js';
import { readMoments } from './timestamps.js';

export interface SheetFacts {
  readonly lang: Language;
  readonly labels: ReadonlySet<string>;
}

// A Google Forms quiz adds two such columns to each question.
const QUIZ_EXTRAS = /\[(score|feedback|pontuação|comentários)\]$/i;
// The first column of Microsoft Forms, "ID", only counts the responses.
const NUMBERED_RESPONSES = /^id (start time|hora de inicio)$/;
const MONTH = '(jan|fe[bv]|mar|a[pb]r|ma[yi]|jun|jul|aug|ago|se[pt]|oct|out|nov|de[cz])\\.?';
const DATE = `\\d{1,2}[/-]${MONTH}([/-]\\d{2,4})?|${MONTH}[/-]\\d{1,4}|\\d{1,2}/\\d{1,2}/(\\d\\d){1,2}|(19|20)\\d\\d-\\d\\d-\\d\\d`;
const SPOILT = new RegExp(`^((${DATE})([ T]00:00(:00)?)?|#[\\p{L}/\\d]+[!?]|#N/[AD]|Err?o?:\\d{3})$`, 'iu');

export function submissionsHeader({ labels }: SheetFacts): HeaderRule {
  return {
    description: 'an id or e-mail column and a column for a label such as 1a',
    score(cells) {
      const answers = cells.filter((title) => labelsOfColumn(title, labels).length > 0).length;
      const { id, student, email, login } = answers > 0 ? otherColumns(cells, labels) : ({} as Columns);
      return (id ?? student ?? email ?? login) ? answers : 0;
    },
  };
}

/** Reads a table with a row a student. A row that cannot be trusted is reported, and the rest are read. */
export function readAnswersTable(table: Table, { lang, labels }: SheetFacts): Reading {
  if (GRADES_COLUMNS.every((title, k) => table.header[k] === title))
    return {
      submissions: [],
      problems: [notice('it holds grades, not answers, and was not read', { file: table.file })],
    };
  const columns = otherColumns(table.header, labels);
  const labelled = labelledColumns(table, labels);
  const [timeColumn = -1] = columns.timestamp ?? [];
  const isPortuguese = /\b(data|hora|em|completo)\b/.test(fold(table.header[timeColumn] ?? ''));
  const times = readMoments(
    table.rows.map(({ cells }) => cells[timeColumn]),
    isPortuguese,
  );

  const asked = [...new Set(labelled.values())];
  const submissions: Submission[] = [];
  const problems = columnProblems(table, columns, labelled, labels);
  for (const [k, row] of table.rows.entries()) {
    const place = { file: table.file, line: row.line };
    try {
      checkRowWidth(table, row, place);
      const answers = [...labelled].flatMap(([index, label]) => answerOf(label, row.cells[index], lang) ?? []);
      const isPlaceholder = answers.length === 0 && !times[k];
      submissions.push({ place, ...senderOf(row, columns), time: times[k], answers, asked, isPlaceholder });
    } catch (error) {
      problems.push(problemFrom(error));
      // Cells before the first answer cannot have been pushed aside by it.
      const opening = { ...row, cells: row.cells.slice(0, Math.min(...labelled.keys())) };
      submissions.push({ place, ...senderOf(opening, columns), answers: [], isUnreadable: true });
    }
  }
  if (table.rows.length === 0) problems.push(notice('it has a header but no rows', { file: table.file }));
  return { submissions, problems };
}

function labelsOfColumn(title: string, labels: ReadonlySet<string>): string[] {
  return QUIZ_EXTRAS.test(title) ? [] : labelsInTitle(title, labels);
}

function otherColumns(header: readonly string[], labels: ReadonlySet<string>): Columns {
  const isOther = (title: string): boolean => !QUIZ_EXTRAS.test(title) && labelsInTitle(title, labels).length === 0;
  const columns = findColumns(header.map((title) => (isOther(title) ? title : '')));
  if (!NUMBERED_RESPONSES.test(fold(header.slice(0, 2).join(' ')))) return columns;
  const id = columns.id?.filter((index) => index > 0);
  return { ...columns, id: id?.length ? id : undefined };
}

function labelledColumns({ file, header, headerLine }: Table, labels: ReadonlySet<string>): Map<number, string> {
  const labelled = new Map<number, string>();
  const exact = new Set(header.map(readLabel));
  for (const [index, title] of header.entries()) {
    // "Comments on 1a" is no second answer where a column is called just "1a".
    const [label, other] = labelsOfColumn(title, labels).filter((each) => readLabel(title) || !exact.has(each));
    if (other) {
      const reason = `the column ${quoted(title)} could be ${label} or ${other}: begin its title with its label`;
      throw new UserError(reason, { file, line: headerLine });
    }
    if (label) labelled.set(index, label);
  }
  return labelled;
}

function columnProblems(
  { file, header, headerLine, rows }: Table,
  columns: Columns,
  labelled: ReadonlyMap<number, string>,
  labels: ReadonlySet<string>,
): Problem[] {
  const place = { file, line: headerLine };
  const read = new Set([...labelled.keys(), ...Object.values(columns).flatMap((indices) => indices ?? [])]);
  const unread = header.flatMap((title, k) => {
    const isFilled = (): boolean => rows.some(({ cells }) => (cells[k] ?? '') !== '');
    return read.has(k) || QUIZ_EXTRAS.test(title) || !isFilled() ? [] : quoted(title || `column ${k + 1}`);
  });
  const present = new Set(labelled.values());
  const absent = [...labels].filter((label) => !present.has(label));
  const [unreadText, absentText] = [`columns not read: ${abridged(unread)}`, `no column for ${abridged(absent)}`];
  if (unread.length > 0 && absent.length > 0) return [attention(`${absentText}; ${unreadText}`, place)];
  if (absent.length > 0)
    return [notice(`${absentText}, so those parts are blank unless another file answers them`, place)];
  return unread.length > 0 ? [notice(unreadText, place)] : [];
}

function senderOf({ cells }: Row, columns: Columns): Pick<Submission, 'student' | 'identity' | 'sheet'> {
  const first = (indices: readonly number[] = []): string | undefined => idText(cells[indices[0] ?? -1]) || undefined;
  // A form puts the account that it verified before its questions, which may ask for an address too.
  const accounts = [...(columns.email ?? []), ...(columns.login ?? [])]
    .sort((a, b) => a - b)
    .map((k) => idText(cells[k]))
    .filter((text) => !/^(anonymous|anonim[oa]|)$/.test(fold(text)));
  const email = accounts.find((text) => text.includes('@')) ?? accounts[0];
  return {
    student: first(columns.id ?? columns.student),
    identity: email === undefined ? undefined : { email },
    sheet: first(columns.sheet),
  };
}

function answerOf(label: string, cell: Cell | undefined, lang: Language): TypedAnswer | undefined {
  if (typeof cell === 'number') return { label, text: numberAsTyped(cell, lang) };
  if (typeof cell === 'object' && 'typed' in cell) return { label, text: numberAsTyped(cell.typed, lang) };
  const text = withoutTextMark(cellText(cell));
  if (text === '') return undefined;
  return cell instanceof Date || SPOILT.test(text) ? { label, text, spoilt: true } : { label, text };
}
