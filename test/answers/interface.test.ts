import { readFileSync } from 'node:fs';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import {
  describePrecision,
  exampleAnswer,
  markAnswer,
  previewAnswer,
  printKey,
  readAnswer,
  readRelation,
  shapeOf,
  wrongAnswer,
} from '../../src/answers/index.js';
import { answerKeySchema } from '../../src/answers/key-schema.js';
import type { AnswerKey } from '../../src/answers/types.js';
import { LANGUAGES } from '../../src/common/language.js';
import { UserError } from '../../src/common/user-error.js';
import type { Expr } from '../../src/math/expression.js';
import { toText } from '../../src/math/print.js';
import { exact, near } from './cases.js';
import { KEYS, PROPERTIES } from './keys.js';

describe('the model-labelled fixture', () => {
  const lines = readFileSync(new URL('../fixtures/answers.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  test.each(lines)('%s', (line) => {
    const { expect: statuses, answer, lang, ...key } = JSON.parse(line);
    expect(statuses).toContain(markAnswer(answerKeySchema.parse(key), answer, { lang }).status);
  });
});

describe.each(LANGUAGES)('every kind of key, in %s', (lang) => {
  const mark = (key: AnswerKey, answer: string) => markAnswer(key, answer, { lang, properties: PROPERTIES });

  test.each(KEYS)('$kind $reference', (key) => {
    const printed = printKey(key, lang);
    const verdict = mark(key, printed.text);
    expect(verdict.status).toBe('correct');
    for (const tex of [printed.tex, verdict.readAsTex ?? '\\missing'])
      expect(() => katex.renderToString(tex, { strict: false })).not.toThrow();
    if (key.kind !== 'example') expect(['incorrect', 'partial']).toContain(mark(key, wrongAnswer(key, lang)).status);

    const example = exampleAnswer(shapeOf(key), lang);
    expect(mark(key, '1 + @').message).toContain(example);
    expect(mark(key, example).status).not.toBe('invalid');
  });
});

describe('a verdict', () => {
  test('points at the place in the text as typed', () => {
    expect(markAnswer(exact('formula', '2^n'), '\\frac{π}{2} + k', { lang: 'pt-BR' })).toEqual({
      status: 'invalid',
      score: 0,
      code: 'unknown-name',
      position: 14,
      message:
        'No caractere 15 (“k”): esta letra ou palavra não tem significado aqui. Use apenas n; maiúsculas e minúsculas são diferentes. Exemplo: 7*1,5^(n + 1) - 4',
    });
  });

  test('says how the answer was read, and which of two readings was taken', () => {
    const mark = (reference: string, answer: string) =>
      markAnswer(near('number', reference), answer, { lang: 'pt-BR' });
    expect(mark('1.5', '1,5')).toEqual({ status: 'correct', score: 1, readAs: '1.5', readAsTex: '1{,}5' });
    expect(mark('1.618', '1.618')).toMatchObject({ readAs: '1.618', note: '“1.618” foi lido como 1,618.' });
    expect(mark('1618', '1.618')).toMatchObject({ readAs: '1618', note: '“1.618” foi lido como 1618.' });
    expect(mark('2', 'log 100')).toMatchObject({ readAs: 'log10(100)', note: '“log” foi lido como log10.' });
    expect(toText(readAnswer(near('number', '1.618'), '1.618', 'pt-BR') as Expr)).toBe('1.618');
    expect(readAnswer(near('number', '1'), '1 ou 2', 'pt-BR')).toBeUndefined();
  });

  test.each<AnswerKey>([
    { kind: 'number' },
    exact('number', '1/0'),
    exact('number', '2 +'),
    exact('number', 'x'),
    exact('example', '1'),
    { kind: 'formula', reference: 'k', variables: { n: 'natural' } },
    { kind: 'general-solution', reference: 'C*2^n' },
    { kind: 'choice', reference: 'maybe', options: [{ id: 'yes', wording: { en: 'yes' } }] },
  ])('is never given on the faulty key %j', (key) => {
    expect(() => markAnswer(key, '1', { lang: 'en' })).toThrow(UserError);
  });
});

describe('a preview', () => {
  const warnings = (key: AnswerKey, answer: string): string[] =>
    previewAnswer(shapeOf(key), answer, 'pt-BR').warnings.map(({ code }) => code);

  test('warns from the syntax alone', () => {
    const key = exact('formula', 't');
    expect(['e^-0,5t', 'e^(-0,5t)', '1.618t', 'log t', '4.3^t'].map((each) => warnings(key, each))).toEqual([
      ['brackets'],
      [],
      ['point'],
      ['log'],
      ['times'],
    ]);
    expect(warnings(exact('set', '{2, 3}'), '2,3')).toEqual(['comma']);
  });

  test('reads without judging', () => {
    const shape = shapeOf(exact('number', '7'));
    expect(previewAnswer(shape, '1/2', 'en')).toEqual({
      status: 'read',
      readAs: '1/2',
      readAsTex: '\\frac{1}{2}',
      warnings: [],
    });
    expect(previewAnswer(shape, '(1', 'en')).toMatchObject({
      status: 'invalid',
      code: 'unbalanced-bracket',
      position: 0,
    });
    expect(previewAnswer(shape, '', 'en').status).toBe('blank');
  });

  test('gets a shape that hides the size of a set', () => {
    expect(shapeOf(exact('set', '{2, 3}'))).toEqual({ kind: 'set' });
  });
});

describe('a printed key', () => {
  test.each([
    ['160693804425899027554196209234116260252220299378279283530137600', '1.60694e62'],
    ['10237989464079/16384000000000', '0.624877'],
    ['125829120', '125829120'],
    ['25/12', '25/12'],
    ['(1/6)*pi^2', 'pi^2/6'],
    ['(1 + sqrt(5))/2', '(1 + sqrt(5))/2'],
    ['0.1234567891234 - 2.7182818284590*i', '0.123457 - 2.71828*i'],
  ])('of %s is %s', (reference, text) => {
    expect(printKey(near('number', reference), 'en').text).toBe(text);
  });

  test('follows the tolerance and the language', () => {
    expect(printKey({ ...exact('number', '945.636634123'), tolerance: { decimals: 2 } }, 'pt-BR').text).toBe('945,64');
    expect(printKey(exact('number', '945.636634123'), 'pt-BR').text).toBe('945,636634123');
    expect(printKey(near('formula', '2.718281828459045*1.0123456789^n'), 'en').text).toBe('2.71828*1.01235^n');
    expect(printKey(exact('formula', '(1/6)*(-2)^n - (1/3)*sin(n)'), 'en').text).toBe('(1/6)*(-2)^n - (1/3)*sin(n)');
    expect(printKey(exact('number', 'sqrt(2)'), 'pt-BR').tex).toBe('\\sqrt{2} \\approx 1{,}41421');
  });
});

test('the precision is described without the key', () => {
  expect(describePrecision(near('number', '7'), 'en')).toBe('Exact, or within 0.1% (4 significant digits are enough).');
  expect(describePrecision({ kind: 'number', tolerance: { absolute: 0.01, relative: 0.005 } }, 'pt-BR')).toBe(
    'Sem arredondar ou com erro de até 0,01 ou 0,5% (bastam 3 algarismos significativos).',
  );
  expect(describePrecision({ ...exact('set', '{7}'), tolerance: { decimals: 2 } }, 'pt-BR')).toBe(
    'Todos os valores, separados por ponto e vírgula; sem arredondar ou com 2 casas decimais.',
  );
});

describe('a relation', () => {
  test.each([
    ['y_{n+1} = 1,5y_n + n(n+1)', 'y(n+1) = 1.5*y(n) + n*(n + 1)'],
    ['x[n+1] = r x[n](1 - x[n])', 'x(n+1) = r*x(n)*(1 - x(n))'],
    ['y₀ = 2', 'y(0) = 2'],
    ['y1 = -2', 'y(1) = -2'],
    ['P(0) = 1.000', 'P(0) = 1000'],
  ])('%s reads as %s', (text, expected) => {
    expect(toText(readRelation(text, 'pt-BR'))).toBe(expected);
  });

  test('that cannot be read is the fault of the user', () => {
    expect(() => readRelation('y(n+1', 'en')).toThrow(UserError);
  });
});
