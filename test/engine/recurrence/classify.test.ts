import { expect, it } from 'vitest';
import { classifyRecurrence } from '../../../src/engine/recurrence/index.js';
import { parseEquation } from '../../support/equation.js';

it.each([
  ['y(n+2) + 3y(n-1) = 4n', 3, true, false, false],
  ['y(n+1) = n y(n)', 1, true, true, false],
  ['x(k) = x(k-1) x(k-2) + 1', 2, false, false, true],
  ['y(n+1) = 1/y(n)', 1, false, true, true],
])('classifies %s', (equation, order, isLinear, isHomogeneous, isAutonomous) => {
  expect(classifyRecurrence(parseEquation(equation))).toEqual({ order, isLinear, isHomogeneous, isAutonomous });
});
