import { UserError } from '../../common/user-error.js';
import { LIMITS } from '../limits.js';

/** A workbook's number whose format or formula tells how it was written. */
export interface WrittenNumber {
  /** As an id or a score. */
  readonly text: string;
  /** As an answer, in English notation. */
  readonly typed: string;
}

/** Text is trimmed. Only a workbook has numbers and dates; a date's clock time is held as UTC. */
export type Cell = string | number | Date | WrittenNumber;

export interface Row {
  /** The row's number as a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

export function cellText(cell: Cell | undefined): string {
  // A spreadsheet keeps a time of day as a moment of its day zero.
  if (cell instanceof Date) return cell.toISOString().replace(/^1899-12-3\dT|T00:00:00\.000Z|\.000Z/g, '');
  return typeof cell === 'object' ? cell.text : String(cell ?? '');
}

/** Numbers the rows and drops the empty ones. */
export function filledRows(grid: readonly (readonly Cell[])[]): Row[] {
  return grid.map((cells, k) => ({ line: k + 1, cells })).filter(({ cells }) => cells.some((cell) => cell !== ''));
}

export function checkTableSize(rows: number, columns: number, file: string): void {
  const limits = [
    [rows, LIMITS.tableRows, 'rows'],
    [columns, LIMITS.tableColumns, 'columns'],
    [rows * columns, LIMITS.tableCells, 'cells'],
  ] as const;
  for (const [count, limit, unit] of limits) {
    if (count > limit) throw new UserError(`it has more than the limit of ${limit} ${unit}`, { file });
  }
}
