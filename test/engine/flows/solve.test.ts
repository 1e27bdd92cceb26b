import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import { type FlowSolution, phaseLine, solveFlow } from '../../../src/engine/flows/index.js';
import { compile, toDouble } from '../../../src/math/double.js';
import { isApproximate } from '../../../src/math/expression.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';
import { parseEquation } from '../../support/equation.js';

function solve(equation: string, condition: string): FlowSolution {
  return solveFlow(parseEquation(equation), parseEquation(condition));
}

// Each solution is a textbook's, in a form other than the engine's.
const CASES: readonly [equation: string, condition: string, solution: string, firstStep: string][] = [
  ["y' = 3 + 2 t", 'y(0) = 10', '(t + 1) (t + 2) + 8', 'Integrate the rate'],
  ["y' = t cos(t)", 'y(0) = 0', 't sin(t) + cos(t) - 1', 'Integrate the rate'],
  ["y' = y (1 - y)", 'y(0) = 1', '1', 'Notice the equilibrium'],
  ["2 y' + y = 0", 'y(1) = -4', '-4 exp((1 - t)/2)', 'Separate the variables'],
  ["y' = -y/(4 sqrt(t))", 'y(0) = 100', '100 exp(-sqrt(t)/2)', 'Separate the variables'],
  ["y' = -y/2 + 5 + 2 t", 'y(0) = 100', '4 t + 2 + 98 exp(-t/2)', 'integrating factor'],
  ["y' = y + exp(t)", 'y(0) = 2', '(t + 2) exp(t)', 'integrating factor'],
  ["y' = -y + sin(t)", 'y(0) = 0', '(sin(t) - cos(t) + exp(-t))/2', 'integrating factor'],
  ["t y' + 2 y = 4 t^2", 'y(1) = 2', 't^2 + 1/t^2', 'integrating factor'],
  ["y' = y (1 - y/10)", 'y(0) = 1', '10 exp(t)/(9 + exp(t))', 'Make the equation linear'],
  ["y' = y (1 - y)", 'y(0) = 3', '3/(3 - 2 exp(-t))', 'Make the equation linear'],
  ["y' = y - y^3", 'y(0) = -1/2', '-1/sqrt(1 + 3 exp(-2 t))', 'Make the equation linear'],
  ["v' = 3 sqrt(v) - v", 'v(0) = 1', '(3 - 2 exp(-t/2))^2', 'Make the equation linear'],
  ["y' = 0.02 t y^1.5", 'y(0) = 4', '40000/(100 - t^2)^2', 'Make the equation linear'],
  ["y' = -y ln(y/5)", 'y(0) = 1', '5 exp(-ln(5) exp(-t))', 'Pass to logarithms'],
  ["y' = 2 t y (1 - y)", 'y(0) = 1/2', '1/(1 + exp(-t^2))', 'Change the clock'],
  ["y' = 1 - y^2", 'y(0) = 0', 'tanh(t)', 'Measure from an equilibrium'],
];

describe('closed forms', () => {
  it.each(CASES)('solves %s from %s', (equation, condition, solution, firstStep) => {
    const result = solve(equation, condition);
    expect(isApproximate(result.closedForm)).toBe(false);
    for (const time of [1, 1.7, 4])
      expect(compile(result.closedForm, ['t'])([time])).toBeCloseTo(compile(parse(solution), ['t'])([time]), 9);
    expect(result.steps('en')[0]?.title).toContain(firstStep);
    for (const { body } of LANGUAGES.flatMap((lang) => result.steps(lang))) {
      for (const [, tex = ''] of body.matchAll(/\$+([^$]+)\$+/g)) expect(katex.renderToString(tex)).toContain('katex');
    }
  });

  it('writes a logistic curve in its usual form', () => {
    const growth = solve("P' = 0.4 P (1 - P/1000)", 'P(0) = 50');
    expect(toText(growth.closedForm)).toBe('1000/(1 + 19*exp(-0.4*t))');
    expect(toText(solve("I' = 0.4 I - 0.6 I^2", 'I(0) = 0.01').closedForm)).toBe('2/(3 + 197*exp(-0.4*t))');
    expect(toText(growth.inflection.time)).toBe('2.5*ln(19)');
    expect([growth.limit, growth.inflection.value, growth.inflection.slope].map(toDouble)).toEqual([1000, 500, 100]);
  });

  it('solves every Richards equation', () => {
    const tenths = (min: number, max: number) => fc.integer({ min, max }).map((count) => count / 10);
    fc.assert(
      fc.property(tenths(1, 40), tenths(1, 30), tenths(1, 30), (q, r, start) => {
        const expected = (1 + (start ** -q - 1) * Math.exp(-2 * r * q)) ** (-1 / q);
        expect(toDouble(solve(`y' = ${r} y (1 - y^${q})`, `y(0) = ${start}`).at(parse('2')))).toBeCloseTo(expected, 9);
      }),
      { numRuns: 40 },
    );
  });

  it('confirms a formula whose terms nearly cancel', () => {
    expect(solve("y' = 0.0000001 y + t", 'y(0) = 1').hasClosedForm).toBe(true);
  });
});

describe('what a solution tells', () => {
  it.each([
    ["y' = 2 - y", 'y(0) = 0', 2],
    ["y' = y - 2", 'y(0) = 1', -Infinity],
    ["y' = y - 5 t", 'y(0) = 6', Infinity],
    ["y' = 3 - t", 'y(0) = 6', -Infinity],
    ["y' = -y + t exp(-t)", 'y(0) = 1', 0],
    ["y' = -y ln(y)", 'y(0) = 0.1', 1],
    ["y' = -y exp(-t)", 'y(0) = 1', Math.exp(-1)],
    ["y' = y (y - 1)", 'y(0) = 1/2', 0],
  ])('finds the limit of %s from %s', (equation, condition, limit) => {
    expect(toDouble(solve(equation, condition).limit)).toBeCloseTo(limit, 12);
  });

  it('finds blow-ups, on any clock', () => {
    expect(toText(solve("y' = y^2", 'y(0) = 1/4').blowUpTime)).toBe('4');
    expect(toDouble(solve("y' = 2 t y (y - 1)", 'y(0) = 2').blowUpTime)).toBeCloseTo(Math.sqrt(Math.LN2), 12);
    expect(solve("y' = y^2", 'y(0) = -1').blowsUp).toBe(false);
  });

  it('finds the first time at a level, exactly or numerically', () => {
    expect(toText(solve("y' = -y/5", 'y(0) = 8').timeTo(parse('4')))).toBe('5*ln(2)');
    expect(toDouble(solve("y' = 3 - 2 t", 'y(0) = 0').timeTo(parse('2')))).toBeCloseTo(1, 12);
  });

  it('integrates where there is no closed form', () => {
    const seasonal = solve("p' = p (0.6 - p + 0.8 cos(2 pi t))", 'p(0) = 0.5');
    expect(seasonal.hasClosedForm).toBe(false);
    expect(toDouble(seasonal.at(parse('2.25')))).toBeCloseTo(0.64341487178172, 10);
    expect(seasonal.until(parse('2.25')).steps('pt-BR')[0]?.body).toContain('0{,}64341');
  });

  it.each<[string, () => unknown]>([
    ['not a differential equation of first order', () => solve("y'' = y", 'y(0) = 1')],
    ['not a differential equation of first order', () => solve('y = t', 'y(0) = 1')],
    ['"k" has no value', () => solve("y' = k y", 'y(0) = 1')],
    ['not a starting value', () => solve("y' = y", 'x(0) = 1')],
    ['no closed form', () => solve("y' = sin(y)", 'y(0) = 1').closedForm],
    ['has no limit', () => solve("y' = cos(t)", 'y(0) = 1').limit],
    ['ends at t = 1', () => solve("y' = y^2", 'y(0) = 1').at(parse('2'))],
    ['ends at t = 2', () => solve("y' = -sqrt(y)", 'y(0) = 1').at(parse('3'))],
    ['does not blow up', () => solve("y' = -sqrt(y)", 'y(0) = 1').blowUpTime],
    ['never reaches 0', () => solve("y' = -y", 'y(0) = 1').timeTo(parse('0'))],
    ['never reaches 0', () => solve("y' = -y + exp(-2 t)", 'y(0) = 1').timeTo(parse('0'))],
    ['no inflection point', () => solve("y' = y (1 - y)", 'y(0) = 0.9').inflection],
  ])('says "%s"', (message, run) => {
    expect(run).toThrow(message);
  });
});

describe('phaseLine', () => {
  it.each([
    ["y' = y (y - 2) (1 - y/5)", ['0 stable', '2 unstable', '5 stable']],
    ["y' = y^2", ['0 semistable']],
    ["y' = -y^3", ['0 stable']],
    ["y' = 3 sqrt(y) - y", ['0 unstable', '9 stable']],
    ["y' = -y ln(y)", ['1 stable']],
    ["y' = 1 + y^2", []],
  ])('classifies the equilibria of %s', (equation, expected) => {
    const { points } = phaseLine(parseEquation(equation));
    expect(points.map(({ value, stability }) => `${toText(value)} ${stability}`)).toEqual(expected);
  });

  it('refuses a rate that depends on time', () => {
    expect(() => phaseLine(parseEquation("y' = t y"))).toThrow('depends on t');
  });
});
