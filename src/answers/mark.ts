import type { Language } from '../common/language.js';
import type { Expr } from '../math/expression.js';
import { bestReading, type Outcome } from './best-reading.js';
import { isEvaluated } from './evaluated.js';
import { type Judgement, withWorkBudget } from './judge/index.js';
import { WRONG } from './judge/judgement.js';
import { readKey } from './key.js';
import { KINDS } from './kinds/index.js';
import type { Kind } from './kinds/kind.js';
import { ifReadable, Unreadable } from './reading/unreadable.js';
import type { AnswerShape } from './shape.js';
import { sourceOf } from './source.js';
import type { AnswerKey, AnswerValue, MarkOptions, Verdict } from './types.js';
import { explainInvalid } from './wording/invalid.js';
import { noteOnReading } from './wording/notes.js';

/** A faulty key throws a UserError. No answer ever throws. */
export function markAnswer(key: AnswerKey, answer: string, { lang, properties }: MarkOptions): Verdict {
  const expected = readKey(key);
  const kind = KINDS[key.kind];
  const judge = (value: AnswerValue): Judgement => {
    if (key.form && !isEvaluated(formulasOf(kind, value), formulasOf(kind, expected.reference())))
      throw new Unreadable('not-evaluated');
    return kind.judge(value, expected, properties);
  };
  try {
    const outcome = findOutcome(expected.shape, answer, lang, judge);
    return outcome ? verdictOf(outcome) : { status: 'blank', score: 0 };
  } catch (error) {
    if (error instanceof Unreadable) return invalid(error, answer, expected.shape, lang);
    throw error;
  }
}

/** What the answer says, built as written, in the reading that marking takes. Undefined if blank or unreadable. */
export function readAnswer(key: AnswerKey, answer: string, lang: Language): AnswerValue | undefined {
  const expected = readKey(key);
  // An example cannot be judged without its properties, so its first reading stands.
  const judge = (value: AnswerValue): Judgement =>
    key.kind === 'example' ? WRONG : KINDS[key.kind].judge(value, expected);
  const outcome = ifReadable(() => findOutcome(expected.shape, answer, lang, judge));
  return outcome?.result instanceof Unreadable ? undefined : outcome?.value;
}

/** Undefined for a blank. */
export function findOutcome(
  shape: AnswerShape,
  answer: string,
  lang: Language,
  judge: (value: AnswerValue) => Judgement,
): Outcome | undefined {
  const source = sourceOf(answer, shape, lang);
  return source && withWorkBudget(() => bestReading(source, { read: KINDS[shape.kind].read, judge }));
}

export function verdictOf({ reading, value, result }: Outcome): Verdict {
  const { text, shape, lang } = reading.source;
  const readAs = value === undefined ? {} : describeValue(value, shape, lang);
  if (result instanceof Unreadable) return { ...invalid(result, text, shape, lang), ...readAs };
  const { score, code, message } = result;
  return {
    status: score === 1 ? 'correct' : score > 0 ? 'partial' : 'incorrect',
    score,
    ...readAs,
    ...(code && { code }),
    ...(message && { message: message[lang] }),
    ...(reading.settled.size > 0 && { note: noteOnReading(reading.settled, lang) }),
  };
}

export function invalid(fault: Unreadable, text: string, shape: AnswerShape, lang: Language): Verdict {
  const { code, position } = fault;
  return { status: 'invalid', score: 0, code, message: explainInvalid(fault, text, shape, lang), position };
}

function describeValue(value: AnswerValue, shape: AnswerShape, lang: Language): Pick<Verdict, 'readAs' | 'readAsTex'> {
  const kind = KINDS[shape.kind];
  const english = kind.print(value, 'en', shape);
  const { tex } = lang === 'en' ? english : kind.print(value, lang, shape);
  return { readAs: typeof value === 'string' ? value : english.text, readAsTex: tex };
}

function formulasOf(kind: Kind, value: AnswerValue): Expr[] {
  const formulas: Expr[] = [];
  kind.map(value, (formula) => {
    formulas.push(formula);
    return formula;
  });
  return formulas;
}
