import { printKey } from '../answers/index.js';
import type { AnswerKey } from '../answers/types.js';
import type { Language } from '../common/language.js';
import { didYouMean } from '../common/suggest.js';
import { UserError } from '../common/user-error.js';
import type { Path } from '../common/yaml.js';
import { buildKey, referenceOf } from './answer-key.js';
import { drawParameters } from './draw-parameters.js';
import { type Exercise, located } from './exercise.js';
import type { Scope } from './language/scope.js';
import { NameError } from './language/value.js';
import type { Parameter, PartDefinition } from './schema.js';
import { checkParameterName, type GivenParameters, presetValues, readGivenParameters } from './set-parameters.js';
import type { Variant, VariantPart } from './variant.js';
import { conditionHolds, variantScope } from './variant-scope.js';

export interface DrawOptions {
  /** Draws whatever `preset` and `params` leave unset. */
  readonly seed?: string | undefined;
  readonly preset?: string | undefined;
  /** Values set by hand, which outrank the preset's. */
  readonly params?: GivenParameters | undefined;
  /** Other ranges for some parameters or hidden draws. */
  readonly ranges?: Readonly<Record<string, Parameter>> | undefined;
  /** The ids of the parts to ask; all by default. They keep the exercise's order. */
  readonly parts?: readonly string[] | undefined;
}

export function drawVariant(exercise: Exercise, options: DrawOptions = {}, lang: Language = 'en'): Variant {
  const { seed = '', preset, ranges = {} } = options;
  const set = readGivenParameters(exercise, {
    ...(preset !== undefined && presetValues(exercise, preset)),
    ...options.params,
  });
  for (const name of Object.keys(ranges)) {
    if (!Object.hasOwn(exercise.definition.hidden ?? {}, name)) checkParameterName(exercise, name);
  }
  const chosen = options.parts?.map((id) => partDefinition(exercise, id));
  const params = drawParameters(exercise, seed, { set, ranges });
  const scope = variantScope(exercise, params);
  const parts = exercise.definition.parts.filter((part) => chosen?.includes(part) ?? true);
  return { exercise: exercise.id, params, parts: parts.map((part) => freezePart(exercise, part, scope, lang)) };
}

export function partDefinition(exercise: Exercise, id: string): PartDefinition {
  const part = exercise.definition.parts.find((each) => each.id === id);
  if (part) return part;
  const ids = exercise.definition.parts.map((each) => each.id);
  throw new UserError(`${exercise.id} has no part "${id}"; it has ${ids.join(', ')}.${didYouMean(id, ids)}`);
}

export function partPath(exercise: Exercise, part: PartDefinition, ...steps: Path): Path {
  return ['parts', exercise.definition.parts.indexOf(part), ...steps];
}

function freezePart(exercise: Exercise, part: PartDefinition, scope: Scope, lang: Language): VariantPart {
  const key = buildKey(exercise, part, scope);
  const answer = located(exercise, partPath(exercise, part, 'answer'), () => printKey(key, lang).text);
  const mistakes = part.mistakes?.map((_, k) => mistakeReference(exercise, part, k, key, scope));
  return { id: part.id, points: part.points ?? 1, answer, key, ...(mistakes && { mistakes }) };
}

function mistakeReference(
  exercise: Exercise,
  part: PartDefinition,
  index: number,
  key: AnswerKey,
  scope: Scope,
): string | null {
  const { answer = '', when = true } = part.mistakes?.[index] ?? {};
  const path = partPath(exercise, part, 'mistakes', index);
  try {
    if (!conditionHolds(exercise, [...path, 'when'], when, scope)) return null;
    const reference = located(exercise, [...path, 'answer'], () => referenceOf(answer, key, scope));
    return reference === key.reference ? null : reference;
  } catch (error) {
    // A wrong method may well have no value for these numbers.
    if (error instanceof NameError) throw error;
    return null;
  }
}
