import type { Point } from '../../engine/plot.js';
import { escapeHtml } from '../escape.js';
import type { Box } from './geometry.js';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface Drawing {
  readonly box: Box;
  readonly content: string;
}

/** A tenth of a pixel is finer than print shows. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function element(tag: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return ` ${name}="${typeof value === 'number' ? rounded(value) : escapeHtml(value)}"`;
  });
  return `<${tag}${written.join('')}${content ? `>${content}</${tag}>` : '/>'}`;
}

export function coordinates(...points: readonly Point[]): string {
  return points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join(' ');
}

export function polyline(points: readonly Point[]): string {
  return `M${points.map((point) => coordinates(point)).join(' ')}`;
}

export function stroke(path: string, width: number, attributes: Attributes = {}): string {
  if (path === '') return '';
  return element('path', { d: path, fill: 'none', stroke: 'currentColor', 'stroke-width': width, ...attributes });
}

/** A filled arrowhead at `tip`, pointing away from `from`. */
export function arrowhead(from: Point, tip: Point, length: number): string {
  const angle = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
  const behind = (turn: number, distance: number): Point => [
    tip[0] - distance * Math.cos(angle + turn),
    tip[1] - distance * Math.sin(angle + turn),
  ];
  const outline = [tip, behind(0.38, length), behind(0, length * 0.75), behind(-0.38, length)];
  return element('path', { d: `${polyline(outline)}z` });
}
