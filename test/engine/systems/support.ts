import katex from 'katex';
import { expect } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import type { Explained } from '../../../src/engine/explanation.js';
import { parseEquation } from '../../support/equation.js';

/** Parted by semicolons. */
export const equationsOf = (text: string) => text.split(';').map((each) => parseEquation(each));

export const wordsOf = (result: Explained, lang: 'en' | 'pt-BR' = 'en') =>
  result
    .steps(lang)
    .map(({ title, body }) => `${title}\n${body}`)
    .join('\n');

export function expectStepsToRender(result: Explained) {
  for (const lang of LANGUAGES) {
    const text = wordsOf(result, lang);
    expect(text).not.toMatch(/undefined\$|NaN|\[object/);
    for (const [, tex = ''] of text.matchAll(/\$\$?([^$]+)\$\$?/g)) katex.renderToString(tex, { displayMode: true });
  }
}
