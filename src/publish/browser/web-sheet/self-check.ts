// Marks a question in the page, with the code and the frozen keys that `grade` uses.
import type { Language } from '../../../common/language.js';
import { type Exercise, exerciseFromDefinition } from '../../../exercise/exercise.js';
import { markVariant } from '../../../exercise/mark-variant.js';
import type { Variant } from '../../../exercise/variant.js';
import { describePoints } from '../../../render/print/words.js';
import type { MarkingData } from '../../web-sheet/page-data.js';
import type { AnswerField } from '../answer-field/index.js';
import { button, element, fill } from '../dom.js';
import { faultNotice } from '../site/fault.js';
import type { OpenSheet } from './index.js';
import { SHEET_WORDS } from './words.js';

function markQuestion(exercise: Exercise, variant: Variant, fields: readonly AnswerField[], lang: Language): Node {
  const answers = Object.fromEntries(variant.parts.map(({ id }, k) => [id, fields[k]?.answer()]));
  const { score, max, parts } = markVariant(exercise, variant, answers, { lang });
  const hasBegun = Object.values(parts).some(({ status }) => status !== 'blank');
  variant.parts.forEach(({ id }, k) => {
    fields[k]?.showMark(hasBegun && parts[id]?.status === 'blank' ? undefined : parts[id]);
  });
  const earned = score.toLocaleString(lang, { maximumFractionDigits: 2 });
  const attributes = { class: 'score', 'data-status': score === max && 'correct' };
  return element('span', attributes, SHEET_WORDS[lang].score(earned, describePoints(max, lang)));
}

export function addSelfCheck({ lang, questions, onChange }: OpenSheet, marking: MarkingData): void {
  const exercises = marking.definitions.map((definition) => exerciseFromDefinition(definition, definition.id));
  marking.questions.forEach(({ definition, variant }, k) => {
    const [exercise, fields] = [exercises[definition], questions[k]];
    if (!exercise || !fields) return;
    const outcome = element('div', { id: `outcome-${k + 1}`, role: 'status' });
    const check = (): void => {
      try {
        fill(outcome, markQuestion(exercise, variant, fields, lang));
      } catch (error) {
        fill(outcome, faultNotice(SHEET_WORDS[lang].cannotMark, error));
      }
    };
    const checkButton = button(SHEET_WORDS[lang].check(k + 1), check, { id: `check-${k + 1}` });
    fields.at(-1)?.element.after(element('div', { class: 'actions' }, checkButton, outcome));
    for (const field of fields) {
      field.element.addEventListener('keydown', ({ key, isComposing, target }) => {
        if (key === 'Enter' && !isComposing && target instanceof HTMLInputElement) check();
      });
    }
    onChange((changed) => {
      if (!fields.includes(changed)) return;
      fill(outcome);
      // Credit for a carried error rests on the other answers.
      for (const field of fields) if (field.element.dataset.status === 'partial') field.showMark(undefined);
    });
  });
}
