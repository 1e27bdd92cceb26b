// Issued sheets rest on every digest in this file: their labels must never change.
import { digest, seededIndex } from '../../common/seeded.js';
import { UserError } from '../../common/user-error.js';
import { drawVariant } from '../../exercise/index.js';
import type { Variant } from '../../exercise/variant.js';
import { blaming, type Sheet, type SheetEntry, type SheetExercise } from './read-sheet.js';

/** Whose sheet is drawn. `secret` is empty for a sheet that has none. */
export interface Draw {
  readonly sheet: Sheet;
  readonly secret: string;
  readonly studentId: string;
}

export interface DrawnQuestion extends SheetExercise {
  readonly variant: Variant;
}

// Digits and letters alternate, without those that look alike and without E, so no spreadsheet sees a number.
const CODE_ALPHABETS = ['23456789', 'ACDFHJKMNPRTUVWXY', '23456789', 'ACDFHJKMNPRTUVWXY'];

/** The secret that a sheet's draws use, given the value of LAMEREY_SECRET. */
export function secretFor(sheet: Sheet, given: string | undefined): string {
  if (!sheet.secret) return '';
  const secret = given?.trim();
  if (secret) return secret;
  throw new UserError('it has "secret: true", so LAMEREY_SECRET must be set in the environment', { file: sheet.file });
}

export function drawQuestions(draw: Draw): DrawnQuestion[] {
  const { sheet, secret, studentId } = draw;
  return pickExercises(draw).map((item) => {
    const seed = digest('variant', sheet.seed, secret, studentId, item.exercise.id, item.occurrence);
    const variant = blaming(item.place, () => drawVariant(item.exercise, { seed, ...item.overrides }, sheet.lang));
    return { ...item, variant: withPoints(variant, item.points) };
  });
}

/** The exercises on one student's sheet, in order. */
export function pickExercises({ sheet, secret, studentId }: Draw): SheetExercise[] {
  const lists = sheet.entries.map(listOf);
  return sheet.entries.flatMap((entry, k) => {
    const repeats = lists.slice(0, k).filter((list) => list === lists[k]).length;
    const remaining = [...entry.from];
    while (remaining.length > entry.pick) {
      const labels = ['pick', sheet.seed, secret, studentId, listOf(entry), repeats, remaining.length];
      remaining.splice(seededIndex(remaining.length, ...labels), 1);
    }
    return remaining.map((item, j) => (j === 0 && entry.pageBreak ? { ...item, pageBreak: true } : item));
  });
}

/** The code printed on a sheet. It rests on what the sheet shows, so it tells nothing more about the secret. */
export function sheetCode({ sheet, studentId }: Draw, variants: readonly Variant[]): string {
  const asked = variants.map(({ exercise, params, parts }) => {
    const values = Object.keys(params)
      .sort()
      .map((name) => [name, params[name]]);
    return [exercise, values, parts.map(({ id }) => id)];
  });
  // The language decides what a comma is, and `check` can learn of a replaced one only from the code.
  const translation = sheet.isTranslated ? [sheet.lang] : [];
  const whole = digest('code', sheet.seed, studentId, JSON.stringify(asked), ...translation);
  return CODE_ALPHABETS.map((alphabet, k) => alphabet[seededIndex(alphabet.length, whole, k)]).join('');
}

/** Whether this is the code, as a student may have retyped it. */
export function isSheetCode(typed: string, code: string): boolean {
  return typed.replace(/[^\p{L}\d]/gu, '').toUpperCase() === code;
}

function listOf({ from }: SheetEntry): string {
  return JSON.stringify(from.map(({ exercise }) => exercise.id));
}

function withPoints(variant: Variant, total: number | undefined): Variant {
  if (total === undefined) return variant;
  const own = variant.parts.reduce((sum, { points }) => sum + points, 0);
  const share = (points: number): number => (points * total) / own;
  return { ...variant, parts: variant.parts.map((part) => ({ ...part, points: share(part.points) })) };
}
