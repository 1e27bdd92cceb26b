import { expect, it } from 'vitest';
import {
  eulerMethod,
  finiteDifferences,
  newtonCotes,
  oscillator,
  pendulum,
  type QuadratureRule,
  quadratureRule,
  verletMethod,
} from '../../../src/engine/methods/index.js';
import { compile, toDouble } from '../../../src/math/double.js';
import { fraction, integer, numeral, ONE, PI, TWO, ZERO } from '../../../src/math/nodes.js';
import { parse } from '../../../src/math/parse.js';

it.each<[QuadratureRule, number]>([
  ['trapezoid', 1],
  ['simpson', 3],
  ['three-eighths', 3],
  ['boole', 5],
])('makes the %s rule exact up to degree %i and no further', (rule, degree) => {
  for (const panels of [1, 3]) {
    const error = (p: number) =>
      toDouble(
        newtonCotes({ formula: parse(`x^${p}`), variable: 'x', from: ONE, to: integer(4) }, rule, panels).estimate,
      ) -
      (4 ** (p + 1) - 1) / (p + 1);
    for (let p = 0; p <= degree; p++) expect(error(p)).toBeCloseTo(0, 10);
    expect(error(degree + 1)).toBeGreaterThan(1e-4);
  }
});

it('names an unknown rule, and a node where the integrand has no value', () => {
  expect(() => quadratureRule('simson')).toThrow('simpson');
  expect(() => newtonCotes({ formula: parse('1/x'), variable: 'x', from: ZERO, to: ONE }, 'boole')).toThrow('x = 0');
});

it.each([
  ['forward', 1],
  ['backward', 1],
  ['central', 2],
  ['fourPoint', 4],
] as const)('gives the %s difference the order %i', (name, order) => {
  const error = (steps: number) =>
    toDouble(finiteDifferences(parse('sin(t)'), 't', ONE, fraction(1, steps))[name]) - Math.cos(1);
  expect(Math.log2(error(50) / error(100))).toBeCloseTo(order, 1);
});

it("keeps Euler's iterates short on a nonlinear equation", () => {
  const run = eulerMethod({
    rates: [parse('y (1 - y)')],
    variables: ['y'],
    start: [numeral('0.1')],
    step: numeral('0.1'),
    count: 60,
  });
  let y = 0.1;
  for (let n = 0; n < 60; n++) y += 0.1 * y * (1 - y);
  expect(run.final.map(toDouble)).toEqual([expect.closeTo(y, 12)]);
});

it("follows the closed form of Verlet's recurrence", () => {
  const run = verletMethod({
    acceleration: parse('-4 x'),
    variable: 'x',
    position: ONE,
    velocity: ZERO,
    step: fraction(1, 4),
    count: 100,
  });
  expect(run.positions.map(toDouble)).toEqual(
    run.positions.map((_, k) => expect.closeTo(Math.cos((k + 1) * Math.acos(7 / 8)), 10)),
  );
});

it('starts an oscillator with a velocity', () => {
  expect(compile(oscillator(integer(9), TWO, integer(6)).closedForm, ['t'])([0.4])).toBeCloseTo(
    2 * Math.cos(1.2) + 2 * Math.sin(1.2),
    12,
  );
});

it("finds the pendulum's period close to the top, as SciPy's elliptic integral does", () => {
  expect(toDouble(pendulum(ONE, numeral('9.8'), parse('179 pi/180')).period)).toBeCloseTo(7.829788572986127, 9);
  expect(() => pendulum(ONE, ONE, PI)).toThrow('half a turn');
});
