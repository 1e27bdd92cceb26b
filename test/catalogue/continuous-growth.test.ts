import { expect, it } from 'vitest';
import { drawVariant, presentSolution } from '../../src/exercise/index.js';
import { loadExercise } from '../../src/files/catalogue.js';
import computed from '../fixtures/catalogue/continuous-growth.json' with { type: 'json' };
import { expectRight, marksFor } from '../support/catalogue.js';

type Params = Record<string, string | string[]>;

// Parameters far from the random ranges, with answers from SymPy and SciPy.
it.each(computed as unknown as { id: string; params: Params; answers: Record<string, string> }[])(
  '$id works for $params',
  ({ id, params, answers }) => {
    expectRight(id, params, answers);
  },
);

it.each<[string, Params, string]>([
  ['malthus-two-ways', { y0: '5', r: '-1' }, 'positive factor'],
  ['stretched-exponential', { f0: '5', k: '1', beta: '1' }, 'must decay'],
  ['doomsday', { f0: '2', r: '1', q: '1/2', beta: '1' }, 'blow up'],
  ['verhulst', { r: '1', K: '10', P0: '6' }, 'still be ahead'],
  ['richards-schaefer', { q: '2', eps: '-1/2', p0: '1' }, 'must survive'],
  ['data-collapse', { p: ['0.1', '0.8', '0.2'] }, 'logistic curve'],
])('%s refuses senseless parameters', (id, params, reason) => {
  expect(() => marksFor(id, params, {})).toThrow(reason);
});

it.each([
  ['growth-with-inflow', 'constant', 'solution', '100.02*exp(t/10) - 0.02', 'upside down'],
  ['doomsday', 'constant', 'solution', '2/(1 - t/40)', 'power of'],
  ['bernoulli-equation', 'sample', 'solution', '(3 - 2*exp(-t))^2', 'chain rule'],
])('%s recognises what the book prints', (id, preset, part, answer, feedback) => {
  const mark = marksFor(id, preset, { [part]: answer })[part];
  expect(mark?.status).toBe('incorrect');
  expect(JSON.stringify(mark)).toContain(feedback);
});

it('gives a share to a result that follows from an earlier slip', () => {
  expect(marksFor('linear-growth', 'sample', { solution: '2*t^2 + 3*t + 10', value: '54' }).value?.status).toBe(
    'partial',
  );
});

it('accepts constants of four digits under a fourth power', () => {
  expectRight(
    'richards-schaefer',
    { q: '0.25', eps: '-0.6', p0: '0.1' },
    { 'varying-rate': '(1.176 + 0.6018*exp(-0.85*t^2))^(-4)' },
  );
});

it('keeps the sentences apart when a seasonal harvest kills the stock', () => {
  const exercise = loadExercise('seasonal-harvest');
  const variant = drawVariant(exercise, { preset: 'sample', params: { eps: '-1' } });
  expect(JSON.stringify(presentSolution(exercise, variant, 'en'))).toContain('**dies out**.\\nThe size');
});
