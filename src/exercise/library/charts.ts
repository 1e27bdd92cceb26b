import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import type { Plottable } from '../../engine/explanation.js';
import type { Chart, Point, Series } from '../../engine/plot.js';
import { compile } from '../../math/double.js';
import { symbolsOf } from '../../math/expression.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const CURVE_SEGMENTS = 200;

/** A picture made of marks, and how many points they have. */
interface Picture extends Plottable {
  readonly size: number;
}

function picture(series: readonly Series[], axes: Pick<Chart, 'x' | 'y'>): Picture {
  const describe = (lang: Language): string =>
    lang === 'en'
      ? `Graph of ${axes.y.label} against ${axes.x.label}.`
      : `Gráfico de ${axes.y.label} em função de ${axes.x.label}.`;
  return {
    size: series.reduce((total, { points }) => total + points.length, 0),
    plot: (lang) => ({ type: 'chart', description: describe(lang), series, grid: series.length === 0, ...axes }),
  };
}

function chartOf(source: Plottable, lang: Language): Chart {
  const plot = source.plot(lang);
  if (plot.type !== 'chart') throw new UserError('a diagram cannot be overlaid');
  return plot;
}

const plottable = arg.result<Plottable>('something that can be plotted', 'plot');

export const CHART_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'curve',
    parameters: { formula: arg.formula, from: arg.double, to: arg.double, label: arg.optional(arg.text) },
    summary: 'The graph of a formula in one variable, for `{{plot}}`. Its field `size` counts the points.',
    example: ['curve(x^2, 0, 2).size', '201'],
    run: ({ formula, from, to, label }) => {
      const [variable = 'x'] = symbolsOf(formula);
      const f = compile(formula, [variable]);
      const xs = Array.from({ length: CURVE_SEGMENTS + 1 }, (_, k) => from + ((to - from) * k) / CURVE_SEGMENTS);
      const points = xs.map((x): Point => [x, f([x])]);
      return picture([{ style: 'line', points, ...(label && { label }) }], {
        x: { label: variable },
        y: { label: 'y' },
      });
    },
  }),
  define({
    name: 'points',
    parameters: { xs: arg.list(arg.double), ys: arg.list(arg.double), label: arg.optional(arg.text) },
    summary: 'Data points, for `{{plot}}`.',
    example: ['points([1, 2], [5, 7]).size', '2'],
    run: ({ xs, ys, label }) => {
      if (xs.length !== ys.length) throw new UserError('the two lists differ in length');
      const points = xs.map((x, k): Point => [x, ys[k] ?? Number.NaN]);
      const x = { label: 'x', wholeTicks: xs.every(Number.isInteger) };
      return picture([{ style: 'points', points, ...(label && { label }) }], { x, y: { label: 'y' } });
    },
  }),
  define({
    name: 'axes',
    parameters: { left: arg.double, right: arg.double, bottom: arg.double, top: arg.double },
    summary: 'Empty axes with a grid for the student to draw on, for `{{plot}}`.',
    example: ['axes(0, 10, 0, 100).size', '0'],
    run: ({ left, right, bottom, top }) =>
      picture([], { x: { label: 'x', range: [left, right] }, y: { label: 'y', range: [bottom, top] } }),
  }),
  define({
    name: 'overlay',
    parameters: { first: plottable, others: arg.rest(plottable) },
    summary: 'Several plots on the axes of the first. Its field `layers` counts them.',
    example: ['overlay(curve(2 x, 0, 3), points([1], [2])).layers', '2'],
    run: ({ first, others }) => ({
      layers: others.length + 1,
      plot: (lang: Language): Chart => ({
        ...chartOf(first, lang),
        series: [first, ...others].flatMap((source) => chartOf(source, lang).series),
      }),
    }),
  }),
];
