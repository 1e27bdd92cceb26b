import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import { TOPICS } from '../../../src/files/catalogue.js';
import { presentLesson } from '../../../src/publish/lessons/lesson.js';
import { replaceFormulas, richTextToHtml } from '../../../src/render/rich-text.js';

const headingsOf = (markdown: string) => markdown.match(/^#+ /gm);

test.each(TOPICS)('the lesson on %s renders in both languages, with the same sections and plots', (topic) => {
  const [english, portuguese] = LANGUAGES.map((lang) => {
    const { text } = presentLesson(topic, lang);
    // This throws on TeX that does not render.
    const html = richTextToHtml(text, lang);
    const prose = replaceFormulas(text.markdown, () => '').replaceAll(/\\\$|R\$/g, '');
    expect(text.markdown, lang).not.toMatch(/\{\{|undefined|NaN|\[object/);
    expect(prose, lang).not.toMatch(/[$\\{}]/);
    expect(text.plots.length, lang).toBeGreaterThan(0);
    expect(html.match(/<svg[^>]* role="img"/g), lang).toHaveLength(text.plots.length);
    return text;
  });
  expect(portuguese?.plots.length).toBe(english?.plots.length);
  expect(headingsOf(portuguese?.markdown ?? '')).toEqual(headingsOf(english?.markdown ?? ''));
  replaceFormulas(portuguese?.markdown ?? '', (tex) => {
    expect(tex, 'English notation in Portuguese').not.toMatch(/\d\.\d+(?!\d|em)|\\sin\b/);
    return '';
  });
});

test('a lesson is filled in by the engine, in the language asked for', () => {
  const { title, text } = presentLesson('first-order', 'pt-BR');
  expect(title).toBe('Equações de primeira ordem');
  expect(text.markdown).toContain('500 - 300 \\cdot 0{,}8^{n}');
});

// Computed with SymPy and mpmath.
test.each([
  ['linear-systems', ['0.7453', '0.7000', '1.0856', '1.0402', '0.99992', '0.78547']],
  ['nonlinear-systems', ['32.2', '1.0031']],
  ['finance', ['945.6366']],
  ['projections', ['gives 11,406,766', '1908.47', '-202.0']],
] as const)('the lesson on %s corrects its sources with the right values', (topic, values) => {
  const notes = presentLesson(topic, 'en').text.markdown.split('## Notes on the sources')[1];
  for (const value of values) expect(notes).toContain(value);
});
