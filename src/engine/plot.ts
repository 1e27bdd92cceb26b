// Plots as data. Labels are plain text in which `x_n`, `x_{n+1}` and `x^2` mark subscripts and superscripts.

export type Point = readonly [x: number, y: number];

export interface Axis {
  readonly label: string;
  /** Without it the axis fits the data. Marks outside it are clipped. */
  readonly range?: readonly [from: number, to: number];
  readonly scale?: 'linear' | 'log';
  readonly wholeTicks?: boolean;
}

/**
 * `line`: a curve. `guide`: a thin reference line. `points`: markers. `linked-points`: the terms of a sequence.
 * `path`: a line with arrowheads along it. `cloud`: thousands of fine dots. `bars`: equal-width bars centred on each x.
 */
export type SeriesStyle = 'line' | 'guide' | 'points' | 'linked-points' | 'path' | 'cloud' | 'bars';

export interface Series {
  readonly style: SeriesStyle;
  /** A point that is not finite breaks the line. */
  readonly points: readonly Point[];
  /** Shown in the legend. */
  readonly label?: string;
}

export interface Chart {
  readonly type: 'chart';
  /** What the picture shows, for those who cannot see it. */
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Empty for axes that the student draws on. */
  readonly series: readonly Series[];
  readonly square?: boolean;
  readonly grid?: boolean;
}

/** An arrow without `from` enters from outside; one without `to` leaves. */
export interface Arrow {
  readonly from?: string;
  readonly to?: string;
  readonly label: string;
}

export interface Diagram {
  readonly type: 'diagram';
  readonly description: string;
  readonly shape: 'compartments' | 'life-cycle';
  /** The nodes' labels, row by row. Arrows name them. */
  readonly rows: readonly (readonly string[])[];
  readonly arrows: readonly Arrow[];
}

export type Plot = Chart | Diagram;
