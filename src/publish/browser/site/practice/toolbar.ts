// The choice of variant: a new one, a preset, and the link to this one.
import type { Language } from '../../../../common/language.js';
import type { PracticeData } from '../../../site/page-data.js';
import { button, element, fill } from '../../dom.js';
import { PRACTICE_WORDS } from './words.js';

export interface Toolbar {
  readonly element: HTMLElement;
  showPreset(preset: string | undefined): void;
  showSolved(count: number): void;
}

interface Handlers {
  onNewVariant(): void;
  onPreset(preset: string): void;
}

const SOURCE_NUMBERING = /^[IVX]+\.\d+$/;

async function copyLink(place: HTMLElement, lang: Language): Promise<void> {
  const words = PRACTICE_WORDS[lang];
  try {
    await navigator.clipboard.writeText(location.href);
    fill(place, words.copied);
  } catch {
    // Plain http has no clipboard, and a browser may refuse it anywhere.
    const box = element('input', {
      type: 'text',
      readonly: true,
      value: location.href,
      'aria-label': words.linkToVariant,
    });
    fill(place, box);
    box.focus();
    box.select();
  }
}

/** The catalogue's own names are English words, and some, such as `unstable`, give an answer away. */
function presetLabel(name: string, position: number, { lang, isFromCatalogue }: PracticeData): string {
  if (!isFromCatalogue || SOURCE_NUMBERING.test(name)) return name;
  return name === 'book' ? PRACTICE_WORDS[lang].asInSource : PRACTICE_WORDS[lang].example(position + 1);
}

export function hasVariants({ definition }: PracticeData): boolean {
  return Object.keys(definition.params ?? {}).length > 0;
}

export function createToolbar(data: PracticeData, handlers: Handlers): Toolbar {
  const { definition, lang } = data;
  const words = PRACTICE_WORDS[lang];
  const presets = Object.keys(definition.presets ?? {});
  const menu = element(
    'select',
    { id: 'preset', 'aria-label': words.presets },
    element('option', { value: '', disabled: true }, `${words.presets}…`),
    ...presets.map((name, k) => element('option', { value: name }, presetLabel(name, k, data))),
  );
  menu.addEventListener('change', () => handlers.onPreset(menu.value));
  const link = element('div', { class: 'link caption', role: 'status' });
  const solved = element('span', { class: 'solved' });
  return {
    element: element(
      'div',
      { class: 'actions variants' },
      hasVariants(data) && button(words.newVariant, handlers.onNewVariant, { id: 'new-variant' }),
      presets.length > 0 && menu,
      button(words.copyLink, () => copyLink(link, lang), { id: 'copy-link' }),
      solved,
      link,
    ),
    showPreset(preset) {
      menu.value = preset ?? '';
      fill(link);
    },
    showSolved: (count) => fill(solved, count > 0 && words.solvedCount(count)),
  };
}
