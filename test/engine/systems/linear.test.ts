import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spectrumOf } from '../../../src/engine/matrix/index.js';
import {
  analyseStability,
  firstOrderForm,
  isCondition,
  kojimaBound,
  leslieMatrix,
  lifeCycleDiagram,
  solveLinearSystem,
  startOf,
  traceDeterminantTest,
} from '../../../src/engine/systems/index.js';
import { compile, toDouble } from '../../../src/math/double.js';
import { isApproximate } from '../../../src/math/expression.js';
import { fraction, integer } from '../../../src/math/nodes.js';
import { toText } from '../../../src/math/print.js';
import { matrixOf, texts, vectorOf } from '../matrix/support.js';
import { equationsOf, expectStepsToRender, wordsOf } from './support.js';

function systemOf(text: string) {
  const relations = equationsOf(text);
  const form = firstOrderForm(relations.filter((each) => !isCondition(each)));
  return solveLinearSystem(form, startOf(form, relations.filter(isCondition), true));
}

const valuesAt = (system: ReturnType<typeof systemOf>, n: number) =>
  system.closedForms.map((each) => compile(each, ['n'])([n]));

function expectClose(actual: number[], expected: number[]) {
  const scale = Math.max(1, ...expected.map(Math.abs));
  expect(actual).toHaveLength(expected.length);
  for (const [k, value] of expected.entries()) expect((actual[k] ?? Number.NaN) / scale).toBeCloseTo(value / scale, 8);
}

describe('linear systems', () => {
  it('solves every small planar system exactly, as plain iteration confirms', () => {
    const small = fc.integer({ min: -3, max: 3 });
    fc.assert(
      fc.property(small, small, small, small, small, small, (a, b, c, d, x0, y0) => {
        const system = systemOf(
          `x(n+1) = (${a})*x(n) + (${b})*y(n); y(n+1) = (${c})*x(n) + (${d})*y(n); x(0) = ${x0}; y(0) = ${y0}`,
        );
        expect(system.closedForms.some(isApproximate)).toBe(false);
        for (let [n, x, y] = [0, x0, y0]; n < 8; [n, x, y] = [n + 1, a * x + b * y, c * x + d * y])
          expectClose(valuesAt(system, n), [x, y]);
      }),
      { numRuns: 60 },
    );
  });

  it.each([
    ['a forcing', 'x(n+1) = x(n) + y(n) + n; y(n+1) = 2*y(n) + 2^n; x(0) = 1; y(0) = 0', 3, [9, 12]],
    ['a later start', 'x(n+1) = x(n) + y(n); y(n+1) = x(n) + y(n); x(2) = 1; y(2) = 3', 4, [8, 8]],
    ['a nilpotent matrix', 'x(n+1) = y(n); y(n+1) = 0; x(0) = 1; y(0) = 5', 1, [5, 0]],
    ['backward indices', 'x(n) = y(n-1); y(n) = x(n-1) + y(n-1); x(0) = 0; y(0) = 1', 10, [55, 89]],
    ['a second order', 'x(n+2) = x(n+1) + y(n); y(n+1) = 2*x(n); x(0) = 1; x(1) = 1; y(0) = 3', 4, [8, 12]],
    ['a new value on the right', 'x(n+1) = x(n) + y(n+1); y(n+1) = y(n) - x(n); x(0) = 1; y(0) = 0', 2, [-1, -1]],
    ['conditions apart', 'x(n+1) = y(n); y(n+1) = x(n) + y(n); x(0) = 0; x(10) = 55', 5, [5, 8]],
  ])('copes with %s', (_, text, n, expected) => {
    const system = systemOf(text);
    expectClose(valuesAt(system, n), expected);
    expectStepsToRender(system);
  });

  it('names the starting values that no condition fixes', () => {
    const system = systemOf('x(n+1) = 3*x(n) + 2*y(n); y(n+1) = x(n) + 4*y(n)');
    const values = system.closedForms.map((each) => compile(each, ['n', 'K1', 'K2'])([2, 1, 2]));
    expectClose(values, [39, 43]);
  });

  it('reduces two equations to one', () => {
    const { reduction } = systemOf('x(n+1) = 3*x(n) + 2*y(n); y(n+1) = x(n) + 4*y(n)');
    expect(toText(reduction.equation)).toBe('x(n+2) = 7*x(n+1) - 10*x(n)');
    expectStepsToRender(reduction);
    expect(() => systemOf('x(n+1) = x(n); y(n+1) = x(n)').reduction).toThrow('does not hold y');
  });

  it('says when a matrix cannot be diagonalised', () => {
    const { diagonalisation } = systemOf('x(n+1) = 5*x(n) - 4*y(n); y(n+1) = x(n) + y(n)');
    expect(wordsOf(diagonalisation)).toContain('cannot be diagonalised');
  });

  it.each([
    ['x(n+1) = x(n) + y(n); x(n+1) = 2*x(n)', 'y needs an equation'],
    ['x(n+1) = x(n); y(n) = 2*x(n)', 'must link one step to the next'],
    ['x(2*n) = y(n); y(n+1) = x(n)', 'n plus a whole number'],
    ['x(n+1) = y(n); y(n+1) = x(n); z(0) = 1', 'not a term of any of the sequences (x, y)'],
    ['x(n+1) = y(n); y(n+1) = x(n); x(0) = 1; x(2) = 2', 'no real solution meets every condition'],
    ['x(n+1) = y(n)^2; y(n+1) = x(n)', 'not linear'],
    ['x(n+1) = y; y(n+1) = y(n) + x', 'give it an index'],
  ])('refuses %s', (text, message) => {
    expect(() => systemOf(text)).toThrow(message);
  });
});

describe('the trace-determinant test', () => {
  it('agrees with the eigenvalues, on the boundary too', () => {
    const entry = fc.integer({ min: -3, max: 3 }).map((k) => fraction(k, 2));
    const row = fc.tuple(entry, entry);
    fc.assert(
      fc.property(fc.tuple(row, row), (matrix) => {
        expect(traceDeterminantTest(matrix).isStable).toBe(analyseStability(matrix, 'discrete').isStable);
      }),
    );
  });

  it('names the inequality that fails', () => {
    expect(wordsOf(traceDeterminantTest(matrixOf('1, -1; 1, 1')))).toContain('$1 + D < 2$ fails');
  });
});

describe('Leslie matrices', () => {
  const turtles = leslieMatrix(
    vectorOf('0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 90'),
    vectorOf('0.408, 0.05, 0.01, 1, 1, 1, 1, 1, 1, 1, 0.05'),
  );

  it('has the spectral radius and the Kojima bound that SymPy gives at order 11', () => {
    const { spectralRadius, characteristic, eigenvalues } = spectrumOf(turtles);
    expect(eigenvalues).toHaveLength(11);
    expect(toDouble(spectralRadius)).toBeCloseTo(0.69999693265524, 13);
    expect(toDouble(kojimaBound(characteristic))).toBeCloseTo(0.74529682039146, 13);
  });

  it('solves the Euler-Lotka equation at order 20', () => {
    const births = Array.from({ length: 20 }, (_, age) => integer(age % 3));
    const radius = toDouble(spectrumOf(leslieMatrix(births, Array(19).fill(fraction(4, 5)))).spectralRadius);
    const total = births.reduce((sum, _, age) => sum + ((age % 3) * 0.8 ** age) / radius ** (age + 1), 0);
    expect(total).toBeCloseTo(1, 12);
  });

  it('draws an arrow for each rate', () => {
    const matrix = leslieMatrix(vectorOf('0, 3'), vectorOf('0.5, 0.2'));
    expect(matrix.map(texts)).toEqual([
      ['0', '3'],
      ['0.5', '0.2'],
    ]);
    expect(lifeCycleDiagram(matrix, ['J', 'A'], 'pt-BR').arrows).toEqual([
      { from: 'A', to: 'J', label: '3' },
      { from: 'J', to: 'A', label: '0,5' },
      { from: 'A', to: 'A', label: '0,2' },
    ]);
  });

  it('refuses a survival above 1', () => {
    expect(() => leslieMatrix(vectorOf('0, 3'), vectorOf('1.5'))).toThrow('from 0 to 1');
  });
});
