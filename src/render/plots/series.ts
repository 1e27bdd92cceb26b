// Series differ by dashes and marker shapes, never by colour, so that a photocopy loses nothing.
import type { Point, SeriesStyle } from '../../engine/plot.js';
import { type Box, between, clipLine, contains, distance, grow, segmentsOf } from './geometry.js';
import { arrowhead, coordinates, polyline, stroke } from './svg.js';

/** A series in the pixels of the picture. */
export interface PlacedSeries {
  readonly style: SeriesStyle;
  readonly points: readonly Point[];
  /** Its place among the series that could be mistaken for it. */
  readonly turn: number;
  readonly frame: Box;
  /** The height from which bars rise. */
  readonly baseline: number;
}

const DASHES = [undefined, '7 3.5', '1.5 2.5', '9 3 1.5 3', '3.5 3.5', '13 3', '9 2.5 1.5 2.5 1.5 2.5'];
const GUIDE_DASHES = ['4 3', '1 2.5', '9 3 1 3', '12 4'];
const BAR_SHADES = ['0.22', '0.55', '0.04'];

/** Outlines about the origin, for a radius of `r`. */
const MARKERS: readonly ((r: number) => string)[] = [
  (r) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`,
  (r) => `m${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  (r) => `m${coordinates([0, -1.3 * r])}l${coordinates([1.2 * r, 2.1 * r], [-2.4 * r, 0])}z`,
  (r) =>
    `m${coordinates([0, -1.3 * r])}l${coordinates([1.3 * r, 1.3 * r], [-1.3 * r, 1.3 * r], [-1.3 * r, -1.3 * r])}z`,
];

function inTurn<T>(choices: readonly T[], turn: number): T | undefined {
  return choices[turn % choices.length];
}

function visiblePoints({ points, frame }: PlacedSeries): Point[] {
  const reach = grow(frame, 0.5);
  return points.filter((point) => contains(reach, point));
}

function drawLine({ points, frame }: PlacedSeries, width: number, dashes: string | undefined): string {
  const path = clipLine(points, grow(frame, 0.5)).map(polyline).join('');
  return stroke(path, width, { 'stroke-dasharray': dashes, 'stroke-linejoin': 'round' });
}

function drawMarkers(series: PlacedSeries): string {
  const points = visiblePoints(series);
  const outline = inTurn(MARKERS, series.turn)?.(points.length > 60 ? 1.5 : 2.5);
  // Filled and hollow alternate, and swap once the shapes have run out.
  const isFilled = (series.turn + Math.floor(series.turn / MARKERS.length)) % 2 === 0;
  const path = points.map((point) => `M${coordinates(point)}${outline}`).join('');
  return stroke(path, 0.9, { fill: isFilled ? 'currentColor' : 'none' });
}

/** Arrowheads go in the middle of long strokes, and at intervals along smooth curves, but never crowd each other. */
function drawArrowheads({ points, frame }: PlacedSeries): string {
  // The start has a dot, which a head would hide.
  const tips: Point[] = points.slice(0, 1);
  let [heads, travelled] = ['', 40];
  for (const [from, to] of clipLine(points, frame).flatMap(segmentsOf)) {
    const length = distance(from, to);
    travelled += length;
    if (length === 0 || (length < 20 && travelled < 80)) continue;
    const tip = between(from, to, Math.min(1, 0.5 + 3 / length));
    if (tips.length > 14 || tips.some((other) => distance(other, tip) < 16)) continue;
    heads += arrowhead(from, tip, 7);
    tips.push(tip);
    travelled = 0;
  }
  return heads;
}

/** Dots are snapped to half pixels, and those that touch in a column become one stroke. */
function drawCloud(series: PlacedSeries): string {
  const columns = new Map<number, Set<number>>();
  for (const [x, y] of visiblePoints(series)) {
    const column = Math.round(2 * x);
    columns.set(column, (columns.get(column) ?? new Set<number>()).add(Math.round(2 * y)));
  }
  let path = '';
  for (const [column, rows] of columns) {
    let pen: number | undefined;
    for (const start of [...rows].filter((row) => !rows.has(row - 1)).sort((a, b) => a - b)) {
      let end = start;
      while (rows.has(end + 1)) end++;
      path += `${pen === undefined ? `M${column} ${start}` : `m0 ${start - pen}`}v${end - start}`;
      pen = end;
    }
  }
  return stroke(path, 1.6, { 'stroke-linecap': 'round', transform: 'scale(.5)' });
}

/** The least distance between neighbouring values, which is the width of a bar. */
export function barWidth(centres: readonly number[]): number | undefined {
  const sorted = [...new Set(centres.filter(Number.isFinite))].sort((a, b) => a - b);
  const gaps = sorted.slice(1).map((centre, index) => centre - (sorted[index] ?? centre));
  return gaps.length > 0 ? gaps.reduce((a, b) => Math.min(a, b)) : undefined;
}

function drawBars({ points, frame, baseline, turn }: PlacedSeries): string {
  const half = (barWidth(points.map(([x]) => x)) ?? 24) / 2;
  const corner = (x: number, y: number): Point => [
    Math.min(frame.right, Math.max(frame.left, x)),
    Math.min(frame.bottom, Math.max(frame.top, y)),
  ];
  const bars = points
    .filter(([x, y]) => Number.isFinite(y) && x + half > frame.left && x - half < frame.right)
    .map(([x, y]) =>
      polyline([corner(x - half, baseline), corner(x - half, y), corner(x + half, y), corner(x + half, baseline)]),
    );
  return stroke(bars.join(''), 0.8, { fill: 'currentColor', 'fill-opacity': inTurn(BAR_SHADES, turn) });
}

const PAINTERS: Readonly<Record<SeriesStyle, (series: PlacedSeries) => string>> = {
  line: (series) => drawLine(series, 1.5, inTurn(DASHES, series.turn)),
  guide: (series) => drawLine(series, 0.7, inTurn(GUIDE_DASHES, series.turn)),
  points: drawMarkers,
  'linked-points': (series) => drawLine(series, 0.6, inTurn(DASHES, series.turn)) + drawMarkers(series),
  path: (series) => drawLine(series, 0.8, inTurn(DASHES, series.turn)) + drawArrowheads(series),
  cloud: drawCloud,
  bars: drawBars,
};

export function drawSeries(series: PlacedSeries): string {
  return PAINTERS[series.style](series);
}

/** A sample of a series for the legend, filling `frame`. */
export function drawSample(style: SeriesStyle, turn: number, frame: Box): string {
  const [middle, y] = [(frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2];
  const across: Point[] = [
    [frame.left, y],
    [frame.right, y],
  ];
  const sample = (points: readonly Point[]): PlacedSeries => ({ style, turn, frame, points, baseline: frame.bottom });
  if (style === 'bars') return drawBars(sample([[middle, frame.top]]));
  if (style === 'cloud') return drawCloud(sample([-8, -4, 0, 4, 8].map((dx) => [middle + dx, y + (dx % 8) / 2])));
  if (style === 'points') return drawMarkers(sample([[middle, y]]));
  if (style !== 'linked-points') return drawSeries(sample(across));
  return drawLine(sample(across), 0.6, inTurn(DASHES, turn)) + drawMarkers(sample([[middle, y]]));
}
