import type { Diagram, Point } from '../../engine/plot.js';
import { drawNode, nodeBox, placeNodes } from './diagram-nodes.js';
import { type Curve, type Route, routeArrows } from './diagram-routes.js';
import {
  type Box,
  between,
  boxAround,
  contains,
  direction,
  distance,
  enclose,
  grow,
  overlap,
  step,
} from './geometry.js';
import { drawLabel, labelWidth } from './label.js';
import { arrowhead, coordinates, type Drawing, stroke } from './svg.js';

const LABEL_HEIGHT = 14;
const HEAD_LENGTH = 8;
const TRACE_STEPS = 160;
/** Where along an arrow its label is tried, best first. */
const LABEL_SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.06];

/** De Casteljau's construction: the curve up to a share of the way, and the rest. */
function split([a, b, c, d]: Curve, share: number): [Curve, Curve] {
  const [ab, bc, cd] = [between(a, b, share), between(b, c, share), between(c, d, share)];
  const [abc, bcd] = [between(ab, bc, share), between(bc, cd, share)];
  const point = between(abc, bcd, share);
  return [
    [a, ab, abc, point],
    [point, bcd, cd, d],
  ];
}

function pointOn(curve: Curve, share: number): Point {
  return split(curve, share)[1][0];
}

function trace(curve: Curve): Point[] {
  return Array.from({ length: TRACE_STEPS + 1 }, (_, index) => pointOn(curve, index / TRACE_STEPS));
}

/** The box of a label that just clears a point, in a direction from it. */
function boxBeside(point: Point, angle: number, width: number): Box {
  const reach = (Math.abs(Math.cos(angle)) * width + Math.abs(Math.sin(angle)) * LABEL_HEIGHT) / 2;
  return boxAround(step(point, angle, reach + 3), width, LABEL_HEIGHT);
}

function placesForLabel({ curve, label, looseEnd, isCrowded }: Route): Box[] {
  const width = labelWidth(label);
  if (isCrowded) {
    // Arrows that converge are furthest apart where they start.
    const clearOfNode = trace(curve).filter((point) => distance(point, curve[0]) > 22);
    const spots = [...clearOfNode.filter((_, index) => index % 4 === 0), pointOn(curve, 0.5)];
    return spots.map((point) => boxAround(point, width + 2, LABEL_HEIGHT));
  }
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
function drawLabelledArrows(routes: readonly Route[], nodeBoxes: readonly Box[]): Drawing[] {
  const occupied = [...nodeBoxes];
  const traces = routes.map(({ curve }) => trace(curve));
  return routes.map((route, index) => {
    const ink = traces.filter((_, other) => other !== index || !route.isCrowded).flat();
    const scored = placesForLabel(route).map((box) => {
      const collisions = occupied.filter((other) => overlap(grow(box, 1), other)).length;
      return { box, cost: 100 * collisions + ink.filter((point) => contains(box, point)).length };
    });
    const { box } = scored.reduce((best, place) => (place.cost < best.cost ? place : best));
    occupied.push(box);
    const text = drawLabel(route.label, [(box.left + box.right) / 2, (box.top + box.bottom) / 2]);
    return { box, content: drawArrow(route, box) + text };
  });
}

/** What is left of a curve on either side of a box. */
function around(curve: Curve, gap: Box): Curve[] {
  const hidden = trace(curve).map((point) => contains(gap, point));
  if (!hidden.includes(true)) return [curve];
  const [first, last] = [hidden.indexOf(true) / TRACE_STEPS, hidden.lastIndexOf(true) / TRACE_STEPS];
  return [split(curve, first)[0], split(curve, last)[1]];
}

function drawArrow({ curve: [start, first, second, tip], label, isCrowded }: Route, labelBox: Box): string {
  // The line stops inside the head, which keeps the point sharp.
  const shaft: Curve = [start, first, second, step(tip, direction(tip, second), HEAD_LENGTH * 0.6)];
  const pieces = isCrowded && label !== '' ? around(shaft, grow(labelBox, 1)) : [shaft];
  const path = pieces.map(([from, ...rest]) => `M${coordinates(from)}C${coordinates(...rest)}`).join('');
  return stroke(path, 1) + arrowhead(second, tip, HEAD_LENGTH);
}

export function drawDiagram(diagram: Diagram): Drawing {
  const nodes = placeNodes(diagram);
  const routes = routeArrows(diagram, nodes);
  const [nodeBoxes, ink] = [nodes.map(nodeBox), routes.flatMap(({ curve }) => trace(curve))];
  const arrows = drawLabelledArrows(routes, nodeBoxes);
  const extents = [
    ...nodeBoxes,
    ...arrows.map(({ box }) => box),
    ...[[0, 0] as const, ...ink].map((point) => boxAround(point, 0, 0)),
  ];
  return {
    box: grow(enclose(extents), 6),
    content: [...nodes.map(drawNode), ...arrows.map(({ content }) => content)].join(''),
  };
}
