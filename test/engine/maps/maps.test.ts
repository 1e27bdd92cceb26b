import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../src/common/language.js';
import type { Explained } from '../../../src/engine/explanation.js';
import {
  analyseFamily,
  analyseMap,
  bifurcationChart,
  cobwebChart,
  compileRule,
  cyclesOf,
  fixedPoint,
  iterate,
  landingOf,
  mapRule,
  orbitOf,
  piecewiseRule,
} from '../../../src/engine/maps/index.js';
import { toDouble } from '../../../src/math/double.js';
import type { Expr } from '../../../src/math/expression.js';
import { interval } from '../../../src/math/nodes.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';

const rule = (source: string) => mapRule(parse(source));
const texts = (values: readonly (Expr | undefined)[]) => values.map((value) => value && toText(value));
const family = (source: string, from = '0') =>
  analyseFamily({ formula: parse(source), variable: 'x', parameter: 'r' }, interval(parse(from), parse('inf')));
const tent = piecewiseRule([parse('2*x'), parse('2*(1 - x)')], [parse('1/2')]);

describe('fixed points', () => {
  it.each([
    ['x^7/64', ['-2', '0', '2']],
    ['-x^2*(1 - x)', ['(1 - sqrt(5))/2', '0', '(1 + sqrt(5))/2']],
    ['6/(2 + 1/x)', ['5/2']],
    ['5*x*exp(-0.01*x)', ['0', '100*ln(5)']],
    ['x*ln(x^2)', ['-exp(1/2)', 'exp(1/2)']],
    ['9*x/(1 + x)^2', ['-4', '0', '2']],
    ['1 - abs(2*x - 1)', ['0', '2/3']],
    ['sqrt(x)', ['0', '1']],
    ['x^2 + 1', []],
  ])('of %s are exact and complete', (source, expected) => {
    const { fixedPoints, isComplete } = analyseMap(rule(source));
    expect([texts(fixedPoints), isComplete]).toEqual([expected, true]);
  });

  it('are searched for where no formula gives them', () => {
    const { fixedPoints, isComplete } = analyseMap(rule('cos(x)'));
    expect([fixedPoints.map(toDouble), isComplete]).toEqual([[expect.closeTo(0.7390851332151607, 15)], false]);
    expect(texts(analyseMap(rule('exp(x - 1)')).fixedPoints)).toEqual(['1']);
  });

  it('are refused where they cannot be listed', () => {
    expect(() => analyseMap(rule('x'))).toThrow('fill a whole interval');
    expect(() => analyseMap(rule('tan(x)'))).toThrow('too many');
    expect(() => rule('a*x')).toThrow('"a" has no value');
    expect(() => fixedPoint(rule('x^2'), parse('2'))).toThrow('2 is not a fixed point');
  });
});

describe('stability', () => {
  it.each([
    ['x/(1 + 3*x)', 'unstable', 'right', '-6'],
    ['x*exp(x/2)', 'unstable', 'left', '1'],
    ['sin(x)', 'stable', 'both', '-1'],
    ['x + x^5', 'unstable', 'neither', '120'],
    ['-x + x^2 - 3*x^3', 'unstable', 'neither', '24'],
    ['-x + x^2', 'stable', 'both', '-12'],
    ['-x', 'neutral', 'neither', undefined],
    ['abs(x)/2', 'stable', 'both', undefined],
    ['sqrt(x)', 'unstable', 'neither', undefined],
  ])('of 0 under %s', (source, ...expected) => {
    const { stability, attractsFrom, criterion } = fixedPoint(rule(source), parse('0'));
    expect([stability, attractsFrom, ...texts([criterion?.value])]).toEqual(expected);
  });

  it('at modulus 1 agrees with what orbits do', () => {
    const small = fc.integer({ min: -4, max: 4 });
    fc.assert(
      fc.property(fc.constantFrom(1, -1), small, small, (s, a, b) => {
        fc.pre(a !== 0 || b !== 0);
        const map = rule(`(${s})*x + (${a})*x^2 + (${b})*x^3`);
        const { attractsFrom } = fixedPoint(map, parse('0'));
        const [left, right] = [-0.01, 0.01].map((x) => Math.abs(iterate(compileRule(map), x, 10)[10] ?? 1) < 0.01);
        expect(attractsFrom).toBe(left ? (right ? 'both' : 'left') : right ? 'right' : 'neither');
      }),
    );
  });
});

describe('orbits', () => {
  it('of the tent map are exact', () => {
    expect(texts(orbitOf(tent, parse('2/7'), 4).terms)).toEqual(['4/7', '6/7', '2/7', '4/7']);
    const landing = landingOf(tent, parse('5/24'));
    expect([texts([landing?.value]), landing?.count]).toEqual([['2/3'], 4]);
    expect(landingOf(tent, parse('2/7'))).toBeUndefined();
  });

  it('follow chaos as far as their digits allow, and no further', () => {
    // x(n) = sin(2^n t)^2 solves this map.
    const last = orbitOf(rule('4*x*(1 - x)'), parse('0.1'), 20).terms.map(toDouble).at(-1);
    expect(last).toBeCloseTo(Math.sin(2 ** 20 * Math.asin(Math.sqrt(0.1))) ** 2, 8);
    expect(() => orbitOf(rule('4*x*(1 - x)'), parse('0.1'), 400)).toThrow('too sensitive');
  });

  it('stop with a reason where the map is undefined or overflows', () => {
    expect(() => orbitOf(rule('1/(x - 1)'), parse('2'), 3)).toThrow('reaches 1, where the map is undefined');
    expect(() => orbitOf(rule('x^2'), parse('10'), 30)).toThrow('too large');
  });
});

describe('cycles', () => {
  it('of the logistic and tent maps', () => {
    const summary = (cycles: ReturnType<typeof cyclesOf>) =>
      cycles.map(({ points, multiplier, stability }) => [...texts([...points, multiplier]), stability]);
    expect(summary(cyclesOf(rule('7/2*x*(1 - x)'), 2))).toEqual([['3/7', '6/7', '-5/4', 'unstable']]);
    expect(cyclesOf(rule('3*x*(1 - x)'), 2)).toEqual([]);
    expect(summary(cyclesOf(tent, 3))).toEqual([
      ['2/9', '4/9', '8/9', '-8', 'unstable'],
      ['2/7', '4/7', '6/7', '8', 'unstable'],
    ]);
  });

  it('of the Ricker map are found numerically', () => {
    const points = cyclesOf(rule('9*x*exp(-x)'), 2).flatMap((cycle) => cycle.points.map(toDouble));
    expect(points).toEqual([expect.closeTo(Math.log(3), 12), expect.closeTo(3 * Math.log(3), 12)]);
  });
});

describe('families', () => {
  it.each([
    ['r*x*(1 - x/500)', '0', ['1', '3'], ['transcritical', 'flip']],
    ['r*x*exp(-x/100)', '0', ['1', 'exp(2)'], ['transcritical', 'flip']],
    ['r*x - x^3', '0', ['1', '2'], ['pitchfork', 'flip', 'flip']],
    ['r - x^2', '-inf', ['-1/4', '3/4'], ['fold', 'flip']],
    ['r*x/(1 + x)', '0', ['1', 'inf'], ['transcritical']],
  ])('%s', (source, from, range, kinds) => {
    const { branches, bifurcations } = family(source, from);
    expect(branches.at(-1)?.stableRange.map((each) => texts([each.from, each.to]))).toEqual([range]);
    expect(bifurcations.map(({ kind }) => kind)).toEqual(kinds);
  });

  it('the logistic 2-cycle attracts from 3 to 1 + sqrt(6)', () => {
    const { stableRange } = family('r*x*(1 - x)').twoCycle;
    expect(stableRange.map(({ from, to }) => texts([from, to]))).toEqual([['3', '1 + sqrt(6)']]);
  });
});

describe('plots and steps', () => {
  it('a cobweb goes up to the graph and across to the diagonal', () => {
    const f = (x: number): number => x / 2;
    const { series } = cobwebChart(f, iterate(f, 8, 2), { range: [0, 10] }, 'en');
    expect(series.at(-1)?.points.join(' ')).toBe('8,0 8,4 4,4 4,2 2,2');
  });

  it('a bifurcation diagram doubles', () => {
    const options = { range: [2.9, 3.5], start: 0.3, columns: 2 } as const;
    const dots = bifurcationChart((x, r) => r * x * (1 - x), options, 'en').series[0]?.points ?? [];
    expect(dots.map(([r]) => r.toFixed(1)).join(' ')).toBe('2.9 3.2 3.2 3.5 3.5 3.5 3.5');
  });

  it.each(LANGUAGES)('every kind of step is valid TeX in %s', (lang) => {
    const sources = ['6/(2 + 1/x)', '3*x*(1 - x)', 'x*exp(x)', 'cos(x)', '1/x', 'sqrt(x)', 'x^2 + 1', 'x - x^5'];
    const results: Explained[] = [
      ...[tent, ...sources.map(rule)].map(analyseMap),
      ...cyclesOf(rule('3.2*x*(1 - x)'), 2),
      orbitOf(rule('2.5*x*(1 - x)'), parse('0.13'), 12),
      family('r*x*(1 - x)'),
    ];
    const text = results
      .flatMap((result) => result.steps(lang))
      .map(({ title, body }) => `${title} ${body}`)
      .join(' ');
    const formulas = [...text.matchAll(/(\$\$?)([^$]+)\1/g)].map((match) => match[2] ?? '');
    expect(formulas.length).toBeGreaterThan(100);
    for (const formula of formulas) expect(() => katex.renderToString(formula, { displayMode: true })).not.toThrow();
    expect(text).not.toMatch(/undefined|NaN|\[object/);
  });
});
