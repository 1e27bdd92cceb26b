import { describe, expect, it } from 'vitest';
import { judgeEquation, judgeRecurrence } from '../../../src/answers/judge/index.js';
import { writtenEquation } from '../../math/precise/written.js';
import { parseEquation } from '../../support/equation.js';

const tolerance = { relative: 0.001 };

describe('equations', () => {
  const judge = (answer: string, key: string) => judgeEquation(writtenEquation(answer), parseEquation(key), tolerance);

  it.each([
    ['2*(r-2)*(r-3)=0', 'L^2-5*L+6=0'],
    ['x=1+1/x', 'L^2=L+1'],
    ['1/x+1/x^2=1', 'L^2=L+1'],
    ['x*(1+x)=3*x', 'x=3*x/(1+x)'],
    ['sqrt(2)*x^2=2*sqrt(2)', 'x^2=2'],
    ['y-2*x=1', '2*y=4*x+2'],
    ['x^2-0.3333*x-0.1429=0', '21*x^2-7*x-3=0'],
    ['(x-1.618)*(x+0.618)=0', 'x^2=x+1'],
    ['x^2-3.333*x+2.778=0', '(3*x-5)^2=0'],
    ['0.5/L+2/L^2=1', 'L^2-L/2-2=0'],
    ['exp(-0.3333*x)=x', 'x=exp(-x/3)'],
  ])('%s is %s', (answer, key) => expect(judge(answer, key)).toEqual({ score: 1 }));

  it.each([
    ['0=0', 'x^2=1'],
    ['x=x', 'x^2=1'],
    ['1=0', 'x^2=1'],
    ['x=0/0', 'x^2=1'],
    ['x-2=0', '(x-2)^2=0'],
    ['x*(x^2-1)=0', 'x^2=1'],
    ['(x^2-1)/(x-1)=0', 'x^2=1'],
    ['(x^2+1)*(x-1)=0', 'x=1'],
    ['x^2=1+10^-40', 'x^2=1'],
    ['x-2*y=1', 'y-2*x=1'],
    ['x^2=y', 'x^2=1'],
    ['abs(x)=1', 'x=1'],
    ['x^2-0.33*x-0.14=0', '21*x^2-7*x-3=0'],
    ['x^2-1000.5*x+0.0012=0', 'x^2-1000.5*x+0.001=0'],
    ['0.0012*x^2-x+1=0', '0.001*x^2-x+1=0'],
    ['x^2+9000.5*x-9000.25*x=1', 'x^2=1'],
    ['1=3/(1+x)', 'x=3*x/(1+x)'],
  ])('%s is not %s', (answer, key) => expect(judge(answer, key).score).toBe(0));

  it('says why', () => {
    expect(judge('x+x=2*x', 'x=1').code).toBe('always-true');
    expect(judge('x=0.33', '3*x=1').code).toBe('too-few-digits');
  });

  it('blames an empty key on its author', () => expect(() => judge('x=1', 'x=x')).toThrow('always true'));
});

describe('recurrences', () => {
  const judge = (answer: string, key: string) =>
    judgeRecurrence(writtenEquation(answer), parseEquation(key), tolerance);
  const WHALES = 'P(n+1)=1.25*P(n)-300';

  it.each([
    ['P(n)-P(n-1)=P(n-1)/4-300', WHALES],
    ['S(n+2)=3/4*S(n+1)-0*S(n)', 'S(n+2)=0.75*S(n+1)'],
    ['4*y(k+3)+1200=5*y(k+2)', WHALES],
    ['y(n)=n*y(n-1)', 'y(n+1)=(n+1)*y(n)'],
    ['y(n+1)/(n+1)=y(n)', 'y(n+1)=(n+1)*y(n)'],
    ['y(n)=y(n-1)-(-1)^n', 'y(n+1)=y(n)+(-1)^n'],
    ['P(n+1)/P(n)=2', 'P(n+1)=2*P(n)'],
    ['1/x(n+1)=1/(2*x(n))+1/2', 'x(n+1)=2*x(n)/(1+x(n))'],
    ['x(n+1)*exp(x(n))=3*x(n)', 'x(n+1)=3*x(n)*exp(-x(n))'],
    ['x(n+1)=r*x(n)-r*x(n)^2/K', 'x(n+1)=r*x(n)*(1-x(n)/K)'],
    ['P(n+1)=1.3333*P(n)-1667', 'P(n+1)=4/3*P(n)-5000/3'],
    ['N(n)=2*N(n-1)*exp(-P(n-1))', 'N(n+1)=2*N(n)/exp(P(n))'],
    ['y(n+1)=0.3333*y(n)+1.414^n', 'y(n+1)=y(n)/3+sqrt(2)^n'],
  ])('%s is %s', (answer, key) => expect(judge(answer, key)).toEqual({ score: 1 }));

  it.each([
    ['P(n+1)=1.25*(P(n)-300)', WHALES],
    ['P(n+1)=1.25*P(n)-301', WHALES],
    ['P(n)=1.25*P(n+1)-300', WHALES],
    ['P(n+1)=1.26*P(n)-300', WHALES],
    ['y(n+1)=n*y(n)', 'y(n+1)=(n+1)*y(n)'],
    ['y(n)=y(n-1)+2^n', 'y(n+1)=y(n)+2^n'],
    ['P(n)*P(n+1)=2*P(n)^2', 'P(n+1)=2*P(n)'],
    ['P(n+1)=P(n+1)', WHALES],
    ['P(n+1)=1.25*P(n)-300+0*factorial(P(n))', WHALES],
    ['N(n+1)=2*P(n)*exp(-N(n))', 'N(n+1)=2*N(n)*exp(-P(n))'],
    ['P(n+1)=1.25*Q(n)-300', WHALES],
    ['P(n+1)=1.002*P(n)', 'P(n+1)=1.005*P(n)'],
  ])('%s is not %s', (answer, key) => expect(judge(answer, key).score).toBe(0));

  it.each([
    ['P(n+2)=1.25*P(n)-300', 'wrong-order'],
    ['P(2*n)=P(n)', 'not-a-recurrence'],
    ['P(n+1)=1.25*P(0)', 'not-a-recurrence'],
    ['P(n+1)=g*P(n)', 'unknown-symbol'],
  ])('%s: %s', (answer, code) => expect(judge(answer, WHALES).code).toBe(code));
});
