import { UserError } from '../../common/user-error.js';
import type { Arrow, Diagram, Point } from '../../engine/plot.js';
import { attach, type DiagramNode } from './diagram-nodes.js';
import { between, direction, step } from './geometry.js';

/** A cubic Bézier curve. */
export type Curve = readonly [Point, Point, Point, Point];

export interface Route {
  readonly label: string;
  readonly curve: Curve;
  /** The end of the curve that is in the open, if any: 0 or 1. */
  readonly looseEnd?: number;
  /** It runs among others, so its label goes in a gap of the line: beside it, the label could be a neighbour's. */
  readonly isCrowded?: boolean;
}

interface Link {
  readonly label: string;
  readonly from: DiagramNode;
  readonly to: DiagramNode;
}

const [RIGHT, DOWN, LEFT, UP] = [0, Math.PI / 2, Math.PI, -Math.PI / 2];
const DIAGONALS = [1, 3, -1, -3].map((eighths) => (eighths * Math.PI) / 4);
const STUB_LENGTH = 34;

function straight(from: Point, to: Point): Curve {
  return [from, between(from, to, 1 / 3), between(from, to, 2 / 3), to];
}

function joins(link: Link, a: DiagramNode, b: DiagramNode): boolean {
  return (link.from === a && link.to === b) || (link.from === b && link.to === a);
}

function span({ from, to }: Link): number {
  return Math.abs(to.column - from.column);
}

/** In a life cycle the way back to a neighbour is an arch too, as births are drawn. */
function isArched(link: Link, all: readonly Link[]): boolean {
  const { from, to } = link;
  const returns = to.column < from.column && all.some((other) => other.from === to && other.to === from);
  return from.row === to.row && (span(link) > 1 || (from.isRound && returns));
}

/** Arrows between the same two nodes run side by side. */
function routeStraight(link: Link, all: readonly Link[]): Route {
  const { from, to, label } = link;
  const bundle = all.filter((other) => joins(other, from, to));
  const side = bundle[0]?.from === from ? 1 : -1;
  const turn = (bundle.indexOf(link) - (bundle.length - 1) / 2) * 0.55 * side;
  const angle = direction(from.centre, to.centre);
  const isCrowded = from.row !== to.row && all.filter((other) => other.to === to).length > 2;
  return { label, isCrowded, curve: straight(attach(from, angle + turn), attach(to, angle + Math.PI - turn)) };
}

function archSide({ from, to }: Link, rowCount: number): number {
  if (rowCount > 1) return from.row === 0 ? UP : DOWN;
  return to.column < from.column ? UP : DOWN;
}

function shareColumns(a: Link, b: Link): boolean {
  const first = ({ from, to }: Link): number => Math.min(from.column, to.column);
  return first(a) < first(b) + span(b) && first(b) < first(a) + span(a);
}

/** Longer arches rise above shorter ones, with room for a label between them. */
function routeArch(link: Link, all: readonly Link[], rowCount: number): Route {
  const { from, to, label } = link;
  const side = archSide(link, rowCount);
  const nested = all
    .filter((other) => other.from.row === from.row && archSide(other, rowCount) === side && shareColumns(other, link))
    .sort((a, b) => span(a) - span(b));
  const level = nested.indexOf(link);
  const inwards = Math.sign(to.column - from.column) * (side === UP ? 1 : -1);
  const arrivals = nested.filter((other) => other.to === to);
  const fan = 0.75 - (arrivals.indexOf(link) / Math.max(2, arrivals.length - 1)) * 0.85;
  const [start, end] = [attach(from, side + 0.3 * inwards), attach(to, side - fan * inwards)];
  // Compartments under an arch may have arrows of their own, in or out.
  const lowest = from.isRound ? 30 : STUB_LENGTH + 26;
  const lift = (lowest + level * (nested.length > 5 ? 11 : 20)) / 0.75;
  const pull = (point: Point, other: Point, share: number): Point => step(between(point, other, share), side, lift);
  return {
    label,
    isCrowded: nested.length > 1,
    curve: [start, pull(start, end, 0.12), pull(end, start, 0.04 + 0.25 * Math.max(0, fan)), end],
  };
}

function clearance(node: DiagramNode, angle: number): number {
  return Math.min(Math.PI, ...node.taken.map((taken) => Math.acos(Math.cos(taken - angle))));
}

/** The first of the wished directions that is free, or else the least crowded. */
function freeDirection(node: DiagramNode, wishes: readonly number[]): number {
  const all = [...wishes, ...DIAGONALS];
  const roomiest = all.reduce((best, angle) => (clearance(node, angle) > clearance(node, best) + 1e-6 ? angle : best));
  return wishes.find((angle) => clearance(node, angle) > 0.9) ?? roomiest;
}

function routeLoop(label: string, node: DiagramNode, wishes: readonly number[]): Route {
  const angle = freeDirection(node, wishes);
  const [start, end] = [attach(node, angle - 0.42), attach(node, angle + 0.42)];
  return { label, curve: [start, step(start, angle - 0.5, 38), step(end, angle + 0.5, 38), end] };
}

function routeStub(label: string, node: DiagramNode, wishes: readonly number[], entering: boolean): Route {
  const angle = freeDirection(node, wishes);
  const near = attach(node, angle);
  const far = step(near, angle, STUB_LENGTH);
  return { label, curve: entering ? straight(far, near) : straight(near, far), looseEnd: entering ? 0 : 1 };
}

/** A loop, or an arrow from or to the outside. */
function routeAtNode({ from, to, label }: Arrow, node: DiagramNode, { rows }: Diagram): Route {
  const [outwards, inwards] = rows.length > 1 && node.row === 0 ? [UP, DOWN] : [DOWN, UP];
  const before = node.column === 0 ? [LEFT] : [];
  const after = node.column + 1 === rows[node.row]?.length ? [RIGHT] : [];
  if (from === to) return routeLoop(label, node, [outwards, ...before, ...after, inwards]);
  if (from === undefined) return routeStub(label, node, [...before, inwards, outwards, ...after], true);
  return routeStub(label, node, [outwards, ...after, inwards, ...before], false);
}

export function routeArrows(diagram: Diagram, nodes: readonly DiagramNode[]): Route[] {
  function nodeNamed(name: string | undefined): DiagramNode {
    const node = nodes.find(({ label }) => label === name);
    if (!node) throw new UserError(`An arrow names "${name ?? ''}", which is not a node of the diagram.`);
    return node;
  }
  const isLink = ({ from, to }: Arrow): boolean => from !== undefined && to !== undefined && from !== to;
  const links = diagram.arrows
    .filter(isLink)
    .map(({ from, to, label }) => ({ label, from: nodeNamed(from), to: nodeNamed(to) }));
  const arched = links.filter((link) => isArched(link, links));
  const direct = links.filter((link) => !arched.includes(link));
  // Links have no choice of direction, so they go first and the rest take what is free.
  return [
    ...direct.map((link) => routeStraight(link, direct)),
    ...arched.map((link) => routeArch(link, arched, diagram.rows.length)),
    ...diagram.arrows
      .filter((arrow) => !isLink(arrow))
      .map((arrow) => routeAtNode(arrow, nodeNamed(arrow.from ?? arrow.to), diagram)),
  ];
}
