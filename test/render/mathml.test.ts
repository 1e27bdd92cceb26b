import { describe, expect, it } from 'vitest';
import { texToMathml } from '../../src/render/maths/mathml.js';

describe('MathML for browsers', () => {
  it.each([
    ['a decimal comma inside its number', '1{,}5', '<mn>1,5</mn>'],
    ['a sign against its number', 'x = -1', '<mo lspace="0" rspace="0">−</mo>'],
    ['a sign after an opening bar', '|-1|', '<mo lspace="0" rspace="0">−</mo>'],
    ['a difference with room', '|a| - (b) - 1', '<mo>−</mo><mo stretchy="false">(</mo>'],
    ['a tight index', 'x_{n+1}', '<mo lspace="0" rspace="0">+</mo>'],
    ['a space after a function', '\\sin x', '<mi>sin</mi><mspace width="0.1667em"></mspace><mi>x</mi>'],
    ['number sets as their own letters', '\\mathbb{R} \\mathbb{K}', '<mi>ℝ</mi><mi>𝕂</mi>'],
    ['bold vectors', '\\mathbf{x}', '<mi>𝐱</mi>'],
    ['a prime beside its letter', "f'", '<mi>f</mi><mo lspace="0.08em" rspace="0">′</mo>'],
    ['aligned columns', '\\begin{aligned} a &= b \\end{aligned}', '<mtd class="left joined">'],
    ['room around a sign after words', '\\text{error} \\approx 1', '<mo form="infix">≈</mo>'],
    ['the dots of a sum as a term', 'a + \\dots + b', '<mo lspace="0" rspace="0">⋯</mo><mo>+</mo>'],
    ['comparison signs as text', 'a < b', '<mo>&lt;</mo>'],
  ])('sets %s', (_name, tex, fragment) => {
    expect(texToMathml(tex)).toContain(fragment);
  });

  it('stretches brackets only around what is tall', () => {
    expect(texToMathml('\\left(\\frac12\\right)')).toContain('stretchy="true"');
    expect(texToMathml('\\left(x\\right)')).not.toContain('stretchy="true"');
    expect(texToMathml('\\begin{vmatrix} 1 \\\\ 2 \\end{vmatrix}')).toMatch(/stretchy="true"[^>]*>\|</);
  });

  it('lets a long formula break after each sign outside brackets, and a short one nowhere', () => {
    const long = texToMathml(`y = ${Array(6).fill('1000(a + b)').join(' - ')}`);
    expect(long.match(/form="infix">./g)?.map((piece) => piece.at(-1))).toEqual(['=', '−', '−', '−', '−', '−']);
    expect(texToMathml('y = a + b')).not.toContain('breakable');
  });

  it('breaks short equations that stand side by side only between them', () => {
    const pair = texToMathml('a = 1234567 + 7654321, \\qquad b = 2345678 - 8765432 + 1');
    expect(pair).toContain('breakable');
    expect(pair.split('</mrow><mrow>')).toEqual([
      expect.stringContaining('7654321'),
      expect.stringContaining('8765432'),
    ]);
  });
});
