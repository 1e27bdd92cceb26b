import { markAnswer } from '../answers/index.js';
import type { AnswerKey, AnswerValue, ExampleProperty, Verdict } from '../answers/types.js';
import type { Language, Localized } from '../common/language.js';
import { UserError } from '../common/user-error.js';
import { WorkLimitError } from '../math/precise/budget.js';
import { type Answers, answerTo, followsFromOwnAnswers, followsFromRightAnswers } from './carried-error.js';
import { partDefinition, partPath } from './draw-variant.js';
import { type Exercise, located } from './exercise.js';
import { NameError } from './language/value.js';
import type { PartDefinition } from './schema.js';
import { studentValue } from './student-value.js';
import { fillText } from './text/wording.js';
import type { PartMark, Variant, VariantMark, VariantPart } from './variant.js';
import { conditionHolds, variantScope } from './variant-scope.js';

const USUAL_CARRIED_SHARE = 0.5;
const CARRIED_ERROR: Localized = {
  en: 'This follows correctly from your earlier answer, so the error lies there.',
  'pt-BR': 'Este resultado decorre corretamente da sua resposta anterior; o erro está nela.',
};
const CARRIED_ROUNDING: Localized = {
  en: 'This follows from your earlier answer, but its rounding has grown: calculate with more digits.',
  'pt-BR': 'Este resultado decorre da sua resposta anterior, mas o arredondamento se acumulou: calcule com mais casas.',
};

interface Marking {
  readonly exercise: Exercise;
  readonly variant: Variant;
  readonly answers: Answers;
  readonly lang: Language;
}

/** `answers` are by part id. A fault in the exercise throws; no answer does. No text in the result shows a key. */
export function markVariant(
  exercise: Exercise,
  variant: Variant,
  answers: Answers,
  { lang }: { readonly lang: Language },
): VariantMark {
  const marks = variant.parts.map((part) => [part.id, markPart({ exercise, variant, answers, lang }, part)] as const);
  const total = (field: 'score' | 'max'): number => tidy(marks.reduce((sum, [, mark]) => sum + mark[field], 0));
  return { score: total('score'), max: total('max'), parts: Object.fromEntries(marks) };
}

/** Drops the binary noise of sums such as 0.1 + 0.2. */
function tidy(points: number): number {
  return Number(points.toFixed(10));
}

function markPart(marking: Marking, frozen: VariantPart): PartMark {
  const { exercise, answers, lang } = marking;
  const part = partDefinition(exercise, frozen.id);
  const direct = located(exercise, partPath(exercise, part), () =>
    markAnswer(frozen.key, answerTo(answers, part.id), { lang, properties: exampleProperties(marking, part) }),
  );
  const isWrong = direct.status === 'incorrect' || direct.status === 'partial';
  const verdict = isWrong ? withCarriedError(marking, part, withMistake(marking, part, frozen, direct)) : direct;
  return { ...verdict, score: tidy(verdict.score * frozen.points), max: frozen.points };
}

function withMistake(
  marking: Marking,
  part: PartDefinition,
  frozen: VariantPart,
  verdict: Verdict,
): Omit<PartMark, 'max'> {
  const { exercise, variant, answers, lang } = marking;
  const isMade = (reference: string | null): boolean =>
    reference !== null && matches(mistakeKey(frozen.key, reference), answerTo(answers, part.id), lang);
  const index = frozen.mistakes?.findIndex(isMade) ?? -1;
  const mistake = part.mistakes?.[index];
  if (!mistake) return verdict;
  const path = partPath(exercise, part, 'mistakes', index, 'feedback');
  const feedback = fillText(exercise, path, mistake.feedback, variantScope(exercise, variant.params), lang).markdown;
  const score = Math.max(verdict.score, mistake.share ?? 0);
  // The author's diagnosis replaces the general one.
  const { message: _general, ...rest } = verdict;
  return {
    ...rest,
    status: score > 0 ? 'partial' : 'incorrect',
    score,
    code: 'recognised-mistake',
    mistake: index,
    feedback,
  };
}

/** An open kind has no single reference, so a mistake in one is matched as a plain value or formula. */
function mistakeKey({ kind, tolerance, variables, options }: AnswerKey, reference: string): AnswerKey {
  if (kind === 'example') return { kind: reference.startsWith('[') ? 'sequence' : 'number', reference, tolerance };
  if (!kind.endsWith('-solution')) return { kind, reference, tolerance, variables, options };
  const constants = (reference.match(/\bC\d*\b/g) ?? []).map((name) => [name, 'real'] as const);
  return { kind: 'formula', reference, tolerance, variables: { n: 'natural', ...Object.fromEntries(constants) } };
}

function matches(key: AnswerKey, answer: string, lang: Language): boolean {
  try {
    return markAnswer(key, answer, { lang }).status === 'correct';
  } catch (error) {
    // A wrong method can give an undefined value, which no answer matches.
    if (error instanceof UserError) return false;
    throw error;
  }
}

function withCarriedError(
  marking: Marking,
  part: PartDefinition,
  verdict: Omit<PartMark, 'max'>,
): Omit<PartMark, 'max'> {
  const { exercise, variant, answers, lang } = marking;
  const share = part.follows ? (part.follows.share ?? USUAL_CARRIED_SHARE) : 0;
  if (share <= verdict.score || !followsFromOwnAnswers(exercise, variant, part, answers, lang)) return verdict;
  const { mistake: _mistake, feedback: _feedback, ...rest } = verdict;
  const message = (followsFromRightAnswers(variant, part, answers, lang) ? CARRIED_ROUNDING : CARRIED_ERROR)[lang];
  return { ...rest, status: 'partial', score: share, code: 'carried-error', message };
}

function exampleProperties({ exercise, variant, lang }: Marking, part: PartDefinition): ExampleProperty[] | undefined {
  return part.properties?.map(({ holds, otherwise }, k) => {
    const scope = variantScope(exercise, variant.params);
    const path = partPath(exercise, part, 'properties', k);
    return {
      description: fillText(exercise, [...path, 'otherwise'], otherwise, scope, lang).markdown,
      holds(value: AnswerValue): boolean {
        try {
          return conditionHolds(exercise, [...path, 'holds'], holds, scope.with([['given', studentValue(value)]]));
        } catch (error) {
          // A property that is undefined at the student's value does not hold of it.
          if (error instanceof NameError || error instanceof WorkLimitError || !(error instanceof UserError))
            throw error;
          return false;
        }
      },
    };
  });
}
