import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { add, divide, multiply, sqrt } from '../../src/math/algebra.js';
import { compile, toDouble } from '../../src/math/double.js';
import { fraction, integer } from '../../src/math/nodes.js';
import { parse } from '../../src/math/parse.js';
import { toTex, toText } from '../../src/math/print.js';
import { expand } from '../../src/math/rewrite.js';

describe('exact arithmetic', () => {
  it.each([
    ['0.1 + 0.2', '0.3'],
    ['1/3 + 1/6', '1/2'],
    ['1 + 0.25', '1.25'],
    ['0.5/3', '1/6'],
    ['sqrt(12) - sqrt(3)', 'sqrt(3)'],
    ['1/(sqrt(2) - 1)', '1 + sqrt(2)'],
    ['((1 + sqrt(5))/2)^2 - (1 + sqrt(5))/2', '1'],
    ['(1 + i)^3', '-2 + 2*i'],
    ['sqrt(-4) sqrt(-9)', '-6'],
    ['8^(2/3)', '4'],
    ['acos(-1/2)', '2*pi/3'],
    ['sin(-7 pi/6)', '1/2'],
    ['abs(3 - 4 i)', '5'],
    ['exp(ln(7))', '7'],
    ['floor(-5/2)', '-3'],
    ['binomial(5, 2) + binomial(3, 4)', '10'],
    ['x + 2 x - 3 x', '0'],
  ])('%s is %s', (source, expected) => {
    expect(toText(parse(source))).toBe(expected);
  });

  it('multiplies out', () => {
    expect(toText(expand(parse('(x - 2)(x + 3)')))).toBe('x^2 + x - 6');
  });

  it.each([
    ['1/0', 'division by zero'],
    ['2 +', 'the formula ends'],
    ['1 000', 'between two numbers'],
    ['log(2)', 'ln or log10'],
  ])('refuses %s', (source, reason) => {
    expect(() => parse(source)).toThrow(reason);
  });

  it('divides surds as doubles do', () => {
    const term = fc.tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 30 }),
    );
    const surd = fc.array(term, { minLength: 1, maxLength: 3 });
    const exact = (terms) => add(...terms.map(([p, q, r]) => multiply(fraction(p, q), sqrt(integer(r)))));
    const double = (terms) => terms.reduce((sum, [p, q, r]) => sum + (p / q) * Math.sqrt(r), 0);
    fc.assert(
      fc.property(surd, surd, (a, b) => {
        expect(toDouble(divide(exact(a), exact(b)))).toBeCloseTo(double(a) / double(b), 6);
      }),
    );
  });
});

describe('printing', () => {
  it.each([
    ['1 x + -3', 'x - 3'],
    ['(-2)^n', '(-2)^{n}'],
    ['-2^n', '-2^{n}'],
    ['3 * 2^n', '3 \\cdot 2^{n}'],
    ['(1/3)^n', '\\left(\\frac{1}{3}\\right)^{n}'],
    ['(1 + sqrt(5))/2', '\\frac{1 + \\sqrt{5}}{2}'],
    ['P0 lambda', 'P_{0} \\lambda'],
    ['exp(-t/2)', 'e^{-t/2}'],
    ['2024/2^n', '\\frac{2024}{2^{n}}'],
    ['(-5 + sqrt(5))/10 * 2^n + 1', '-\\frac{5 - \\sqrt{5}}{10} \\cdot 2^{n} + 1'],
    ["f'", "f'"],
  ])('sets %s as %s', (source, tex) => {
    expect(toTex(parse(source))).toBe(tex);
  });

  it('uses the decimal comma and Portuguese names', () => {
    expect(toText(parse('1.25 binomial(3, n)'), 'pt-BR')).toBe('1,25*binomial(3; n)');
    expect(toTex(parse('0.5 sin(x)'), 'pt-BR')).toBe('0{,}5 \\operatorname{sen}(x)');
  });

  it('keeps the value of any formula through simplifying and printing', () => {
    const leaf = fc.oneof(
      fc.constant({ text: 'x', value: 1.7 }),
      fc.constantFrom(-3, -1, 0.5, 1, 2, 5).map((value) => ({ text: `(${value})`, value })),
    );
    const operations = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.tuple(tie('formula'), fc.constantFrom(...Object.keys(operations)), tie('formula')).map(([a, sign, b]) => ({
          text: `(${a.text}${sign}${b.text})`,
          value: sign === '/' && Math.abs(b.value) < 1e-9 ? Number.NaN : operations[sign](a.value, b.value),
        })),
        fc
          .tuple(tie('formula'), fc.constantFrom(2, 3))
          .map(([a, k]) => ({ text: `(${a.text}^${k})`, value: a.value ** k })),
        tie('formula').map((a) => ({
          text: `(2^(${a.text}))`,
          value: Math.abs(a.value) > 20 ? Number.NaN : 2 ** a.value,
        })),
      ),
    }));
    fc.assert(
      fc.property(formula, ({ text, value }) => {
        fc.pre(Number.isFinite(value));
        const reread = compile(parse(toText(parse(text))), ['x'])([1.7]);
        expect(Math.abs(reread - value)).toBeLessThan(1e-7 * (1 + Math.abs(value)));
      }),
      { numRuns: 1000 },
    );
  });
});
