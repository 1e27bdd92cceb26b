// What a page is told about each part. The author's ids stay out, since a name such as "right" gives an answer away.
import { type AnswerShape, printKey, readAnswer, shapeOf } from '../../answers/index.js';
import type { AnswerKey, Domain } from '../../answers/types.js';
import type { Language } from '../../common/language.js';
import type { PresentedPart, Variant } from '../../exercise/index.js';
import type { NumberedQuestion } from '../../render/documents.js';
import { describePoints } from '../../render/print/words.js';
import type { FieldData } from './page-data.js';

/** The ends of a range may be computed from the answer, as a fixed point or a time of extinction is. */
function withoutEnds(name: string, domain: Domain): Domain {
  if (typeof domain === 'string') return domain;
  return name === 'n' ? 'natural' : 'positive';
}

/**
 * A shape that tells no more than the printed sheet. The size of a list or a matrix may be part of what is asked,
 * and so may whether a recurrence depends on n. An example cannot be read without its size.
 */
export function discreetShape(key: AnswerKey): AnswerShape {
  const { kind, variables, sequences, length } = shapeOf(key);
  const letters = { ...variables, ...(sequences?.length && { n: 'natural' as const }) };
  const domains = Object.entries(letters)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, domain]) => [name, withoutEnds(name, domain)]);
  return {
    kind,
    variables: variables && Object.fromEntries(domains),
    sequences,
    length: kind === 'example' ? length : undefined,
  };
}

/** An option is handed in by its letter, unless that letter is the wording of another. */
function optionsOf({ options }: PresentedPart, key: AnswerKey, lang: Language): FieldData['options'] {
  return options?.map(({ id, letter, wording }) => {
    const spellings = [letter, printKey({ ...key, reference: id }, lang).text, `(${letter})`, `option ${letter}`];
    return { id: spellings.find((text) => readAnswer(key, text, lang) === id) ?? id, letter, wording };
  });
}

export function fieldsOf(
  { question, labels }: NumberedQuestion,
  variant: Variant,
  lang: Language,
  shapeFor: (key: AnswerKey) => AnswerShape,
): FieldData[] {
  return question.parts.map((part, k) => {
    const [label, key] = [labels[k], variant.parts[k]?.key];
    if (label === undefined || key === undefined) throw new Error(`the part "${part.id}" was not issued`);
    const { prompt, precision } = part;
    const options = optionsOf(part, key, lang);
    const shape = options ? { kind: key.kind } : shapeFor(key);
    return { label, points: describePoints(part.points, lang), prompt, precision, options, shape };
  });
}
