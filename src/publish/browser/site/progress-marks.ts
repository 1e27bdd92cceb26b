import type { Localized } from '../../../common/language.js';
import { fill } from '../dom.js';
import { readProgress } from './progress.js';

const WORDS: Localized<{ solved: string; tally(count: number): string }> = {
  en: { solved: '✓ solved', tally: (count) => `${count} solved` },
  'pt-BR': { solved: '✓ resolvido', tally: (count) => `${count} ${count === 1 ? 'resolvido' : 'resolvidos'}` },
};

function isSolved(item: HTMLElement): boolean {
  return readProgress(item.dataset.progress ?? '').solved.length > 0;
}

/** Marks the solved exercises in the page's lists, and counts them for each chapter. */
export function showProgress(): void {
  const words = WORDS[document.documentElement.lang === 'pt-BR' ? 'pt-BR' : 'en'];
  for (const list of document.querySelectorAll('.exercise-list')) {
    const solved = [...list.querySelectorAll('li')].filter(isSolved);
    for (const mark of solved.flatMap((item) => item.querySelector('.solved') ?? [])) fill(mark, words.solved);
    const tally = list.closest('.chapter')?.querySelector('.tally');
    if (tally) fill(tally, solved.length > 0 && words.tally(solved.length));
  }
}
