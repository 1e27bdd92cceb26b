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

  it('does not multiply out a huge power', () => {
    const huge = '(x(n) + y(n) + z(n) + 1)^60';
    expect(solved(`x(n+1) = ${huge}; y(n+1) = x(n); z(n+1) = y(n)`).kind).toBe('unsolved');
  });

  it.each([
    'y(0) = 1',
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
