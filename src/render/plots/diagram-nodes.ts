import type { Diagram, Point } from '../../engine/plot.js';
import { type Box, boxAround, step } from './geometry.js';
import { drawLabel, labelWidth } from './label.js';
import { element } from './svg.js';

export interface DiagramNode {
  readonly label: string;
  readonly row: number;
  readonly column: number;
  readonly centre: Point;
  readonly width: number;
  readonly isRound: boolean;
  /** The directions in which arrows already touch it. */
  readonly taken: number[];
}

const NODE_HEIGHT = 36;
const ROW_PITCH = 112;

/** Wide enough for the label of any arrow between neighbours in a row. */
function gapBetweenNodes({ rows, arrows }: Diagram): number {
  const betweenNeighbours = arrows.filter(({ from = '', to = '' }) =>
    rows.some((row) => row.includes(from) && row.includes(to) && Math.abs(row.indexOf(from) - row.indexOf(to)) === 1),
  );
  const least = rows.some((row) => row.length > 6) ? 30 : 62;
  return Math.max(least, ...betweenNeighbours.map(({ label }) => labelWidth(label) + 14));
}

/** Puts the nodes on a grid, with each row centred. */
export function placeNodes(diagram: Diagram): DiagramNode[] {
  const isRound = diagram.shape === 'life-cycle';
  const widest = Math.max(0, ...diagram.rows.flat().map(labelWidth));
  const width = Math.max(isRound ? NODE_HEIGHT : 48, widest + (isRound ? 14 : 18));
  const pitch = width + gapBetweenNodes(diagram);
  return diagram.rows.flatMap((labels, row) =>
    labels.map((label, column): DiagramNode => {
      const centre: Point = [(column - (labels.length - 1) / 2) * pitch, row * ROW_PITCH];
      return { label, row, column, centre, width, isRound, taken: [] };
    }),
  );
}

/** Where an arrow touches the node from a direction, which is then taken. */
export function attach(node: DiagramNode, angle: number): Point {
  node.taken.push(angle);
  const [across, down] = [Math.abs(Math.cos(angle)) / node.width, Math.abs(Math.sin(angle)) / NODE_HEIGHT];
  return step(node.centre, angle, 0.5 / (node.isRound ? Math.hypot(across, down) : Math.max(across, down)) + 1);
}

export function nodeBox({ centre, width }: DiagramNode): Box {
  return boxAround(centre, width, NODE_HEIGHT);
}

export function drawNode(node: DiagramNode): string {
  const { centre, width, label } = node;
  const paint = { stroke: 'currentColor', 'stroke-width': 1.2, 'fill-opacity': '0.06' };
  const { left, top } = nodeBox(node);
  const outline = node.isRound
    ? element('ellipse', { cx: centre[0], cy: centre[1], rx: width / 2, ry: NODE_HEIGHT / 2, ...paint })
    : element('rect', { x: left, y: top, width, height: NODE_HEIGHT, rx: 3, ...paint });
  return outline + drawLabel(label, centre, 'middle', { 'font-size': 14 });
}
