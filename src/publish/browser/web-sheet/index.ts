// Turns a sheet's parts into answer fields. Nothing here knows a key.
import type { Language } from '../../../common/language.js';
import type { FieldData, SheetData } from '../../web-sheet/page-data.js';
import { type AnswerField, createAnswerField } from '../answer-field/index.js';
import { element, elementById, fill, readEmbedded } from '../dom.js';
import { watchWideContent } from '../wide-content.js';
import { type Draft, keepDraft, onDraftChangedElsewhere, readDraft } from './draft.js';
import { startHandIn } from './hand-in.js';
import { SHEET_WORDS } from './words.js';

export interface OpenSheet {
  readonly lang: Language;
  /** The fields of each question. */
  readonly questions: readonly (readonly AnswerField[])[];
  /** Calls the listener with each field whose answer has changed. */
  onChange(listener: (field: AnswerField) => void): void;
}

/** The field takes the place of the part, and takes over its question, which is typeset already. */
function placeField({ label, points, shape, ...rest }: FieldData, lang: Language, onInput: () => void): AnswerField {
  const part = { ...rest, ask: { markdown: '', plots: [] } };
  const field = createAnswerField({ id: `answer-${label}`, label, part, shape, lang, aside: points, onInput });
  const place = elementById(`part-${label}`);
  place.replaceWith(field.element);
  fill(elementById(`answer-${label}-ask`), ...(place.querySelector('.ask')?.childNodes ?? []));
  return field;
}

export function openSheet(): OpenSheet {
  const data = readEmbedded<SheetData>('sheet-data');
  const { lang, draftKey } = data;
  const fields = new Map<string, AnswerField>();
  const listeners: ((field: AnswerField) => void)[] = [];
  const questions = data.fields.map((parts) =>
    parts.map((part) => {
      const field = placeField(part, lang, () => {
        keep();
        announce([field]);
      });
      fields.set(part.label, field);
      return field;
    }),
  );
  const handIn = startHandIn(data, fields, () => {
    show({});
    keep();
  });
  let isKept = true;

  function announce(changed: readonly AnswerField[]): void {
    handIn.update();
    for (const field of changed) for (const listener of listeners) listener(field);
  }

  function show(draft: Draft): void {
    const changed = [...fields].filter(([label, field]) => field.answer() !== (draft[label] ?? ''));
    for (const [label, field] of changed) field.setAnswer(draft[label] ?? '');
    announce(changed.map(([, field]) => field));
  }

  function keep(): void {
    const wasKept = isKept;
    isKept = keepDraft(draftKey, Object.fromEntries([...fields].map(([label, field]) => [label, field.answer()])));
    if (isKept === wasKept) return;
    fill(elementById('storage-notice'), !isKept && element('p', { class: 'notice' }, SHEET_WORDS[lang].noStorage));
  }

  show(readDraft(draftKey));
  keep();
  onDraftChangedElsewhere(draftKey, () => show(readDraft(draftKey)));
  // Following a link within the page starts a history entry that has no draft.
  window.addEventListener('hashchange', keep);
  window.addEventListener('beforeunload', (event) => {
    if (!isKept && !handIn.isSaved()) event.preventDefault();
  });
  watchWideContent();
  elementById('not-started').remove();
  return { lang, questions, onChange: (listener) => listeners.push(listener) };
}
