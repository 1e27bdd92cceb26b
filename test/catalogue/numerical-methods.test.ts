import { expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';
import { itRefuses, itSolves } from './hand-set-cases.js';

// The answers come from NumPy and SciPy.
itSolves([
  ['mass-spring', { m: '3', k: '7', x0: '-0.25' }, { solution: '-0.25*cos(1.52752523165*t)', period: '4.11331032508' }],
  ['mass-spring', { m: '0.4', k: '1', x0: '2' }, { solution: '2*cos(1.58113883008*t)', period: '3.97383530632' }],
  ['pendulum', { l: '2.5', g: '1.62', amplitude: '175' }, { 'small-period': '7.80534970116', period: '22.4611700361' }],
  ['pendulum', { l: '0.5', g: '9.81', amplitude: '-3' }, { 'small-period': '1.41850335344', period: '1.41874644834' }],
  [
    'finite-differences',
    { a: '-1.5', t0: '2', h: '0.01' },
    { first: '[-0.0741232880847, -0.0746834031059, -0.0746806024258]', second: '0.112023004235' },
  ],
  ['finite-differences', { a: '0', t0: '1', h: '0.5' }, { first: '[0, 0, 0]', second: '0' }],
  [
    'finite-differences',
    { a: '0.3', t0: '-4', h: '-2' },
    { first: '[0.0679476618453, 0.0958781869681, 0.0899508306779]', second: '0.0279305251228' },
  ],
  [
    'quadrature',
    { p: '0.5', b: '3' },
    {
      estimates: '[2.59807621135, 3.31551514657, 3.36550931051, 3.41780356769]',
      composite: '[3.34259675922, 3.41141054137]',
      exact: '3.46410161514',
    },
  ],
  ['quadrature', { p: '0', b: '2' }, { estimates: '[2, 2, 2, 2]', composite: '[2, 2]', exact: '2' }],
  [
    'quadrature',
    { p: '3', b: '-1.5' },
    { estimates: '[2.53125, 1.265625, 1.265625, 1.265625]', composite: '[1.3447265625, 1.265625]', exact: '1.265625' },
  ],
  ['euler-method', { a: '0', b: '3', f0: '1', h: '0.5' }, { steps: '[1, 1.75, 3.25, 5.5]', error: '1.5' }],
  ['euler-method', { a: '-3', b: '0', f0: '2', h: '1' }, { steps: '[-4, 8, -16, 32]', error: '31.9999877116' }],
  [
    'euler-method',
    { a: '1.5', b: '-0.7', f0: '0', h: '0.1' },
    { steps: '[0, -0.007, -0.02205, -0.0463575]', error: '0.0227461267882' },
  ],
  ['euler-method', { a: '1', b: '1', f0: '-1', h: '0.5' }, { steps: '[-1.5, -2, -2.5, -3]', error: '0' }],
  ['verlet', { omega: '0', x0: '1', v0: '2', h: '0.5' }, { positions: '[2, 3, 4, 5]', velocity: '2', euler: '[5, 2]' }],
  [
    'verlet',
    { omega: '3', x0: '0', v0: '-1.5', h: '1' },
    { positions: '[-1.5, 10.5, -72, 493.5]', velocity: '241.5', euler: '[48, -42]' },
  ],
  [
    'verlet',
    { omega: '1.3', x0: '-2', v0: '0.4', h: '0.05' },
    {
      positions: '[-1.975775, -1.94320235063, -1.90241967132, -1.8535992689]',
      velocity: '0.896030817241',
      euler: '[-1.86967370125, 1.06301104025]',
    },
  ],
]);

itRefuses([
  ['pendulum', 'sample', { amplitude: '180' }, '180 degrees'],
  ['quadrature', 'sample', { p: '-1' }, 'at 0'],
  ['verlet', 'sample', { h: '0' }, 'step cannot be zero'],
]);

it('tells the formulas apart', () => {
  expect(marksFor('quadrature', 'sample', { exact: '18.333333' }).exact?.status).toBe('incorrect');
  expect(marksFor('finite-differences', 'sample', { first: '[3.4366, 2.3504, 2]' }).first?.status).not.toBe('correct');
  expectRight('finite-differences', 'sample', { first: '[3.4366, 2.3504, 1.9249]', second: '4.3446' });
});

it('tells the four-point formula from the true derivative at a short step', () => {
  const params = { a: '1', t0: '0', h: '0.25' };
  expectRight('finite-differences', params, { first: '[1.1361, 1.0104, 0.99987]' });
  expect(marksFor('finite-differences', params, { first: '[1.1361, 1.0104, 1]' }).first?.status).not.toBe('correct');
});

it.each(['[-0.203125, -1.859375]', '[-0.66796875, -1.859375]'])('recognises %s as semi-implicit Euler', (euler) => {
  expect(JSON.stringify(marksFor('verlet', 'sample', { euler }).euler)).toContain('both come from the previous step');
});
