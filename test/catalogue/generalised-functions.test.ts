import { describe, expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

// Parameters that no draw gives. The answers come from SymPy.
// biome-ignore format: one case a row
const CASES: [id: string, params: Record<string, string>, answers: Record<string, string>][] = [
  ['q-logarithm', { q: '1', a: '1' }, { formula: 'x - 1', value: '0', 'finite-limit': '-1' }],
  ['q-logarithm', { q: '-0.3', a: '1/4' }, { formula: '10/3 - 10/(3*x^(3/10))', value: '-1.7190552217013', 'finite-limit': '3.3333333333333' }],
  ['q-logarithm', { q: '5/2', a: '7' }, { formula: '2*x^(5/2)/5 - 2/5', value: '51.456725696866', 'finite-limit': '-0.4' }],
  ['q-exponential', { q: '-1/2', a: '2' }, { value: '0', euler: '4', 'square-index': '-0.25' }],
  ['q-exponential', { q: '-0.9', a: '5' }, { value: '0', euler: '12.915496650149', 'square-index': '-0.45' }],
  ['q-exponential', { q: '3', a: '0.7' }, { value: '1.4580997358267', euler: '1.5874010519682', 'square-index': '1.5' }],
  ['q-exponential', { q: '1', a: '-1' }, { value: '0', euler: '2', 'square-index': '0.5' }],
  ['q-exponential', { q: '0.3', a: '-2' }, { value: '0.047155603182597', euler: '2.3977901640852', 'square-index': '0.15' }],
  ['q-algebra', { q: '1/3', a: '5', b: '2' }, { operations: '[10.333333333333, 1.8, 7.6441738246861, 3.0489712745609]', 'log-of-product': '3.4633040700957' }],
  ['q-algebra', { q: '-0.5', a: '0.5', b: '3' }, { operations: '[2.75, 5, 1.0170882708449, 0.29637824968192]', 'log-of-product': '0.36700683814455' }],
  ['q-algebra', { q: '1', a: '2', b: '2' }, { operations: '[8, 0, 3, 1]', 'log-of-product': '3' }],
  ['q-algebra', { q: '1/2', a: '2', b: '3' }, { operations: '[8, -0.4, 4.6064507456824, 0.46534602404208]', 'log-of-product': '2.8989794855664' }],
];

describe('generalised-functions, set by hand', () => {
  it.each(CASES)('%s with %o', expectRight);

  it.each([
    ['q-logarithm', { q: '0', a: '2' }, 'no finite limit'],
    ['q-algebra', { q: '1', a: '1', b: '3' }, 'positive bases'],
  ])('%s refuses %o', (id, params, reason) => {
    expect(() => marksFor(id, params, {})).toThrow(reason);
  });
});
