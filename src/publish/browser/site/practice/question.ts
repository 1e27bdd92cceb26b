// One variant: its statement, its answer fields and their verdicts, its hint and its solution.
import { shapeOf } from '../../../../answers/index.js';
import { partLetter } from '../../../../common/letter.js';
import { markVariant } from '../../../../exercise/mark-variant.js';
import { presentHint, presentQuestion } from '../../../../exercise/present.js';
import { richTextToHtml } from '../../../../render/rich-text.js';
import { type AnswerField, createAnswerField } from '../../answer-field/index.js';
import { button, type Child, element, fill, rendered } from '../../dom.js';
import { faultNotice } from '../fault.js';
import type { Attempt } from './attempt.js';
import { showSolution } from './solution.js';
import { PRACTICE_WORDS } from './words.js';

/** What the page keeps of the student's work on the variant. */
export interface Notebook {
  draft(partId: string): string;
  keepDraft(partId: string, answer: string): void;
  noteSolutionOpened(): void;
  /** Tells whether it counts, which it does not once the solution has been opened. */
  noteAllRight(): boolean;
}

type Fields = ReadonlyMap<string, AnswerField>;

/** The tally, and buttons for what comes next: on a phone, the verdicts and the toolbar are far above. */
function check(attempt: Attempt, fields: Fields, notebook: Notebook, onGoOn?: () => void): [HTMLElement, ...Child[]] {
  const { exercise, variant, lang } = attempt;
  const words = PRACTICE_WORDS[lang];
  const answers = Object.fromEntries([...fields].map(([id, field]) => [id, field.answer()]));
  const { parts } = markVariant(exercise, variant, answers, { lang });
  // A student who checks after each part is not told off for the parts to come.
  const hasBegun = Object.values(parts).some(({ status }) => status !== 'blank');
  for (const [id, field] of fields) field.showMark(hasBegun && parts[id]?.status === 'blank' ? undefined : parts[id]);
  const right = Object.values(parts).filter(({ status }) => status === 'correct').length;
  if (right < fields.size) {
    const returns = [...fields].map(([id, field], k) => {
      const status = parts[id]?.status;
      return status !== 'correct' && status !== 'blank' && button(words.lookAgain(partLetter(k)), field.focus);
    });
    return [element('p', { class: 'outcome' }, words.someRight(right, fields.size)), ...returns];
  }
  const praise = notebook.noteAllRight() ? words.allRight : words.afterSolution;
  return [
    element('p', { class: 'outcome', 'data-status': 'correct' }, praise),
    onGoOn && button(words.newVariant, onGoOn),
  ];
}

function hintOf({ exercise, variant, lang, textLang }: Attempt): [toggle?: HTMLElement, hint?: HTMLElement] {
  const text = presentHint(exercise, variant, lang);
  if (!text) return [];
  const attributes = { id: 'hint', class: 'hint', lang: textLang, tabindex: -1, hidden: true };
  const hint = element('div', attributes, rendered(richTextToHtml(text, lang)));
  const flip = (): void => {
    hint.hidden = !hint.hidden;
    toggle.setAttribute('aria-expanded', String(!hint.hidden));
    hint.focus();
  };
  const toggle = button(PRACTICE_WORDS[lang].showHint, flip, { 'aria-expanded': 'false', 'aria-controls': 'hint' });
  return [toggle, hint];
}

function solutionOf(attempt: Attempt, notebook: Notebook): [opener: HTMLElement, place: HTMLElement] {
  const words = PRACTICE_WORDS[attempt.lang];
  const place = element('section', { id: 'solution' });
  const open = (): void => {
    opener.remove();
    try {
      showSolution(place, attempt);
      notebook.noteSolutionOpened();
    } catch (error) {
      fill(place, faultNotice(words.cannotShow, error));
    }
  };
  const opener = button(words.showSolution, open, { id: 'show-solution' });
  return [opener, place];
}

export function questionView(attempt: Attempt, notebook: Notebook, onGoOn?: () => void): Child[] {
  const { exercise, variant, lang, textLang } = attempt;
  const words = PRACTICE_WORDS[lang];
  const { statement, parts } = presentQuestion(exercise, variant, lang);
  const outcome = element('div', { id: 'outcome', role: 'status' });
  const followUp = element('div', { id: 'follow-up', class: 'actions' });
  const fields = new Map<string, AnswerField>();
  for (const [k, { id, key }] of variant.parts.entries()) {
    const part = parts[k];
    if (!part) continue;
    const onInput = (answer: string): void => {
      fill(outcome);
      fill(followUp);
      notebook.keepDraft(id, answer);
    };
    const field = createAnswerField({ id: `part${k}`, label: partLetter(k), part, shape: shapeOf(key), lang, onInput });
    field.element.querySelector('.ask')?.setAttribute('lang', textLang);
    field.setAnswer(notebook.draft(id));
    fields.set(id, field);
  }

  const [hintToggle, hint] = hintOf(attempt);
  const [solutionOpener, solution] = solutionOf(attempt, notebook);
  const checkButton = element('button', { id: 'check', class: 'primary' }, words.check);
  const form = element(
    'form',
    {},
    ...[...fields.values()].map((field) => field.element),
    element('div', { class: 'actions' }, checkButton, hintToggle, solutionOpener),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    try {
      const [tally, ...actions] = check(attempt, fields, notebook, onGoOn);
      fill(outcome, tally);
      fill(followUp, ...actions);
      // Someone who pressed Enter in a field stays beside its verdict, unless nothing is left to do.
      const isTyping = document.activeElement instanceof HTMLInputElement;
      if (!isTyping || tally.dataset.status === 'correct') {
        (followUp.hasChildNodes() ? followUp : outcome).scrollIntoView({ block: 'nearest' });
      }
    } catch (error) {
      fill(outcome, faultNotice(words.cannotMark, error));
    }
  });
  const opening = element('div', { id: 'statement', lang: textLang }, rendered(richTextToHtml(statement, lang)));
  const help = element(
    'details',
    {},
    element('summary', {}, words.howToType),
    rendered(richTextToHtml(words.typing, lang)),
  );
  return [opening, form, outcome, followUp, hint, help, solution];
}
