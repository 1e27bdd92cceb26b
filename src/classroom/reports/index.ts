import { GRADE_FILES, writeGradesCsv, writeGradesJson } from '../grading/grade-files.js';
import type { ClassResult } from '../grading/result.js';
import type { ReportOptions } from './options.js';

export type { ReportOptions };

/** Writes one format, and returns the paths of the files or folders that it made. */
export type ReportWriter = (
  result: ClassResult,
  options: ReportOptions,
) => readonly string[] | Promise<readonly string[]>;

interface ReportFormat {
  /** What it may write in the folder of the grades. `*` stands for any student. */
  readonly writes: readonly string[];
  /** It is loaded when it is asked for, so that plain grading starts quickly. */
  load(): Promise<ReportWriter>;
}

/** What `--format` takes. `json` and `csv` are written whether or not they are asked for. */
export const REPORT_FORMATS: Readonly<Record<string, ReportFormat>> = {
  json: { writes: [GRADE_FILES.json], load: async () => writeGradesJson },
  csv: { writes: [GRADE_FILES.csv], load: async () => writeGradesCsv },
  moodle: { writes: ['moodle.csv'], load: async () => (await import('./gradebooks.js')).writeMoodleGradebook },
  canvas: { writes: ['canvas.csv'], load: async () => (await import('./gradebooks.js')).writeCanvasGradebook },
  junit: { writes: ['junit.xml'], load: async () => (await import('./junit.js')).writeJunit },
  github: { writes: ['summary.md'], load: async () => (await import('./github.js')).writeJobSummary },
  gradescope: {
    writes: ['results.json', 'gradescope/*/results.json'],
    load: async () => (await import('./gradescope/results.js')).writeGradescopeResults,
  },
  feedback: { writes: ['feedback/*.html'], load: async () => (await import('./feedback/html.js')).writeFeedbackPages },
  'feedback-pdf': {
    writes: ['feedback/*.pdf'],
    load: async () => (await import('./feedback/pdf.js')).writeFeedbackPdfs,
  },
  report: { writes: ['report.html'], load: async () => (await import('./class-report/page.js')).writeClassReport },
};
