import { describe, expect, it } from 'vitest';
import { drawVariant, markVariant } from '../../src/exercise/index.js';
import { doubling, exerciseWith } from '../support/exercise.js';

function mark(parts, answers, lang = 'en') {
  const exercise = exerciseWith({ parts });
  // Through JSON, as a manifest stores it.
  return markVariant(exercise, JSON.parse(JSON.stringify(drawVariant(exercise, { preset: 'book' }, lang))), answers, {
    lang,
  });
}

describe('an error carried forward', () => {
  const parts = [
    doubling.parts[0],
    { ...doubling.parts[1], points: 2, follows: { from: { second: 'second' }, share: 0.75 } },
  ];

  it("earns the author's share", () => {
    expect(mark(parts, { second: '12', third: '24' })).toMatchObject({
      score: 1.5,
      max: 3,
      parts: { second: { status: 'incorrect' }, third: { status: 'partial', code: 'carried-error' } },
    });
  });

  it('blames the rounding when the earlier answer was accepted', () => {
    const rounded = [{ ...parts[0], tolerance: { relative: 0.1 } }, parts[1]];
    expect(mark(rounded, { second: '20.5', third: '41' }).parts.third.message).toContain('rounding');
    expect(mark(rounded, { second: '12', third: '24' }).parts.third.message).toContain('the error lies there');
  });

  it('comes after the true value', () => {
    expect(mark(parts, { second: '12', third: '40' }).parts.third).toMatchObject({ status: 'correct', score: 2 });
  });

  it.each([
    ['0', '0'],
    ['1', '2'],
    ['', '24'],
    ['12', '25'],
    ['9^9^9', '5'],
    ['(10^9)!', '5'],
    ['√2+√3+√5+√7+√11', '2(√2+√3+√5+√7+√11)'],
  ])('earns nothing from %s to %s', (second, third) => {
    expect(mark(parts, { second, third }).score).toBe(0);
  });
});

describe('a recognised mistake', () => {
  const feedback = { en: 'Multiply by {{q}}.', 'pt-BR': 'Multiplique por {{q}}.' };
  const parts = [
    {
      ...doubling.parts[0],
      mistakes: [
        { answer: 'a/(q - 2)', feedback },
        { answer: 'a + q', feedback, share: 0.25 },
      ],
    },
  ];

  it('gets its feedback and its share', () => {
    expect(mark(parts, { second: '12' }, 'pt-BR').parts.second).toMatchObject({
      status: 'partial',
      score: 0.25,
      mistake: 1,
      feedback: 'Multiplique por 2.',
    });
  });

  it('is not seen in another wrong answer', () => {
    expect(mark(parts, { second: '13' }).parts.second).not.toHaveProperty('feedback');
  });
});

describe('an example', () => {
  const properties = [{ holds: '1/given < 1/a', otherwise: 'Its inverse is not under 1/{{a}}.' }];
  const parts = [{ id: 'p', kind: 'example', ask: '?', answer: '2 a', properties }];

  it.each([
    ['11', 'correct'],
    ['-1', 'correct'],
    ['10', 'incorrect'],
    ['0', 'incorrect'],
    ['10^300', 'invalid'],
  ])('%s is %s', (answer, status) => {
    expect(mark(parts, { p: answer }).parts.p.status).toBe(status);
  });

  it("throws for the author's fault rather than give a zero", () => {
    const broken = [{ ...parts[0], properties: [{ holds: 'givn > 1', otherwise: 'no' }] }];
    expect(() => mark(broken, { p: '11' })).toThrow('unknown name "givn"');
  });
});

it('takes a choice by its id, letter or wording', () => {
  const parts = [{ id: 'p', kind: 'choice', ask: '?', options: ['yes', 'no'], answer: 'a < q' }];
  expect(['no', 'B', 'não', 'yes'].map((p) => mark(parts, { p }).score)).toEqual([1, 1, 1, 0]);
});
