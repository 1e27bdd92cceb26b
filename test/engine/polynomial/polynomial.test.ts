import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveNumerically } from '../../../src/engine/mathjs.js';
import {
  addPolynomials,
  dividePolynomials,
  multiplyPolynomials,
  type Polynomial,
  polynomial,
  polynomialFromExpr,
  polynomialToExpr,
  rootsOf,
} from '../../../src/engine/polynomial/index.js';
import { toDouble } from '../../../src/math/double.js';
import { isApproximate } from '../../../src/math/expression.js';
import { fraction, integer, ONE, symbol } from '../../../src/math/nodes.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';

const read = (text: string): Polynomial => polynomialFromExpr(parse(text), 'x') ?? [];
const roots = (text: string, digits = 15): string[] =>
  rootsOf(read(text)).map(({ value, multiplicity }) => `${toText(value, 'en', digits)} x${multiplicity}`);
const wholePolynomials = (maxLength: number) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { maxLength }).map((each) => polynomial([...each.map(integer), ONE]));

describe('polynomials', () => {
  it('go to and from formulas', () => {
    expect(toText(polynomialToExpr(read('(x - 1)^2 (2x + 3)'), symbol('x')))).toBe('2*x^3 - x^2 - 4*x + 3');
    for (const text of ['1/x', '2^x', 'a x', 'sqrt(x)']) expect(polynomialFromExpr(parse(text), 'x')).toBeUndefined();
  });

  it('divide with a remainder', () => {
    fc.assert(
      fc.property(wholePolynomials(6), wholePolynomials(3), (p, q) => {
        const { quotient, remainder } = dividePolynomials(p, q);
        expect(remainder.length).toBeLessThan(q.length);
        expect(addPolynomials(multiplyPolynomials(quotient, q), remainder).map(toDouble)).toEqual(p.map(toDouble));
      }),
    );
  });
});

describe('roots', () => {
  it.each([
    ['x^2 (x + 3)^3 (2x - 1)', ['-3 x3', '1/2 x1', '0 x2']],
    ['(x^2 - x - 1)(x^2 + 4)^2 (x - 5)', ['5 x1', '2*i x2', '-2*i x2', '(1 + sqrt(5))/2 x1', '(1 - sqrt(5))/2 x1']],
    ['(x^2 - 2)(x^2 - 3)', ['sqrt(3) x1', '-sqrt(3) x1', 'sqrt(2) x1', '-sqrt(2) x1']],
    ['(x - sqrt(2))^3', ['sqrt(2) x3']],
    ['(x - 0.5)(x - 0.25)(x + 1.5)', ['-1.5 x1', '0.5 x1', '0.25 x1']],
  ])('of %s are exact', (text, expected) => {
    expect(roots(text)).toEqual(expected);
  });

  it.each([
    ['x^3 + 5', '5^(1/3)', ['pi/3', '-pi/3', 'pi']],
    ['x^4 + 2x^2 + 4', 'sqrt(2)', ['pi/3', '-pi/3', '2*pi/3', '-2*pi/3']],
    ['x^5 - 1', '1', ['0', '2*pi/5', '-2*pi/5', '4*pi/5', '-4*pi/5']],
  ])('of %s come in polar form', (text, modulus, angles) => {
    const found = rootsOf(read(text));
    expect(found.map((root) => toText(root.modulus))).toEqual(angles.map(() => modulus));
    expect(found.map((root) => toText(root.angle))).toEqual(angles);
  });

  it('are otherwise good to 45 digits (against mpmath)', () => {
    expect(roots('x^3 - x - 1', 45)[0]).toBe('1.32471795724474602596090885447809734073440406 x1');
    const turtle = rootsOf(read('x^11 - 0.05 x^10 - 0.01836'));
    expect(turtle.map((root) => root.isReal)).toEqual([true, ...Array(10).fill(false)]);
    expect(toDouble(turtle[0]?.value ?? ONE)).toBeCloseTo(0.7, 4);
  });

  it('tell a close real pair from a close complex pair', () => {
    const realCount = (text: string): number => rootsOf(read(text)).filter((root) => root.isReal).length;
    expect(realCount('(x^3 - 2)^2 - 10^-45')).toBe(2);
    expect(realCount('(x^3 - 2)^2 + 10^-45')).toBe(0);
  });

  it('survive coefficients of very different sizes', () => {
    expect(roots('x^3 - 10^60 x^2 + 3x - 10^-70', 3)).toHaveLength(3);
  });

  it("are all found for Wilkinson's polynomial", () => {
    const factors = Array.from({ length: 20 }, (_, k) => 20 - k);
    expect(roots(factors.map((k) => `(x - ${k})`).join('*'))).toEqual(factors.map((k) => `${k} x1`));
  });

  it('are exact for any product of rational linear and quadratic factors', () => {
    fc.assert(
      fc.property(fc.array(wholePolynomials(2), { minLength: 2, maxLength: 4 }), (factors) => {
        expect(rootsOf(factors.reduce(multiplyPolynomials)).some((root) => isApproximate(root.value))).toBe(false);
      }),
      { numRuns: 30 },
    );
  });

  it("obey Vieta's formula for their sum", () => {
    fc.assert(
      fc.property(wholePolynomials(12), (p) => {
        const found = rootsOf(p);
        expect(found.reduce((count, root) => count + root.multiplicity, 0)).toBe(p.length - 1);
        const sum = found.reduce((total, root) => total + root.multiplicity * toDouble(root.re), 0);
        expect(sum).toBeCloseTo(-toDouble(p.at(-2) ?? integer(0)), 10);
      }),
      { numRuns: 30 },
    );
  });

  it('are refused for the zero polynomial and for complex coefficients', () => {
    expect(() => rootsOf([])).toThrow('zero polynomial');
    expect(() => roots('x^2 + i')).toThrow('must be real');
  });
});

it("solves Hilbert's system numerically", () => {
  const rows = [1, 2, 3].map((row) => [0, 1, 2].map((column) => fraction(1, row + column)));
  expect(solveNumerically(rows, [ONE, ONE, ONE]).map(toDouble)).toEqual([3, -24, 30]);
});
