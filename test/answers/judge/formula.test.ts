import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type FormulaOptions, type Judgement, judgeFormula, WorkLimitError } from '../../../src/answers/judge/index.js';
import type { Domain, Tolerance } from '../../../src/answers/types.js';
import { parse } from '../../../src/math/parse.js';
import { written } from '../../math/precise/written.js';
import { parseEquation } from '../../support/equation.js';

const variables: Record<string, Domain> = {
  ...{ n: 'natural', k: 'natural', t: 'positive', a: 'positive', x: 'real', y: 'real' },
  u: { from: 0, to: '1/2' },
  w: { from: 1, to: 'inf' },
};
const tolerance: Tolerance = { relative: 0.001 };
const FIBONACCI = '(((1+sqrt(5))/2)^n-((1-sqrt(5))/2)^n)/sqrt(5)';
const vanishingUpTo = (last: number): string => Array.from({ length: last + 1 }, (_, k) => `(n-${k})`).join('*');

function judge(answer: string, key: string, options: FormulaOptions = {}): Judgement {
  return judgeFormula(written(answer), parse(key), { variables, ...options });
}

describe('exact formulas', () => {
  it.each([
    ['cos(n*pi)', '(-1)^n'],
    ['((1+i)^n+(1-i)^n)/2', '2^(n/2)*cos(n*pi/4)'],
    ['n/factorial(n)', '1/factorial(n-1)'],
    ['factorial(n)/(factorial(k)*factorial(n-k))', 'binomial(n,k)'],
    ['binomial(n,k)+binomial(n,k+1)', 'binomial(n+1,k+1)'],
    ['binomial(0,n)', '0^n'],
    ['floor(n/2)', '(2*n-1+(-1)^n)/4'],
    ['2^(2^n)*2^(2^n)', '4^(2^n)'],
    ['sqrt(x^2)', 'abs(x)'],
    ['(x^2-1)/(x-1)', 'x+1'],
    ['abs(x)/x', 'sign(x)'],
    ['(x^3)^(1/3)', 'x'],
    ['(a-t)^6000', '(t-a)^6000'],
    ['exp(50*t)^2+1', 'exp(100*t)+1'],
    ['1000*e^(0.4*t)/(e^(0.4*t)+19)', '1000/(1+19*exp(-0.4*t))'],
    ['ln((t+2)/(1-t))', '-ln((1-t)/(t+2))'],
    ['ln(1/(1/10-t))', '-ln(1/10-t)'],
    ['100/exp(3/exp(t))', '100*exp(-3*exp(-t))'],
    ['1/exp(exp(t))', 'exp(-exp(t))'],
    ['1/abs(1-2*u)', '1/(1-2*u)'],
    ['sqrt((w-1)^2)', 'w-1'],
    ['i*sqrt(t)', 'sqrt(-t)'],
    ['cos(x)*cos(y)-sin(x)*sin(y)', 'cos(x+y)'],
    ['sin(exp(t))^2', '1-cos(exp(t))^2'],
    ['t*factorial(t-1)', 'factorial(t)'],
    ['sin(n*pi)', '0'],
    ['1/2+tanh(t)/2', '1/(1+exp(-2*t))'],
  ])('%s is %s', (answer, key) => expect(judge(answer, key)).toEqual({ score: 1 }));

  it.each([
    ['exp(100*t)', 'exp(100*t)+1'],
    ['exp(1000*t)', 'exp(1000*t)+1'],
    ['x+10^-60', 'x'],
    ['sin(x)+10^-300', 'sin(x)'],
    ['sqrt(2)^n+n*(n-1)*exp(-1000)', 'sqrt(2)^n'],
    ['1000000*3^n', '1000000*3^n+1'],
    [`2^n+${vanishingUpTo(60)}`, '2^n'],
    ['n+floor(n/300)', 'n'],
    ['abs(n-5000)', '5000-n'],
    ['sqrt(x^2)', 'x'],
    ['abs(x-10^7)', '10^7-x'],
    ['ceil(x)-1', 'floor(x)'],
    ['x+sign(x-5.01)-sign(x-5.02)', 'x'],
    ['2*ln(x)', 'ln(x^2)'],
    ['(t-a)^5999', '(t-a)^6000'],
    ['sin(500*pi*t)', 'sin(pi*t)'],
    ['n^2/n', 'n'],
    ['0/0', '2^n'],
    ['t+0/0', 't'],
    ['t+0*factorial(t)', 't'],
    ['t+0/floor(t)', 't'],
    ['x', 'y'],
    ['binomial(k,n)', 'binomial(n,k)'],
    ['1/(1-2*u)', '1/(1-u)'],
    ['cos(pi*t)', '(-1)^t'],
    ['abs(t-a)', 't-a'],
    ['inf', 'n'],
    ['y(n)', 'n'],
    ['2^m', '2^n'],
    ['n*(n-50)/(2*n-100)', 'n/2'],
    ['n+binomial(n,400)', 'n'],
    ['(t^2-3*t+4)*t/2', 'factorial(t)'],
  ])('%s is not %s', (answer, key) => expect(judge(answer, key).score).toBe(0));

  it('keeps its verdict when a formula is rewritten, and loses it to any small term', () => {
    const whole = fc.integer({ min: 2, max: 40 });
    fc.assert(
      fc.property(whole, whole, whole, fc.integer({ min: 1, max: 150 }), (p, q, r, digits) => {
        const key = `${p}*(${q}/${r})^n+sqrt(${r})^n*cos(n/${p})`;
        const answer = `${r}^(n/2)*(1-2*sin(n/${2 * p})^2)+${p * q}*${q}^(n-1)/${r}^n`;
        expect(judge(answer, key).score).toBe(1);
        expect(judge(`${answer}+n*10^-${digits}`, key).score).toBe(0);
      }),
      { numRuns: 30 },
    );
  });
});

describe('rounded formulas', () => {
  it.each([
    ['0.4472*1.618^n-0.4472*(-0.618)^n', FIBONACCI],
    ['1.414^n*cos(0.7854*n)', '2^(n/2)*cos(n*pi/4)'],
    ['0.3333*n', 'n/3'],
    ['0.33333*3^n-0.66667*2^n+0.33333', '3^n/3-2^n*2/3+1/3'],
    ['333.3-333.3*0.6667^n', '1000/3*(1-(2/3)^n)'],
    ['0.1429^n', '(1/7)^n'],
    ['100*exp(-0.693*t)', '100*2^-t'],
    ['sin(6.283*t)', 'sin(2*pi*t)'],
    ['1/(1.414-t)', '1/(sqrt(2)-t)'],
    ['0.3333/(0.5001-u)', '1/(3*(1/2-u))'],
    ['exp(-0.000121*t)', '2^(-t/5730)'],
    ['0.3333*x^2-1.414*y', 'x^2/3-sqrt(2)*y'],
    ['1000/(1+19*exp(-0.4055*t))', '1000/(1+19*(2/3)^t)'],
    ['1.001*2^n', '2^n'],
    ['0.3333', '1/3'],
    ['100*1.010^t', '100*exp(0.01*t)'],
    ['0.9999^t', '2^(-t/5730)'],
    ['33330-3333.3*1.023^n', '100000/3-10000/3*1.023^n'],
    ['exp(13.86*t)', '2^(20*t)'],
    ['0.3333-exp(-t)/3', '(1-exp(-t))/3'],
    ['1.414*t^0.3333', 'sqrt(2)*t^(1/3)'],
  ])('%s passes for %s', (answer, key) => expect(judge(answer, key, { tolerance })).toEqual({ score: 1 }));

  it.each([
    ['1.3*(2*n-1)+0.1', '2*n-1'],
    [`1.5^n+${vanishingUpTo(20)}`, '1.5^n'],
    ['1000000.0*3^n', '1000000*3^n+1'],
    ['0.45*1.62^n-0.45*(-0.62)^n', FIBONACCI],
    ['0.4472*1.618^n', FIBONACCI],
    ['100*exp(-0.7*t)', '100*2^-t'],
    ['1.3*exp(100*t)', 'exp(100*t)'],
    ['exp(-0.00013*t)', '2^(-t/5730)'],
    ['1.01/(1-2*u)', '1/(1-2*u)'],
    ['3333/10000*n', 'n/3'],
    ['3333/10000', '1/3'],
    ['0.001', 'sin(n*pi)'],
    ['0.3333*abs(x)', 'x/3'],
    ['0.5^n*(1+floor(n/30))', '0.5^n'],
    ['0.5^n+10^-11', '0.5^n'],
    ['0.999^t', '2^(-t/5730)'],
    ['0.5^(t/5600)', '2^(-t/5730)'],
    ['0.5*(t-a)^6000', '(t-a)^6000'],
  ])('%s fails for %s', (answer, key) => expect(judge(answer, key, { tolerance }).score).toBe(0));

  it.each([6, 10, 12, 13, 14, 15, 17])('takes %d digits as readily as four', (digits) => {
    const [a, b, c] = [(1 + Math.sqrt(13)) / 2, (1 - Math.sqrt(13)) / 2, 1 / Math.sqrt(13)].map((x) =>
      x.toPrecision(digits),
    );
    const key = '(((1+sqrt(13))/2)^n-((1-sqrt(13))/2)^n)/sqrt(13)';
    expect(judge(`${c}*${a}^n-${c}*(${b})^n`, key, { tolerance })).toEqual({ score: 1 });
    expect(judge(`${c}*${a}^n+${c}*(${b})^n`, key, { tolerance }).score).toBe(0);
  });

  it('holds a closed form to relative·(n + 1) times the largest neighbouring size, boundary inside', () => {
    expect(judge('1.002*2^n', '2^n', { tolerance }).score).toBe(1);
    expect(judge('1.0021*2^n', '2^n', { tolerance }).score).toBe(0);
  });

  it.each<[Tolerance, string, number]>([
    [{ decimals: 2 }, '333.33*2^n', 1],
    [{ decimals: 2 }, '333.4*2^n', 0],
    [{ significant: 3 }, '333.1*2^n', 1],
    [{ significant: 3 }, '340.5*2^n', 0],
    [{ absolute: 0.1 }, '333.3*2^n', 1],
    [{ absolute: 0.1 }, '333.9*2^n', 0],
  ])('applies %o to %s', (each, answer, score) =>
    expect(judge(answer, '1000/3*2^n', { tolerance: each }).score).toBe(score),
  );
});

describe('diagnoses', () => {
  it.each([
    ['-3*2^n', '3*2^n', 'wrong-sign'],
    ['2^(n-1)', '2^n', 'index-off-by-one'],
    ['(n+1)^2', 'n^2', 'index-off-by-one'],
    ['n^2/n', 'n', 'undefined-at'],
    ['0.333*n+0.33', '(n+1)/3', 'too-few-digits'],
    ['-1/3', '1/3', 'wrong-sign'],
    ['t+0/0', 't', 'not-defined'],
    ['2^m', '2^n', 'unknown-symbol'],
    ['7*n', '3^n', undefined],
  ])('%s for %s: %s', (answer, key, code) => expect(judge(answer, key, { tolerance }).code).toBe(code));

  it('asks for exact values where there is no tolerance', () =>
    expect(judge('0.3333*n', 'n/3').code).toBe('exact-needed'));

  it('says where a formula goes wrong', () => {
    expect(judge('(n^3+5*n+6)/6', '2^n').message?.en).toBe(
      'Your formula is right up to n = 3, and goes wrong at n = 4.',
    );
  });

  it('names the condition that is missed, and not its value', () => {
    const options = {
      equation: parseEquation('y(n+2) = 5*y(n+1) - 6*y(n)'),
      conditions: ['y(0) = 2', 'y(1) = 5'].map(parseEquation),
    };
    const { code, message } = judge('3*2^n-3^n', '2^n+3^n', options);
    expect([code, message?.en]).toEqual([
      'fails-condition',
      'Your formula satisfies the equation, but not the condition on y(1).',
    ]);
  });
});

describe('faults', () => {
  it('blames a constant key that is out of reach on its author', () =>
    expect(() => judgeFormula(parse('1'), written('9^9^9^9'))).toThrow('the key is too large'));

  it.each(['9^9^9^9*n', 'n+0*factorial(10^9+n)', 'sin(10^10^9+n)'])('refuses %s', (answer) =>
    expect(() => judge(answer, 'n')).toThrow(WorkLimitError),
  );

  it.each(['1/sin(n*pi)', 'z*n', 'exp(exp(100+n))'])('blames the key %s on its author', (key) => {
    expect(() => judge('n', key)).toThrow(expect.objectContaining({ name: 'UserError' }));
  });
});
