// The job summary of GitHub Actions. It quotes no part's answer or key.
import { appendFileSync, statSync } from 'node:fs';
import { describePlace } from '../../common/user-error.js';
import { allReviewItems, type ClassResult, studentsBelow } from '../grading/result.js';
import { describeProblem, oneLine } from '../problems.js';
import type { ReportOptions } from './options.js';
import { writeReport } from './report-files.js';
import { exerciseStatistics, headlineFigures } from './statistics.js';
import { formatPercent, formatScore, REPORT_WORDS } from './words.js';

/** GitHub discards the whole summary of a step that writes more. */
const MAX_SUMMARY_BYTES = 1024 * 1024;
/** Kept for each section's heading and its line on what was left out. */
const FRAME_BYTES = 400;
const MAX_CELL_LENGTH = 300;

interface Section {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function writeJobSummary(result: ClassResult, options: ReportOptions): string[] {
  const stepFile = process.env.GITHUB_STEP_SUMMARY;
  const used = stepFile ? (statSync(stepFile, { throwIfNoEntry: false })?.size ?? 0) : 0;
  const room = MAX_SUMMARY_BYTES - used;
  const summary = jobSummary(result, options, room);
  const file = writeReport(options, 'summary.md', summary);
  if (!stepFile || Buffer.byteLength(summary) >= room) return [file];
  appendFileSync(stepFile, `\n${summary}`);
  return [file, stepFile];
}

function jobSummary(result: ClassResult, options: ReportOptions, room: number): string {
  const figures = headlineFigures(result, options.lang);
  const sections = sectionsOf(result, options).filter(({ rows }) => rows.length > 0);
  let text = `## ${markdownText(result.manifest.title)}\n\n${tableHead(figures.map(({ caption }) => caption))}`;
  text += tableRow(figures.map(({ value }) => value));
  for (const [k, section] of sections.entries()) {
    // An equal share of what is left, so that one long list does not crowd out the others.
    const share = (room - Buffer.byteLength(text)) / (sections.length - k);
    text += sectionWithin(share - FRAME_BYTES, section, options);
  }
  return text;
}

function sectionsOf(result: ClassResult, { lang, minScore }: ReportOptions): Section[] {
  const words = REPORT_WORDS[lang];
  const below = new Set(studentsBelow(result, minScore));
  const under = words.under(formatPercent((minScore ?? 0) / 100, lang));
  return [
    { title: words.problems, header: [words.reason], rows: result.problems.map((each) => [describeProblem(each)]) },
    {
      title: words.review,
      header: [words.student, words.part, words.reason],
      rows: allReviewItems(result).map(({ student, place, label = '', reason }) => {
        return [student ?? (place ? describePlace(place) : ''), label, words.reasons[reason]];
      }),
    },
    {
      title: words.successRate,
      header: [words.exercise, words.part, words.students, words.successRate],
      rows: exerciseStatistics(result, lang).flatMap(({ id, parts }) =>
        parts.map((part) => [id, part.labels, String(part.results.length), formatPercent(part.successRate, lang)]),
      ),
    },
    {
      title: words.students,
      header: [words.id, words.student, words.score],
      rows: result.students.map((each) => {
        const score = each.status === 'graded' ? formatScore(each, lang) : words.sheets[each.status];
        return [each.student.id, each.student.name, below.has(each) ? `${score} · ${under}` : score];
      }),
    },
  ];
}

function sectionWithin(bytes: number, { title, header, rows }: Section, { lang }: ReportOptions): string {
  const lines: string[] = [];
  let left = bytes;
  for (const row of rows) {
    const line = tableRow(row);
    left -= Buffer.byteLength(line);
    if (left < 0) break;
    lines.push(line);
  }
  const rest = lines.length < rows.length ? `\n${REPORT_WORDS[lang].leftOut(rows.length - lines.length)}\n` : '';
  return `\n### ${title}\n\n${tableHead(header)}${lines.join('')}${rest}`;
}

function tableHead(header: readonly string[]): string {
  return `${tableRow(header)}|${' --- |'.repeat(header.length)}\n`;
}

function tableRow(cells: readonly string[]): string {
  return `| ${cells.map(markdownText).join(' | ')} |\n`;
}

/** Text that opens no markup, table cell, formula, emoji or link. */
function markdownText(text: string): string {
  const short = text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text;
  return oneLine(short).replace(/[\\`*_[\]<>#!|~&$@:]|(?<=www)\./gi, '\\$&');
}
