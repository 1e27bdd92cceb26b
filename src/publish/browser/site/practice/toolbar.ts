// The choice of variant: a new one, a preset, and the link to this one.
import type { Language } from '../../../../common/language.js';
import type { ExerciseDefinition } from '../../../../exercise/schema.js';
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

export function createToolbar(definition: ExerciseDefinition, lang: Language, handlers: Handlers): Toolbar {
  const words = PRACTICE_WORDS[lang];
  const presets = Object.keys(definition.presets ?? {});
  const menu = element(
    'select',
    { id: 'preset', 'aria-label': words.presets },
    element('option', { value: '', disabled: true }, `${words.presets}…`),
    ...presets.map((name) => element('option', { value: name }, words.presetNames.get(name) ?? name)),
  );
  menu.addEventListener('change', () => handlers.onPreset(menu.value));
  const link = element('div', { class: 'link caption', role: 'status' });
  const solved = element('span', { class: 'solved' });
  const varies = Object.keys(definition.params ?? {}).length > 0;
  return {
    element: element(
      'div',
      { class: 'actions variants' },
      varies && button(words.newVariant, handlers.onNewVariant, { id: 'new-variant' }),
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
