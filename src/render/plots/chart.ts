import type { Language } from '../../common/language.js';
import type { Chart, Point, Series } from '../../engine/plot.js';
import { type FittedAxis, fitAxis } from './axis.js';
import { type Box, boxAround, enclose, grow } from './geometry.js';
import { drawLabel, labelWidth } from './label.js';
import { barWidth, drawSample, drawSeries } from './series.js';
import { type Drawing, element, polyline, stroke } from './svg.js';

const WIDE: Box = { left: 0, top: 0, right: 370, bottom: 190 };
const SQUARE: Box = { left: 0, top: 0, right: 240, bottom: 240 };
const TICK = 4;
const SAMPLE_WIDTH = 28;
const LEGEND_ROW = 18;

interface Plane {
  readonly frame: Box;
  readonly x: FittedAxis;
  readonly y: FittedAxis;
  toX(value: number): number;
  toY(value: number): number;
}

/** The points that the axes must reach: bars also need their width and their foot. */
function reachOf({ style, points }: Series): readonly Point[] {
  const finite = points.filter((point) => point.every(Number.isFinite));
  if (style !== 'bars') return finite;
  const half = (barWidth(finite.map(([x]) => x)) ?? 1) / 2;
  return finite.flatMap(([x, y]): Point[] => [
    [x - half, 0],
    [x + half, y],
  ]);
}

function widestTick(axis: FittedAxis): number {
  return Math.max(0, ...axis.ticks.map(({ label }) => labelWidth(label)));
}

function planeOf(chart: Chart, lang: Language): Plane {
  const frame = chart.square ? SQUARE : WIDE;
  const reach = chart.series.flatMap(reachOf);
  const [xs, ys] = [reach.map(([x]) => x), reach.map(([, y]) => y)];
  const candidates = [chart.square ? 5 : 8, 4, 2].map((count) => fitAxis(chart.x, xs, count, lang));
  const x =
    candidates.find((axis) => axis.ticks.length * (widestTick(axis) + 8) <= frame.right) ??
    fitAxis(chart.x, xs, 1, lang);
  const y = fitAxis(chart.y, ys, 5, lang);
  return {
    frame,
    x,
    y,
    toX: (value) => frame.right * x.share(value),
    toY: (value) => frame.bottom * (1 - y.share(value)),
  };
}

function rule(x1: number, y1: number, x2: number, y2: number): string {
  return polyline([
    [x1, y1],
    [x2, y2],
  ]);
}

function drawRules(chart: Chart, { frame, x, y, toX, toY }: Plane): string {
  const { right, bottom } = frame;
  const [columns, rows] = [x.ticks.map(({ value }) => toX(value)), y.ticks.map(({ value }) => toY(value))];
  const vertical = (at: number): string => rule(at, 0, at, bottom);
  const horizontal = (at: number): string => rule(0, at, right, at);
  const hasGrid = chart.grid ?? chart.series.length === 0;
  const grid = hasGrid ? [...columns.map(vertical), ...rows.map(horizontal)] : [];
  const hasBars = chart.series.some(({ style }) => style === 'bars');
  const zeros = [
    ...[toX(0)].filter((at) => at > 1 && at < right && !chart.x.wholeTicks && !hasBars).map(vertical),
    ...[toY(0)].filter((at) => at >= 0 && at < bottom - 1).map(horizontal),
  ];
  const ticks = [
    ...columns.map((at) => rule(at, bottom, at, bottom + TICK)),
    ...rows.map((at) => rule(-TICK, at, 0, at)),
  ];
  return (
    stroke(grid.join(''), 0.5, { 'stroke-opacity': '0.3' }) +
    stroke(zeros.join(''), 0.6, { 'stroke-opacity': '0.6' }) +
    stroke(vertical(0) + horizontal(bottom) + ticks.join(''), 0.8, { 'stroke-linecap': 'square' })
  );
}

function drawAxisLabels(chart: Chart, { frame, x, y, toX, toY }: Plane): Drawing {
  const small = { 'font-size': 12 };
  const numbers = [
    ...x.ticks.map(({ value, label }) => drawLabel(label, [toX(value), frame.bottom + 14], 'middle', small)),
    ...y.ticks.map(({ value, label }) => drawLabel(label, [-TICK - 3, toY(value)], 'end', small)),
  ];
  const yWidth = labelWidth(chart.y.label);
  // A short symbol reads better upright.
  const isTurned = yWidth > 32;
  const xAt: Point = [frame.right / 2, frame.bottom + 32];
  const yAt: Point = [-widestTick(y) - 12 - (isTurned ? 8 : yWidth / 2), frame.bottom / 2];
  const turn = isTurned ? { transform: `rotate(-90 ${yAt.map(Math.round).join(' ')})` } : {};
  return {
    content: numbers.join('') + drawLabel(chart.x.label, xAt) + drawLabel(chart.y.label, yAt, 'middle', turn),
    box: enclose([
      grow(frame, 8),
      boxAround([frame.right, frame.bottom], widestTick(x), 0),
      boxAround(xAt, labelWidth(chart.x.label), 18),
      isTurned ? boxAround(yAt, 18, yWidth) : boxAround(yAt, yWidth, 18),
    ]),
  };
}

/** Gives each series its dashes or marker. Series of one style that share a label, or have none, look alike. */
function turnsOf(all: readonly Series[]): number[] {
  const family = ({ style }: Series): string => (style === 'linked-points' ? 'points' : style);
  const look = ({ style, label }: Series): string => `${style}:${label ?? ''}`;
  return all.map((series) => {
    const relatives = all.filter((other) => family(other) === family(series));
    return [...new Set(relatives.map(look))].indexOf(look(series));
  });
}

/** Web pages colour the series by these classes; print stays black. */
function classed({ style }: Series, turn: number, marks: string): string {
  return element('g', { class: `series ${style} turn-${turn}` }, marks);
}

interface LegendEntry {
  readonly series: Series;
  readonly turn: number;
  readonly width: number;
}

function rowWidth(row: readonly LegendEntry[]): number {
  return row.reduce((sum, { width }) => sum + width, 0);
}

function legendEntries({ series: all, y }: Chart, turns: readonly number[]): LegendEntry[] {
  // The axis names a lone series already.
  if (all.length === 1 && all[0]?.label === y.label) return [];
  return all.flatMap((series, index) => {
    const first = all.findIndex(({ label, style }) => label === series.label && style === series.style);
    if (!series.label || first < index) return [];
    return { series, turn: turns[index] ?? 0, width: SAMPLE_WIDTH + labelWidth(series.label) + 18 };
  });
}

function legendRows(entries: readonly LegendEntry[], room: number, mostInRow = entries.length): LegendEntry[][] {
  const rows: LegendEntry[][] = [];
  for (const entry of entries) {
    const row = rows.at(-1);
    if (row && row.length < mostInRow && rowWidth(row) + entry.width <= room) row.push(entry);
    else rows.push([entry]);
  }
  return rows;
}

/** Two and two read better than three and a straggler. */
function evenRows(entries: readonly LegendEntry[], room: number): LegendEntry[][] {
  const full = legendRows(entries, room);
  const even = legendRows(entries, room, Math.ceil(entries.length / full.length));
  return even.length === full.length ? even : full;
}

/** The legend goes below the axes, where it can hide no data. */
function drawLegend(chart: Chart, turns: readonly number[], frame: Box): Drawing[] {
  return evenRows(legendEntries(chart, turns), frame.right + 70).flatMap((row, index) => {
    const y = frame.bottom + 53 + index * LEGEND_ROW;
    return row.map(({ series, turn, width }, column) => {
      const left = (frame.right - rowWidth(row) + 12) / 2 + rowWidth(row.slice(0, column));
      const sample = drawSample(series.style, turn, boxAround([left + SAMPLE_WIDTH / 2, y], SAMPLE_WIDTH, 9));
      return {
        content: classed(series, turn, sample) + drawLabel(series.label ?? '', [left + SAMPLE_WIDTH + 5, y], 'start'),
        box: { left, right: left + width - 12, top: y - 9, bottom: y + 9 },
      };
    });
  });
}

export function drawChart(chart: Chart, lang: Language): Drawing {
  const plane = planeOf(chart, lang);
  const { frame, toX, toY } = plane;
  const turns = turnsOf(chart.series);
  const baseline = chart.y.scale === 'log' ? frame.bottom : toY(0);
  const marks = chart.series.map((series, index) => {
    const [turn, points] = [turns[index] ?? 0, series.points.map(([x, y]): Point => [toX(x), toY(y)])];
    return classed(series, turn, drawSeries({ style: series.style, frame, baseline, turn, points }));
  });
  const labels = [drawAxisLabels(chart, plane), ...drawLegend(chart, turns, frame)];
  return {
    box: grow(enclose(labels.map(({ box }) => box)), 2),
    content: drawRules(chart, plane) + marks.join('') + labels.map(({ content }) => content).join(''),
  };
}
