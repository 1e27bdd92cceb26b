import { describe, expect, it } from 'vitest';
import { UserError } from '../../../src/common/user-error.js';
import { solve, splitStatements } from '../../../src/engine/solve/index.js';
import { compile } from '../../../src/math/double.js';
import { symbolsOf } from '../../../src/math/expression.js';
import { texts } from '../matrix/support.js';
import { equationsOf, expectStepsToRender, wordsOf } from '../systems/support.js';

function solved(text: string) {
  const solution = solve(equationsOf(text));
  expectStepsToRender(solution);
  return solution;
}

const termsOf = ({ terms }: ReturnType<typeof solved>, count: number) =>
  terms?.rows.slice(0, count).map((row) => texts(row).join());

describe('solve', () => {
  it('gives a closed form in n, whatever the letter of the index', () => {
    const { kind, closedForms } = solved('P(t+1) = 2*P(t) + 1; P(0) = 0');
    expect(kind).toBe('linear');
    expect(closedForms.map((each) => compile(each, ['n'])([10]))).toEqual([1023]);
  });

  it('gives the general solution, and no terms, without conditions', () => {
    const { closedForms, terms } = solved('y(n+2) = 5*y(n+1) - 6*y(n)');
    expect(closedForms.flatMap(symbolsOf).sort()).toEqual(['C1', 'C2', 'n']);
    expect(terms).toBeUndefined();
  });

  it.each([
    ['y(n+1) = (n+1)*y(n) + 2^n*factorial(n+1); y(0) = 1', '2^n*factorial(n)'],
    ['y(n+1) = (2*n+1)*y(n); y(0) = 1', '(1/2)^n*factorial(2*n)/factorial(n)'],
    ['y(n) = y(n-1) + n^5; y(0) = 0', 'n^6/6 + n^5/2 + 5*n^4/12 - n^2/12'],
    ['y(n+2) = 2*cos(1)*y(n+1) - y(n); y(0) = 0; y(1) = sin(1)', 'sin(n)'],
    ['y(n+2) = 6*cos(2)*y(n+1) - 9*y(n); y(0) = 1; y(1) = 3*cos(2)', '3^n*cos(2*n)'],
    ['C(n+1) = 2*C(n) + 1', 'c*2^n - 1'],
    ['C(n+2) = 5*C(n+1) - 6*C(n)', 'c1*3^n + c2*2^n'],
  ])('writes the solution of %s as a teacher would', (text, expected) => {
    expect(texts(solved(text).closedForms)).toEqual([expected]);
  });

  it.each([
    ['y(n+1) = 2*y(n) + cosh(n)', (y: number, n: number) => 2 * y + Math.cosh(n)],
    ['y(n+1) = e*y(n) + n*sinh(n - 1)', (y: number, n: number) => Math.E * y + n * Math.sinh(n - 1)],
    ['(n+1)*y(n+1) = (n+2)*y(n) + 1', (y: number, n: number) => ((n + 2) * y + 1) / (n + 1)],
    ['(n+1)*y(n+1) = (n+4)*y(n) + 2*n - 5', (y: number, n: number) => ((n + 4) * y + 2 * n - 5) / (n + 1)],
    ['y(n+1) = 3*y(n)/(2*n + 3)', (y: number, n: number) => (3 * y) / (2 * n + 3)],
  ])('gives a closed form of %s that agrees with iteration', (text, next) => {
    const eighth = [0, 1, 2, 3, 4, 5, 6, 7].reduce(next, 1);
    const ratios = solved(`${text}; y(0) = 1`).closedForms.map((each) => compile(each, ['n'])([8]) / eighth);
    expect(ratios).toEqual([expect.closeTo(1, 10)]);
  });

  it('ends a real sequence where its next term would be complex', () => {
    const { terms } = solved('x(n+1) = ln(x(n)); x(0) = 2');
    expect([terms?.rows.length, terms?.endsEarly]).toEqual([3, true]);
    expect(termsOf(solved('x(n+1) = x(n)^2 + i; x(0) = 0'), 3)).toEqual(['0', 'i', '-1 + i']);
  });

  it('keeps the letter of the index where there is no closed form', () => {
    const words = wordsOf(solved('N(t+2) = N(t+1)*(2 - N(t)); N(0) = 1; N(1) = 2'));
    expect(words).toContain('N_{t}');
    expect(words).not.toContain('_{n');
  });

  it('states the form of each sequence of a forced system before fitting its constants', () => {
    const steps = solved('x(n+1) = 2*x(n) + y(n); y(n+1) = 3*y(n) + 2; x(0) = 0; y(0) = 0').steps('en');
    expect(steps.find(({ title }) => title.includes('y_{n}'))?.body).toMatch(/y_\{n\} = C_\{1\}[^$]* - 1\$/);
  });

  it('takes equations and conditions in any order', () => {
    const solution = solved('y(0) = 1; x(n+1) = y(n); x(0) = 0; y(n+1) = x(n) + y(n)');
    expect(solution).toMatchObject({ kind: 'linear-system', sequences: ['x', 'y'] });
    expect(termsOf(solution, 4)).toEqual(['0,1', '1,1', '1,2', '2,3']);
  });

  it.each([
    ['x(n+1) = 2*x(n)*(1 - x(n))', 'map', ['0 unstable', '1/2 stable']],
    ['x(n+1) = 3*x(n)*(1 - x(n-1))/2', 'nonlinear-system', ['0 unstable', '1/3 stable']],
    ['x(n+1) = 2*x(n) - x(n)*y(n); y(n+1) = x(n)*y(n)/3', 'nonlinear-system', ['0,0 unstable', '3,1 unstable']],
  ])('finds the equilibria of %s', (text, kind, expected) => {
    const solution = solved(text);
    expect(solution).toMatchObject({ kind, closedForms: [] });
    expect(solution.equilibria.map(({ point, stability }) => `${texts(point)} ${stability}`)).toEqual(expected);
    expect(wordsOf(solution)).toContain('To see the terms, give');
  });

  it.each([
    ['y(n+2) = n*y(n+1) + y(n); y(0) = 1; y(1) = 1', 'is linear, but', ['1', '1', '1', '2', '5']],
    ['y(n+1) = y(n)^2 + n; y(0) = 1', 'not linear', ['1', '1', '2', '6', '39']],
    ['x(n+1) = n*y(n); y(n+1) = x(n) + 1; x(1) = 1; y(1) = 1', 'is linear, but', ['1,1', '1,2', '4,2']],
    ['x(n+1) = y(n) + 1/(n+1); y(n+1) = x(n); x(0) = 0; y(0) = 0', 'is linear, but', ['0,0', '1,0', '1/2,1']],
  ])('says that it cannot solve %s, and gives terms', (text, reason, expected) => {
    const solution = solved(text);
    expect(solution.kind).toBe('unsolved');
    expect(wordsOf(solution)).toContain(reason);
    expect(termsOf(solution, expected.length)).toEqual(expected);
  });

  it.each(['x(n+1) = r*x(n)*(1 - x(n))', 'x(n+1) = r*y(n); y(n+1) = x(n)'])('asks for a number in %s', (text) => {
    expect(() => solved(text)).toThrow('"r" has no value');
  });

  it('stops the terms where they are undefined', () => {
    const solution = solved('x(n+1) = 1/(y(n) - 1); y(n+1) = x(n); x(0) = 1; y(0) = 2');
    expect(termsOf(solution, 9)).toEqual(['1,2', '1,1']);
    expect(solution.terms?.endsEarly).toBe(true);
  });

  it('gives only the terms of a map of high degree', () => {
    const solution = solved('y(n+1) = y(n)^20 + 1/10; y(0) = 1');
    expect(solution.kind).toBe('unsolved');
    expect(termsOf(solution, 2)).toEqual(['1', '11/10']);
  });

  // The values are those three steps after the first condition, iterated by hand.
  it.each([
    ['P(n+1) = 1.01*P(n) + 5; P(2020) = 100', 2020, [118.1806]],
    ['P(t) = 1.5*P(t-1) + t; P(2000) = 0', 2000, [9508.25]],
    ['y(n+1) = (n + 1)*y(n); y(20) = 1', 20, [10626]],
    ['y(n+2) = y(n+1) + y(n); y(-49) = 3; y(-50) = 1', -50, [7]],
    ['x(n+1) = 1.1*x(n) + y(n); y(n+1) = y(n)/2; x(1990) = 0; y(1990) = 8', 1990, [16.08, 1]],
  ])('keeps the numbers short in %s, which starts far from 0', (text, start, values) => {
    const solution = solved(text);
    expect(solution.closedForms.map((each) => compile(each, ['n'])([start + 3]))).toEqual(
      values.map((value) => expect.closeTo(value, 6)),
    );
    expect(solution.terms?.firstIndex).toBe(start);
    expect(wordsOf(solution)).toContain(`| $${start + 3}$ |`);
    expect(wordsOf(solution)).not.toMatch(/(\\,\d{3}){8}/);
  });

  it('does not multiply out a huge power', () => {
    const huge = '(x(n) + y(n) + z(n) + 1)^60';
    expect(solved(`x(n+1) = ${huge}; y(n+1) = x(n); z(n+1) = y(n)`).kind).toBe('unsolved');
  });

  it.each([
    'y(0) = 1',
    'y(n+1) = 2*y(n) + n^200',
    'y(n+1) = (n + 1)^20*(n - 1)^20*y(n)',
    'x(k+1) = y(k) + 1/(k + 1)^200; y(k+1) = x(k)',
    'x = 2*x + 1',
    'y(n+100000) = y(n)',
    'y(n+1) = 2*y(n); y(0) = 1; y(1) = 5',
    'y(n+1) = 2*y(n); y(10^12) = 1',
    'x(n+40) = y(n); y(n+1) = x(n)',
    'x(n+1) = y(n); y(n+1) = x(n); x(0) = 1; y(5000) = 2',
  ])('refuses %s', (text) => {
    expect(() => solve(equationsOf(text))).toThrow(UserError);
  });
});

describe('splitStatements', () => {
  it('parts at semicolons, commas and line breaks, but not inside brackets or numbers', () => {
    expect(splitStatements('y(n+1) = 1,5 y(n) + binomial(n; 2); y(0) = 1, x(0) = 2\n\nz(0) = 3;')).toEqual([
      'y(n+1) = 1,5 y(n) + binomial(n; 2)',
      'y(0) = 1',
      'x(0) = 2',
      'z(0) = 3',
    ]);
  });
});
