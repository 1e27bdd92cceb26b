import { describePrecision, printKey } from '../answers/index.js';
import type { AnswerKind } from '../answers/types.js';
import type { Language } from '../common/language.js';
import { letterAt } from '../common/letter.js';
import { partDefinition, partPath } from './draw-variant.js';
import type { Exercise } from './exercise.js';
import type { Scope } from './language/scope.js';
import { fillText, wordingOf } from './text/wording.js';
import type { PresentedPart, Question, RichText, Variant, VariantPart, WorkedSolution } from './variant.js';
import { variantScope } from './variant-scope.js';

const USUAL_SPACE: Partial<Record<AnswerKind, number>> = {
  choice: 0,
  formula: 4,
  'general-solution': 3,
  'particular-solution': 3,
};
const LEAST_SPACE = 2;

export function titleOf({ id, definition }: Exercise, lang: Language): string {
  return wordingOf(definition.title ?? id, lang);
}

export function presentQuestion(exercise: Exercise, variant: Variant, lang: Language): Question {
  const { source, statement } = exercise.definition;
  const scope = variantScope(exercise, variant.params);
  return {
    exercise: exercise.id,
    title: titleOf(exercise, lang),
    ...(source && { source: wordingOf(source, lang) }),
    statement: fillText(exercise, ['statement'], statement, scope, lang),
    parts: variant.parts.map((part) => presentPart(exercise, part, scope, lang)),
  };
}

function presentPart(
  exercise: Exercise,
  { id, points, key }: VariantPart,
  scope: Scope,
  lang: Language,
): PresentedPart {
  const part = partDefinition(exercise, id);
  const options = key.options?.map((option, k) => ({
    id: option.id,
    letter: letterAt(k).toUpperCase(),
    wording: wordingOf(option.wording, lang),
  }));
  return {
    id,
    points,
    ask: fillText(exercise, partPath(exercise, part, 'ask'), part.ask, scope, lang),
    ...(part.prompt && {
      prompt: fillText(exercise, partPath(exercise, part, 'prompt'), part.prompt, scope, lang, true).markdown,
    }),
    precision: describePrecision(key, lang),
    ...(options && { options }),
    space: part.space ?? USUAL_SPACE[part.kind] ?? LEAST_SPACE,
  };
}

export function presentHint(exercise: Exercise, variant: Variant, lang: Language): RichText | undefined {
  const { hint } = exercise.definition;
  return hint ? fillText(exercise, ['hint'], hint, variantScope(exercise, variant.params), lang) : undefined;
}

export function presentSolution(exercise: Exercise, variant: Variant, lang: Language): WorkedSolution {
  return {
    solution: fillText(
      exercise,
      ['solution'],
      exercise.definition.solution ?? '',
      variantScope(exercise, variant.params),
      lang,
    ),
    answers: variant.parts.map(({ id, key }) => ({ id, ...printKey(key, lang) })),
  };
}
