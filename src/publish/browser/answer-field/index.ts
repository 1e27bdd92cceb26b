// One answer on a web page, styled by templates/web/base.css. It knows no key, and imports no engine.
import { type AnswerShape, exampleAnswer, type Preview, previewAnswer } from '../../../answers/index.js';
import type { Language } from '../../../common/language.js';
import type { PartMark, PresentedPart } from '../../../exercise/variant.js';
import { texToMathml } from '../../../render/maths/mathml.js';
import { inlineTextToHtml, richTextToHtml } from '../../../render/rich-text.js';
import { element, fill, rendered } from '../dom.js';
import { previewContent, verdictContent } from './responses.js';
import { FIELD_WORDS } from './words.js';

export interface AnswerFieldOptions {
  /** Unique in the page. The input has this id; a choice's radio buttons have it as their name. */
  readonly id: string;
  /** Such as `(a)`. */
  readonly label: string;
  readonly part: Pick<PresentedPart, 'ask' | 'prompt' | 'precision' | 'options'>;
  readonly shape: AnswerShape;
  readonly lang: Language;
  /** A short remark beside the question, such as its points. */
  readonly aside?: string | undefined;
  /** Called at each change that the student makes. */
  readonly onInput?: ((answer: string) => void) | undefined;
}

export interface AnswerField {
  readonly element: HTMLElement;
  /** The text as typed, or the id of the chosen option. */
  answer(): string;
  setAnswer(answer: string): void;
  preview(): Preview;
  /** The verdict stays until the answer changes; undefined removes it. */
  showMark(mark: PartMark | undefined): void;
  focus(): void;
}

interface Control extends Pick<AnswerField, 'answer' | 'setAnswer' | 'focus'> {
  readonly element: HTMLElement;
  /** The element that carries the name and the state. */
  readonly widget: HTMLElement;
}

/** Long enough that half-typed answers are neither flagged nor read aloud. */
const PREVIEW_DELAY_MS = 250;

function textControl({ id, part, shape, lang }: AnswerFieldOptions): Control {
  const input = element('input', {
    id,
    type: 'text',
    placeholder: `${FIELD_WORDS[lang].example} ${exampleAnswer(shape, lang)}`,
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  });
  const caption = part.prompt ? rendered(texToMathml(part.prompt)) : FIELD_WORDS[lang].answer;
  const label = element('label', { id: `${id}-prompt`, for: id, class: part.prompt ? 'prompt' : 'unseen' }, caption);
  return {
    element: element('div', { class: 'entry' }, label, input),
    widget: input,
    answer: () => input.value,
    setAnswer(answer) {
      input.value = answer;
    },
    focus: () => input.focus(),
  };
}

function choiceControl({ id, part, lang }: AnswerFieldOptions): Control {
  const choices = (part.options ?? []).map((option) => {
    const radio = element('input', { type: 'radio', name: id, value: option.id });
    const wording = element('span', {}, rendered(inlineTextToHtml(option.wording, lang)));
    return { radio, label: element('label', {}, radio, wording) };
  });
  const radios = choices.map(({ radio }) => radio);
  const group = element('div', { id, class: 'options', role: 'radiogroup' }, ...choices.map(({ label }) => label));
  const chosen = (): HTMLInputElement | undefined => radios.find((radio) => radio.checked);
  return {
    element: group,
    widget: group,
    answer: () => chosen()?.value ?? '',
    setAnswer(answer) {
      for (const radio of radios) radio.checked = radio.value === answer;
    },
    focus: () => (chosen() ?? radios[0])?.focus(),
  };
}

/** The whole of one part: its label and question, the input, the live preview and the place of the verdict. */
export function createAnswerField(options: AnswerFieldOptions): AnswerField {
  const { id, label, part, shape, lang, aside, onInput } = options;
  const isChoice = part.options !== undefined;
  const control = isChoice ? choiceControl(options) : textControl(options);
  const reading = element('div', { id: `${id}-preview`, class: 'preview', 'aria-live': 'polite', hidden: isChoice });
  const verdict = element('div', { id: `${id}-verdict`, 'aria-live': 'polite' });
  const field = element(
    'div',
    { class: 'part' },
    element('span', { id: `${id}-label`, class: 'part-label' }, label),
    aside !== undefined && element('span', { class: 'aside caption' }, aside),
    element('div', { id: `${id}-ask`, class: 'ask' }, rendered(richTextToHtml(part.ask, lang))),
    element('p', { id: `${id}-precision`, class: 'precision', hidden: isChoice }, !isChoice && part.precision),
    control.element,
    reading,
    verdict,
  );
  const idsOf = (...names: string[]): string => names.map((name) => `${id}-${name}`).join(' ');
  control.widget.setAttribute('aria-labelledby', idsOf('label', 'ask', ...(isChoice ? [] : ['prompt'])));
  control.widget.setAttribute('aria-describedby', idsOf('verdict', 'preview', 'precision'));

  const preview = (): Preview => previewAnswer(shape, control.answer(), lang);
  let timer: number | undefined;

  function showPreview(): void {
    window.clearTimeout(timer);
    if (isChoice) return;
    const current = preview();
    reading.dataset.status = current.status;
    // A verdict on an unreadable answer says the same thing.
    fill(reading, ...(field.dataset.status === 'invalid' ? [] : previewContent(current, lang)));
  }

  function setVerdict(mark: PartMark | undefined): void {
    if (mark) field.dataset.status = mark.status;
    else delete field.dataset.status;
    control.widget.setAttribute('aria-invalid', String(mark?.status === 'invalid'));
    fill(verdict, mark && element('span', { class: 'unseen' }, `${label} `), mark && verdictContent(mark, lang));
  }

  function showMark(mark: PartMark | undefined): void {
    setVerdict(mark);
    showPreview();
  }

  control.element.addEventListener('input', () => {
    setVerdict(undefined);
    window.clearTimeout(timer);
    timer = window.setTimeout(showPreview, PREVIEW_DELAY_MS);
    onInput?.(control.answer());
  });

  return {
    element: field,
    answer: control.answer,
    setAnswer(answer) {
      control.setAnswer(answer);
      showMark(undefined);
    },
    preview,
    showMark,
    focus: control.focus,
  };
}
