import { describe, expect, it } from 'vitest';
import { drawVariant, parseExercise } from '../../src/exercise/index.js';
import { doubling, exerciseWith } from '../support/exercise.js';

const seeds = Array.from({ length: 40 }, (_, k) => `seed ${k}`);
const answerTo = (answer, more = {}) =>
  drawVariant(exerciseWith({ parts: [{ id: 'p', kind: 'number', ask: '?', answer, ...more }] }), { preset: 'book' })
    .parts[0].key.reference;

describe('drawing', () => {
  it('meets the ranges and the conditions', () => {
    const exercise = exerciseWith({
      params: { a: { from: 0.1, to: 0.9, step: 0.1, except: [0.5] }, q: { from: 'a', to: 3 } },
      drawUntil: ['q > 1'],
    });
    for (const seed of seeds) {
      const { a, q } = drawVariant(exercise, { seed }).params;
      expect(a).toMatch(/^0\.[1-46-9]$/);
      expect(q).toMatch(new RegExp(`^[12]${a.slice(1)}$`));
    }
  });

  it('leaves a draw alone when another parameter is added', () => {
    const wider = exerciseWith({ params: { z: { from: 1, to: 9 }, ...doubling.params } });
    for (const seed of seeds)
      expect(drawVariant(wider, { seed }).params).toMatchObject(drawVariant(exerciseWith(), { seed }).params);
  });

  it('bypasses hidden draws and taste, but not needs, for values set by hand', () => {
    const exercise = exerciseWith({
      hidden: { r: { from: 2, to: 5 } },
      params: { a: { value: 'r^2' }, q: { value: 'r' } },
      require: [{ holds: 'a > 0', because: 'a count' }],
      drawUntil: ['a < 20'],
    });
    expect(drawVariant(exercise, { params: { a: '30', q: '1/3' } }).parts[0].answer).toBe('10');
    expect(() => drawVariant(exercise, { params: { a: '-1', q: '2' } })).toThrow(
      /mine.yaml:\d+: .*"a > 0" does not hold \(a count\)/,
    );
  });

  it('names conditions that cannot be met', () => {
    expect(() => drawVariant(exerciseWith({ require: ['a > 100'] }))).toThrow('"a > 100" does not hold in 5000');
  });

  it('writes the key in the language of the sheet', () => {
    expect(
      drawVariant(exerciseWith(), { params: { a: 3, q: 1.5 } }, 'pt-BR').parts.map(({ answer }) => answer),
    ).toEqual(['4,5', '6,75']);
  });

  it('takes lists, and refuses a decimal comma', () => {
    const exercise = exerciseWith({ params: { ...doubling.params, rates: { value: '[a, q]' } } });
    expect(drawVariant(exercise, { params: { rates: '0.1,-1/3' } }).params.rates).toEqual(['0.1', '-1/3']);
    expect(() => drawVariant(exercise, { params: { q: '1,5' } })).toThrow('decimal point');
  });
});

describe('the language', () => {
  it.each([
    ['sum([k^2 for k in range(1, a) where mod(k, 5) == 0])', '125'],
    ['if(a < 5, 1, a < 20, 2, 1/0)', '2'],
    ['(2 * [a, q])[-1]', '4'],
    ['at(a x^2, q)', '40'],
  ])('%s is %s', (formula, expected) => {
    expect(answerTo(formula)).toBe(expected);
  });

  it.each([
    ['secnd', 'unknown name "secnd". Did you mean "second"?'],
    ['sqtr(4)', 'Did you mean "sqrt"?'],
    ['a1 + 1', '"a1" has no value'],
    ['a(1 + q)', 'For a product, write a * (...)'],
    ['interval(1, 2).constructor', 'no field "constructor"'],
    ['constructor("return 1")', 'unknown function'],
    ['range(1, 10^9)', 'at most 10000'],
    ['approximate(pi)', 'needs a tolerance'],
  ])('refuses %s', (formula, reason) => {
    expect(() => answerTo(formula)).toThrow(reason);
  });

  it('finds a circular definition', () => {
    expect(() => drawVariant(exerciseWith({ let: { second: 'third', third: 'second' } }))).toThrow(
      'in terms of itself',
    );
  });
});

describe('a faulty file', () => {
  const head = 'id: x\nstatement: s\nparts:\n  - id: p\n    ask: q\n';
  it.each([
    [`${head}    kind: number\n    anser: 1\n`, 'f.yaml:7: parts[1]: unknown key "anser". Did you mean "answer"?'],
    [`${head}    kind: numbr\n    answer: 1\n`, /f.yaml:6: .*Did you mean "number"/],
    [`${head}    kind: choice\n    answer: a\n`, /f.yaml:4: .*needs "options"/],
    [
      `${head}    kind: number\n    answer: 1\nparams:\n  a: { from: 1, too: 2 }\n`,
      /f.yaml:9: .*"too". Did you mean "to"/,
    ],
    [`${head}    kind: number\n    answer: 1\nlet:\n  pi: 3\n`, /f.yaml:9: .*no constant/],
    ['id: x\nstatement: a: b\n', /f.yaml:2: not valid YAML/],
  ])('gets its line and cause %#', (yaml, message) => {
    expect(() => parseExercise(yaml, 'f.yaml')).toThrow(message);
  });
});

it('reads an exercise pasted from a web page as the clean one', () => {
  const clean = 'id: x\nstatement: s\nparts:\n  - id: p\n    ask: q\n    kind: number\n    answer: 1\n';
  const pasted = `\`\`\`yaml\n${clean.replaceAll(' ', '\u00a0')}\`\`\`\n`;
  expect(parseExercise(pasted, 'f.yaml').definition).toEqual(parseExercise(clean, 'f.yaml').definition);
});

it('takes a tolerance however its number is spelt', () => {
  const yaml =
    'id: x\nstatement: s\ntolerance: { relative: 0.010, absolute: 0.0000001 }\nparts: [{ id: p, ask: q, kind: number, answer: 1 }]';
  expect(drawVariant(parseExercise(yaml, 'f.yaml')).parts[0].key.tolerance).toEqual({ relative: 0.01, absolute: 1e-7 });
});

it('does not take an item of a list for a list', () => {
  const exercise = exerciseWith({ params: { ...doubling.params, q: { value: '[2, 3][1]' } } });
  expect(drawVariant(exercise, { params: { q: '5' } }).params.q).toBe('5');
});
