import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  asQuotient,
  bracketedRoot,
  derivative,
  factor,
  jacobian,
  newtonSolver,
  realRoots,
  realSolutions,
  tidy,
} from '../../../src/engine/calculus/index.js';
import { compile } from '../../../src/math/double.js';
import { FUNCTION_NAMES } from '../../../src/math/expression.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';
import { parseEquation } from '../../support/equation.js';

const at = (formula: ReturnType<typeof parse>, x: number): number => compile(formula, ['x'])([x]);

describe('derivative', () => {
  const smooth = FUNCTION_NAMES.filter((name) => name !== 'factorial' && name !== 'binomial');
  it.each([...smooth.map((name) => `${name}(2*x)`), 'x^x', '2^x', 'x/(1 + 3*x)', 'x*exp(-x^2)', 'sqrt(1 + x^2)'])(
    'of %s agrees with a central difference',
    (source) => {
      const f = parse(source);
      const points = [-0.8, -0.3, 0.3, 0.8].filter((x) => Number.isFinite(at(f, x)));
      expect(points).not.toEqual([]);
      for (const x of points)
        expect(at(derivative(f, 'x'), x)).toBeCloseTo((at(f, x + 1e-6) - at(f, x - 1e-6)) / 2e-6, 4);
    },
  );

  it('takes higher orders and Jacobians exactly', () => {
    expect(toText(derivative(parse('x^5/3'), 'x', 3))).toBe('20*x^2');
    const matrix = jacobian([parse('a*x*y'), parse('x - y^2')], ['x', 'y']);
    expect(matrix.flat().map((entry) => toText(entry))).toEqual(['a*y', 'a*x', '1', '-2*y']);
  });

  it('refuses what it cannot differentiate', () => {
    expect(() => derivative(parse('factorial(x)'), 'x')).toThrow('factorial has no derivative');
    expect(() => derivative(parse('x'), 'x', -1)).toThrow('whole number');
  });
});

describe('root finding', () => {
  it('reaches full double precision', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e6 }), (n) => {
        expect(Math.abs(bracketedRoot((x) => x * x - n, 0, 2000) / Math.sqrt(n) - 1)).toBeLessThan(3e-16);
      }),
    );
  });

  it('needs a change of sign', () => {
    expect(() => bracketedRoot(Math.exp, 0, 1)).toThrow('does not change sign');
  });

  it('passes over poles and jumps', () => {
    expect(realRoots(Math.tan, 1, 7)).toEqual([Math.PI, 2 * Math.PI]);
    expect(realRoots((x) => (x < 0.3 ? -1 : 1), 0, 1)).toEqual([]);
  });

  it('finds touches and close pairs, but not near misses', () => {
    expect(realRoots((x) => (x - 1 / 3) ** 2, -1, 7)).toEqual([expect.closeTo(1 / 3, 7)]);
    expect(realRoots((x) => (x - 1.0001) * (x - 1.0002), -1, 8)).toEqual([1.0001, 1.0002]);
    expect(realRoots((x) => (x - 1 / 3) ** 2 + 1e-9, -1, 7)).toEqual([]);
  });

  it('solves systems by Newton, and says when it cannot', () => {
    const solve = newtonSolver([parse('x^2 + y^2 - 4'), parse('x*y - 1')], ['x', 'y']);
    const root = [Math.sqrt(2 + Math.sqrt(3)), Math.sqrt(2 - Math.sqrt(3))];
    expect(solve([2, 0])).toEqual(root.map((value) => expect.closeTo(value, 14)));
    expect(newtonSolver([parse('x^2 + 1')], ['x'])([3])).toBeUndefined();
  });
});

describe('tidying', () => {
  it('cancels what the quotient rule leaves', () => {
    expect(toText(tidy(derivative(parse('x/(1 + 3*x)'), 'x')))).toBe('1/(3*x + 1)^2');
  });

  it('puts a sum over its least denominator', () => {
    expect(toText(asQuotient(parse('1/x + 1/x^2')).denominator)).toBe('x^2');
  });

  it('keeps the value of products with signs, logarithms and powers of negative numbers', () => {
    const small = fc.integer({ min: -5, max: 5 });
    fc.assert(
      fc.property(small, small, small, (a, b, c) => {
        const f = parse(`(x^2 + (${a})*x)*(ln(x) + (${b}))*(-2)^x/(x^2 + 1) + (${c})*x`);
        expect(at(factor(f), 3)).toBeCloseTo(at(f, 3), 9);
      }),
      { numRuns: 6 },
    );
  });
});

describe('factoring', () => {
  it.each([
    ['(1 - x)/(x^2 - 1)', '-1/(x + 1)'],
    ['10.3*x^2 + x', 'x*(10.3*x + 1)'],
    ['x^3/4 - x', '(x/4)*(x - 2)*(x + 2)'],
    ['a*x*exp(x) - a*exp(x)', 'a*exp(x)*(x - 1)'],
  ])('%s', (source, expected) => {
    expect(toText(factor(parse(source)))).toBe(expected);
  });
});

describe('real solutions', () => {
  it.each([
    ['exp(x)^2 - 3*exp(x) = -2', [0, Math.LN2]],
    ['x^(1/3) = x', [-1, 0, 1]],
    ['sqrt(x) = -1', []],
    ['abs(x - 1) = 2*x', [1 / 3]],
    ['(x^2 - 1)/(x - 1) = 0', [-1]],
    ['x*exp(x) = 1', [0.5671432904097838]],
    ['10^20*(x^3 - x - 1) = 0', [1.324717957244746]],
    ['10^20*(x - cos(x)) = 0', [0.7390851332151607]],
  ])('of %s', (source, expected) => {
    const { values } = realSolutions(parseEquation(source), 'x');
    expect(values.map((value) => at(value, 0))).toEqual(expected.map((value) => expect.closeTo(value, 14)));
  });
});
