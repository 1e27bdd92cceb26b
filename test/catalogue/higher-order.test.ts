import { expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

// The answers are SymPy's.
const SET_BY_HAND: [id: string, params: string, answers: Record<string, string>][] = [
  [
    'fibonacci-hares',
    'a=1 b=1 R0=0 R1=1',
    {
      births: '[5, 55]',
      solution: '-sqrt(5)*(1/2 - sqrt(5)/2)^n/5 + sqrt(5)*(1/2 + sqrt(5)/2)^n/5',
      'ratio-limit': '1.6180339887499',
    },
  ],
  [
    'fibonacci-hares',
    'a=1 b=2 R0=3 R1=1',
    { births: '[41, 1367]', solution: '5*(-1)^n/3 + 4*2^n/3', 'ratio-limit': '2' },
  ],
  [
    'fibonacci-hares',
    'a=1/2 b=0.75 R0=2 R1=5',
    {
      births: '[7.25, 14.294921875]',
      solution: '(1/4 - sqrt(13)/4)^n*(1 - 9*sqrt(13)/13) + (1/4 + sqrt(13)/4)^n*(1 + 9*sqrt(13)/13)',
      'ratio-limit': '1.151387818866',
    },
  ],
  ['fibonacci-hares', 'a=1 b=2 R0=1 R1=-1', { births: '[-1, 1]', solution: '(-1)^n', 'ratio-limit': '-1' }],
  [
    'annual-plants',
    'alpha=0.6 beta=0.3 gamma=2 sigma=0.8 P0=1000',
    {
      'seed-equation': 'S(n+2) = 24/25*S(n+1) + 96/625*S(n)',
      plants:
        '[1113.6, 1222.656, 1344.79872, 1478.8067328, 1626.21554688, 1788.3116391629, 1966.5658815971, 2162.5879141087, 2378.1489169576]',
      'dominant-root': '12/25 + 4*sqrt(15)/25',
      fate: 'grows',
      'critical-seeds': '625/348',
    },
  ],
  [
    'annual-plants',
    'alpha=1/3 beta=0.9 gamma=7.5 sigma=0.35 P0=12',
    {
      'seed-equation': 'S(n+2) = 7/8*S(n+1) + 441/800*S(n)',
      plants:
        '[17.115, 21.590625, 28.326440625, 36.687467578125, 47.716484525391, 61.975890462158, 80.53261624901, 104.63024883515, 135.94507243802]',
      'dominant-root': '7/16 + 7*sqrt(97)/80',
      fate: 'grows',
      'critical-seeds': '6000/1141',
    },
  ],
  [
    'annual-plants',
    'alpha=0.5 beta=0 gamma=3 sigma=0.5 P0=100',
    {
      'seed-equation': 'S(n+2) = 3/4*S(n+1) + 0*S(n)',
      plants:
        '[75, 56.25, 42.1875, 31.640625, 23.73046875, 17.7978515625, 13.348388671875, 10.011291503906, 7.5084686279297]',
      'dominant-root': '3/4',
      fate: 'declines',
      'critical-seeds': '4',
    },
  ],
  [
    'distinct-roots',
    'b=1/2 c=-3 y0=-1 y1=0.5',
    { characteristic: 'lambda^2 + lambda/2 - 3 = 0', roots: '{-2, 3/2}', solution: '-4*(-2)^n/7 - 3*(3/2)^n/7' },
  ],
  [
    'distinct-roots',
    'b=-4 c=1 y0=2 y1=7',
    {
      characteristic: 'lambda^2 - 4*lambda + 1 = 0',
      roots: '{2 - sqrt(3), sqrt(3) + 2}',
      solution: '(1 - sqrt(3)/2)*(2 - sqrt(3))^n + (sqrt(3)/2 + 1)*(sqrt(3) + 2)^n',
    },
  ],
  [
    'distinct-roots',
    'b=-3 c=0 y0=2 y1=1',
    { characteristic: 'lambda^2 - 3*lambda = 0', roots: '{3, 0}', solution: '5*0^n/3 + 3^n/3' },
  ],
  [
    'distinct-roots',
    'b=0 c=-2 y0=0 y1=0',
    { characteristic: 'lambda^2 - 2 = 0', roots: '{-sqrt(2), sqrt(2)}', solution: '0' },
  ],
  [
    'repeated-root',
    'b=-2/3 c=1/9 y0=0 y1=4',
    { root: '0.33333333333333', general: 'C1*((1/3)^n) + C2*(n/3^n)', solution: '12*n/3^n' },
  ],
  ['repeated-root', 'b=-2 c=1 y0=3 y1=3', { root: '1', general: 'C1*(1) + C2*(n)', solution: '3' }],
  ['complex-powers', 'a=-3 b=-4 k=7', { modulus: '5', argument: '-2.2142974355882', power: '-76443 - 16124*i' }],
  ['complex-powers', 'a=-2 b=0 k=3', { modulus: '2', argument: '3.1415926535898', power: '-8' }],
  ['complex-powers', 'a=0 b=1/2 k=-3', { modulus: '1/2', argument: '1.5707963267949', power: '8*i' }],
  [
    'complex-powers',
    'a=0.3 b=-1.7 k=12',
    {
      modulus: 'sqrt(298)/10',
      argument: '-1.3961241277867',
      power: '-5487093593801/15625000000 + 236683718271*i/390625000',
    },
  ],
  [
    'complex-roots',
    'b=3 c=5 y0=2 y1=-1',
    {
      roots: '{-3/2 - sqrt(11)*i/2, -3/2 + sqrt(11)*i/2}',
      modulus: 'sqrt(5)',
      angle: 'acos(-3*sqrt(5)/10)',
      solution: '4*sqrt(11)*5^(n/2)*sin(n*acos(-3*sqrt(5)/10))/11 + 2*5^(n/2)*cos(n*acos(-3*sqrt(5)/10))',
    },
  ],
  [
    'complex-roots',
    'b=0 c=1/4 y0=1 y1=1',
    { roots: '{-i/2, i/2}', modulus: '1/2', angle: 'pi/2', solution: '2*sin(pi*n/2)/2^n + cos(pi*n/2)/2^n' },
  ],
  [
    'complex-roots',
    'b=-0.6 c=0.7 y0=1/3 y1=0',
    {
      roots: '{3/10 - sqrt(61)*i/10, 3/10 + sqrt(61)*i/10}',
      modulus: 'sqrt(70)/10',
      angle: 'acos(3*sqrt(70)/70)',
      solution:
        '-sqrt(61)*(sqrt(70)/10)^n*sin(n*acos(3*sqrt(70)/70))/61 + (sqrt(70)/10)^n*cos(n*acos(3*sqrt(70)/70))/3',
    },
  ],
  [
    'third-order',
    'c=5 y0=1 y1=2 y2=3',
    {
      roots: '{-5^(1/3), 5^(1/3)/2 - sqrt(3)*5^(1/3)*i/2, 5^(1/3)/2 + sqrt(3)*5^(1/3)*i/2}',
      general: 'C1*((-5^(1/3))^n) + C2*(5^(n/3)*cos(pi*n/3)) + C3*(5^(n/3)*sin(pi*n/3))',
      solution:
        '5^(n/3)*(sqrt(3)*5^(1/3)/5 + 2*sqrt(3)*5^(2/3)/15)*sin(pi*n/3) + 5^(n/3)*(-5^(1/3)/5 + 2*5^(2/3)/15 + 2/3)*cos(pi*n/3) + (-5^(1/3))^n*(-2*5^(2/3)/15 + 1/3 + 5^(1/3)/5)',
    },
  ],
  [
    'third-order',
    'c=-1/2 y0=0 y1=-1 y2=1/4',
    {
      roots: '{2^(2/3)/2, -2^(2/3)/4 - 2^(2/3)*sqrt(3)*i/4, -2^(2/3)/4 + 2^(2/3)*sqrt(3)*i/4}',
      general: 'C1*((2^(2/3)/2)^n) + C2*((2^(2/3)/2)^n*cos(2*pi*n/3)) + C3*((2^(2/3)/2)^n*sin(2*pi*n/3))',
      solution:
        '(2^(2/3)/2)^n*(-2^(1/3)*sqrt(3)/3 - 2^(2/3)*sqrt(3)/12)*sin(2*pi*n/3) + (2^(2/3)/2)^n*(-2^(2/3)/12 + 2^(1/3)/3)*cos(2*pi*n/3) + (2^(2/3)/2)^n*(-2^(1/3)/3 + 2^(2/3)/12)',
    },
  ],
  [
    'third-order',
    'c=-12 y0=1 y1=0 y2=0',
    {
      roots: '{12^(1/3), -12^(1/3)/2 - 2^(2/3)*3^(5/6)*i/2, -12^(1/3)/2 + 2^(2/3)*3^(5/6)*i/2}',
      general: 'C1*(12^(n/3)) + C2*((2^(2/3)*3^(1/3))^n*cos(2*pi*n/3)) + C3*((2^(2/3)*3^(1/3))^n*sin(2*pi*n/3))',
      solution: '12^(n/3)/3 + 2*(2^(2/3)*3^(1/3))^n*cos(2*pi*n/3)/3',
    },
  ],
  [
    'general-solution',
    'b=1 c=-1',
    { roots: '{-sqrt(5)/2 - 1/2, -1/2 + sqrt(5)/2}', general: 'C1*((-sqrt(5)/2 - 1/2)^n) + C2*((-1/2 + sqrt(5)/2)^n)' },
  ],
  ['general-solution', 'b=1 c=1/4', { roots: '{-1/2}', general: 'C1*((-1/2)^n) + C2*((-1/2)^n*n)' }],
  [
    'general-solution',
    'b=3 c=7',
    {
      roots: '{-3/2 - sqrt(19)*i/2, -3/2 + sqrt(19)*i/2}',
      general: 'C1*(7^(n/2)*cos(n*acos(-3*sqrt(7)/14))) + C2*(7^(n/2)*sin(n*acos(-3*sqrt(7)/14)))',
    },
  ],
  [
    'constant-forcing',
    'b=1 c=-2 k=3 y0=2 y1=0',
    { terms: '[7, -4, 21, -26, 71, -120, 265, -502, 1035]', solution: '(-2)^n + n + 1' },
  ],
  [
    'constant-forcing',
    'b=-2 c=1 k=5 y0=1 y1=-1',
    { terms: '[2, 10, 23, 41, 64, 92, 125, 163, 206]', solution: '5*n^2/2 - 9*n/2 + 1' },
  ],
  [
    'constant-forcing',
    'b=1 c=3 k=-1/2 y0=0 y1=2',
    {
      terms: '[-2.5, -4, 11, 0.5, -34, 32, 69.5, -166, -43]',
      solution: '43*sqrt(11)*3^(n/2)*sin(n*acos(-sqrt(3)/6))/110 + 3^(n/2)*cos(n*acos(-sqrt(3)/6))/10 - 1/10',
    },
  ],
  [
    'constant-forcing',
    'b=2 c=0 k=1 y0=4 y1=1',
    { terms: '[-1, 3, -5, 11, -21, 43, -85, 171, -341]', solution: '-(-2)^n/3 + 4*0^n + 1/3' },
  ],
  [
    'exponential-forcing',
    'b=-1 c=1/4 k=3 q=1/2 y0=1 y1=0',
    { terms: '[2.75, 4.25, 4.3125]', particular: '6*n^2/2^n', solution: '6*n^2/2^n - 7*n/2^n + (1/2)^n' },
  ],
  [
    'exponential-forcing',
    'b=-1 c=-1 k=-2 q=-3 y0=0 y1=1',
    {
      terms: '[-1, 6, -13]',
      particular: '-2*(-3)^n/11',
      solution: '-2*(-3)^n/11 + (1/11 - 4*sqrt(5)/55)*(1/2 - sqrt(5)/2)^n + (1/11 + 4*sqrt(5)/55)*(1/2 + sqrt(5)/2)^n',
    },
  ],
  [
    'exponential-forcing',
    'b=-3 c=2 k=1 q=1 y0=0 y1=0',
    { terms: '[1, 4, 11]', particular: '-n', solution: '2^n - n - 1' },
  ],
  [
    'exponential-forcing',
    'b=1 c=2 k=0 q=2 y0=1 y1=1',
    {
      terms: '[-3, 1, 5]',
      particular: '0',
      solution: '3*2^(n/2)*sqrt(7)*sin(n*acos(-sqrt(2)/4))/7 + 2^(n/2)*cos(n*acos(-sqrt(2)/4))',
    },
  ],
];

it.each(SET_BY_HAND)('%s with %s', (id, params, answers) => {
  expectRight(id, Object.fromEntries(params.split(' ').map((each) => each.split('='))), answers);
});

it.each([
  ['distinct-roots', { b: '2', c: '1', y0: '1', y1: '1' }, 'real and distinct'],
  ['complex-roots', { b: '2', c: '1', y0: '1', y1: '1' }, 'must be complex'],
  ['fibonacci-hares', { a: '0', b: '2', R0: '1', R1: '1' }, 'outgrows the other'],
])('%s refuses %j', (id, params, reason) => {
  expect(() => marksFor(id, params, {})).toThrow(reason);
});

it('follows a wrong characteristic equation through its roots to the solution', () => {
  const answers = { characteristic: 'x^2 - 5x + 4 = 0', roots: '{1, 4}', solution: '1 + 4^n' };
  const marks = marksFor('distinct-roots', 'I.7', answers);
  expect(Object.keys(answers).map((part) => marks[part]?.score)).toEqual([0, 0.5, 0.5]);
});

it('accepts any particular solution', () => {
  expectRight('exponential-forcing', 'VI.1', { particular: '(n^2/8 + 3n - 1)(-2)^n' });
});

it('accepts closed forms with sensibly rounded decimals', () => {
  expectRight('fibonacci-hares', 'binet', { solution: '0.4472*1.618^n - 0.4472*(-0.618)^n' });
  expectRight('complex-roots', 'I.5', { solution: '3.606^n (cos(0.9828 n) - 0.3333 sin(0.9828 n))' });
});

it("recognises the book's arc tangent in the wrong quadrant", () => {
  const marks = marksFor('complex-powers', { a: '-1', b: '1', k: '3' }, { argument: '-pi/4' });
  expect(marks.argument?.feedback).toContain('quadrant');
});
