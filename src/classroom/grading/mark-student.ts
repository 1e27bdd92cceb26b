import type { Localized } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { markVariant, type PartMark } from '../../exercise/index.js';
import { quoted } from '../problems.js';
import {
  exerciseOf,
  type IssuedPart,
  type IssuedQuestion,
  type IssuedStudent,
  type Manifest,
} from '../run/manifest.js';
import type { ChosenAnswers } from './choose-answers.js';
import type { FindingsLog } from './findings.js';
import { type PartResult, recordedAnswer } from './result.js';

const SPOILT: Localized = {
  en: 'A spreadsheet turned this answer into a date or an error.',
  'pt-BR': 'Uma planilha transformou esta resposta em data ou em erro.',
};

/** Marks every part of a student's sheet, and logs those that deserve a look. */
export function markParts(
  manifest: Manifest,
  student: IssuedStudent,
  chosen: ChosenAnswers,
  log: FindingsLog,
): PartResult[] {
  return student.questions.flatMap((question, index) => {
    const marks = markQuestion(manifest, question, chosen);
    return question.parts.map(({ label, id, points: max }, k): PartResult => {
      const { text = '', spoilt, place = chosen.source } = chosen.answers.get(label) ?? {};
      const answer = recordedAnswer(text);
      const [part, about] = [
        { label, question: index, id, answer, max },
        { label, answer, place },
      ];
      const ungraded = { ...part, status: 'ungraded', score: null } as const;
      const mark = marks[k];
      if (chosen.undecided.has(label)) return ungraded;
      if (spoilt) {
        const detail = `a spreadsheet turned the answer into the date or error ${quoted(answer)}; retype it as text`;
        log.flag({ ...about, reason: 'changed-by-spreadsheet', detail }, 'attention');
        const verdict = {
          status: 'invalid',
          score: 0,
          max,
          code: 'changed-by-spreadsheet',
          message: SPOILT[manifest.lang],
        } as const;
        return { ...ungraded, mark: verdict };
      }
      if (mark === undefined || mark instanceof Error) {
        log.flag(
          { ...about, reason: 'faulty-key', detail: `the exercise is at fault; not graded: ${messageOf(mark)}` },
          'attention',
        );
        return ungraded;
      }
      if (mark.status === 'invalid') log.flag({ ...about, reason: 'invalid', detail: mark.message ?? '' });
      else if (mark.note) log.flag({ ...about, reason: 'second-reading', detail: mark.note });
      else if (mark.status !== 'correct' && answer.includes('\n')) {
        log.flag({ ...about, reason: 'several-lines', detail: 'several lines were read as one answer' });
      }
      return { ...part, status: mark.status, score: mark.score, mark };
    });
  });
}

/** A mark for each part, or the author's fault that kept it from being marked. */
function markQuestion(
  manifest: Manifest,
  question: IssuedQuestion,
  chosen: ChosenAnswers,
): (PartMark | UserError | undefined)[] {
  const answers = Object.fromEntries(
    question.parts.map(({ id, label }) => [id, chosen.answers.get(label)?.text ?? '']),
  );
  const mark = (parts: readonly IssuedPart[]): (PartMark | undefined)[] | UserError => {
    try {
      const marks = markVariant(exerciseOf(manifest, question), { ...question, parts }, answers, manifest).parts;
      return parts.map(({ id }) => marks[id]);
    } catch (error) {
      if (error instanceof UserError) return error;
      throw error;
    }
  };
  const whole = mark(question.parts);
  if (!(whole instanceof UserError)) return whole;
  // Parts join one at a time, so that a fault costs only its own part, and errors carried among the sound ones still count.
  const sound: IssuedPart[] = [];
  return question.parts.map((part) => {
    const marks = mark([...sound, part]);
    if (marks instanceof UserError) return marks;
    sound.push(part);
    return marks.at(-1);
  });
}
