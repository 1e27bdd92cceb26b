import { describe, expect, it } from 'vitest';
import { analyseSystem, firstPeak, phaseDiagram, timeSeries } from '../../../src/engine/systems/index.js';
import { toDouble } from '../../../src/math/double.js';
import { integer } from '../../../src/math/nodes.js';
import { toText } from '../../../src/math/print.js';
import { texts, vectorOf } from '../matrix/support.js';
import { expectStepsToRender } from './support.js';

const map = (rules: string) => analyseSystem({ time: 'discrete', variables: ['x', 'y'], rules: vectorOf(rules) });
const flow = (rules: string) => analyseSystem({ time: 'continuous', variables: ['x', 'y'], rules: vectorOf(rules) });
const pointsOf = (system: ReturnType<typeof map>) => system.equilibria.points.map((point) => texts(point).join(', '));

describe('equilibria', () => {
  it.each([
    [flow('x*(1 - x - 2*y), y*(1 - y - 3*x)'), ['0, 0', '0, 1', '1/5, 2/5', '1, 0']],
    [map('x*exp(1 - x - y/2), y*exp(1 - y - x/2)'), ['0, 0', '0, 1', '2/3, 2/3', '1, 0']],
    [map('2*x*exp(-y/10), x*(1 - exp(-y/10))'), ['0, 0', '20*ln(2), 10*ln(2)']],
    [map('x^2 + y^2 + 1, y/2'), []],
    // The origin solves the cleared equations, but the second is undefined there.
    [flow('x*(2 - y), y*(1 - y/x)'), ['2, 2']],
  ])('finds them all exactly (%#)', (system, expected) => {
    expect(pointsOf(system)).toEqual(expected);
    expect(system.equilibria.isComplete).toBe(true);
    expectStepsToRender(system);
  });

  it('finds a line of them', () => {
    const { points, families } = map('x - 0.3*x*y, y + 0.3*x*y - 0.1*y').equilibria;
    expect([points, families.map(texts)]).toEqual([[], [['x', '0']]]);
  });

  it('searches where substitution leads nowhere, and says so', () => {
    const { points, isComplete } = flow('x^2 + y^2 - 5, x^2 - y^2 + 3').equilibria;
    const rounded = points.map((point) =>
      point
        .map((each) => toDouble(each).toFixed(9))
        .map(Number)
        .join(),
    );
    expect(rounded.sort()).toEqual(['-1,-2', '-1,2', '1,-2', '1,2']);
    expect(isComplete).toBe(false);
  });

  it('refuses to choose between positive equilibria, or to linearise elsewhere', () => {
    expect(() => flow('(x - 1)*(x - 2), y - 1').positive()).toThrow('there are 2');
    expect(() => flow('x*(1 - x - y), y*(1 - x - y)').positive()).toThrow('not isolated');
    expect(() => flow('x - 1, y - 1').at(vectorOf('1, 2'))).toThrow('not an equilibrium');
    expect(() => flow('a*x, y')).toThrow('"a" is not a variable');
  });
});

describe('stability', () => {
  it('reads the same matrix by modulus in discrete time and by real part in continuous time', () => {
    const origin = vectorOf('0, 0');
    expect(map('x/2 + y^2, y/3').at(origin).stability).toBe('stable');
    expect(flow('x/2 + y^2, y/3').at(origin).stability).toBe('unstable');
    expect(map('-2*x, y/3').at(origin)).toMatchObject({ stability: 'unstable', isSaddle: true });
  });

  it('leaves a centre on the borderline, with its period', () => {
    const centre = flow('x*(1 - y), y*(x - 4)').positive();
    expect([centre.stability, toText(centre.period())]).toEqual(['borderline', 'pi']);
    expectStepsToRender(centre);
  });
});

describe('orbits', () => {
  it('finds the peak of the epidemic that SciPy finds', () => {
    const epidemic = map('x - 0.2571*x*y, y + 0.2571*x*y - 0.0378*y');
    const { index, state } = firstPeak(epidemic, 'y', vectorOf('0.99998, 0.00002'));
    expect(index).toBe(63);
    expect(state.map(toDouble)[1]).toBeCloseTo(0.58638762953555, 12);
  });

  it('plots the terms of a map, and a circle for a rotation', () => {
    const series = timeSeries(map('y, x + y'), vectorOf('0, 1'), integer(3)).plot('en');
    expect(series).toMatchObject({
      series: [
        {
          points: [
            [0, 0],
            [1, 1],
            [2, 1],
            [3, 2],
          ],
        },
        { label: 'y_n' },
      ],
    });
    const phase = phaseDiagram(flow('-y, x'), [vectorOf('1, 0.5')], integer(6), []).plot('pt-BR');
    const radii = phase.type === 'chart' ? (phase.series[0]?.points.map(([x, y]) => x * x + y * y) ?? []) : [];
    expect(radii.length).toBeGreaterThan(100);
    for (const radius of radii) expect(radius).toBeCloseTo(1.25, 5);
  });
});
