import { expect, it } from 'vitest';
import { drawVariant, presentQuestion } from '../../src/exercise/index.js';
import { loadExercise } from '../../src/files/catalogue.js';
import { expectRight } from '../support/catalogue.js';
import { itRefuses, itSolves } from './hand-set-cases.js';

// The answers come from NumPy and SciPy.
itSolves([
  [
    'census-malthus',
    { P0: '52000', P1: '47500', gap: '12', official: '45000' },
    { rate: '-0.00751445817908', projections: '[43389.4230769, 39634.5691568]', error: '0.0357905982906' },
  ],
  [
    'census-malthus',
    { P0: '1000', P1: '1000', gap: '7.5', official: '1100' },
    { rate: '0', projections: '[1000, 1000]', error: '0.0909090909091' },
  ],
  [
    'logistic-fit',
    { years: ['1900', '1910', '1925', '1930', '1950'], population: ['12.5', '20.1', '33', '37.2', '49'] },
    {
      'growth-rates': '[0.0402985074627, 0.0257575757576, 0.0192204301075]',
      r: '0.0647803328024',
      K: '53.6349119312',
      projections: '[50.4432611591, 51.916297283]',
      'years-to-90': '21.3077581549',
      'years-to-99': '58.3235493539',
    },
  ],
  [
    'logistic-fit',
    { years: ['0', '10', '20', '30', '40', '50'], population: ['200', '500', '800', '940', '985', '996'] },
    {
      'growth-rates': '[0.06, 0.0275, 0.00984042553191, 0.00284263959391]',
      r: '0.118890762029',
      K: '1021.42555522',
      projections: '[1017.93401108, 1020.35965838]',
      'years-to-90': '-9.25342264025',
      'years-to-99': '10.9154721661',
    },
  ],
  [
    'aibi-projection',
    { town: ['80', '72'], state: ['3000', '3400'], future: ['3700', '3900', '4000'] },
    { a: '-0.02', b: '140', projections: '[66, 62, 60]' },
  ],
  [
    'aibi-projection',
    { town: ['10', '9'], state: ['500', '450'], future: ['420'] },
    { a: '0.02', b: '0', projections: '[8.4]' },
  ],
]);

itRefuses([
  ['logistic-fit', 'from-1980', { population: ['10', '12', '20', '60'] }, 'growth rate must fall'],
  ['logistic-fit', 'from-1980', { years: ['1980', '2000', '1991', '2010'] }, 'years must increase'],
  ['aibi-projection', 'curitiba', { state: ['9563', '9563'] }, 'state must change'],
]);

it("accepts the source's roundings", () => {
  expectRight('census-malthus', 'parana', { rate: '0.00885', projections: '[11406356, 12456984]', error: '1.14%' });
  expectRight('aibi-projection', 'curitiba', { a: '0.187', b: '-201', projections: '[1957, 2051]' });
  expectRight('logistic-fit', 'from-1920', { r: '0.056', K: '2367', projections: '[2041, 2170]' });
});

it.each([
  ['census-malthus', 'parana'],
  ['logistic-fit', 'from-1960'],
  ['aibi-projection', 'curitiba'],
])('%s credits real data, and calls drawn data imaginary', (id, preset) => {
  const exercise = loadExercise(id);
  const question = (draw: { preset: string } | { seed: string }) =>
    JSON.stringify(presentQuestion(exercise, drawVariant(exercise, draw), 'en'));
  expect(question({ preset })).toMatch(/data from (IBGE|IPARDES)/);
  expect(question({ preset })).not.toContain('imaginary');
  expect(question({ seed: '1' })).toContain('imaginary');
  expect(question({ seed: '1' })).not.toMatch(/IBGE|IPARDES/);
});
