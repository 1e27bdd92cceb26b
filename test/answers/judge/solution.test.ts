import { describe, expect, it } from 'vitest';
import { judgeGeneralSolution, judgeParticularSolution } from '../../../src/answers/judge/index.js';
import { written } from '../../math/precise/written.js';
import { parseEquation } from '../../support/equation.js';

const tolerance = { relative: 0.001 };
const DISTINCT = 'y(n+2)-5*y(n+1)+6*y(n)=0';
const CIRCLE = 'y(n+2)+y(n)=0';
const FORCED = 'y(n+2)+y(n+1)-2*y(n)=3';
const FIBONACCI = 'y(n)=y(n-1)+y(n-2)';

describe('particular solutions', () => {
  const judge = (answer: string, equation: string) =>
    judgeParticularSolution(written(answer), parseEquation(equation), tolerance);

  it.each([
    ['n', FORCED],
    ['n+5-(-2)^n', FORCED],
    ['n+A', FORCED],
    ['n*(n+1)/2', 'y(n)=y(n-1)+n'],
    ['0.3333*n', 'y(n+2)+y(n+1)-2*y(n)=1'],
    ['-6666.7', 'y(n+1)=1.03*y(n)+200'],
    ['1/n', 'y(n+1)=n/(n+1)*y(n)'],
    ['2^(2^n)', 'y(n+1)=y(n)^2'],
    ['b/(1-a)', 'y(n+1)=a*y(n)+b'],
    ['-0.1429*cos(n*pi)', 'y(n+1)=6*y(n)+(-1)^n'],
  ])('%s solves %s', (answer, equation) => expect(judge(answer, equation)).toEqual({ score: 1 }));

  it.each([
    ['3*n', FORCED, 'not-a-solution'],
    ['A*n', FORCED, 'not-a-solution'],
    ['0/0', FORCED, 'not-a-solution'],
    ['n^2/n', FORCED, 'not-a-solution'],
    ['n+floor(n/40)', FORCED, 'not-a-solution'],
    ['n+10^-50*n', FORCED, 'not-a-solution'],
    ['(-2)^n', FORCED, 'homogeneous-only'],
    ['0.33*n', 'y(n+2)+y(n+1)-2*y(n)=1', 'too-few-digits'],
    ['-6000.5', 'y(n+1)=1.03*y(n)+200', 'not-a-solution'],
    ['1.3*n+0.1', FORCED, 'not-a-solution'],
    ['y(n)', FORCED, 'unknown-symbol'],
  ])('%s does not solve %s', (answer, equation, code) =>
    expect(judge(answer, equation)).toMatchObject({ score: 0, code }),
  );

  it('blames a faulty equation on its author', () => expect(() => judge('n', 'x = 1')).toThrow('not a recurrence'));
});

describe('general solutions', () => {
  const judge = (answer: string, equation: string) =>
    judgeGeneralSolution(written(answer), parseEquation(equation), tolerance);

  it.each([
    ['c1*(2^n+3^n)+c2*(2^n-3^n)', DISTINCT],
    ['A*2^n+B*3^n+C*2^(n+1)', DISTINCT],
    ['A^3*2^n+B*3^n/10^6', DISTINCT],
    ['A*(2^n+B*3^n)', DISTINCT],
    ['ln(A)*2^n+3^n/B', DISTINCT],
    ['C1*i^n+C2*(-i)^n', CIRCLE],
    ['A*cos(n*pi/2+B)', CIRCLE],
    ['A^2*sin(n*pi/2-B)', CIRCLE],
    ['A+B*(-2)^n+n+7', FORCED],
    ['1.189^n*(A*cos(0.7854*n)+B*sin(0.7854*n)+C*cos(2.356*n)+D*sin(2.356*n))+0.3333', 'y(n+4)+2*y(n)=1'],
    ['A*1.618^n+B*(-0.618)^n', FIBONACCI],
    ['(A+B*n)*0.6667^n', '9*y(n+2)-12*y(n+1)+4*y(n)=0'],
    ['2.236^n*(A*cos(1.107*n)+B*sin(1.107*n))', 'y(n+2)-2*y(n+1)+5*y(n)=0'],
    ['A*2.236^n*cos(1.107*n+B)', 'y(n+2)-2*y(n+1)+5*y(n)=0'],
    ['A+B*n+C*n^2+D*(-1)^n', 'y(n+4)-2*y(n+3)+2*y(n+1)-y(n)=0'],
    ['A*5^n+B*0^n', 'x(n+2)=5*x(n+1)'],
    ['A*5^n', 'x(n+2)=5*x(n+1)'],
    ['C*factorial(n-1)', 'y(n+1)=n*y(n)'],
    ['C*n', 'y(n+1)=(n+1)/n*y(n)'],
    ['1/(1+C/2^n)', 'y(n+1)=2*y(n)/(1+y(n))'],
    ['A*1.01^n+B*1.011^n', 'y(n+2)-2.021*y(n+1)+1.02111*y(n)=0'],
    ['A+2^n*B*cos(n*pi/2+C)', 'y(n+3)-y(n+2)+4*y(n+1)-4*y(n)=0'],
  ])('%s is the general solution of %s', (answer, equation) => expect(judge(answer, equation)).toEqual({ score: 1 }));

  it.each([
    ['A*2^n+B*2^(n+1)', DISTINCT, 0.5, 'too-few-solutions'],
    ['A*2^n+3^n', DISTINCT, 0.5, 'too-few-solutions'],
    ['A*B*(2^n+3^n)', DISTINCT, 0.5, 'too-few-solutions'],
    ['(A+2*B)*2^n+(A+2*B)^2*3^n', DISTINCT, 0.5, 'too-few-solutions'],
    ['A*1.618^n+B*1.6181^n', FIBONACCI, 0.5, 'too-few-solutions'],
    ['A^2*2^n+B*3^n', DISTINCT, 0.5, 'restricted-constants'],
    ['exp(A)*2^n+B*3^n', DISTINCT, 0.5, 'restricted-constants'],
    ['abs(A)*2^n+B*3^n', DISTINCT, 0.5, 'restricted-constants'],
    ['cos(n*pi/2+A)+sin(n*pi/2+B)', CIRCLE, 0.5, 'restricted-constants'],
    ['2^(n+C)', 'y(n+1)=2*y(n)', 0.5, 'restricted-constants'],
    ['2^n+3^n', DISTINCT, 0, 'no-constants'],
    ['5^n+A*0^n', 'x(n+2)=5*x(n+1)', 0, 'no-constants'],
    ['0*A', DISTINCT, 0, 'no-constants'],
    ['A+B*(-2)^n', FORCED, 0, 'homogeneous-only'],
    ['A+B*(-2)^n+C*n', FORCED, 0, 'not-a-solution'],
    ['A*2^n+B*3^n+C', DISTINCT, 0, 'not-a-solution'],
    ['A*1.618^n+B*0.618^n', FIBONACCI, 0, 'not-a-solution'],
    ['A*1.618^n+B*(-0.62)^n', FIBONACCI, 0, 'too-few-digits'],
    ['A*2^k+B*3^k', DISTINCT, 0, 'not-a-solution'],
  ])('%s for %s earns %d: %s', (answer, equation, score, code) =>
    expect(judge(answer, equation)).toMatchObject({ score, code }),
  );

  it.each([6, 10, 12, 13, 14, 15, 17])('takes roots of %d digits', (digits) => {
    for (const c of [1, 3, 5, 7]) {
      const [a, b] = [1, -1].map((sign) => ((1 + sign * Math.sqrt(1 + 4 * c)) / 2).toPrecision(digits));
      expect(judge(`A*${a}^n+B*(${b})^n`, `x(n+2)=x(n+1)+${c}*x(n)`)).toEqual({ score: 1 });
    }
  });

  it('counts the solutions in both languages', () => {
    expect(judge('A*2^n', DISTINCT).message).toEqual({
      en: 'Your formula satisfies the equation, but has only 1 independent solution of 2.',
      'pt-BR': 'Sua fórmula satisfaz a equação, mas tem só 1 solução independente de 2.',
    });
  });
});
