import { secretFor } from '../../classroom/sheet/draw.js';
import { readSheet } from '../../classroom/sheet/read-sheet.js';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { buildBank, type ExportNote, isJudged, notesOn } from './bank.js';
import { moodleNotes, toMoodleXml } from './moodle.js';
import { qtiNotes, toQtiZip } from './qti.js';

export const EXPORT_TARGETS = ['moodle', 'qti'] as const;

export interface ExportOptions {
  readonly to: (typeof EXPORT_TARGETS)[number];
  readonly variants: number;
  readonly lang?: Language | undefined;
  /** For a sheet with `secret: true`. */
  readonly secret?: string | undefined;
}

export interface Exported {
  /** Moodle XML, or a QTI zip. */
  readonly content: string | Uint8Array;
  /** Every part that was changed or left out. */
  readonly notes: readonly ExportNote[];
}

export function exportSheet(sheetFile: string, { to, variants, lang, secret }: ExportOptions): Exported {
  const sheet = readSheet(sheetFile, lang);
  const bank = buildBank(sheet, secretFor(sheet, secret), variants);
  const parts = bank.entries.flatMap(({ from }) =>
    from.flatMap((exercise) => exercise.variants.flatMap((variant) => variant.parts)),
  );
  if (!parts.some(isJudged))
    throw new UserError('none of its parts can be asked as numbers or choices', { file: sheetFile });
  const [content, notes] = to === 'moodle' ? [toMoodleXml(bank), moodleNotes(bank)] : [toQtiZip(bank), qtiNotes(bank)];
  return { content, notes: [...notesOn(bank, variants), ...notes] };
}
