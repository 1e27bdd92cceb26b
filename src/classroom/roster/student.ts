import * as z from 'zod';
import { type Cell, cellText } from '../../files/table/cells.js';
import { withoutTextMark } from '../../files/table/write-csv.js';

export const studentSchema = z.object({
  id: z.string().min(1),
  /** Empty for a numbered variant. */
  name: z.string(),
  email: z.string().optional(),
  /** A platform's user name; Canvas's SIS Login ID. */
  login: z.string().optional(),
  section: z.string().optional(),
  /** Canvas's own ID column. */
  canvasId: z.string().optional(),
  sisUserId: z.string().optional(),
});

export type Student = z.output<typeof studentSchema>;

/** Stand-ins for a class without a roster. Asking for more later keeps the ids of the first ones. */
export function numberedStudents(count: number): Student[] {
  return Array.from({ length: count }, (_, k) => ({ id: String(k + 1).padStart(3, '0'), name: '' }));
}

/** A name or an id without what pasting and exporting add: invisible marks, odd spaces, terminal colours. */
export function plainText(cell: Cell | undefined): string {
  return cellText(cell)
    .replace(/\p{Cc}\[[\d;]*m|[\u200b\u200e\u200f\u202a-\u202e\u2060\u00ad\ufeff]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** An id without the wrappers that keep it text in a spreadsheet, or the `.0` of a column of floats. */
export function idText(cell: Cell | undefined): string {
  return withoutTextMark(plainText(cell).normalize('NFKC'))
    .replace(/^=?"(.*)"$/, '$1')
    .replace(/^(\d+)[.,]0$/, '$1');
}
