import type { Point } from '../../engine/plot.js';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boxAround([x, y]: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function grow({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

export function enclose(boxes: readonly Box[]): Box {
  return {
    left: Math.min(...boxes.map((box) => box.left)),
    top: Math.min(...boxes.map((box) => box.top)),
    right: Math.max(...boxes.map((box) => box.right)),
    bottom: Math.max(...boxes.map((box) => box.bottom)),
  };
}

export function contains(box: Box, [x, y]: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** Angles are in radians, clockwise from the right, since y grows downwards. */
export function step([x, y]: Point, angle: number, length: number): Point {
  return [x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

export function direction(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

export function segmentsOf(points: readonly Point[]): [Point, Point][] {
  return points.slice(1).map((point, index) => [points[index] ?? point, point]);
}

/** The part of a segment inside a box (Liang and Barsky). An end that is inside is returned itself. */
function clipSegment(a: Point, b: Point, box: Box): [Point, Point] | undefined {
  if (![...a, ...b].every(Number.isFinite)) return undefined;
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const sides: Point[] = [
    [-dx, a[0] - box.left],
    [dx, box.right - a[0]],
    [-dy, a[1] - box.top],
    [dy, box.bottom - a[1]],
  ];
  let [enter, leave] = [0, 1];
  for (const [speed, room] of sides) {
    if (speed === 0 && room < 0) return undefined;
    if (speed < 0) enter = Math.max(enter, room / speed);
    if (speed > 0) leave = Math.min(leave, room / speed);
  }
  if (enter > leave) return undefined;
  return [enter === 0 ? a : between(a, b, enter), leave === 1 ? b : between(a, b, leave)];
}

/** The runs of a line that lie inside a box. A point that is not finite breaks the line. */
export function clipLine(points: readonly Point[], box: Box): Point[][] {
  const runs: Point[][] = [];
  for (const [a, b] of segmentsOf(points)) {
    const inside = clipSegment(a, b, box);
    const run = runs.at(-1);
    if (inside && run?.at(-1) === inside[0]) run.push(inside[1]);
    else if (inside) runs.push(inside);
  }
  return runs;
}
