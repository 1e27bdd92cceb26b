import { expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';
import { itRefuses, itSolves } from './hand-set-cases.js';

// The answers come from NumPy and SciPy.
itSolves([
  [
    'loan',
    { D0: '250000', N: '360', P: '2100', r2: '0.0065', P2: '900' },
    { rate: '0.00790690870616', payment: '1799.6762521', 'down-payment': '124977.513463' },
  ],
  ['loan', { D0: '1200', N: '12', P: '100', r2: '0', P2: '50' }, { rate: '0', payment: '100', 'down-payment': '600' }],
  [
    'loan',
    { D0: '1000', N: '10', P: '95', r2: '-0.01', P2: '0' },
    { rate: '-0.00921896587084', payment: '94.5829011759', 'down-payment': '1000' },
  ],
  [
    'loan',
    { D0: '500', N: '1', P: '600', r2: '0.1', P2: '110' },
    { rate: '0.2', payment: '550', 'down-payment': '400' },
  ],
  ['savings', { s0: '1000', h: '50', r: '0', N: '12' }, { solution: '1000 + 50*n', balance: '1600' }],
  [
    'savings',
    { s0: '90000', h: '-700', r: '0.007', N: '120' },
    { solution: '-10000*1.007^n - (-100000)', balance: '76904.0161902' },
  ],
  [
    'savings',
    { s0: '0', h: '100', r: '-0.02', N: '8' },
    { solution: '-5000*0.98^n - (-5000)', balance: '746.184887091' },
  ],
  [
    'compounding',
    { x0: '2500', R: '0.01', m: '720', N: '60' },
    { amounts: '[4541.74174641, 4555.27802081, 4555.29700098]' },
  ],
  [
    'compounding',
    { x0: '800', R: '-0.05', m: '1', N: '7' },
    { amounts: '[558.669836875, 558.669836875, 563.750471775]' },
  ],
  ['variable-returns', { x0: '500', h: '0', returns: ['0.5'] }, { balance: '750', gain: '0.5', 'mean-return': '0.5' }],
  [
    'variable-returns',
    { x0: '2000', h: '-150', returns: ['0.25', '-0.2', '0', '0.04', '-0.35', '0.6', '0.01', '0.12'] },
    { balance: '997.5041536', gain: '0.22350592', 'mean-return': '0.0255356436953' },
  ],
  [
    'random-returns',
    { u: '2', d: '0.5', p: '0.5', N: '9' },
    { 'log-mean': '0', 'log-deviation': '2.07944154168', 'mean-gain': '7.45058059692' },
  ],
  [
    'random-returns',
    { u: '0.8', d: '1.1', p: '0.3', N: '250' },
    { 'log-mean': '-0.0564848828089', 'log-deviation': '2.30741649693', 'mean-gain': '12.0321557683' },
  ],
  [
    'random-returns',
    { u: '1.2', d: '0.9', p: '1', N: '5' },
    { 'log-mean': '0.91160778397', 'log-deviation': '0', 'mean-gain': '2.48832' },
  ],
  [
    'returns-with-floor',
    { u: '1.05', d: '0.9', p: '0.5', gmin: '0.85', ups: ['0', '0', '0', '1', '1', '0', '1', '1'] },
    { path: '[0.9, 0.85, 0.85, 0.8925, 0.937125, 0.85, 0.8925, 0.937125]', 'tail-exponent': '10.5020235616' },
  ],
  [
    'returns-with-floor',
    { u: '0.3', d: '3', p: '0.6', gmin: '1', ups: ['1', '0'] },
    { path: '[1, 3]', 'tail-exponent': '0.433369121197' },
  ],
  [
    'asset-transfers',
    {
      rates: ['0.03', '-0.02', '0'],
      moves: ['0', '1', '0.5'],
      x0: ['0', '300', '700'],
      h: ['10', '20', '-5'],
      N: '40',
    },
    {
      matrix: '[[1.03, 0, 0.5], [0, -0.02, 0], [0, 1, 0.5]]',
      holdings: '[4741.5178822, 19.6078431373, 29.2156862756]',
      best: '3262.037792',
    },
  ],
  [
    'asset-transfers',
    { rates: ['0.1', '0.1', '0.1'], moves: ['0', '0', '0'], x0: ['1', '2', '3'], h: ['0', '0', '0'], N: '1' },
    { matrix: '[[1.1, 0, 0], [0, 1.1, 0], [0, 0, 1.1]]', holdings: '[1.1, 2.2, 3.3]', best: '6.6' },
  ],
]);

itRefuses([
  ['loan', 'book', { P2: '5000' }, 'whole price'],
  ['returns-with-floor', 'sample', { p: '0.9' }, 'negative mean logarithm'],
  ['returns-with-floor', 'sample', { u: '4', p: '1/3' }, 'negative mean logarithm'],
  ['asset-transfers', 'sample', { rates: ['0.1', '0.2'] }, 'three assets'],
]);

it("accepts the source's roundings of the loan", () => {
  expectRight('loan', 'book', { rate: '2.12%', payment: '945.63' });
  expectRight('loan', 'book', { payment: '945.64' });
});

it('refuses deposits made before the interest, and continuous interest for daily', () => {
  expect(marksFor('savings', 'book', { balance: '7700.47' }).balance?.status).toBe('incorrect');
  const deposits = marksFor(
    'savings',
    { s0: '200', h: '50', r: '0.004', N: '18' },
    { solution: '12750*1.004^n - 12550' },
  );
  expect(deposits.solution?.status).toBe('incorrect');
  expect(marksFor('compounding', 'sample', { amounts: '[2012.20, 2054.43, 2054.43]' }).amounts?.status).not.toBe(
    'correct',
  );
});

it('tells when small deposits are made beside a large balance, and accepts constants rounded to the cent', () => {
  const params = { s0: '3000', h: '50', r: '0.004', N: '18' };
  expect(marksFor('savings', params, { solution: '15550*1.004^n - 12550' }).solution?.status).toBe('incorrect');
  expectRight('savings', { ...params, r: '0.007' }, { solution: '10142.86*1.007^n - 7142.86' });
});
