// What must hold of every variant of an exercise. Each check throws at the first fault.
import { markAnswer, wrongAnswer } from '../../answers/index.js';
import { LANGUAGES, type Language } from '../../common/language.js';
import { messageOf, UserError } from '../../common/user-error.js';
import type { Path } from '../../common/yaml.js';
import { carriedKey } from '../carried-error.js';
import { drawVariant, partDefinition, partPath } from '../draw-variant.js';
import { type Exercise, faultAt, located, pointingAt } from '../exercise.js';
import { markVariant } from '../mark-variant.js';
import { presentHint, presentQuestion, presentSolution } from '../present.js';
import type { Text } from '../schema.js';
import { fillText, languageOf } from '../text/wording.js';
import type { PartMark, RichText, Variant, VariantPart } from '../variant.js';
import { variantScope } from '../variant-scope.js';

/** Typesets a text, and throws if its TeX or its plots do not render. */
export type Typesetter = (text: RichText, lang: Language) => unknown;

/** A shorter key could stand in a sentence by chance. */
const SHORTEST_TELLING_KEY = 4;
const UNFILLED = /\bNaN\b|\[object |\{\{\s*[#/]?[A-Za-z]\w+[^{}]*\}\}(?![^$]*\$)|[{=(\s]undefined\s*[}$\\)^_=]/;

interface Subject {
  readonly exercise: Exercise;
  readonly variant: Variant;
  readonly lang: Language;
  readonly typeset: Typesetter;
}

export function checkVariant(exercise: Exercise, params: Variant['params'], typeset: Typesetter): void {
  for (const lang of LANGUAGES) {
    const subject = { exercise, variant: drawVariant(exercise, { params }, lang), lang, typeset };
    checkQuestion(subject);
    checkSolution(subject);
    for (const part of subject.variant.parts) {
      checkKey(subject, part);
      checkMistakes(subject, part);
    }
    if (lang === 'en') for (const part of subject.variant.parts) checkCarriedError(subject, part);
  }
}

/** The path of a text's wording in this language, where it has several. */
function textPath({ definition }: Exercise, path: Path, lang: Language): Path {
  const text = path.reduce<unknown>((owner, step) => (owner as Record<PropertyKey, unknown>)?.[step], definition);
  const hasWordings = typeof text === 'object' && text !== null && LANGUAGES.some((each) => each in text);
  return hasWordings ? [...path, languageOf(text as Text, lang)] : path;
}

function checkText({ exercise, lang, typeset }: Subject, path: Path, text: RichText | undefined): void {
  if (!text) return;
  located(exercise, textPath(exercise, path, lang), () => {
    const unfilled = UNFILLED.exec(text.markdown);
    if (unfilled) throw new UserError(`the text holds "${unfilled[0].trim()}"`);
    for (const plot of text.plots) {
      const marks = plot.type === 'chart' ? plot.series.flatMap(({ points }) => points) : [];
      if (marks.length > 0 && !marks.some((point) => point.every(Number.isFinite)))
        throw new UserError('a plot has no finite point');
    }
    try {
      typeset(text, lang);
    } catch (error) {
      const [, tex = '', command = tex] =
        /TeX "(.*)" does not render: (?:Undefined control sequence: (\S+))?/s.exec(messageOf(error)) ?? [];
      throw pointingAt(command, new UserError(messageOf(error)));
    }
  });
}

function plain(markdown: string): RichText {
  return { markdown, plots: [] };
}

function checkSolution(subject: Subject): void {
  const { exercise, variant, lang } = subject;
  const { solution, answers } = presentSolution(exercise, variant, lang);
  checkText(subject, ['hint'], presentHint(exercise, variant, lang));
  checkText(subject, ['solution'], solution);
  for (const [k, { tex }] of answers.entries()) checkText(subject, ['parts', k, 'answer'], plain(`$${tex}$`));
}

/** What a student's sheet shows of the variant. */
export function checkQuestion(subject: Subject): void {
  const { exercise, variant, lang } = subject;
  const question = presentQuestion(exercise, variant, lang);
  checkText(subject, ['title'], plain(question.title));
  checkText(subject, ['statement'], question.statement);
  for (const { id, ask, prompt, options = [] } of question.parts) {
    const path = partPath(exercise, partDefinition(exercise, id));
    checkText(subject, [...path, 'ask'], ask);
    if (prompt) checkText(subject, [...path, 'prompt'], plain(`$${prompt}$`));
    for (const { wording } of options) checkText(subject, [...path, 'options'], plain(wording));
  }
}

function markAlone({ exercise, variant, lang }: Subject, part: VariantPart, answer: string): PartMark {
  return markVariant(exercise, { ...variant, parts: [part] }, { [part.id]: answer }, { lang }).parts[
    part.id
  ] as PartMark;
}

function checkKey(subject: Subject, part: VariantPart): void {
  const { exercise, lang } = subject;
  const path = partPath(exercise, partDefinition(exercise, part.id), 'answer');
  const { status, message = '' } = markAlone(subject, part, part.answer);
  if (status !== 'correct')
    throw faultAt(exercise, path, `the key "${part.answer}" is marked ${status} in ${lang}. ${message}`);
  // An open question has no answer that is sure to be wrong.
  if (part.key.kind === 'example') return;
  const perturbed = located(exercise, path, () => wrongAnswer(part.key, lang));
  if (markAlone(subject, part, perturbed).status === 'correct') {
    throw faultAt(exercise, path, `"${perturbed}" earns full marks in ${lang}, though the key is "${part.answer}"`);
  }
}

function checkMistakes(subject: Subject, part: VariantPart): void {
  const { exercise, variant, lang } = subject;
  const definition = partDefinition(exercise, part.id);
  for (const [k, { feedback }] of (definition.mistakes ?? []).entries()) {
    const reference = part.mistakes?.[k];
    if (!reference) continue;
    const path = partPath(exercise, definition, 'mistakes', k);
    if (lang === 'en' && markAlone(subject, part, reference).status === 'correct') {
      const advice = 'Rule such numbers out with "when" or "drawUntil", or narrow the tolerance';
      throw faultAt(
        exercise,
        path,
        `this mistake gives "${reference}", which earns full marks for "${part.answer}". ${advice}`,
      );
    }
    const text = fillText(exercise, [...path, 'feedback'], feedback, variantScope(exercise, variant.params), lang);
    checkText(subject, [...path, 'feedback'], text);
    if (showsKey(subject, part, text.markdown))
      throw faultAt(exercise, [...path, 'feedback'], `it shows the key, "${part.answer}"`);
  }
}

function showsKey({ exercise, variant, lang }: Subject, { key, answer }: VariantPart, feedback: string): boolean {
  const holdsKey = (text: string): boolean => text.replaceAll('{,}', ',').includes(answer);
  if (key.kind === 'choice' || answer.length < SHORTEST_TELLING_KEY || !holdsKey(feedback)) return false;
  return !holdsKey(JSON.stringify(presentQuestion(exercise, variant, lang)));
}

/** From the true earlier answers, `follows` must lead to the true key. */
function checkCarriedError({ exercise, variant }: Subject, part: VariantPart): void {
  const definition = partDefinition(exercise, part.id);
  if (!definition.follows || part.key.kind === 'example') return;
  const references = Object.fromEntries(variant.parts.map(({ id, key }) => [id, key.reference]));
  try {
    const carried = carriedKey(exercise, variant, definition, references, 'en');
    if (!carried || markAnswer(carried, part.answer, { lang: 'en' }).status === 'correct') return;
    const reason = `the right earlier answers lead to "${carried.reference}", not to the key "${part.answer}"`;
    throw faultAt(exercise, partPath(exercise, definition, 'follows'), reason);
  } catch (error) {
    // Only a fault with a place is the author's: an answer may be too large to carry.
    if (!(error instanceof UserError) || error.place) throw error;
  }
}
