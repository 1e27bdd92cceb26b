import { markAnswer, readAnswer } from '../answers/index.js';
import { withWorkBudget } from '../answers/judge/index.js';
import type { AnswerKey } from '../answers/types.js';
import type { Language } from '../common/language.js';
import { UserError } from '../common/user-error.js';
import { buildKey } from './answer-key.js';
import { partDefinition } from './draw-variant.js';
import type { Exercise } from './exercise.js';
import type { Value } from './language/value.js';
import type { PartDefinition } from './schema.js';
import { isTrivial, studentValue } from './student-value.js';
import type { Variant } from './variant.js';
import { alteredScope, variantScope } from './variant-scope.js';

export type Answers = Readonly<Record<string, string | undefined>>;

export function answerTo(answers: Answers, id: string): string {
  return (Object.hasOwn(answers, id) && answers[id]) || '';
}

/** Whether the answer to `part` is right for the student's own answers to the parts that it follows from. */
export function followsFromOwnAnswers(
  exercise: Exercise,
  variant: Variant,
  part: PartDefinition,
  answers: Answers,
  lang: Language,
): boolean {
  try {
    const key = withWorkBudget(() => carriedKey(exercise, variant, part, answers, lang));
    return key !== undefined && markAnswer(key, answerTo(answers, part.id), { lang }).status === 'correct';
  } catch (error) {
    // The earlier answer may be one from which nothing follows. `verify` finds the faults that are the author's.
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Whether each earlier answer given was itself marked right, so that only its rounding was carried. */
export function followsFromRightAnswers(
  variant: Variant,
  part: PartDefinition,
  answers: Answers,
  lang: Language,
): boolean {
  const sources = variant.parts.filter(({ id }) => Object.hasOwn(part.follows?.from ?? {}, id));
  return sources.every(
    ({ id, key }) =>
      key.kind !== 'example' && ['correct', 'blank'].includes(markAnswer(key, answerTo(answers, id), { lang }).status),
  );
}

/** The key that the student's earlier answers lead to. Where one is unreadable or trivial, the true one stands in. */
export function carriedKey(
  exercise: Exercise,
  variant: Variant,
  part: PartDefinition,
  answers: Answers,
  lang: Language,
): AnswerKey | undefined {
  const sources = Object.entries(part.follows?.from ?? {}).map(([id, name]) => {
    const key = variant.parts.find((each) => each.id === id)?.key;
    const own = key && valueRead(key, answerTo(answers, id), lang);
    return { id, name, key, own: own !== undefined && !isTrivial(own) ? own : undefined };
  });
  if (sources.every(({ own }) => own === undefined)) return undefined;

  const truth = variantScope(exercise, variant.params);
  const replaced = sources.flatMap(({ id, name, key, own }): [string, Value][] => {
    if (own !== undefined) return [[name, own]];
    if (truth.bindingOf(name)) return [];
    const trueKey = key ?? buildKey(exercise, partDefinition(exercise, id), truth);
    return [[name, valueRead(trueKey, trueKey.reference ?? '', 'en') ?? '']];
  });
  return buildKey(exercise, part, alteredScope(exercise, variant.params, replaced), part.follows?.answer);
}

function valueRead(key: AnswerKey, answer: string, lang: Language): Value | undefined {
  const value = readAnswer(key, answer, lang);
  return value === undefined ? undefined : studentValue(value);
}
