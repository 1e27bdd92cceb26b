import { join } from 'node:path';
import { readTemplate } from '../../../files/package-root.js';
import type { ClassResult } from '../../grading/result.js';
import { pageMaker, readMathsFont } from '../html.js';
import type { ReportOptions } from '../options.js';
import { listIfReleased, writeReport } from '../report-files.js';
import { FEEDBACK_FOLDER, feedbackDocument, feedbackName } from './document.js';

/** The maths font adds half a megabyte to a page, so a larger class shares one copy. */
const MAX_CLASS_WITH_OWN_FONTS = 500;
const SHARED_FONT = 'maths.woff2';

export function writeFeedbackPages({ manifest, students }: ClassResult, options: ReportOptions): string[] {
  const sharesFont = manifest.students.length > MAX_CLASS_WITH_OWN_FONTS;
  if (sharesFont) writeReport(options, `${FEEDBACK_FOLDER}/${SHARED_FONT}`, readMathsFont());
  const makePage = pageMaker(sharesFont ? SHARED_FONT : undefined);
  const [printCss, screenCss] = [readTemplate('print', 'print.css'), readTemplate('reports', 'feedback-screen.css')];
  const names = students.map((each) => feedbackName(each, 'html'));
  listIfReleased(options, names);
  for (const [k, result] of students.entries()) {
    const document = feedbackDocument({ ...options, manifest, result });
    const page = makePage({ ...document, css: printCss + document.css + screenCss });
    writeReport(options, feedbackName(result, 'html'), page);
    options.onProgress?.('Writing feedback', k + 1, students.length);
  }
  return [join(options.out, FEEDBACK_FOLDER)];
}
