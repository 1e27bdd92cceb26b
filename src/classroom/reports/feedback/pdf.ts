import { join } from 'node:path';
import { withPrinter } from '../../../render/index.js';
import type { ClassResult } from '../../grading/result.js';
import type { ReportOptions } from '../options.js';
import { listIfReleased, writeReport } from '../report-files.js';
import { FEEDBACK_FOLDER, feedbackDocument, feedbackName } from './document.js';

/** Enough to keep the browser busy, and few enough to hold in memory. */
const BATCH = 24;

export async function writeFeedbackPdfs(
  { manifest, students }: ClassResult,
  options: ReportOptions,
): Promise<string[]> {
  const names = students.map((each) => feedbackName(each, 'pdf'));
  listIfReleased(options, names);
  let done = 0;
  await withPrinter(async (printer) => {
    while (done < students.length) {
      const batch = students.slice(done, done + BATCH).map(async (result) => {
        const pdf = await printer.html(feedbackDocument({ ...options, manifest, result }));
        writeReport(options, feedbackName(result, 'pdf'), pdf);
        done += 1;
        options.onProgress?.('Printing feedback', done, students.length);
      });
      // The browser is closed only once nothing is being printed.
      await Promise.allSettled(batch);
      await Promise.all(batch);
    }
  });
  return [join(options.out, FEEDBACK_FOLDER)];
}
