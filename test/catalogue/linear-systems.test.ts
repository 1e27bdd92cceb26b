import { describe, expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

type Values = Record<string, string>;

// The answers come from SymPy.
const CASES: [id: string, params: Values, answers: Values][] = [
  [
    'planar-system',
    { a: '1', b: '-2', c: '1', d: '3', x0: '1', y0: '-2' },
    {
      eigenvalues: '{2 - i, 2 + i}',
      x: '3*5^(n/2)*sin(n*acos(2*sqrt(5)/5)) + 5^(n/2)*cos(n*acos(2*sqrt(5)/5))',
      y: '-5^(n/2)*sin(n*acos(2*sqrt(5)/5)) - 2*5^(n/2)*cos(n*acos(2*sqrt(5)/5))',
    },
  ],
  [
    'planar-system',
    { a: '1/2', b: '1', c: '1', d: '-1', x0: '0', y0: '3' },
    { eigenvalues: '{1, -3/2}', x: '6/5 - 6*(-3/2)^n/5', y: '12*(-3/2)^n/5 + 3/5' },
  ],
  [
    'planar-system',
    { a: '2', b: '4', c: '1', d: '2', x0: '1', y0: '1' },
    { eigenvalues: '{4, 0}', x: '-0^n/2 + 3*4^n/2', y: '0^n/4 + 3*4^n/4' },
  ],
  [
    'planar-system',
    { a: '-1', b: '-3', c: '1', d: '-1/2', x0: '2', y0: '1/3' },
    {
      eigenvalues: '{-3/4 - sqrt(47)*i/4, -3/4 + sqrt(47)*i/4}',
      x: '-6*sqrt(47)*(sqrt(14)/2)^n*sin(n*acos(-3*sqrt(14)/28))/47 + 2*(sqrt(14)/2)^n*cos(n*acos(-3*sqrt(14)/28))',
      y: '25*sqrt(47)*(sqrt(14)/2)^n*sin(n*acos(-3*sqrt(14)/28))/141 + (sqrt(14)/2)^n*cos(n*acos(-3*sqrt(14)/28))/3',
    },
  ],
  ['planar-system', { a: '2', b: '0', c: '0', d: '2', x0: '1', y0: '-1' }, { eigenvalues: '{2}', x: '2^n', y: '-2^n' }],
  [
    'system-to-equation',
    { a: '1', b: '-1', c: '1', d: '1' },
    { equation: 'x(n+2) = 2*x(n+1) - 2*x(n)', general: 'sqrt(2)^n*(C1*cos(n*pi/4) + C2*sin(n*pi/4))' },
  ],
  [
    'system-to-equation',
    { a: '5', b: '-4', c: '1', d: '1' },
    { equation: 'x(n+2) = 6*x(n+1) - 9*x(n)', general: 'C1*3^n + C2*n*3^n' },
  ],
  [
    'system-to-equation',
    { a: '0', b: '1/2', c: '6', d: '0' },
    { equation: 'x(n+2) = 3*x(n)', general: 'C1*sqrt(3)^n + C2*(-sqrt(3))^n' },
  ],
  [
    'plants-and-seeds',
    { alpha: '1/3', beta: '0.7', gamma: '7', sigma: '0.45', p0: '13', s0: '0' },
    {
      matrix: '[[1.05, 0.21], [3.15, 0]]',
      plants:
        '(21/40 - 21*sqrt(85)/200)^n*(13/2 - 13*sqrt(85)/34) + (21/40 + 21*sqrt(85)/200)^n*(13*sqrt(85)/34 + 13/2)',
      seeds: '-39*sqrt(85)*(21/40 - 21*sqrt(85)/200)^n/17 + 39*sqrt(85)*(21/40 + 21*sqrt(85)/200)^n/17',
    },
  ],
  [
    'plants-and-seeds',
    { alpha: '1', beta: '0.5', gamma: '3', sigma: '0.5', p0: '10', s0: '40' },
    { matrix: '[[1.5, 0], [1.5, 0]]', plants: '10*(3/2)^n', seeds: '30*0^n + 10*(3/2)^n' },
  ],
  [
    'beetle-stages',
    { gamma1: '1', gamma2: '5', sigma1: '0.3', sigma2: '0.7', N0: '10', J0: '0', A0: '3' },
    {
      'generation-2': '[3, 4.5, 2.1]',
      eigenvalues: '{1.1145052902895, -0.55725264514473 -0.79472733158133*i, -0.55725264514473 +0.79472733158133*i}',
      nymphs:
        '7.9969789291767*0.97062971419753^n*sin(2.18231863614282458890339455857*n) + 1.4957133296585*0.97062971419753^n*cos(2.18231863614282458890339455857*n) + 8.5042866703415*1.1145052902895^n',
      juveniles:
        '-1.0405191425948*0.97062971419753^n*sin(2.18231863614282458890339455857*n) - 2.2891645498065*0.97062971419753^n*cos(2.18231863614282458890339455857*n) + 2.2891645498065*1.1145052902895^n',
      adults:
        '-0.92090055642913*0.97062971419753^n*sin(2.18231863614282458890339455857*n) + 1.5622184131146*0.97062971419753^n*cos(2.18231863614282458890339455857*n) + 1.4377815868854*1.1145052902895^n',
    },
  ],
  [
    'beetle-stages',
    { gamma1: '6', gamma2: '8', sigma1: '0.5', sigma2: '0.5', N0: '8', J0: '4', A0: '1' },
    {
      'generation-2': '[40, 16, 2]',
      eigenvalues: '{2, -1}',
      nymphs: '-8*(-1)^n*n/3 - 40*(-1)^n/9 + 112*2^n/9',
      juveniles: '4*(-1)^n*n/3 + 8*(-1)^n/9 + 28*2^n/9',
      adults: '-2*(-1)^n*n/3 + 2*(-1)^n/9 + 7*2^n/9',
    },
  ],
  [
    'beetle-stages',
    { gamma1: '0', gamma2: '6', sigma1: '1/2', sigma2: '1/3', N0: '30', J0: '6', A0: '1' },
    {
      'generation-2': '[12, 3, 5]',
      eigenvalues: '{1, -0.5 -0.86602540378444*i, -0.5 +0.86602540378444*i}',
      nymphs: '-2*sqrt(3)*sin(2*pi*n/3) + 14*cos(2*pi*n/3) + 16',
      juveniles: '4*sqrt(3)*sin(2*pi*n/3) - 2*cos(2*pi*n/3) + 8',
      adults: '-sqrt(3)*sin(2*pi*n/3) - 5*cos(2*pi*n/3)/3 + 8/3',
    },
  ],
  [
    'beetle-stages',
    { gamma1: '2', gamma2: '12', sigma1: '0.5', sigma2: '1', N0: '4', J0: '2', A0: '1' },
    {
      'generation-2': '[28, 8, 2]',
      eigenvalues: '{2, -1 -1.4142135623731*i, -1 +1.4142135623731*i}',
      nymphs: '72*2^n/11 + 2*sqrt(2)*3^(n/2)*sin(n*acos(-sqrt(3)/3))/11 - 28*3^(n/2)*cos(n*acos(-sqrt(3)/3))/11',
      juveniles: '18*2^n/11 - 5*sqrt(2)*3^(n/2)*sin(n*acos(-sqrt(3)/3))/11 + 4*3^(n/2)*cos(n*acos(-sqrt(3)/3))/11',
      adults: '9*2^n/11 + 3*sqrt(2)*3^(n/2)*sin(n*acos(-sqrt(3)/3))/11 + 2*3^(n/2)*cos(n*acos(-sqrt(3)/3))/11',
    },
  ],
  [
    'beetle-stages',
    { gamma1: '0', gamma2: '8', sigma1: '0.5', sigma2: '0.5', N0: '4', J0: '2', A0: '1' },
    {
      'generation-2': '[8, 4, 1]',
      eigenvalues: '{1.2599210498949, -0.62996052494744 -1.0911236359717*i, -0.62996052494744 +1.0911236359717*i}',
      nymphs:
        '4*2^(1/3)*2^(n/3)*sqrt(3)*(-1 + 2^(1/3))*sin(2*pi*n/3)/3 + 2^(n/3)*((-4*2^(2/3) - 4*2^(1/3))/3 + 8/3)*cos(2*pi*n/3) + 2^(n/3)*(4/3 + (4*2^(1/3) + 4*2^(2/3))/3)',
      juveniles:
        '2^(1/3)*2^(n/3)*sqrt(3)*(-2 + 2^(1/3))*sin(2*pi*n/3)/3 + 2^(n/3)*((-2*2^(1/3) - 2^(2/3))/3 + 4/3)*cos(2*pi*n/3) + 2^(n/3)*(2/3 + (2^(2/3) + 2*2^(1/3))/3)',
      adults:
        '2^(1/3)*2^(n/3)*sqrt(3)*(-1 + 2^(1/3))*sin(2*pi*n/3)/6 + 2^(n/3)*((-2^(2/3) - 2^(1/3))/6 + 2/3)*cos(2*pi*n/3) + 2^(n/3)*(1/3 + (2^(1/3) + 2^(2/3))/6)',
    },
  ],
  [
    'amazon-turtle',
    { gamma: '60', sigma0: '0.35', sigma1: '0.1', juvenile: '0.07', mu: '0.1' },
    { rho: '0.147', kojima: '1.7400431134488', 'spectral-radius': '1.0202711255276', fate: 'grows' },
  ],
  [
    'amazon-turtle',
    { gamma: '100', sigma0: '1/3', sigma1: '0.02', juvenile: '0.3', mu: '1' },
    { rho: '0.2', kojima: '0.86388766370259', 'spectral-radius': '0.86388766370259', fate: 'declines' },
  ],
  [
    'hare-lynx-linear',
    { a1: '0.2', a2: '1.1', b1: '1.3', b2: '0.9', R0: '50', L0: '20' },
    {
      modulus: '1.1180339887499',
      angle: '1.8891985746799',
      hares: '10*sqrt(451)*(sqrt(5)/2)^n*sin(n*acos(-7*sqrt(5)/50))/41 + 50*(sqrt(5)/2)^n*cos(n*acos(-7*sqrt(5)/50))',
      lynxes:
        '1080*sqrt(451)*(sqrt(5)/2)^n*sin(n*acos(-7*sqrt(5)/50))/451 + 20*(sqrt(5)/2)^n*cos(n*acos(-7*sqrt(5)/50))',
      amplitude: 'grows',
    },
  ],
  [
    'hare-lynx-linear',
    { a1: '1', a2: '1', b1: '1', b2: '0', R0: '100', L0: '30' },
    {
      modulus: '1',
      angle: '1.0471975511966',
      hares: '40*sqrt(3)*sin(pi*n/3)/3 + 100*cos(pi*n/3)',
      lynxes: '170*sqrt(3)*sin(pi*n/3)/3 + 30*cos(pi*n/3)',
      amplitude: 'constant',
    },
  ],
  [
    'trace-determinant',
    { a: '1/3', b: '2', c: '-1/7', d: '-1/3' },
    { trace: '0', determinant: '0.17460317460317', stability: 'stable' },
  ],
  ['trace-determinant', { a: '-2', b: '0', c: '5', d: '0' }, { trace: '-2', determinant: '0', stability: 'unstable' }],
  [
    'trace-determinant',
    { a: '1', b: '1', c: '0', d: '0.5' },
    { trace: '1.5', determinant: '0.5', stability: 'unstable' },
  ],
  [
    'amazon-turtle',
    { gamma: '1', sigma0: '0.1', sigma1: '0.001', juvenile: '0.0001', mu: '0' },
    { rho: '1.0e-8', kojima: '1.187381742286', 'spectral-radius': '1.00000001', fate: 'grows' },
  ],
  [
    'amazon-turtle',
    { gamma: '150', sigma0: '1', sigma1: '1', juvenile: '1', mu: '1' },
    { rho: '150', kojima: '1.5769810626814', 'spectral-radius': '1.5769810626814', fate: 'grows' },
  ],
  [
    'system-to-equation',
    { a: '2', b: '2', c: '1/3', d: '1/3' },
    { equation: 'x(n+2) = 7/3*x(n+1) + 0*x(n)', general: 'C1*(7/3)^n + C2*0^n' },
  ],
];

describe('linear-systems, with parameters set by hand', () => {
  it.each(CASES)('marks %s at %j', (id, params, answers) => expectRight(id, params, answers));

  it.each<[string, Values, string]>([
    ['system-to-equation', { a: '1', b: '0', c: '1', d: '2' }, 'nothing to eliminate'],
    ['hare-lynx-linear', { a1: '2', a2: '0.1', b1: '0.1', b2: '0.1', R0: '1', L0: '1' }, 'must be complex'],
  ])('refuses %s at %j', (id, params, reason) => {
    expect(() => marksFor(id, params, {})).toThrow(reason);
  });
});

it("follows a wrong angle to the hares' formula", () => {
  // Here r = 1 and R(1) = 1289, so the angle pi/3 gives the sine the coefficient 789/sin(pi/3).
  const hares = '1000 cos(n pi/3) + (1578/sqrt(3)) sin(n pi/3)';
  const marks = marksFor(
    'hare-lynx-linear',
    { a1: '1.514', a2: '1', b1: '1.1514', b2: '0.1', R0: '1000', L0: '225' },
    { angle: 'pi/3', hares },
  );
  expect(marks.hares?.score).toBe(0.5);
});

it("follows a student's own trace and determinant to the verdict", () => {
  const marks = marksFor('trace-determinant', 'sample', { trace: '1.2', determinant: '0.11', stability: 'unstable' });
  expect([marks.trace?.score, marks.determinant?.score, marks.stability?.score]).toEqual([1, 0, 0.5]);
});
