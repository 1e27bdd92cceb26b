import type { Language } from '../../common/language.js';
import {
  drawVariant,
  type Exercise,
  markVariant,
  presentHint,
  presentQuestion,
  presentSolution,
  titleOf,
} from '../../exercise/index.js';
import { texToMathml } from '../../render/maths/mathml.js';
import { richTextToHtml } from '../../render/rich-text.js';

/** Does what a practice page will do, for a random variant and each preset, so that the instructor meets a fault first. */
export function rehearse(exercise: Exercise, lang: Language): void {
  for (const preset of [undefined, ...Object.keys(exercise.definition.presets ?? {})]) {
    const variant = drawVariant(exercise, { seed: '1', preset }, lang);
    const { statement, parts } = presentQuestion(exercise, variant, lang);
    const texts = [
      ...[titleOf(exercise, lang), statement],
      ...parts.flatMap(({ ask, options = [] }) => [ask, ...options.map(({ wording }) => wording)]),
      ...[presentHint(exercise, variant, lang) ?? '', presentSolution(exercise, variant, lang).solution],
    ];
    for (const text of texts) richTextToHtml(text, lang);
    for (const { prompt = '' } of parts) texToMathml(prompt);
    markVariant(exercise, variant, Object.fromEntries(variant.parts.map(({ id, answer }) => [id, answer])), { lang });
  }
}
