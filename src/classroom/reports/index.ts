import type { Language } from '../../common/language.js';
import { writeGradesCsv, writeGradesJson } from '../grading/grade-files.js';
import type { ClassResult } from '../grading/result.js';
import type { ReportProgress } from '../progress.js';

export interface ReportOptions {
  /** The folder to write in. */
  readonly out: string;
  /** Without it, nothing meant for a student shows a value of the key. */
  readonly release: boolean;
  /** The language of the report's own words: the sheet's, unless `--lang` is given. */
  readonly lang: Language;
  /** The percentage of `--min-score`. */
  readonly minScore?: number | undefined;
  readonly onProgress?: ReportProgress | undefined;
}

/** Writes one format, and returns the paths of the files or folders that it made. */
export type ReportWriter = (
  result: ClassResult,
  options: ReportOptions,
) => readonly string[] | Promise<readonly string[]>;

/** What `--format` takes. `json` and `csv` are written whether or not they are asked for. */
export const REPORT_FORMATS: Readonly<Record<string, ReportWriter>> = {
  json: writeGradesJson,
  csv: writeGradesCsv,
};
