import { describePlace, type Place } from '../../common/user-error.js';
import { abridged, attention, notice, quoted } from '../problems.js';
import { type IssuedStudent, partsOf } from '../run/manifest.js';
import type { TypedAnswer } from '../submissions/submission.js';
import { isLater } from '../submissions/timestamps.js';
import type { FindingsLog } from './findings.js';
import { accountOf, type Response } from './match.js';

/** The answers that count for one student. */
export interface ChosenAnswers {
  readonly source: Place | undefined;
  readonly answers: ReadonlyMap<string, TypedAnswer>;
  /** Labels for which the instructor must decide. */
  readonly undecided: ReadonlySet<string>;
}

/** Decides among a student's responses, and logs every one that it sets aside. */
export function chooseAnswers(student: IssuedStudent, responses: readonly Response[], log: FindingsLog): ChosenAnswers {
  const labels = partsOf(student).map(({ label }) => label);
  for (const { doubt, place } of responses)
    if (doubt) log.flag({ reason: 'identity', detail: doubt, place }, 'attention');
  const own = responses.filter((response) => isForSheet(student, response, log));
  const counting = latestOf(mostCredible(own, log), log);
  const [first] = counting;
  if (!first) return { source: undefined, answers: new Map(), undecided: new Set(labels) };

  if (first.answers.length === 0)
    log.flag({ reason: 'nothing-filled-in', detail: 'no answer is filled in', place: first.place }, 'notice');
  for (const { answers, place } of counting) {
    for (const { label, text } of answers.filter((answer) => !labels.includes(answer.label))) {
      log.flag(
        { reason: 'unknown-label', detail: 'the sheet has no such label', label, answer: text, place },
        'attention',
      );
    }
  }
  const undecided = new Set(labels.filter((label) => isDisputed(label, counting, log)));
  const agreed = first.answers.filter(({ label }) => !undecided.has(label));
  return { source: first.place, answers: new Map(agreed.map((answer) => [answer.label, answer])), undecided };
}

function isForSheet(student: IssuedStudent, { sheet, place }: Response, log: FindingsLog): boolean {
  if (sheet === undefined || sheet.replace(/[^\p{L}\d]/gu, '').toUpperCase() === student.sheet) return true;
  const detail = `it is for sheet ${quoted(sheet)}, but this student's sheet is ${student.sheet}; not graded`;
  log.flag({ reason: 'other-sheet', detail, place }, 'attention');
  return false;
}

/** An empty response never displaces work, and nobody displaces a verified one by typing its owner's id. */
function mostCredible(responses: readonly Response[], log: FindingsLog): readonly Response[] {
  const isFilled = ({ answers }: Response): boolean => answers.length > 0;
  const filled = responses.some(isFilled) ? responses.filter(isFilled) : responses;
  if (filled.length < responses.length) {
    for (const { place } of responses.filter((each) => !isFilled(each)))
      log.report(notice('an empty response was set aside', place));
  }
  const verified = filled.filter(({ isVerified }) => isVerified);
  if (verified.length === 0) return filled;
  for (const { place } of filled.filter(({ isVerified }) => !isVerified)) {
    log.flag(
      { reason: 'identity', detail: "set aside for a response from the student's own account", place },
      'attention',
    );
  }
  return verified;
}

/** The responses that no other is known to follow. Between different senders, time decides nothing. */
function latestOf(responses: readonly Response[], log: FindingsLog): readonly Response[] {
  const accounts = new Set(responses.flatMap((response) => (response.isVerified ? [] : (accountOf(response) ?? []))));
  if (accounts.size > 1) {
    log.report(attention(`several senders gave this id: ${abridged([...accounts])}`));
    return responses;
  }
  const [newest] = responses.toSorted((a, b) => (b.time?.[0] ?? 0) - (a.time?.[0] ?? 0));
  if (!newest) return [];
  const answered = new Set(newest.answers.map(({ label }) => label));
  for (const { answers, place } of responses.filter(({ time }) => isLater(newest.time, time))) {
    log.report(notice(`replaced by the later response at ${describePlace(newest.place)}`, place));
    for (const { label, text } of answers.filter((answer) => !answered.has(answer.label))) {
      log.flag({
        reason: 'blank-in-latest',
        detail: 'answered here, but blank in the latest response',
        label,
        answer: text,
        place,
      });
    }
  }
  return responses.filter(({ time }) => !isLater(newest.time, time));
}

function isDisputed(label: string, responses: readonly Response[], log: FindingsLog): boolean {
  const places = new Map<string, Place>();
  for (const { answers, place } of responses) {
    const texts = answers.filter((answer) => answer.label === label).map(({ text }) => text);
    for (const text of texts.length > 0 ? texts : ['']) places.set(text, place);
  }
  if (places.size <= 1) return false;
  const versions = abridged([...places].map(([text, place]) => `${quoted(text)} at ${describePlace(place)}`));
  log.flag(
    { reason: 'several-answers', detail: `no timestamp decides between ${versions}; not graded`, label },
    'attention',
  );
  return true;
}
