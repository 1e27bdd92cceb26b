import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '../../src/common/user-error.js';
import type { Plot } from '../../src/engine/plot.js';
import { inlineTextToHtml, richTextToHtml } from '../../src/render/rich-text.js';
import { rich } from './samples.js';

const bracketed = { maths: (tex: string, display: boolean) => (display ? `[[${tex}]]` : `[${tex}]`) };
const axes: Plot = { type: 'chart', description: 'Empty axes', x: { label: 'n' }, y: { label: 'y' }, series: [] };

describe('rich text', () => {
  it.each([
    ['$a_1 * b_2 * c$ and *this*', '[a_1 * b_2 * c] and <em>this</em>'],
    ['$$\n- x\n$$', '[[- x]]'],
    ['R\\$ 500 and R\\$ 20, so $x$', 'R$ 500 and R$ 20, so [x]'],
    ['R$ 500 and US$ 20, so $R$', 'R$ 500 and US$ 20, so [R]'],
    ['from $5 to $6', 'from $5 to $6'],
    ['$\\text{R\\$}\\,5$', '[\\text{R\\$}\\,5]'],
    ['$a$$b$', '[a][b]'],
    ['`$x$`', '<code>$x$</code>'],
    ['<script>alert(1)</script> & co', '&lt;script&gt;alert(1)&lt;/script&gt; &amp; co'],
    ['![map](https://example.org/a.png)', '<a href="https://example.org/a.png">map</a>'],
    ['[a](javascript:alert(1))', '[a](javascript:alert(1))'],
  ])('reads %j', (markdown, html) => {
    expect(inlineTextToHtml(markdown, 'en', bracketed)).toBe(html);
  });

  it('keeps the bars of a formula inside its table cell', () => {
    const html = richTextToHtml('| $|x|$ | b |\n|-|-|\n| 1 | 2 |', 'en', bracketed);
    expect(html.match(/<th>.*<\/th>/g)).toEqual(['<th>[|x|]</th>', '<th>b</th>']);
  });

  it('shows plots as SVG, or as the caller chooses', () => {
    expect(richTextToHtml(rich('![](plot:0)', [axes]), 'en')).toContain('<desc>Empty axes</desc>');
    expect(inlineTextToHtml(rich('![](plot:0)', [axes]), 'en', { plot: (_, index) => `#${index}` })).toBe('#0');
    expect(() => richTextToHtml(rich('![](plot:1)', [axes]), 'en')).toThrow('plot:1');
  });

  it('names the TeX that does not render', () => {
    expect(() => richTextToHtml('Find $\\frak{1}{2} \\nope$.', 'en')).toThrow(UserError);
    expect(() => richTextToHtml('Find $x + \\nope$.', 'en')).toThrow('"x + \\nope" does not render');
  });

  it('lets no text open a tag of its own', () => {
    const pieces = [
      '<img src=x>',
      '$',
      '$$',
      '\\text{',
      '}',
      '"',
      '`',
      '![',
      '](',
      ')',
      '\\',
      ' ',
      '\n',
      '\uE0000\uE001',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (chosen) => {
        try {
          expect(richTextToHtml(chosen.join(''), 'en')).not.toContain('<img');
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      }),
      { numRuns: 500 },
    );
  });
});
