// The tables of Novaki (2017), as printed. The censuses are from IBGE and IPARDES.
import { describe, expect, it } from 'vitest';
import { logisticFit, malthusFit } from '../../../src/engine/fitting/index.js';
import { compile, toDouble } from '../../../src/math/double.js';
import type { Expr } from '../../../src/math/expression.js';
import { integer } from '../../../src/math/nodes.js';

const YEARS = [1920, 1940, 1950, 1960, 1970, 1980, 1991, 2000, 2010];
const CURITIBA = [79, 141, 181, 361, 624, 1025, 1315, 1587, 1752];

function fitFrom(year: number) {
  const from = YEARS.indexOf(year);
  return logisticFit({ years: YEARS.slice(from).map(integer), populations: CURITIBA.slice(from).map(integer) });
}

const rounded = (value: number, places: number) => Number(value.toFixed(places));
const percentOff = (value: number, official: number) => 100 * Math.abs(value / official - 1);

it.each([
  [2020, 11_538_518, 11_406_766, 1.14],
  [2030, 12_045_491, 12_457_655, 3.42],
])('reproduces Table 2 for %i', (year, official, projection, error) => {
  const fit = malthusFit({ first: integer(9_563_458), second: integer(10_444_526), gap: integer(10) });
  const population = compile(fit.closedForm, ['t'])([year - 2000]);
  expect(Math.round(population)).toBe(projection);
  expect(rounded(percentOff(population, official), 2)).toBe(error);
});

it('reproduces Table 4, at the censuses that the fit uses', () => {
  const { forward, backward, growthRates, line } = fitFrom(1920);
  const printed = (values: readonly Expr[]) => values.map((value) => rounded(toDouble(value), 3));
  expect(printed(forward)).toEqual([0.028, 0.099, 0.073, 0.064, 0.026, 0.023, 0.01]);
  expect(printed(backward)).toEqual([0.022, 0.022, 0.05, 0.042, 0.039, 0.02, 0.019]);
  expect(printed(growthRates)).toEqual([0.025, 0.061, 0.061, 0.053, 0.032, 0.022, 0.015]);
  expect(rounded(toDouble(line.slope) * 1e5, 4)).toBe(-2.3746);
});

describe('Table 5', () => {
  const TABLE: [
    from: number,
    K: number,
    r: number,
    in2020: number,
    error2020: number,
    in2030: number,
    error2030: number,
  ][] = [
    [1920, 2367, 0.056, 2041, 4.9, 2170, 6.8],
    [1940, 1961, 0.072, 1857, 4.5, 1909, 6],
    [1950, 1897, 0.076, 1819, 6.5, 1860, 8.4],
    [1960, 1893, 0.076, 1817, 6.6, 1857, 8.6],
    [1970, 2034, 0.064, 1887, 3, 1954, 3.8],
    [1980, 2176, 0.054, 1934, 0.6, 2029, 0.1],
  ];

  it.each(TABLE)('is reproduced from %i', (from, K, r, in2020, error2020, in2030, error2030) => {
    const fit = fitFrom(from);
    const at = (year: number) => compile(fit.curve.closedForm, ['t'])([year]);
    expect([Math.round(toDouble(fit.K)), rounded(toDouble(fit.r), 3)]).toEqual([K, r]);
    expect([Math.round(at(2020)), rounded(percentOff(at(2020), 1945), 1)]).toEqual([in2020, error2020]);
    expect(rounded(percentOff(at(2030), 2031), 1)).toBe(error2030);
    // The one figure that is off: SciPy gives 1908.47 where the table has 1909.
    if (from === 1940) expect(at(2030)).toBeCloseTo(1908.4728, 3);
    else expect(Math.round(at(2030))).toBe(in2030);
  });
});
