import { expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

// The answers are SymPy's.
const SET_BY_HAND: [id: string, params: string, answers: Record<string, string>][] = [
  ['arithmetic-progression', 'a1=-5/2 d=1/3 N=7', { term: 'n/3 - 17/6', sum: '-10.5' }],
  ['arithmetic-progression', 'a1=4 d=0 N=1', { term: '4', sum: '4' }],
  ['geometric-progression', 'q=-1/2 k=4 yk=3 N=9', { term: '3*(-1/2)^(n - 4)', sum: '-16.03125' }],
  ['geometric-progression', 'q=1 k=-2 yk=0.5 N=3', { term: '1/2', sum: '1.5' }],
  ['geometric-progression', 'q=7 k=0 yk=1 N=30', { term: '7^n', sum: '2.6295897005808e+25' }],
  [
    'classify-equation',
    'high=0 low=-3 a=-1/2 p=2 b=0 s=2',
    { order: '3', linear: 'no', homogeneous: 'yes', autonomous: 'yes' },
  ],
  [
    'classify-equation',
    'high=5 low=4 a=1 p=-1 b=-1 s=0',
    { order: '1', linear: 'no', homogeneous: 'no', autonomous: 'yes' },
  ],
  [
    'classify-equation',
    'high=1 low=0 a=-1 p=1 b=2 s=-1',
    { order: '1', linear: 'yes', homogeneous: 'no', autonomous: 'no' },
  ],
  ['cell-division', 'M0=7 a=1.5 n1=0 n2=100', { solution: '7*(3/2)^n', counts: '[7, 2.8459282427465e+18]' }],
  ['cell-division', 'M0=50 a=1 n1=3 n2=2', { solution: '50', counts: '[50, 50]' }],
  ['cell-fusion', 'M0=729 m=3 N=6', { solution: '729/3^n', 'whole-cells': '1' }],
  ['cell-fusion', 'M0=100 m=5 N=4', { solution: '100/5^n', 'whole-cells': '0' }],
  [
    'gall-aphids',
    'f=10 r=1/3 mu=0.9 a0=40',
    {
      'growth-factor': '0.33333333333333',
      females: '[0.16460905349794, 0.0060966316110349]',
      'generation-100': '7.7613008699305e-47',
    },
  ],
  ['gall-aphids', 'f=8 r=0.5 mu=0.75 a0=3', { 'growth-factor': '1', females: '[3, 3]', 'generation-100': '3' }],
  [
    'whale-harvest',
    'P0=1000 g=0.25 h=300',
    {
      model: 'P(n+1) = 5/4*P(n) - 300',
      solution: '1200 - 200*(5/4)^n',
      'sustainable-catch': '250',
      'extinction-year': '9',
    },
  ],
  [
    'whale-harvest',
    'P0=210 g=0.1 h=121',
    {
      model: 'P(n+1) = 11/10*P(n) - 121',
      solution: '1210 - 1000*(11/10)^n',
      'sustainable-catch': '21',
      'extinction-year': '2',
    },
  ],
  [
    'whale-harvest',
    'P0=900 g=0 h=300',
    { model: 'P(n+1) = 1*P(n) - 300', solution: '900 - 300*n', 'sustainable-catch': '0', 'extinction-year': '3' },
  ],
  [
    'whale-harvest',
    'P0=1000 g=0.01 h=10.01',
    {
      model: 'P(n+1) = 101/100*P(n) - 1001/100',
      solution: '1001 - (101/100)^n',
      'sustainable-catch': '10',
      'extinction-year': '695',
    },
  ],
  [
    'drug-dosing',
    'Q0=2.5 r=1/3',
    {
      terms: '[4.1666666666667, 5.2777777777778, 6.0185185185185]',
      solution: '15/2 - 15*(2/3)^(n + 1)/2',
      limit: '7.5',
    },
  ],
  ['drug-dosing', 'Q0=80 r=1', { terms: '[80, 80, 80]', solution: '80', limit: '80' }],
  [
    'variable-coefficient',
    'm=12 y0=-2/3',
    {
      terms:
        '[-0.66666666666667, 8, -44, 146.66666666667, -330, 528, -616, 528, -330, 146.66666666667, -44, 8, -0.66666666666667, 0]',
      solution: '(-2/3)*(-1)^n*binomial(12, n)',
    },
  ],
  ['variable-coefficient', 'm=0 y0=5', { terms: '[5, 0]', solution: '(5)*(-1)^n*binomial(0, n)' }],
  ['variable-coefficient', 'm=1 y0=2', { terms: '[2, -2, 0]', solution: '(2)*(-1)^n*binomial(1, n)' }],
];

it.each(SET_BY_HAND)('%s with %s', (id, params, answers) => {
  expectRight(id, Object.fromEntries(params.split(' ').map((each) => each.split('='))), answers);
});

it.each([
  ['whale-harvest', { P0: '1000', g: '0.25', h: '250' }, 'the catch exceeds its growth'],
  ['geometric-progression', { q: '0', k: '2', yk: '1', N: '3' }, 'a ratio of 0'],
  ['variable-coefficient', { m: '1/2', y0: '1' }, 'up to the index'],
])('%s refuses %j', (id, params, reason) => {
  expect(() => marksFor(id, params, {})).toThrow(reason);
});

it("solves a student's own model of the whales, and follows it to the year of extinction", () => {
  const answers = { model: 'P(n+1) = 1.2 P(n) - 300', solution: '1500 - 500*1.2^n', 'extinction-year': '7' };
  const marks = marksFor('whale-harvest', 'book', answers);
  expect(Object.keys(answers).map((part) => marks[part]?.score)).toEqual([0, 0.5, 0.5]);
});

it('recognises a catch that is taken before the growth', () => {
  const marks = marksFor('whale-harvest', 'book', { model: 'P(n+1) = 1.25(P(n) - 300)' });
  expect(marks.model?.feedback).toContain("after the year's growth");
});

it('accepts any dose whose limit lies between 520 and 640 mg', () => {
  const isRight = (dose: string) =>
    marksFor('drug-dosing', 'sample', { 'new-dose': dose })['new-dose']?.status === 'correct';
  expect(['129', '130', '147.5', '160', '161'].map(isRight)).toEqual([false, true, true, true, false]);
});
