import { expect, it } from 'vitest';
import computed from '../fixtures/catalogue/epidemics.json' with { type: 'json' };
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
  ['si', { beta: '1', I0: '0' }, 'must start infected'],
  ['sir-vital', { beta: '1', nu: '0.2', mu: '0' }, 'without births'],
  ['sis', { beta: '0.1', nu: '0.2', mu: '0', I0: '0.1' }, 'only if R0 is above 1'],
  ['seir', { beta: '0.3', a: '0.1', nu: '0.1', mu: '0.1' }, 'only if R0 is above 1'],
])('%s refuses senseless parameters', (id, params, reason) => {
  expect(() => marksFor(id, params, {})).toThrow(reason);
});

it.each([
  ['sir', 'sample', 'final-susceptible', '0.4', 'at the peak'],
  ['seir', 'sample', 'R0', '4', 'die before'],
  ['carriers', 'sample', 'susceptible', '0.9*exp(0.8*(1 - exp(-t/4)))', 'Check the sign'],
])('%s recognises what the book prints', (id, preset, part, answer, feedback) => {
  const mark = marksFor(id, preset, { [part]: answer })[part];
  expect(mark?.status).toBe('incorrect');
  expect(JSON.stringify(mark)).toContain(feedback);
});

it('gives a share to a result that follows from an earlier slip', () => {
  expect(marksFor('seir', 'sample', { R0: '4', endemic: '[0.25, 0.075, 0.0675, 0.6075]' }).endemic?.status).toBe(
    'partial',
  );
});

// The final sizes come from Lambert's W.
it.each([
  [
    { beta: '0.2', nu: '0.2', I0: '0.0001' },
    { R0: '1', peak: '0.0001', 'final-susceptible': '0.985924102' },
  ],
  [
    { beta: '0.6', nu: '0.3', I0: '0.6' },
    { R0: '2', peak: '0.6', 'final-susceptible': '0.0611802934' },
  ],
])('sir peaks at the start with %j', (params, answers) => expectRight('sir', params, answers));
