import { CsvError, parse } from 'csv-parse/sync';
import { UserError } from '../../common/user-error.js';
import { LIMITS } from '../limits.js';
import { checkTableSize, filledRows, type Row } from './cells.js';

export const SEPARATORS = ['\t', ';', ',', '|'] as const;

const OPTIONS = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: true } as const;
const OPENING_ROWS = 60;
const OPENING_CHARACTERS = 200_000;

/** The first rows, read forgivingly, to judge whether this is the file's separator. */
export function openingRows(text: string, separator: string): Row[] {
  const options = { ...OPTIONS, delimiter: separator, to: OPENING_ROWS, skip_records_with_error: true };
  return filledRows(parse(text.slice(0, OPENING_CHARACTERS), options));
}

export function readDelimited(text: string, separator: string, file: string): Row[] {
  const grid: string[][] = [];
  const badQuote = (): UserError =>
    new UserError('a quotation mark (") opens a cell here and does not close it', { file, line: grid.length + 1 });
  const keep = (cells: string[]): null => {
    if (cells.some(swallowsRows)) throw badQuote();
    grid.push(cells.map((cell) => cell.trim()));
    checkTableSize(grid.length, cells.length, file);
    return null;
  };
  try {
    // Cells past the limit stay joined, so a huge row is refused without being built.
    parse(text, { ...OPTIONS, delimiter: separator, ignore_last_delimiters: LIMITS.tableColumns + 1, on_record: keep });
  } catch (error) {
    throw error instanceof CsvError ? badQuote() : error;
  }
  return filledRows(grid);
}

/** A stray quotation mark runs on to the next one, and would hide every row between the two. */
function swallowsRows(cell: string): boolean {
  return cell.startsWith('"') && cell.includes('\n');
}
