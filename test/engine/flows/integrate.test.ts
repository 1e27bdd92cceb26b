import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Field, integrate } from '../../../src/engine/flows/integrate.js';

const oscillator: Field = (_, [x = 0, v = 0]) => [v, -x];
const sir: Field = (_, [s = 0, i = 0]) => [-0.5 * s * i, 0.5 * s * i - 0.2 * i];

function relativeError(value: number | undefined, expected: number): number {
  return Math.abs((value ?? Number.NaN) / expected - 1);
}

describe('integrate', () => {
  it('follows a logistic curve to 1e-9 at any time', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(0.05, 3), between(1e-6, 2), between(0, 30), (r, start, time) => {
        const path = integrate((_, [p = 0]) => [r * p * (1 - p)], [start], { to: 30 });
        expect(relativeError(path.at(time).state[0], 1 / (1 + (1 / start - 1) * Math.exp(-r * time)))).toBeLessThan(
          1e-9,
        );
      }),
      { numRuns: 40 },
    );
  });

  it('keeps the phase of fifty oscillations, forwards and backwards', () => {
    for (const to of [314, -314]) {
      const path = integrate(oscillator, [0, 1], { to });
      expect(path.end.state[0]).toBeCloseTo(Math.sin(to), 9);
      expect(path.at(to / 3).state[1]).toBeCloseTo(Math.cos(to / 3), 9);
    }
  });

  it('starts at a given time, from zero', () => {
    const path = integrate((t) => [Math.cos(t)], [0], { from: 2, to: 5 });
    expect(path.end.state[0]).toBeCloseTo(Math.sin(5) - Math.sin(2), 10);
  });

  it('keeps a tiny positive component accurate beside a large one', () => {
    const path = integrate((_, [, y = 0]) => [0, -y], [1e6, 1], { to: 100, staysPositive: true });
    expect(relativeError(path.end.state[1], Math.exp(-100))).toBeLessThan(1e-9);
  });

  it('comes to rest at an equilibrium without stalling on rounding noise', () => {
    const path = integrate((_, [x = 0, v = 0]) => [v, 0.7 - 3 * x - v], [0, 0], { to: 500 });
    expect(path.end.state[0]).toBeCloseTo(0.7 / 3, 12);
  });

  it('finds the peak of an epidemic', () => {
    const peak = integrate(sir, [0.999, 0.001], { to: 200 }).maximum(1);
    expect(peak.state[0]).toBeCloseTo(0.4, 10);
    expect(peak.state[1]).toBeCloseTo(1 - 0.4 + 0.4 * Math.log(0.4 / 0.999), 10);
  });

  it('takes an end for the maximum of a monotone component', () => {
    expect(integrate(sir, [0.999, 0.001], { to: 10 }).maximum(0).time).toBe(0);
    expect(integrate(sir, [0.999, 0.001], { to: 10 }).maximum(1).time).toBe(10);
  });

  it('lists crossings with their directions, and not a start at zero', () => {
    const found = integrate(oscillator, [0, 1], { to: 10 }).crossings(({ state: [x = 0] }) => x);
    expect(found.map(({ isRising }) => isRising)).toEqual([false, true, false]);
    for (const [k, { time }] of found.entries()) expect(time).toBeCloseTo((k + 1) * Math.PI, 10);
  });

  it('samples evenly, stops on request, and spans no time at all', () => {
    const path = integrate(oscillator, [0, 1], { to: 1 });
    expect(path.sample(4).map(({ time }) => time)).toEqual([0, 0.25, 0.5, 0.75, 1]);
    expect(integrate(oscillator, [0, 1], { to: 9, until: ({ state: [x = 0] }) => x < 0 }).end.time).toBeCloseTo(
      3.14,
      1,
    );
    expect(integrate(oscillator, [0, 1], { to: 0 }).at(0).state).toEqual([0, 1]);
  });

  it.each<[string, () => unknown]>([
    ['blows up or stops being defined near t = 2', () => integrate((_, [y = 0]) => [y * y], [0.5], { to: 3 })],
    ['stops being defined near t = 1', () => integrate((t) => [Math.sqrt(1 - t)], [1], { to: 3 })],
    ['undefined at t = 0', () => integrate((t) => [1 / t], [1], { to: 3 })],
    ['more than 500 steps', () => integrate(oscillator, [0, 1], { to: 1e6, maxSteps: 500 })],
    ['finite numbers', () => integrate(oscillator, [0, Number.NaN], { to: 1 })],
    ['2 differential equations but 1 starting', () => integrate(oscillator, [0], { to: 1 })],
    ['outside the solution', () => integrate(oscillator, [0, 1], { to: 1 }).at(2)],
  ])('says that %s', (message, run) => {
    expect(run).toThrow(message);
  });
});
