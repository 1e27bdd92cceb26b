// The worked solution, a step at a time, ending with the answers.

import { partLetter } from '../../../../common/letter.js';
import { presentQuestion, presentSolution } from '../../../../exercise/present.js';
import { texToMathml } from '../../../../render/maths/mathml.js';
import { inlineTextToHtml, richTextToHtml } from '../../../../render/rich-text.js';
import { button, element, fill, rendered } from '../../dom.js';
import type { Attempt } from './attempt.js';
import { PRACTICE_WORDS } from './words.js';

function hasTitle(block: Element): boolean {
  return /^H\d$/.test(block.tagName) || (block.tagName === 'P' && block.firstChild?.nodeName === 'STRONG');
}

/** A heading or a bold opening starts a step. In a solution that has neither, each paragraph does. */
function stepsOf(html: string): Element[][] {
  const blocks = [...rendered(html).children];
  const startsStep = blocks.some(hasTitle) ? hasTitle : (block: Element): boolean => block.tagName === 'P';
  const steps: Element[][] = [];
  for (const block of blocks) {
    const current = steps.at(-1);
    if (current && !startsStep(block)) current.push(block);
    else steps.push([block]);
  }
  return steps;
}

function solutionSteps({ exercise, variant, lang, textLang }: Attempt): HTMLElement[] {
  const { solution, answers } = presentSolution(exercise, variant, lang);
  const { parts } = presentQuestion(exercise, variant, lang);
  const items = answers.map(({ tex }, k) => {
    const { prompt = '', options } = parts[k] ?? {};
    const chosen = options?.find(({ id }) => id === variant.parts[k]?.key.reference);
    const html = chosen ? inlineTextToHtml(chosen.wording, lang) : texToMathml(`${prompt} ${tex}`);
    return element('li', {}, element('b', {}, partLetter(k)), ' ', element('div', {}, rendered(html)));
  });
  const title = element('p', {}, element('strong', {}, PRACTICE_WORDS[lang].answers));
  return [
    ...stepsOf(richTextToHtml(solution, lang)).map((blocks) => element('div', { lang: textLang }, ...blocks)),
    element('div', {}, title, element('ul', { class: 'answers' }, ...items)),
  ].map((content) => element('li', { tabindex: -1 }, content));
}

/** Shows the first step in `place`, with buttons for the rest. The focus follows, so that each step is read out. */
export function showSolution(place: HTMLElement, attempt: Attempt): void {
  const words = PRACTICE_WORDS[attempt.lang];
  const steps = solutionSteps(attempt);
  const list = element('ol', { class: 'steps' });
  const next = button('', () => reveal(1), { id: 'next-step', class: 'primary' });
  const all = button(words.allSteps, () => reveal(steps.length), { id: 'all-steps' });
  const actions = element('div', { class: 'actions' }, next, all);

  function reveal(count: number): void {
    const fresh = steps.slice(list.childElementCount, list.childElementCount + count);
    list.append(...fresh);
    fill(next, words.nextStep(list.childElementCount + 1, steps.length));
    if (list.childElementCount === steps.length) actions.remove();
    fresh[0]?.focus();
  }

  fill(place, element('h2', {}, words.showSolution), list, actions);
  reveal(1);
}
