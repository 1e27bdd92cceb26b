import type { Diagram, Point } from '../../engine/plot.js';
import { drawNode, nodeBox, placeNodes } from './diagram-nodes.js';
import { type Curve, type Route, routeArrows } from './diagram-routes.js';
import { type Box, between, boxAround, contains, direction, enclose, grow, overlap, step } from './geometry.js';
import { drawLabel, labelWidth } from './label.js';
import { arrowhead, coordinates, type Drawing, stroke } from './svg.js';

const LABEL_HEIGHT = 14;
const HEAD_LENGTH = 8;
/** Where along an arrow its label is tried, best first. */
const LABEL_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.06];

function pointOn([a, b, c, d]: Curve, share: number): Point {
  const [ab, bc, cd] = [between(a, b, share), between(b, c, share), between(c, d, share)];
  return between(between(ab, bc, share), between(bc, cd, share), share);
}

function trace(curve: Curve): Point[] {
  return Array.from({ length: 121 }, (_, index) => pointOn(curve, index / 120));
}

/** The box of a label that just clears a point, in a direction from it. */
function boxBeside(point: Point, angle: number, width: number): Box {
  const reach = (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * LABEL_HEIGHT) / 2;
  return boxAround(step(point, angle, reach + 3), width, LABEL_HEIGHT);
}

function placesForLabel({ curve, label, looseEnd }: Route): Box[] {
  const width = labelWidth(label);
  const beside = LABEL_SHARES.flatMap((share) => {
    const heading = direction(pointOn(curve, share - 0.01), pointOn(curve, share + 0.01));
    const upperFirst = [heading - Math.PI / 2, heading + Math.PI / 2].sort(
      (a, b) => Math.sin(a) - 0.1 * Math.cos(a) - (Math.sin(b) - 0.1 * Math.cos(b)),
    );
    return upperFirst.map((angle) => boxBeside(pointOn(curve, share), angle, width));
  });
  if (looseEnd === undefined) return beside;
  const tip = pointOn(curve, looseEnd);
  return [boxBeside(tip, direction(pointOn(curve, 0.5), tip), width), ...beside];
}

/** Takes for each label the first place that touches no node, label or arrow, or else the one that touches least. */
function placeLabels(routes: readonly Route[], nodeBoxes: readonly Box[], ink: readonly Point[]): Drawing[] {
  const occupied = [...nodeBoxes];
  const crowding = (box: Box): number =>
    100 * occupied.filter((other) => overlap(grow(box, 1), other)).length +
    ink.filter((point) => contains(box, point)).length;
  return routes.map((route) => {
    const scored = placesForLabel(route).map((box) => ({ box, cost: crowding(box) }));
    const { box } = scored.reduce((best, place) => (place.cost < best.cost ? place : best));
    occupied.push(box);
    return { box, content: drawLabel(route.label, [(box.left + box.right) / 2, (box.top + box.bottom) / 2]) };
  });
}

function drawArrow({ curve: [start, first, second, tip] }: Route): string {
  // The line stops inside the head, which keeps the point sharp.
  const neck = step(tip, direction(tip, second), HEAD_LENGTH * 0.6);
  return stroke(`M${coordinates(start)}C${coordinates(first, second, neck)}`, 1) + arrowhead(second, tip, HEAD_LENGTH);
}

export function drawDiagram(diagram: Diagram): Drawing {
  const nodes = placeNodes(diagram);
  const routes = routeArrows(diagram, nodes);
  const [nodeBoxes, ink] = [nodes.map(nodeBox), routes.flatMap(({ curve }) => trace(curve))];
  const labels = placeLabels(routes, nodeBoxes, ink);
  const extents = [
    ...nodeBoxes,
    ...labels.map(({ box }) => box),
    ...[[0, 0] as const, ...ink].map((point) => boxAround(point, 0, 0)),
  ];
  return {
    box: grow(enclose(extents), 6),
    content: [...nodes.map(drawNode), ...routes.map(drawArrow), ...labels.map(({ content }) => content)].join(''),
  };
}
