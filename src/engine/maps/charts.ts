// The pictures of a map, on plain doubles: quick enough to redraw at every move of a slider.
import type { Language } from '../../common/language.js';
import { evenGrid, type ScalarFunction } from '../calculus/roots.js';
import type { Chart, Point, Series } from '../plot.js';
import { CHART_WORDS } from './steps/chart-words.js';

export type Range = readonly [from: number, to: number];

export interface GraphOptions {
  /** Of both axes. */
  readonly range: Range;
  readonly variable?: string;
  /** Fixed points to mark. */
  readonly marked?: readonly number[];
}

export interface BifurcationOptions {
  /** Of the parameter. */
  readonly range: Range;
  readonly start: number;
  readonly parameter?: string;
  readonly variable?: string;
  readonly columns?: number;
  /** A value of the parameter to mark with a vertical line. */
  readonly marked?: number | undefined;
}

const CURVE_STEPS = 240;
const TRANSIENT_STEPS = 600;
const DOTS_PER_COLUMN = 48;

/** x(0) to x(count), cut short where the orbit overflows or leaves the domain. */
export function iterate(f: ScalarFunction, start: number, count: number): number[] {
  const values: number[] = [];
  for (let x = start; values.length <= count && Number.isFinite(x); x = f(x)) values.push(x);
  return values;
}

function curveOf(f: ScalarFunction, [from, to]: Range): Point[] {
  const points = evenGrid(from, to, CURVE_STEPS).map((x): Point => [x, f(x)]);
  return points.flatMap((point, k): Point[] => {
    const before = points[k - 1]?.[1] ?? point[1];
    const passesPole = Math.min(before, point[1]) < from && Math.max(before, point[1]) > to;
    return passesPole ? [[point[0], Number.NaN], point] : [point];
  });
}

/** The graph of f and the diagonal. With no point marked it is a frame for a student's cobweb. */
export function graphChart(
  f: ScalarFunction,
  { range, variable = 'x', marked = [] }: GraphOptions,
  lang: Language,
): Chart {
  const words = CHART_WORDS[lang];
  const dots: Series = { style: 'points', points: marked.map((x) => [x, x]), label: words.fixedPoints };
  return {
    type: 'chart',
    description: words.graph(marked),
    x: { label: `${variable}_n`, range },
    y: { label: `${variable}_{n+1}`, range },
    series: [
      { style: 'line', points: curveOf(f, range), label: `f(${variable})` },
      { style: 'guide', points: range.map((x) => [x, x]), label: words.diagonal },
      ...(marked.length > 0 ? [dots] : []),
    ],
    square: true,
    grid: true,
  };
}

/** The cobweb (Lamerey) diagram of an orbit, such as `iterate` gives. */
export function cobwebChart(f: ScalarFunction, orbit: readonly number[], options: GraphOptions, lang: Language): Chart {
  const graph = graphChart(f, options, lang);
  const [from, to] = options.range;
  const corners = orbit.flatMap((x, k): Point[] => {
    const before = orbit[k - 1];
    if (before === undefined) return [[x, Math.min(Math.max(0, from), to)]];
    return [before, x].map((across) => [across, x]);
  });
  const words = CHART_WORDS[lang];
  return {
    ...graph,
    description: words.cobweb(orbit),
    series: [...graph.series, { style: 'path', points: corners, label: words.orbit }],
    grid: false,
  };
}

/** The cobwebs of several starts on one graph. Each stops once it has left the picture. */
export function cobwebsChart(
  f: ScalarFunction,
  { starts, count }: { readonly starts: readonly number[]; readonly count: number },
  options: GraphOptions,
  lang: Language,
): Chart {
  const inView = (x: number): number => (x >= options.range[0] && x <= options.range[1] ? f(x) : Number.NaN);
  const [first = graphChart(f, options, lang), ...others] = starts.map((start) =>
    cobwebChart(f, iterate(inView, start, count), options, lang),
  );
  const paths = others.map(({ series }): Series => ({ style: 'path', points: series.at(-1)?.points ?? [] }));
  return { ...first, series: [...first.series, ...paths] };
}

export function timeSeriesChart(
  orbit: readonly number[],
  { variable = 'x' }: { readonly variable?: string },
  lang: Language,
): Chart {
  return {
    type: 'chart',
    description: CHART_WORDS[lang].timeSeries(orbit),
    x: { label: 'n', wholeTicks: true },
    y: { label: `${variable}_n` },
    series: [{ style: 'linked-points', points: orbit.map((x, n) => [n, x]) }],
  };
}

/** For each value of the parameter, where the orbit of `start` is found after a long time. */
export function bifurcationChart(
  f: (x: number, parameter: number) => number,
  options: BifurcationOptions,
  lang: Language,
): Chart {
  const { range, start, parameter = 'r', variable = 'x', columns = 300, marked } = options;
  const cloud = evenGrid(range[0], range[1], columns).flatMap((r) => {
    const late = iterate((x) => f(x, r), start, TRANSIENT_STEPS + DOTS_PER_COLUMN).slice(TRANSIENT_STEPS + 1);
    // A settled orbit repeats its few values, and each is drawn once.
    return [...new Set(late.map((x) => Number(x.toPrecision(4))))].map((x): Point => [r, x]);
  });
  const series: Series[] = [{ style: 'cloud', points: cloud }];
  if (marked !== undefined && marked >= range[0] && marked <= range[1] && cloud.length > 0) {
    const extremes = [Math.min, Math.max].map((pick) =>
      cloud.reduce((best, [, x]) => pick(best, x), cloud[0]?.[1] ?? 0),
    );
    const label = CHART_WORDS[lang].value(parameter, marked);
    series.push({ style: 'guide', points: extremes.map((x) => [marked, x]), label });
  }
  return {
    type: 'chart',
    description: CHART_WORDS[lang].bifurcation(parameter, range),
    x: { label: parameter, range },
    y: { label: `${variable}_n` },
    series,
  };
}
