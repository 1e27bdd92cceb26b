// What the commands that grade have in common: their flags, and how they tell the outcome.
import { type Command, InvalidArgumentError } from 'commander';
import { allProblems, allReviewItems, studentsBelow } from '../classroom/grading/result.js';
import type { GradeOutcome, OutputOptions } from '../classroom/grading/write-results.js';
import { abridged, oneLine } from '../classroom/problems.js';
import { REPORT_FORMATS } from '../classroom/reports/index.js';
import { EXIT } from './exit-codes.js';
import { collect, languageOption } from './options.js';
import { tellProblems } from './problems.js';
import { summaryWords } from './summaries.js';

export interface OutputFlags extends Pick<OutputOptions, 'release' | 'lang' | 'minScore'> {
  readonly format?: readonly string[];
}

export interface GradingFlags extends OutputFlags {
  readonly out?: string;
  readonly overrides?: string;
}

export function withOutputFlags(command: Command): Command {
  return command
    .option(
      '--format <name>',
      `also write this format; may be repeated (${Object.keys(REPORT_FORMATS).join(', ')})`,
      collect,
    )
    .option('--min-score <percent>', 'exit with 1 if a student scores under this percentage', percentage)
    .option('--release', 'let what is meant for students show the key and the worked solutions')
    .addOption(languageOption());
}

export function withGradingFlags(command: Command): Command {
  command
    .argument('<run>', 'the folder that generate made')
    .argument('<submissions...>', 'answers files, tables, folders and zips')
    .option('--out <folder>', 'where to write (default: RUN/grades)')
    .option('--overrides <file>', 'your own scores and comments (default: RUN/instructor/overrides.csv)');
  return withOutputFlags(command);
}

export function tellOutcome({ result, files, notices }: GradeOutcome, { minScore, lang }: OutputFlags): void {
  const words = summaryWords(lang);
  tellProblems([...allProblems(result), ...notices]);
  const having = (status: string): string[] =>
    result.students.filter((each) => each.status === status).map(({ student }) => student.id);
  const below = studentsBelow(result, minScore).map(({ student }) => student.id);
  const lists = [
    [words.missing, having('missing')],
    [words.ungraded, having('ungraded')],
    [`${words.under} ${minScore}%`, below],
  ] as const;
  console.log(words.graded(having('graded').length, result.students.length));
  for (const [title, ids] of lists) if (ids.length > 0) console.log(oneLine(`${title}: ${abridged(ids, lang)}`));
  const overrides = result.students.flatMap((each) => [each, ...each.parts]).filter(({ override }) => override).length;
  if (overrides > 0) console.log(`${words.overrides}: ${overrides}`);
  const toReview = allReviewItems(result).length;
  if (toReview > 0) console.log(`${words.toReview}: ${toReview}`);
  for (const file of files) console.log(`${words.wrote} ${file}`);
  if (below.length > 0) process.exitCode = EXIT.needsAttention;
}

function percentage(text: string): number {
  const value = /^\d+([.,]\d+)?%?$/.test(text) ? Number.parseFloat(text.replace(',', '.')) : Number.NaN;
  if (value <= 100) return value;
  throw new InvalidArgumentError('It must be a percentage from 0 to 100.');
}
