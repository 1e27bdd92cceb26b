import { expect, it } from 'vitest';
import { iterateRecurrence } from '../../../src/engine/recurrence/index.js';
import { toText } from '../../../src/math/print.js';
import { parseEquation } from '../../support/equation.js';

function iterate(problem: string, count: number) {
  const [equation = '', ...conditions] = problem.split(';');
  const { terms, stop } = iterateRecurrence(parseEquation(equation), conditions.map(parseEquation), count);
  return { terms: terms.map((each) => toText(each, 'en', 6)), stop };
}

it.each([
  ['y(n+1) = y(n) + 1/n; y(1) = 0', ['0', '1', '3/2', '11/6']],
  ['x(k)*x(k-2) = 1 + x(k-1); x(0) = 1; x(1) = 1', ['1', '1', '2', '3', '2', '1', '1']],
  ['x(n+1) = cos(x(n)); x(0) = 0', ['0', '1', '0.540302', '0.857553']],
])('iterates %s', (problem, terms) => {
  expect(iterate(problem, terms.length)).toEqual({ terms, stop: undefined });
});

it.each([
  ['x(n+1) = 1/(x(n) - 1); x(0) = 2', 'undefined'],
  ['x(n+1) = x(n)^2; x(0) = 2', 'out-of-range'],
  ['x(n+1) = 4x(n)*(1 - x(n)); x(0) = 0.3', 'imprecise'],
])('stops %s as %s', (problem, stop) => {
  expect(iterate(problem, 300).stop).toBe(stop);
});

it.each([
  ['x(n+2) = x(n)^2; x(0) = 2', 'give the value of x(1)'],
  ['x(n+1)^2 = x(n); x(0) = 2', 'write the recurrence as x(n+1) ='],
  ['x(n+1) = x(n)^2; x(0) = 2; x(1) = 5', 'contradicts a condition'],
])('refuses %s', (problem, message) => {
  expect(() => iterate(problem, 5)).toThrow(message);
});
