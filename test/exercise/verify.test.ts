import { expect, it } from 'vitest';
import { verify } from '../../src/render/verify.js';
import { doubling, exerciseWith } from '../support/exercise.js';

const [first, second] = doubling.parts;
const check = (changes) => verify(exerciseWith(changes), { runs: 30 });

it('passes a sound exercise', () => {
  expect(check({})).toBeUndefined();
});

it('shrinks a failure to the smallest parameters', () => {
  expect(check({ parts: [{ ...first, answer: 'if(a < 17, a, 1/0)' }] })).toMatchObject({ params: { a: '17', q: '2' } });
});

it.each([
  ['TeX that does not render', { solution: '$\\frak{1}{2} \\nosuch$' }, /nosuch/],
  ['an unfilled placeholder', { hint: '{{b}}' }, /unknown name "b"/],
  [
    'a mistake that earns full marks',
    { tolerance: { relative: 0.1 }, parts: [{ ...first, mistakes: [{ answer: 'second + 1', feedback: 'x' }] }] },
    /earns full marks/,
  ],
  [
    'feedback that shows the key',
    { parts: [{ ...first, answer: '1000 + a', mistakes: [{ answer: 'a', feedback: '{{value "1000 + a"}}' }] }] },
    /shows the key/,
  ],
  [
    'a carried error that goes astray',
    { parts: [first, { ...second, follows: { from: { second: 'own' }, answer: 'own + q' } }] },
    /right earlier answers lead to/,
  ],
  ['too few variants', { params: { a: { oneOf: [2, 3] }, q: { oneOf: [2, 3] } } }, /only 4 distinct/],
  ['an answer that can be guessed', { parts: [first, { ...second, answer: 'min(a, 3)' }] }, /the guess "3"/],
  ['conditions that nothing meets', { require: ['a < 0'] }, /"a < 0" does not hold/],
])('finds %s', (_, changes, reason) => {
  expect(check(changes)?.reason).toMatch(reason);
});
