import { describePlace, type Place } from '../../common/user-error.js';
import { abridged, attention, notice, quoted } from '../problems.js';
import { type IssuedStudent, partsOf } from '../run/manifest.js';
import { isSheetCode } from '../sheet/draw.js';
import type { TypedAnswer } from '../submissions/submission.js';
import { isLater } from '../submissions/timestamps.js';
import type { FindingsLog } from './findings.js';
import { accountOf, type Response } from './match.js';

type PlacedAnswer = TypedAnswer & { readonly place: Place };

/** The answers that count for one student. */
export interface ChosenAnswers {
  readonly source: Place | undefined;
  readonly answers: ReadonlyMap<string, PlacedAnswer>;
  /** Labels for which the instructor must decide. */
  readonly undecided: ReadonlySet<string>;
}

/** Decides among a student's responses, and logs every one that it sets aside. */
export function chooseAnswers(student: IssuedStudent, responses: readonly Response[], log: FindingsLog): ChosenAnswers {
  const labels = partsOf(student).map(({ label }) => label);
  const readable = responses.filter(({ isUnreadable }) => !isUnreadable);
  for (const { doubt, place } of readable)
    if (doubt) log.flag({ reason: 'identity', detail: doubt, place }, 'attention');
  const own = readable.filter((response) => isForSheet(student, response, log));
  // An untouched answers file beside a photograph of the work is no zero.
  const unreadable = own.some(isFilled) ? undefined : responses.find(({ isUnreadable }) => isUnreadable);
  if (unreadable) {
    const detail = 'what was handed in could not be read; not graded';
    log.flag({ reason: 'unreadable-file', detail, place: unreadable.place });
  }
  const credible = unreadable ? [] : mostCredible(own, log);
  const isOrdered = hasOneSender(credible, log);
  const countingFor = new Map(
    labels.map((label) => {
      const asking = credible.filter(({ asked }) => asked?.includes(label) ?? true);
      return [label, isOrdered ? latestOf(asking) : asking];
    }),
  );
  const counting = new Set([...(isOrdered ? latestOf(credible) : credible), ...[...countingFor.values()].flat()]);
  const [first] = counting;
  if (!first) return { source: undefined, answers: new Map(), undecided: new Set(labels) };

  for (const { place } of credible.filter((response) => !counting.has(response)))
    log.report(notice(`replaced by the later response at ${describePlace(first.place)}`, place));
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
  const [answers, undecided] = [new Map<string, PlacedAnswer>(), new Set<string>()];
  for (const [label, latest] of countingFor) {
    const [answer] = answersTo(label, latest);
    if (isDisputed(label, latest, log)) undecided.add(label);
    else if (answer) answers.set(label, answer);
    else {
      const detail = 'answered here, but blank in the latest response';
      for (const { text, place } of answersTo(label, credible))
        log.flag({ reason: 'blank-in-latest', detail, label, answer: text, place });
    }
  }
  return { source: first.place, answers, undecided };
}

function isFilled({ answers }: Response): boolean {
  return answers.length > 0;
}

function answersTo(label: string, responses: readonly Response[]): PlacedAnswer[] {
  return responses.flatMap(({ answers, place }) =>
    answers.filter((answer) => answer.label === label).map((answer) => ({ ...answer, place })),
  );
}

function isForSheet(student: IssuedStudent, { sheet, place }: Response, log: FindingsLog): boolean {
  if (sheet === undefined || isSheetCode(sheet, student.sheet)) return true;
  const detail = `it is for sheet ${quoted(sheet)}, but this student's sheet is ${student.sheet}; not graded`;
  log.flag({ reason: 'other-sheet', detail, place }, 'attention');
  return false;
}

/** An empty response never displaces work, and nobody displaces a verified one by typing its owner's id. */
function mostCredible(responses: readonly Response[], log: FindingsLog): readonly Response[] {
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

/** Between different senders, time decides nothing. */
function hasOneSender(responses: readonly Response[], log: FindingsLog): boolean {
  const accounts = new Set(responses.flatMap((response) => (response.isVerified ? [] : (accountOf(response) ?? []))));
  if (accounts.size > 1) log.report(attention(`several senders gave this id: ${abridged([...accounts])}`));
  return accounts.size <= 1;
}

/** The responses that no other is known to follow. */
function latestOf(responses: readonly Response[]): readonly Response[] {
  if (responses.length === 1) return responses;
  const times = responses.flatMap(({ time }) => time ?? []).sort((a, b) => b.readings[0] - a.readings[0]);
  const newest = [times.find(({ hasZone }) => hasZone), times.find(({ hasZone }) => !hasZone)];
  return responses.filter(({ time }) => !newest.some((each) => isLater(each, time)));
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
