// The end of the page: what is still missing, and the answers file.
import { oneLine } from '../../../classroom/problems.js';
import type { SheetData } from '../../web-sheet/page-data.js';
import type { AnswerField } from '../answer-field/index.js';
import { button, type Child, element, elementById, fill } from '../dom.js';
import { SHEET_WORDS } from './words.js';

/** By label. */
type Fields = ReadonlyMap<string, AnswerField>;

export interface HandIn {
  /** To be called whenever an answer has changed. */
  update(): void;
  /** Whether the answers as they stand have been saved or copied. */
  isSaved(): boolean;
}

function answersFile({ blankFile }: SheetData, fields: Fields): string {
  const filled = (line: string, label: string): string => line + oneLine(fields.get(label)?.answer() ?? '').trim();
  return blankFile.replace(/^(\d+[a-z]): $/gm, filled);
}

function download(name: string, text: string): void {
  // The address is never revoked, since a phone may still be asking whether to save.
  const href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  element('a', { href, download: name }).click();
}

/** It moves the focus without adding to the history, where the draft may be. */
function linkTo(label: string, field: AnswerField): HTMLElement {
  const link = element('a', { href: `#answer-${label}` }, label);
  link.addEventListener('click', (event) => {
    event.preventDefault();
    field.focus();
    field.element.scrollIntoView({ block: 'center' });
  });
  return link;
}

function tallyOf({ lang }: SheetData, fields: Fields, isUnreadable: (label: string) => boolean): Child[] {
  const words = SHEET_WORDS[lang];
  const blank = [...fields].filter(([, field]) => field.answer().trim() === '');
  const unreadable = [...fields].filter(([label]) => isUnreadable(label));
  const list = (lead: string, some: typeof blank): Child =>
    some.length > 0 && element('p', {}, lead, ...some.flatMap(([label, field]) => [' ', linkTo(label, field)]));
  return [
    element('p', {}, element('strong', {}, words.answered(fields.size - blank.length, fields.size))),
    blank.length < fields.size && list(words.blank, blank),
    list(words.unreadable, unreadable),
  ];
}

/** Reads each text once, since a long sheet is tallied at every keystroke. */
function unreadableTest(data: SheetData, fields: Fields): (label: string) => boolean {
  const typed = new Set(data.fields.flat().flatMap(({ label, options }) => (options ? [] : label)));
  const known = new Map<string, { readonly answer: string; readonly isUnreadable: boolean }>();
  return (label) => {
    const field = fields.get(label);
    if (!field || !typed.has(label)) return false;
    const answer = field.answer();
    if (known.get(label)?.answer !== answer)
      known.set(label, { answer, isUnreadable: field.preview().status === 'invalid' });
    return known.get(label)?.isUnreadable ?? false;
  };
}

export function startHandIn(data: SheetData, fields: Fields, erase: () => void): HandIn {
  const words = SHEET_WORDS[data.lang];
  const isUnreadable = unreadableTest(data, fields);
  const tally = element('div', { id: 'tally' });
  const status = element('p', { id: 'saved', class: 'caption', role: 'status' });
  const text = element('textarea', { id: 'file-text', readonly: true, rows: Math.min(fields.size + 9, 18) });
  let saved = data.blankFile;

  function save(): void {
    saved = text.value;
    download(data.fileName, saved);
    fill(status, words.saved(data.fileName));
  }

  async function copy(): Promise<void> {
    text.select();
    try {
      await navigator.clipboard.writeText(text.value);
      saved = text.value;
      fill(status, words.copied);
    } catch {
      fill(status, words.copyByHand);
    }
  }

  function toggleText(): void {
    panel.hidden = !panel.hidden;
    toggle.setAttribute('aria-expanded', String(!panel.hidden));
  }

  const panel = element(
    'div',
    { id: 'file-panel', hidden: true },
    element('label', { for: text.id, class: 'caption' }, words.fileText),
    text,
    button(words.copy, copy, { id: 'copy' }),
  );
  const toggle = button(words.show, toggleText, { id: 'show', 'aria-expanded': 'false', 'aria-controls': panel.id });
  const clear = button(words.clear, () => window.confirm(words.confirmClear) && erase(), { id: 'clear' });
  const saveButton = button(words.save, save, { id: 'save', class: 'primary', 'aria-describedby': tally.id });
  const actions = (...buttons: readonly Child[]): HTMLElement => element('div', { class: 'actions' }, ...buttons);
  elementById('hand-in').append(tally, actions(saveButton, toggle), panel, status, actions(clear));

  return {
    update() {
      text.value = answersFile(data, fields);
      fill(tally, ...tallyOf(data, fields, isUnreadable));
      fill(status);
    },
    isSaved: () => saved === text.value,
  };
}
