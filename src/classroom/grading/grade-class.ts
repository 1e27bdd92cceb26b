import { quoted } from '../problems.js';
import type { ReportProgress } from '../progress.js';
import { Directory } from '../roster/directory.js';
import { type IssuedStudent, type Manifest, partsOf } from '../run/manifest.js';
import { type Shard, takeShard } from '../shard.js';
import type { Reading } from '../submissions/submission.js';
import { type ChosenAnswers, chooseAnswers } from './choose-answers.js';
import { FindingsLog } from './findings.js';
import { markParts } from './mark-student.js';
import { matchSubmissions, type Response } from './match.js';
import { type OverrideEntry, type Overrides, TOTAL } from './overrides.js';
import { type ClassResult, type Override, type PartResult, type StudentResult, sumPoints } from './result.js';

export interface ClassInputs {
  readonly manifest: Manifest;
  readonly reading: Reading;
  readonly overrides?: Overrides | undefined;
  readonly shard?: Shard | undefined;
  readonly onProgress?: ReportProgress | undefined;
}

const NO_ANSWERS: ChosenAnswers = { source: undefined, answers: new Map(), undecided: new Set() };

/** Grades submissions that have been read. It touches no file. */
export function gradeClass({ manifest, reading, overrides, shard, onProgress }: ClassInputs): ClassResult {
  const log = new FindingsLog();
  for (const problem of reading.problems) log.report(problem);
  const responses = matchSubmissions(reading.submissions, new Directory(manifest.students), log);
  const students = takeShard(manifest.students, shard).map((student, k, all) => {
    const result = gradeStudent(manifest, student, responses.get(student.id) ?? [], overrides?.get(student.id));
    onProgress?.('Marking', k + 1, all.length);
    return result;
  });
  return { manifest, ...log.findings, students };
}

function gradeStudent(
  manifest: Manifest,
  student: IssuedStudent,
  responses: readonly Response[],
  overrides: ReadonlyMap<string, OverrideEntry> = new Map(),
): StudentResult {
  const log = new FindingsLog(student.id);
  const chosen = responses.length > 0 ? chooseAnswers(student, responses, log) : NO_ANSWERS;
  // Scores for the parts of a student with no response are how work on paper is entered.
  const hasWork =
    responses.length > 0 || [...overrides].some(([label, { score }]) => label !== TOTAL && score !== undefined);
  const marked = hasWork ? markParts(manifest, student, chosen, log) : [];
  const parts = marked.map((part) => withOverride(part, overrides.get(part.label), log));

  const override = overrideOf(overrides.get(TOTAL));
  if (override?.score !== undefined) for (const { label } of parts) log.settle(label);
  const scores = parts.flatMap(({ score }) => score ?? []);
  const score = override?.score ?? (hasWork && scores.length === parts.length ? sumPoints(scores) : null);
  const status = score !== null ? 'graded' : hasWork ? 'ungraded' : 'missing';
  const max = sumPoints(partsOf(student).map(({ points }) => points));
  return { student, status, score, max, source: chosen.source, parts, override, ...log.findings };
}

function withOverride(part: PartResult, entry: OverrideEntry | undefined, log: FindingsLog): PartResult {
  if (entry?.score === undefined) return { ...part, override: overrideOf(entry) };
  const { label, answer, max } = part;
  const { score, place } = entry;
  log.settle(label);
  if (entry.answer !== undefined && entry.answer !== answer) {
    const detail = `the override was made for the answer ${quoted(entry.answer)}, which has changed; it still applies`;
    log.flag({ reason: 'answer-changed', detail, label, answer, place }, 'notice');
  }
  const status = score >= max ? 'correct' : score > 0 ? 'partial' : 'incorrect';
  return { ...part, status, score, override: overrideOf(entry) };
}

function overrideOf(entry: OverrideEntry | undefined): Override | undefined {
  return entry && { score: entry.score, comment: entry.comment };
}
