// Gradescope's results.json, which describes one student's submission.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../../common/language.js';
import { type ClassResult, roundPoints, type StudentResult, sumPoints } from '../../grading/result.js';
import { type Manifest, partsOf } from '../../run/manifest.js';
import type { ReportOptions } from '../options.js';
import { captioned, verdictLines } from '../plain-verdict.js';
import { listIfReleased, writeReport } from '../report-files.js';
import { REPORT_WORDS } from '../words.js';
import { receiptLines } from './receipt.js';
import { GRADESCOPE_WORDS } from './words.js';

export const VISIBILITIES = ['after_published', 'after_due_date', 'visible', 'hidden'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

/** Even the due date is too early where late work is taken. */
export const USUAL_VISIBILITY: Visibility = 'after_published';

export interface GradescopeSettings extends Pick<ReportOptions, 'release' | 'lang'> {
  /** When students see verdicts and scores. */
  readonly visibility: Visibility;
}

interface GradescopeTest {
  readonly name: string;
  readonly number?: string;
  readonly score?: number;
  readonly max_score?: number;
  readonly status?: 'passed' | 'failed';
  readonly output: string;
  readonly output_format: 'text';
  readonly visibility: Visibility;
}

export interface GradescopeResults {
  readonly score: number;
  /** Students see it at once. */
  readonly output: string;
  readonly output_format: 'text';
  readonly tests: readonly GradescopeTest[];
}

const RESULTS_FILE = 'results.json';

/** One student's work gives results.json; that of several, a folder for each. */
export function writeGradescopeResults(result: ClassResult, options: ReportOptions): string[] {
  const { manifest, students, review } = result;
  const settings = { ...options, visibility: USUAL_VISIBILITY };
  const present = students.filter(({ status }) => status !== 'missing');
  if (present.length <= 1) {
    listIfReleased(options, [RESULTS_FILE]);
    const isFromStranger = present.length === 0 && review.length > 0;
    const results = isFromStranger
      ? refusal([GRADESCOPE_WORDS[options.lang].unmatched], options.lang)
      : resultsOf(manifest, present[0], settings);
    return [writeReport(options, RESULTS_FILE, formatResults(results))];
  }
  const nameOf = ({ student }: StudentResult): string => `gradescope/${student.file}/${RESULTS_FILE}`;
  listIfReleased(options, present.map(nameOf));
  rmSync(join(options.out, RESULTS_FILE), { force: true });
  for (const each of present) writeReport(options, nameOf(each), formatResults(resultsOf(manifest, each, settings)));
  return [join(options.out, 'gradescope')];
}

export function formatResults(results: GradescopeResults): string {
  return `${JSON.stringify(results, undefined, 2)}\n`;
}

/** Gradescope has no way to say "no score", so the text does. */
export function refusal(lines: readonly string[], lang: Language): GradescopeResults {
  const output = [GRADESCOPE_WORDS[lang].notGraded, ...lines].join('\n');
  return { score: 0, output, output_format: 'text', tests: [] };
}

/** `fileProblems` are about the student's own files, and are shown at once. */
export function resultsOf(
  manifest: Manifest,
  result: StudentResult | undefined,
  settings: GradescopeSettings,
  fileProblems: readonly string[] = [],
): GradescopeResults {
  const { lang } = settings;
  const words = GRADESCOPE_WORDS[lang];
  if (!result || result.status === 'missing') return refusal([words.noAnswers, ...fileProblems], lang);
  if (result.score === null && !result.source) {
    const isOtherSheet = result.review.some(({ reason }) => reason === 'other-sheet');
    return refusal([isOtherSheet ? words.otherSheet(result.student.sheet) : words.noAnswers, ...fileProblems], lang);
  }
  return {
    score: roundPoints(result.score ?? sumPoints(result.parts.map(({ score }) => score ?? 0))),
    output: [...receiptLines(result, manifest.lang, lang), ...fileProblems].join('\n'),
    output_format: 'text',
    tests: [...partTests(result, settings), ...totalTests(result, settings)],
  };
}

function partTests({ student, parts }: StudentResult, settings: GradescopeSettings): GradescopeTest[] {
  const { lang, release, visibility } = settings;
  const issued = partsOf(student);
  return parts.map((part, k) => {
    const key = release && part.mark ? issued[k]?.answer : undefined;
    return {
      name: part.label,
      number: `${part.question + 1}.${k - parts.findIndex(({ question }) => question === part.question) + 1}`,
      score: roundPoints(part.score ?? 0),
      max_score: roundPoints(part.max),
      status: part.status === 'correct' ? 'passed' : 'failed',
      output: [...verdictLines(student, part, lang), ...captioned(REPORT_WORDS[lang].key, key)].join('\n'),
      output_format: 'text',
      visibility,
    };
  });
}

/** What is said of the total waits with the verdicts. */
function totalTests({ status, override }: StudentResult, { lang, visibility }: GradescopeSettings): GradescopeTest[] {
  const words = REPORT_WORDS[lang];
  const lines = [
    ...(status === 'ungraded' ? [words.explanations.ungraded] : []),
    ...(override?.score === undefined ? [] : [words.overridden]),
    ...captioned(words.comment, override?.comment),
  ];
  return lines.length > 0 ? [{ name: words.total, output: lines.join('\n'), output_format: 'text', visibility }] : [];
}
