// Students whose wrong answers are right for a classmate's variant. The work grows with the class, not with its pairs.
import { markAnswer } from '../../../answers/index.js';
import type { Language } from '../../../common/language.js';
import { UserError } from '../../../common/user-error.js';
import type { ClassResult, PartResult, StudentResult } from '../../grading/result.js';
import type { IssuedPart, IssuedQuestion, IssuedStudent } from '../../run/manifest.js';
import { groupsOf, indexBy } from '../statistics.js';
import { type Coincidence, chanceOf, isSmallInteger } from './chance.js';
import { type KeyHolder, KeyIndex } from './key-index.js';

export interface VariantMatch {
  readonly student: IssuedStudent;
  /** Whose variants the answers fit; more than one if nothing tells them apart. */
  readonly classmates: readonly IssuedStudent[];
  readonly parts: readonly PartResult[];
}

/** One part of one student's sheet. */
interface Slot extends KeyHolder {
  readonly question: IssuedQuestion;
  readonly part: IssuedPart;
  readonly result: PartResult | undefined;
}

/** What the class's keys to one part have in common. */
interface Pool {
  readonly index: KeyIndex;
  readonly size: number;
  /** The chance that two students drew the same variant. */
  readonly repeatRate: number;
}

type WrongAnswer = Slot & { readonly result: PartResult; readonly readAs: string };

interface Lead extends Coincidence {
  readonly result: PartResult;
  readonly holder: KeyHolder;
}

/** How many students of a class may be expected on the list by chance alone. */
const TOLERATED_BY_CHANCE = 0.2;
const MAX_CLASSMATES_TRIED = 5;

export function findVariantMatches({ manifest, students }: ClassResult): VariantMatch[] {
  const slots = students.flatMap(slotsOf);
  const wrongAnswers = slots.flatMap(asWrongAnswer);
  const slotsByPart = indexBy(slots, poolName);
  const pools = new Map(
    [...new Set(wrongAnswers.map(poolName))].map((name) => [name, poolOf(slotsByPart.get(name) ?? [])]),
  );
  const suspects = groupsOf(wrongAnswers, ({ student }) => student);
  // Every student with a wrong answer is compared with every classmate, and each pair is another chance of a coincidence.
  const limit = TOLERATED_BY_CHANCE / (suspects.length * (students.length - 1));
  const studentAt = (place: number): IssuedStudent => students[place]?.student as IssuedStudent;

  return suspects.flatMap((answers) => {
    const leads = answers.flatMap((answer) => leadsOf(answer, pools.get(poolName(answer)) as Pool));
    const found = confirmedLeads(leads, limit, manifest.lang);
    const [best] = found;
    if (!best) return [];
    const equals = found.filter((each) => labelsOf(each) === labelsOf(best));
    return {
      student: studentAt(answers[0].student),
      classmates: equals.flatMap(([lead]) => (lead ? studentAt(lead.holder.student) : [])),
      parts: best.map(({ result }) => result),
    };
  });
}

function slotsOf({ student: { questions }, parts }: StudentResult, student: number): Slot[] {
  return questions.flatMap((question) =>
    question.parts
      // A choice is shared by many, and an example has no single key.
      .filter(({ key }) => key.kind !== 'choice' && key.kind !== 'example')
      .map((part) => {
        const result = parts.find(({ label }) => label === part.label);
        const rightAnswer = result?.mark?.status === 'correct' ? result.mark.readAs : undefined;
        return { student, question, part, key: part.key, result, rightAnswer };
      }),
  );
}

/** A mistake that the exercise foresees, or an answer that the instructor accepted, needs no other explanation. */
function asWrongAnswer(slot: Slot): WrongAnswer[] {
  const { result } = slot;
  if (!result?.mark || result.status === 'correct') return [];
  const { status, readAs, mistake } = result.mark;
  const isWrong = (status === 'incorrect' || status === 'partial') && mistake === undefined;
  return isWrong && readAs && !isSmallInteger(readAs) ? [{ ...slot, result, readAs }] : [];
}

function poolName({ question, part }: Slot): string {
  return `${question.exercise} ${part.id}`;
}

function poolOf(slots: readonly Slot[]): Pool {
  const pairs = (count: number): number => count * (count - 1);
  const repeats = groupsOf(slots, ({ question }) => JSON.stringify(question.params)).map(({ length }) => pairs(length));
  const repeatRate = repeats.reduce((sum, each) => sum + each, 0) / Math.max(1, pairs(slots.length));
  return { index: new KeyIndex(slots), size: slots.length, repeatRate };
}

function leadsOf({ student, question, part, result, readAs }: WrongAnswer, { index, size, repeatRate }: Pool): Lead[] {
  const holders = index.holdersOf(part.key, readAs).filter((holder) => holder.student !== student);
  const commonness = Math.max(repeatRate, (holders.length - 1) / size);
  return holders.map((holder) => ({ question, part, result, readAs, commonness, holder }));
}

/** For each classmate who stays unlikely once the answers are marked against their keys, those answers; most first. */
function confirmedLeads(leads: readonly Lead[], limit: number, lang: Language): (readonly Lead[])[] {
  const isUnlikely = (own: readonly Lead[]): boolean => chanceOf(groupsOf(own, ({ question }) => question)) <= limit;
  const mostFirst = (a: readonly Lead[], b: readonly Lead[]): number => b.length - a.length;
  return groupsOf(leads, ({ holder }) => holder.student)
    .sort(mostFirst)
    .slice(0, MAX_CLASSMATES_TRIED)
    .filter(isUnlikely)
    .map((own) => own.filter((lead) => isRightFor(lead, lang)))
    .map((own) => groupsOf(own, ({ result }) => result).map(([lead]) => lead))
    .filter(isUnlikely)
    .sort(mostFirst);
}

function isRightFor({ holder, result }: Lead, lang: Language): boolean {
  try {
    return markAnswer(holder.key, result.answer, { lang }).status === 'correct';
  } catch (error) {
    // Grading has already reported a faulty key.
    if (error instanceof UserError) return false;
    throw error;
  }
}

function labelsOf(leads: readonly Lead[]): string {
  return leads.map(({ result }) => result.label).join();
}
