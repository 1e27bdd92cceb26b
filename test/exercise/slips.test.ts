// What a teacher who does not program types: each slip is either understood, or refused with its line and a remedy.
import { describe, expect, it } from 'vitest';
import { drawVariant, parseExercise, presentQuestion } from '../../src/exercise/index.js';
import { verify } from '../../src/render/verify.js';

const LINES = {
  title: 'Rain',
  p: '{ oneOf: [0.25] }',
  require: 'p != q',
  text: 'Last line.',
  ask: 'How much?',
  answer: 'p + q',
  more: 'points: 1',
};

function exerciseOf(changes) {
  const { title, p, require, text, ask, answer, more } = { ...LINES, ...changes };
  const yaml = `id: rain
title: ${title}
params:
  p: ${p}
  q: { from: -30, to: -1 }
require:
  - ${require}
let:
  M: [[1, 2], [3, 4]]
statement: |
  First line.
  ${text}
parts:
  - { id: first, kind: number, ask: 'What is q?', answer: q }
  - id: second
    kind: number
    ask: ${ask}
    answer: ${answer}
    ${more}
`;
  return parseExercise(yaml, 'f.yaml');
}

function shown(changes) {
  const exercise = exerciseOf(changes);
  const variant = drawVariant(exercise, { params: { q: -12 } });
  return { ...presentQuestion(exercise, variant, 'en'), answer: variant.parts[1].answer };
}

describe('a slip that is understood', () => {
  it.each([
    ['$\\frac{{p}}{{q}}$', '$\\frac{0.25}{-12}$'],
    ['$\\frac{1 + {x}}{{q}} + \\frac1{{q}}$', '$\\frac{1 + {x}}{-12} + \\frac1{-12}$'],
    ['$2^{{q}} x_{{q}} \\sqrt[3]{{p}}$', '$2^{-12} x_{-12} \\sqrt[3]{0.25}$'],
    ['$\\frac{1}{2}{{signed q}}$', '$\\frac{1}{2}- 12$'],
    ['$3 {{q}}^n + {{p}}^n$', '$3 (-12)^n + 0.25^n$'],
    ['\\({{p}}\\) and \\[a \\\\[3pt] b\\]', '$0.25$ and $$a \\\\[3pt] b$$'],
    ['$5% x$ and 5%', '$5\\% x$ and 5%'],
    ['R$ {{p}}, $R$ and $$2 R$$ {{q}}', 'R\\$ 0.25, $R$ and $$2 R$$ −12'],
  ])('%s', (text, markdown) => {
    expect(shown({ text }).statement.markdown).toBe(`First line.\n${markdown}`);
  });

  it.each([
    ['(M^2)[1][2]', '10'],
    ['(M * M * M)[2][1]', '81'],
    ['(M^-1)[2][1]', '3/2'],
    ['(M^0)[2][2]', '1'],
    ['(M * [1, 10])[2]', '43'],
    ['(2 M)[2][2]', '8'],
  ])('%s is %s', (answer, value) => {
    expect(shown({ answer }).answer).toBe(value);
  });

  it('takes a prompt between dollar signs, and a list without spaces', () => {
    expect(shown({ more: 'prompt: $x =$', p: '{ oneOf: [7,7] }' })).toMatchObject({
      parts: [{}, { prompt: 'x =' }],
      answer: '-5',
    });
  });

  it("takes a choice's ids without quotes", () => {
    const choice = 'kind: choice, ask: q, options: { wet: Wet, dry: Dry }, answer: "if(1 > 2, wet, dry)"';
    const exercise = parseExercise(`id: x\nstatement: s\nparts: [{ id: a, ${choice} }]`, 'f.yaml');
    expect(drawVariant(exercise).parts[0].key.reference).toBe('dry');
  });
});

describe('a slip that is refused', () => {
  it.each([
    [{ title: 'Test #2' }, 2, '"#2" starts a comment'],
    [{ title: 'Rain: again' }, 2, 'single quotes'],
    [{ title: "'Rain of {{p}}'" }, 2, 'the same in every variant'],
    [{ title: '{ pt: Chuva }' }, 2, 'The keys here are en, pt-BR'],
    [{ p: '{ oneOf: [1,5, 2] }' }, 4, 'For one number write 1.5'],
    [{ p: '{ oneOf: [0,05] }' }, 4, 'For one number write 0.05'],
    [{ p: '{ from: 0,1, to: 0,6 }' }, 4, 'For one number write 0.1'],
    [{ p: '{ from: 6, to: 1 }' }, 4, 'the range is empty'],
    [{ p: '{ oneOf: [20%] }' }, 4, '0.2 for 20%'],
    [{ require: 'p = q' }, 7, 'write "=="'],
    [{ require: 'p ≠ q' }, 7, '!='],
    [{ text: 'It is {p}.' }, 12, 'write {{p}}'],
    [{ text: '{{1 - p}}' }, 12, '{{value "a + b"}}'],
    [{ text: '{{p*100}}' }, 12, '{{value "a + b"}}'],
    [{ text: '{{precent p}}' }, 12, 'Did you mean "percent"?'],
    [{ ask: '"Find $\\beta$."' }, 17, '\\beta would be lost'],
    [{ ask: '"Find $\\lambda$."' }, 17, 'use single quotes'],
    [{ answer: '{{p}}' }, 18, 'without braces'],
    [{ answer: '0,5 q' }, 18, 'decimals with a point'],
    [{ answer: '\\frac{p}{q}' }, 18, 'not TeX'],
    [{ answer: 'y_{n+1}' }, 18, 'y(n+1)'],
    [{ answer: 'pq' }, 18, 'write p * q'],
    [{ answer: 'M[1, 2]' }, 18, 'M[row][column]'],
    [{ more: 'tolerance: 0.01' }, 19, '{ relative: 0.01 }'],
    [{ more: 'options: [Wet, Dry]' }, 19, '{ id: wording'],
  ])('%j', (changes, line, remedy) => {
    const fault = { place: { file: 'f.yaml', line }, reason: expect.stringContaining(remedy) };
    expect(() => shown(changes)).toThrow(expect.objectContaining(fault));
  });

  it.each([
    [{ p: '{ from: 0.1, to: 0.6 }' }, /^f.yaml:4: .*always 0.1/],
    [{ text: '$\\fraq{1}{2}$' }, /^f.yaml:12: statement: .*\\fraq/],
    [{ more: 'follows: { from: { first: Q } }' }, /^f.yaml:19: .*does not use "Q"/],
  ])('by verify: %j', (changes, reason) => {
    expect(verify(exerciseOf(changes), { runs: 1 })?.reason).toMatch(reason);
  });
});

describe('an exercise cannot run code', () => {
  it.each([
    { answer: 'process.exit(1)' },
    { answer: 'require("node:fs")' },
    { answer: 'recurrence(y(n+1) = y(n), y(0) = 1).term.constructor("return 1")' },
    { answer: 'spectrum(M).__proto__' },
    { answer: 'spectrum(M).toString()' },
    { answer: '!!js/function "function () { return 1 }"' },
    { text: '{{#with "p" as |s|}}{{s.constructor}}{{/with}}' },
    { text: '{{#each M}}{{item.constructor}}{{/each}}' },
    { text: '{{#*inline "x"}}{{/inline}}' },
  ])('%j', (changes) => {
    expect(() => shown(changes)).toThrow(expect.objectContaining({ name: 'UserError', place: expect.anything() }));
  });
});
