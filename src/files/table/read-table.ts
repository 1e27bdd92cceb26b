import { type Place, UserError } from '../../common/user-error.js';
import { decodeText } from '../decode-text.js';
import { isZip, type ZipBudget } from '../zip.js';
import { cellText, type Row } from './cells.js';
import { openingRows, readDelimited, SEPARATORS } from './delimited.js';

export interface Table {
  /** The file, with the worksheet's name where a workbook has several. */
  readonly file: string;
  readonly headerLine: number;
  readonly header: readonly string[];
  readonly rows: readonly Row[];
  /** The most cells that a sound row has, empty ones included. */
  readonly width: number;
}

/** How to tell the header from the titles and notes around it, and the right separator from the wrong ones. */
export interface HeaderRule {
  /** What a header has, to finish the sentence "no row names ...". */
  readonly description: string;
  /** 0 for a row that cannot be the header; otherwise the more columns recognised, the higher. */
  score(cells: readonly string[]): number;
}

export interface Tables {
  /** One for each header, in every worksheet. */
  readonly tables: readonly Table[];
  /** The other worksheets that are not empty. */
  readonly passedOver: readonly string[];
}

const HEADER_SEARCH_ROWS = 50;

/** Reads CSV, TSV or XLSX, told apart by content. */
export async function readTables(bytes: Buffer, file: string, rule: HeaderRule, budget?: ZipBudget): Promise<Tables> {
  if (!isZip(bytes)) return { tables: readTextTables(decodeText(bytes, file), file, rule), passedOver: [] };

  const { readWorkbook } = await import('./workbook.js');
  const sheets = (await readWorkbook(bytes, file, budget)).filter(({ rows }) => rows.length > 0);
  const found = sheets.map(({ name, rows }) => {
    const place = sheets.length > 1 ? `${file}[${name}]` : file;
    return { place, tables: tablesOf(rows, place, rule) };
  });
  const tables = found.flatMap((sheet) => sheet.tables);
  if (tables.length === 0) throw noHeader(sheets[0]?.rows ?? [], file, rule);
  return { tables, passedOver: found.filter((sheet) => sheet.tables.length === 0).map(({ place }) => place) };
}

/** Whether text has such a header under some separator. */
export function hasHeader(text: string, rule: HeaderRule): boolean {
  return SEPARATORS.some((separator) => findHeader(openingRows(text, separator), rule) !== undefined);
}

/** A row that runs past the header has had a cell split in two, so none of its cells can be trusted. */
export function checkRowWidth({ header, width }: Table, { cells }: Row, place: Place): void {
  if (cells.length <= width && cells.slice(header.length).every((cell) => cell === '')) return;
  const advice = 'A cell that holds the separator, such as a decimal comma, needs quotation marks';
  throw new UserError(`this row has ${cells.length} cells, but the header has ${header.length}. ${advice}`, place);
}

function readTextTables(text: string, file: string, rule: HeaderRule): Table[] {
  const scores = SEPARATORS.map((separator) => findHeader(openingRows(text, separator), rule)?.score ?? 0);
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
  // A code fence comes along when a table is copied from a chat or a README.
  const rows = readDelimited(text.replace(/^```\w*$/gm, ''), separator, file);
  const tables = tablesOf(rows, file, rule);
  if (tables.length === 0) throw noHeader(rows, file, rule);
  // A split cell may push only an empty one past the header. Nobody sees a closing tab, so it proves nothing.
  return separator === '\t' ? tables : tables.map((table) => ({ ...table, width: usualWidth(table) }));
}

/** Some programs end every row but the header with a separator. */
function usualWidth({ header, rows }: Table): number {
  const longer = rows.filter(({ cells }) => cells.length > header.length).map(({ cells }) => cells.length);
  return 2 * longer.length > rows.length ? longer.reduce((a, b) => Math.min(a, b)) : header.length;
}

/** Lists that were pasted one under another each have a header, and their columns may differ. */
function tablesOf(rows: readonly Row[], file: string, rule: HeaderRule): Table[] {
  const best = findHeader(rows, rule)?.row;
  if (!best) return [];
  const titlesOf = ({ cells }: Row): string[] =>
    cells.flatMap((cell) => (typeof cell === 'string' && cell.toLowerCase()) || []);
  const known = new Set(titlesOf(best));
  const isHeader = (row: Row): boolean =>
    titlesOf(row).filter((title) => known.has(title)).length > 1 && rule.score(row.cells.map(cellText)) > 0;
  const tables: (Table & { rows: Row[] })[] = [];
  for (const row of rows) {
    if (row !== best && !isHeader(row)) tables.at(-1)?.rows.push(row);
    else tables.push({ file, headerLine: row.line, header: row.cells.map(cellText), rows: [], width: Infinity });
  }
  return tables.filter((table) => table.rows.length > 0 || table.headerLine === best.line);
}

function findHeader(rows: readonly Row[], rule: HeaderRule): { row: Row; score: number } | undefined {
  let best: { row: Row; score: number } | undefined;
  for (const row of rows.slice(0, HEADER_SEARCH_ROWS)) {
    const score = rule.score(row.cells.map(cellText));
    if (score > (best?.score ?? 0)) best = { row, score };
  }
  return best;
}

function noHeader([first]: readonly Row[], file: string, rule: HeaderRule): UserError {
  if (!first) return new UserError('it is empty', { file });
  const found = first.cells.map(cellText).join(', ').replace(/\s+/g, ' ').slice(0, 120);
  return new UserError(`no row names ${rule.description}. The first row is "${found}"`, { file, line: first.line });
}
