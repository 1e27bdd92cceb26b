import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../common/language.js';
import { didYouMean } from '../../common/suggest.js';
import { UserError } from '../../common/user-error.js';
import { notice, type Problem } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import { REPORT_FORMATS } from '../reports/index.js';
import { withdrawReleased } from '../reports/report-files.js';
import { keepEditedReviewList, writeReviewList } from './grade-files.js';
import type { ClassResult } from './result.js';

export interface OutputOptions {
  /** Names from REPORT_FORMATS, written beside grades.json, grades.csv and review.csv. */
  readonly formats?: readonly string[] | undefined;
  /** Let what is meant for students show the key and the worked solutions. */
  readonly release?: boolean | undefined;
  /** The language of reports. Answers are always read in the sheet's. */
  readonly lang?: Language | undefined;
  /** A percentage. */
  readonly minScore?: number | undefined;
  readonly onProgress?: ReportProgress | undefined;
}

export interface GradeOutcome {
  readonly result: ClassResult;
  /** The paths of what was written. */
  readonly files: readonly string[];
  /** About those files. What was found in grading is in `result`. */
  readonly notices: readonly Problem[];
}

/** Called before the work as well, so that a misspelt format is refused at once. */
export function chosenFormats({ formats = [] }: OutputOptions): Set<string> {
  const names = Object.keys(REPORT_FORMATS);
  const name = formats.find((each) => !names.includes(each));
  if (name === undefined) return new Set(['json', 'csv', ...formats]);
  throw new UserError(`unknown format "${name}"; the formats are ${names.join(', ')}.${didYouMean(name, names)}`);
}

export async function writeResults(result: ClassResult, out: string, options: OutputOptions): Promise<GradeOutcome> {
  const { release = false, lang = result.manifest.lang, minScore, onProgress } = options;
  const chosen = chosenFormats(options);
  const notices = [...(await keepEditedReviewList(out)), ...(release ? [] : withdrawReleased(out))];
  const review = writeReviewList(result, out);
  const files: string[] = [];
  for (const [name, { load }] of Object.entries(REPORT_FORMATS)) {
    if (chosen.has(name)) files.push(...(await (await load())(result, { out, release, lang, minScore, onProgress })));
  }
  return { result, files: [...new Set(files), review], notices: [...notices, ...leftFromEarlier(result, out, chosen)] };
}

/** A gradebook from before an override or a regrade looks just like a current one. */
function leftFromEarlier({ students }: ClassResult, out: string, chosen: ReadonlySet<string>): Problem[] {
  const exists = (pattern: string): boolean => {
    const [opening = '', ending] = pattern.split('*');
    if (!existsSync(join(out, opening))) return false;
    return (
      ending === undefined || students.some(({ student }) => existsSync(join(out, opening, student.file + ending)))
    );
  };
  return Object.entries(REPORT_FORMATS).flatMap(([name, { writes }]) => {
    const left = chosen.has(name) ? undefined : writes.find(exists);
    const message = `left from an earlier grading, and may hold old scores: add --format ${name} to renew`;
    return left ? notice(message, { file: join(out, left) }) : [];
  });
}
