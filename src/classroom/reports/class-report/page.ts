// The class report: one HTML file that needs no other.

import type { Language } from '../../../common/language.js';
import { describePlace } from '../../../common/user-error.js';
import { readTemplate } from '../../../files/package-root.js';
import { readyHtml } from '../../../render/print/templates.js';
import { inlineTextToHtml } from '../../../render/rich-text.js';
import { allProblems, allReviewItems, type ClassResult, type PartResult } from '../../grading/result.js';
import { describeProblem } from '../../problems.js';
import { compileReportTemplate, pageMaker } from '../html.js';
import type { ReportOptions } from '../options.js';
import { writeReport } from '../report-files.js';
import {
  type ExerciseStatistics,
  exerciseStatistics,
  groupsOf,
  headlineFigures,
  scoreDistribution,
} from '../statistics.js';
import { formatPercent, REPORT_WORDS } from '../words.js';
import { findVariantMatches } from './variant-matches.js';
import { CLASS_REPORT_WORDS } from './words.js';

const STATUSES = ['correct', 'partial', 'incorrect', 'invalid', 'blank'] as const;
const MAX_MISTAKES = 12;
const MAX_ROWS = 1000;
const MAX_QUOTED_LENGTH = 200;

export function writeClassReport(result: ClassResult, options: ReportOptions): string[] {
  const { lang } = options;
  const { title } = result.manifest;
  const words = { ...REPORT_WORDS[lang], ...CLASS_REPORT_WORDS[lang] };
  const exercises = exerciseStatistics(result, lang);
  const body = compileReportTemplate('class-report.hbs')({
    title,
    words,
    figures: headlineFigures(result, lang),
    bands: bandsView(scoreDistribution(result)),
    legend: STATUSES.map((status) => ({ status, caption: words.parts[status] })),
    exercises: exercises.map((exercise) => exerciseView(exercise, lang)),
    mistakes: mistakesView(exercises, lang),
    matches: listView(matchesView(result), lang),
    review: listView(reviewView(result, lang), lang),
    problems: listView(problemsView(result), lang),
    missing: listView(
      result.students.filter(({ status }) => status === 'missing').map(({ student }) => student),
      lang,
    ),
  });
  const css = readTemplate('reports', 'class-report.css');
  return [writeReport(options, 'report.html', pageMaker()({ title: `${title} · ${words.report}`, lang, body, css }))];
}

function bandsView(counts: readonly number[]): object[] {
  const width = 100 / counts.length;
  return counts.map((count, k) => ({
    count,
    range: `${k * width}–${(k + 1) * width}`,
    height: (count / Math.max(1, ...counts)).toFixed(3),
  }));
}

function exerciseView({ title, parts }: ExerciseStatistics, lang: Language): object {
  return {
    title: readyHtml(inlineTextToHtml(title, lang)),
    parts: parts.map(({ id, labels, results, successRate }) => {
      const verdicts = STATUSES.map((status) => ({
        status,
        count: results.filter((each) => each.status === status).length,
        caption: REPORT_WORDS[lang].parts[status],
      }));
      return {
        id,
        labels,
        rate: formatPercent(successRate, lang),
        verdicts: verdicts.filter(({ count }) => count > 0),
      };
    }),
  };
}

function mistakesView(exercises: readonly ExerciseStatistics[], lang: Language): object[] {
  const isNamed = ({ status, mark }: PartResult): boolean =>
    (status === 'incorrect' || status === 'partial') &&
    Boolean(mark?.feedback ?? mark?.message) &&
    mark?.code !== 'carried-error';
  const mistakes = exercises.flatMap(({ title, parts }) =>
    parts.flatMap(({ labels, results }) =>
      groupsOf(results.filter(isNamed), ({ mark }) => mark?.mistake ?? mark?.code).map((made) => {
        return { title, labels, count: made.length, example: made[0] };
      }),
    ),
  );
  return mistakes
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_MISTAKES)
    .map(({ title, example: { answer, mark }, ...rest }) => ({
      ...rest,
      title: readyHtml(inlineTextToHtml(title, lang)),
      description: mark?.feedback ? readyHtml(inlineTextToHtml(mark.feedback, lang)) : mark?.message,
      answer: shortened(answer),
    }));
}

function matchesView(result: ClassResult): object[] {
  return findVariantMatches(result).map(({ parts, ...who }) => ({
    ...who,
    parts: parts.map(({ label, answer }) => ({ label, answer: shortened(answer) })),
  }));
}

function reviewView(result: ClassResult, lang: Language): object[] {
  const students = new Map(result.students.map(({ student }) => [student.id, student]));
  return allReviewItems(result).map(({ student, label, answer = '', reason, detail, place }) => ({
    student: students.get(student ?? ''),
    label,
    answer: shortened(answer),
    reason: REPORT_WORDS[lang].reasons[reason],
    detail,
    source: place && describePlace(place),
  }));
}

function problemsView(result: ClassResult): object[] {
  return allProblems(result)
    .toSorted((a, b) => Number(b.level === 'attention') - Number(a.level === 'attention'))
    .map((problem) => ({ level: problem.level, text: describeProblem(problem) }));
}

/** A browser is slow with more rows, and review.csv and grades.json hold them all. */
function listView(items: readonly object[], lang: Language): object {
  const leftOut = items.length > MAX_ROWS && REPORT_WORDS[lang].leftOut(items.length - MAX_ROWS);
  return { count: items.length, rows: items.slice(0, MAX_ROWS), leftOut };
}

function shortened(answer: string): string {
  return answer.length > MAX_QUOTED_LENGTH ? `${answer.slice(0, MAX_QUOTED_LENGTH)}…` : answer;
}
