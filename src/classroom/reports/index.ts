import { writeGradesCsv, writeGradesJson } from '../grading/grade-files.js';
import type { ClassResult } from '../grading/result.js';
import type { ReportOptions } from './options.js';
import { withdrawReleased } from './report-files.js';

export type { ReportOptions };

/** Writes one format, and returns the paths of the files or folders that it made. */
export type ReportWriter = (
  result: ClassResult,
  options: ReportOptions,
) => readonly string[] | Promise<readonly string[]>;

/** Each is loaded when it is asked for, so that plain grading starts quickly. */
const LOADERS: Readonly<Record<string, () => Promise<ReportWriter>>> = {
  json: async () => writeGradesJson,
  csv: async () => writeGradesCsv,
  moodle: async () => (await import('./gradebooks.js')).writeMoodleGradebook,
  canvas: async () => (await import('./gradebooks.js')).writeCanvasGradebook,
  junit: async () => (await import('./junit.js')).writeJunit,
  github: async () => (await import('./github.js')).writeJobSummary,
  gradescope: async () => (await import('./gradescope/results.js')).writeGradescopeResults,
  feedback: async () => (await import('./feedback/html.js')).writeFeedbackPages,
  'feedback-pdf': async () => (await import('./feedback/pdf.js')).writeFeedbackPdfs,
  report: async () => (await import('./class-report/page.js')).writeClassReport,
};

function writerOf(load: () => Promise<ReportWriter>): ReportWriter {
  return async (result, options) => {
    if (!options.release) withdrawReleased(options.out);
    return (await load())(result, options);
  };
}

/** What `--format` takes. `json` and `csv` are written whether or not they are asked for. */
export const REPORT_FORMATS: Readonly<Record<string, ReportWriter>> = Object.fromEntries(
  Object.entries(LOADERS).map(([name, load]) => [name, writerOf(load)]),
);
