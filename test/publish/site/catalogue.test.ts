import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import { drawVariant } from '../../../src/exercise/index.js';
import { listCatalogue, loadExercise, TOPICS } from '../../../src/files/catalogue.js';
import { PHONE, settle, sidewaysScroll } from '../../support/web.js';
import { siteInBrowser } from './site-in-browser.js';

const openTab = siteInBrowser([]);

/** Runs in the page: gives the answers, checks them and opens the whole solution. */
function workThrough(answers: string[]) {
  const click = (selector: string) => document.querySelector<HTMLElement>(selector)?.click();
  for (const [k, answer] of answers.entries()) {
    const field = document.getElementById(`part${k}`);
    if (field instanceof HTMLInputElement) field.value = answer;
    else click(`[name=part${k}][value="${answer}"]`);
  }
  for (const selector of ['#check', '[aria-controls=hint]', '#show-solution', '#all-steps']) click(selector);
  return {
    fault: document.querySelector('.fault')?.textContent ?? '',
    statuses: [...document.querySelectorAll<HTMLElement>('.part')].map(({ dataset }) => dataset.status),
    answersShown: document.querySelectorAll('.answers li').length,
  };
}

const cases = TOPICS.flatMap((topic) => LANGUAGES.map((lang) => [topic, lang] as const));

test.each(cases)(
  '%s in %s: on a phone, each page accepts the keys drawn in Node and shows its solution',
  async (topic, lang) => {
    const { page, visit } = await openTab(PHONE);
    await visit(`${lang}/lessons/${topic}.html`);
    expect.soft(await sidewaysScroll(page), 'the lesson').toBe(0);
    for (const { id } of listCatalogue().filter((entry) => entry.topic === topic)) {
      const { parts } = drawVariant(loadExercise(id), { seed: lang }, lang);
      const answers = parts.map(({ key, answer }) => (key.kind === 'choice' ? (key.reference ?? '') : answer));
      await visit(`${lang}/practice/${id}.html`, `#seed=${lang}`);
      const expected = { fault: '', statuses: parts.map(() => 'correct'), answersShown: parts.length };
      expect.soft(await page.evaluate(workThrough, answers), id).toEqual(expected);
      await settle(page);
      expect.soft(await sidewaysScroll(page), id).toBe(0);
    }
  },
);
