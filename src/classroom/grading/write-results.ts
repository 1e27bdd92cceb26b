import type { Language } from '../../common/language.js';
import { didYouMean } from '../../common/suggest.js';
import { UserError } from '../../common/user-error.js';
import type { Problem } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import { REPORT_FORMATS, type ReportWriter } from '../reports/index.js';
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
export function writersFor({ formats = [] }: OutputOptions): ReportWriter[] {
  const names = Object.keys(REPORT_FORMATS);
  return [...new Set(['json', 'csv', ...formats])].map((name) => {
    const writer = names.includes(name) ? REPORT_FORMATS[name] : undefined;
    if (writer) return writer;
    throw new UserError(`unknown format "${name}"; the formats are ${names.join(', ')}.${didYouMean(name, names)}`);
  });
}

export async function writeResults(result: ClassResult, out: string, options: OutputOptions): Promise<GradeOutcome> {
  const { release = false, lang = result.manifest.lang, minScore, onProgress } = options;
  const notices = await keepEditedReviewList(out);
  const review = writeReviewList(result, out);
  const files: string[] = [];
  for (const write of writersFor(options))
    files.push(...(await write(result, { out, release, lang, minScore, onProgress })));
  return { result, files: [...files, review], notices };
}
