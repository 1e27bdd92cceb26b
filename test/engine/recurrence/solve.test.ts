import fc from 'fast-check';
import Fraction from 'fraction.js';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import { NoClosedFormError, solveRecurrence } from '../../../src/engine/recurrence/index.js';
import { compile, toDouble } from '../../../src/math/double.js';
import { type Expr, isApproximate } from '../../../src/math/expression.js';
import { integer } from '../../../src/math/nodes.js';
import { toText } from '../../../src/math/print.js';
import { parseEquation } from '../../support/equation.js';

function solve(problem: string) {
  const [equation = '', ...conditions] = problem.split(';');
  return solveRecurrence(parseEquation(equation), conditions.map(parseEquation));
}

function expectValues(formula: Expr, expected: readonly number[], from = 0, variable = 'n') {
  const valueAt = compile(formula, [variable]);
  const size = Math.max(1, ...expected.map(Math.abs));
  for (const [k, value] of expected.entries()) expect(Math.abs(valueAt([from + k]) - value)).toBeLessThan(1e-8 * size);
}

const text = (value: Expr | undefined) => value && toText(value);

describe('closed forms', () => {
  it("reproduce Diniz's Table 1.1", () => {
    const table = [2, 0, 7, -4, 21, -26, 71, -120, 265, -502, 1035];
    const solved = solve('y(n+2) + y(n+1) - 2y(n) = 3; y(0) = 2; y(1) = 0');
    expect(solved.terms(integer(0), integer(10)).map(toDouble)).toEqual(table);
    expectValues(solved.closedForm, table);
  });

  it.each([
    ['P(n+1) = 1.25 P(n) - 300; P(0) = 1000', '1200 - 200*1.25^n'],
    ['a(k) = 5a(k-1) - 6a(k-2); a(0) = 2; a(1) = 5', '3^k + 2^k'],
    ['y(n+2) = 5y(n+1) - 6y(n); y(1) = 5; y(4) = 97', '3^n + 2^n'],
    ['y(n+2) = 5y(n+1) - 6y(n); y(0) = 2; y(1) = 2y(0) + 1; y(2) = 13', '3^n + 2^n'],
    ['y(n+1) = 3y(n); y(0) = a', 'a*3^n'],
    ['y(n+2) = 2y(n+1); y(0) = 10', '10*2^n'],
    ['y(n+2) = 2y(n+1); y(0) = 10; y(1) = 2', '2^n + 9*0^n'],
    ['y(n+2) + y(n) = 0', 'C1*cos(pi*n/2) + C2*sin(pi*n/2)'],
    ['y(n+2) + y(n) = 0; y(0) = 1; y(2) = -1', 'cos(pi*n/2) + K*sin(pi*n/2)'],
    ['(n+1)*y(n+1) = (n-3)*y(n); y(0) = 1', '(-1)^n*binomial(3, n)'],
    ['y(n) = n y(n-1); y(0) = 1', 'factorial(n)'],
    ['y(n+1) = (1 + 1/n) y(n)', 'C*n'],
  ])('%s gives %s', (problem, expected) => {
    expect(toText(solve(problem).closedForm)).toBe(expected);
  });

  it.each([
    ['y(n+3) + 5y(n) = 0; y(0) = 1; y(1) = 2; y(2) = 3', [1, 2, 3, -5, -10, -15, 25]],
    ['y(n+5) = 2y(n); y(0) = 1; y(1) = 2; y(2) = 3; y(3) = 0; y(4) = 0', [1, 2, 3, 0, 0, 2, 4, 6, 0]],
    ['y(n+4) + 2y(n+2) + y(n) = 1; y(0) = 1; y(1) = 0; y(2) = 0; y(3) = 0', [1, 0, 0, 0, 0, 1, 1, -1, -1]],
    ['y(n+1) = 2y(n) + sin(n); y(0) = 1', [1, 2, 4 + Math.sin(1), 8 + 2 * Math.sin(1) + Math.sin(2)]],
    ['y(n+2) = 2cos(1) y(n+1) - y(n); y(0) = 0; y(1) = sin(1)', [0, 1, 2, 3, 4].map(Math.sin)],
    ['y(n+2) = 3; y(0) = 10; y(1) = 1', [10, 1, 3, 3]],
    ['y(n+1) = (4n + 2)/(n + 2) y(n); y(0) = 1', [1, 1, 2, 5, 14, 42]],
    ['y(n+1) = (3n + 1) y(n); y(0) = 1', [1, 1, 4, 28, 280]],
    ['y(n+1) = 2^n y(n); y(0) = 1', [1, 1, 2, 8, 64]],
    ['y(n+1) = (n + 1) y(n) + (n + 1)!; y(0) = 1', [1, 2, 6, 24, 120]],
  ])('%s is exact', (problem, terms) => {
    const { closedForm } = solve(problem);
    expect(isApproximate(closedForm)).toBe(false);
    expectValues(closedForm, terms);
  });

  it("are numeric for Perrin's numbers, whose terms stay exact", () => {
    const perrin = solve('y(n+3) = y(n+1) + y(n); y(0) = 3; y(1) = 0; y(2) = 2');
    expectValues(perrin.closedForm, [3, 0, 2, 3, 2, 5, 5, 7, 10, 12, 17]);
    expect(text(perrin.term(integer(20)))).toBe('277');
  });

  const FORCINGS: readonly [string, (n: number) => number][] = [
    ['0', () => 0],
    ['3', () => 3],
    ['n^2 - 1', (n) => n * n - 1],
    ['n 2^n', (n) => n * 2 ** n],
    ['(-1)^(n+1) + n', (n) => (-1) ** (n + 1) + n],
    ['n cos(pi n/2)', (n) => n * Math.round(Math.cos((Math.PI * n) / 2))],
    ['(-2)^n sin(pi n/2 + pi)', (n) => -((-2) ** n) * Math.round(Math.sin((Math.PI * n) / 2))],
    ['4 cos(pi n/3)^2', (n) => (n % 3 === 0 ? 4 : 1)],
  ];

  it('satisfy their recurrence and conditions, by iteration in fractions', () => {
    const small = fc.integer({ min: -3, max: 3 });
    const rows = fc.array(fc.tuple(small, small), { minLength: 1, maxLength: 4 }).filter(([row]) => row?.[0] !== 0);
    const index = fc.integer({ min: 0, max: 3 });
    fc.assert(
      fc.property(rows, fc.constantFrom(1, 1, 2), fc.constantFrom(...FORCINGS), index, (pairs, lead, forcing, from) => {
        const order = pairs.length;
        const terms = pairs.map(([, value]) => new Fraction(value));
        for (let k = 0; k < 8; k++) {
          const known = pairs.map(([a], j) => new Fraction(a).mul(terms[k + j] ?? 0));
          terms.push(known.reduce((sum, each) => sum.add(each), new Fraction(forcing[1](from + k))).div(lead));
        }
        const right = pairs.map(([a], j) => `(${a})*y(n+${j})`).join(' + ');
        const conditions = pairs.map(([, value], j) => `y(${from + j}) = ${value}`);
        const solved = solve([`${lead} y(n+${order}) = ${right} + ${forcing[0]}`, ...conditions].join(';'));
        expectValues(solved.closedForm, terms.map(Number), from);
        expect(text(solved.term(integer(from + order + 7)))).toBe(terms.at(-1)?.toFraction());
      }),
      { numRuns: 80 },
    );
  });
});

describe('what is read off a solution', () => {
  it('includes terms on both sides of the condition, and sums', () => {
    const solved = solve('y(n+1) = 3y(n); y(2) = 36');
    expect(text(solved.sum(integer(0), integer(3)))).toBe('160');
    expect(text(solved.term(integer(502)))).toBe(String(36n * 3n ** 500n));
  });

  it('includes long sums', () => {
    // The first n Fibonacci numbers add up to F(n+2) - 1.
    const fibonacci = solve('y(n+2) = y(n+1) + y(n); y(0) = 0; y(1) = 1');
    expect(text(fibonacci.sum(integer(1), integer(48)))).toBe('12586269024');
    expect(text(solve('y(n+1) = y(n) + 1; y(0) = 0').sum(integer(1), integer(100_000)))).toBe('5000050000');
  });

  it.each([
    ['y(n+1) = 0.75 y(n) + 100; y(0) = 100', '400', '1'],
    ['y(n+1) = 2y(n) - 1; y(0) = 1', '1', '1'],
    ['y(n+1) = y(n) - 1; y(0) = 1', '-inf', '1'],
    ['y(n+1) = -2y(n); y(0) = 1', undefined, '-2'],
    ['y(n+2) = -y(n)/4; y(0) = 1; y(1) = 1', '0', undefined],
    ['y(n+2) = y(n+1) + y(n); y(0) = 0; y(1) = 1', 'inf', '(1 + sqrt(5))/2'],
    ['y(n+2) = 5y(n+1) - 6y(n); y(0) = 1; y(1) = 2', 'inf', '2'],
  ])('includes the limits of %s', (problem, limit, ratio) => {
    const solved = solve(problem);
    expect([text(solved.limit), text(solved.ratioLimit)]).toEqual([limit, ratio]);
  });

  it('includes crossings, decided exactly', () => {
    expect(text(solve('P(n+1) = 1.1 P(n) - 121; P(0) = 210').firstAtMost(integer(0)))).toBe('2');
    expect(text(solve('y(n+1) = 1.001 y(n); y(0) = 1').firstAtLeast(integer(2)))).toBe('694');
    expect(() => solve('y(n+1) = y(n)/2 + 1; y(0) = 0').firstAtLeast(integer(2))).toThrow('no term');
  });

  it('includes a family of curves where constants are free', () => {
    expect(solve('y(n+2) = y(n)').plot('en')).toMatchObject({ series: { length: 3 } });
    const plot = solve('y(n+1) = 2y(n); y(1) = 3').upTo(integer(2)).plot('en');
    expect(plot.type === 'chart' && plot.series[0]?.points.flat()).toEqual([1, 3, 2, 6]);
  });
});

describe('steps', () => {
  it('follow the method, with the numbers of the problem', () => {
    const steps = solve('y(n+2) + 4y(n+1) + 4y(n) = (-2)^n; y(0) = 0; y(1) = 0').steps('en');
    expect(steps.map(({ title }) => title).join(', ')).toBe(
      'Characteristic equation, Roots, Homogeneous solution, Particular solution, General solution, The constants, Solution, Check',
    );
    expect(steps[3]?.body).toContain('multiplicity 2');
    expect(steps[3]?.body).toContain('8 A = 1');
  });

  it.each([
    'y(n+2) - 4y(n+1) + 13y(n) = n cos(n); y(0) = 1',
    'y(n+3) = y(n+1) + y(n); y(0) = 3; y(1) = 0; y(2) = 2',
    'y(n+2) = 3; y(0) = 10; y(1) = 1',
    '(n+1)*y(n+1) = n y(n) + 1; y(1) = 2',
    'y(n+1) = 0.5 y(n) + 1',
  ])('of %s are valid TeX in both languages', (problem) => {
    for (const { body } of LANGUAGES.flatMap((lang) => solve(problem).steps(lang))) {
      for (const [, formula = ''] of body.matchAll(/\$\$?([^$]+)\$\$?/g))
        expect(() => katex.renderToString(formula)).not.toThrow();
    }
  });
});

describe('errors', () => {
  it.each([
    ['y(n+2) + y(n) = 0; y(0) = 1; y(2) = 1', 'y(2) = 1 contradicts'],
    ['y(n+1) = 2y(n); x(0) = 1', 'not a condition on y'],
    ['y(n+1) = 2y(n); y(0)^2 = 1', 'is not linear'],
    ['y(n+1) = x(n)', 'two sequences'],
    ['y(2n) = y(n)', 'n plus a whole number'],
    ['y(n+1) = r y(n)', '"r" has no value'],
    ['n = 2', 'not a recurrence'],
    ['(n - 2)*y(n+1) = y(n); y(0) = 1', 'does not determine y(3)'],
  ])('%s is refused', (problem, message) => {
    expect(() => solve(problem)).toThrow(message);
  });

  it.each(['y(n+1) = y(n)^2', 'y(n+1) = y(n) + 1/n', 'y(n+2) = n y(n)', 'y(n+1) = (n^2 + 1) y(n)'])(
    '%s has no closed form here',
    (problem) => {
      expect(() => solve(problem)).toThrow(NoClosedFormError);
    },
  );
});
