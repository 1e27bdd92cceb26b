// Sample points for formulas in any number of variables.
import { allNodes, type Expr, isConstant, symbolsOf } from '../../math/expression.js';
import { asWritten, factorsOf, MINUS_ONE, ONE, ZERO } from '../../math/nodes.js';
import { compile, type Point } from '../../math/precise/compile.js';
import * as complex from '../../math/precise/complex.js';
import { toFraction } from '../../math/precise/decimal.js';
import { decide } from '../../math/precise/precision.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import { isAffine } from './affine.js';
import type { Axis } from './axis.js';
import { withinReach } from './survey.js';

const MAX_KINKS = 12;
const KINK_DIGITS = 15;
const BESIDE_KINK = [-1n, 0n, 1n].map((side) => real.ratio(side, 1021n));
const MORE_WHOLES = [4n, 5n, 6n, 7n, 8n, 11n, 17n, 30n].map((n) => real.ratio(n));
const ORDINARY_VALUES = 5;

/** Park and Miller's generator: a fixed stream of indices. */
export function scatter(): (count: number) => number {
  let state = 20_260_301;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}

/** For several variables: ordinary points, then each value of each variable, with ordinary and with any others. */
export function pointsOn(axes: readonly Axis[]): Point[] {
  const columns = axes.map(({ values }) => values.map(complex.fromReal));
  if (columns.length <= 1) return columns[0]?.map((value) => [value]) ?? [[]];
  const next = scatter();
  const draw = (reach: number): Point =>
    columns.map((values) => values[next(Math.min(reach, values.length))] ?? complex.ONE);
  const sweeps = columns.flatMap((values, position) =>
    values.map((value, k) => draw(k % 2 === 0 ? ORDINARY_VALUES : values.length).with(position, value)),
  );
  return [...firstPoints(axes, draw), ...sweeps];
}

/** Two indices get a whole grid, as slips gather at its edges and along its diagonal. */
function firstPoints(axes: readonly Axis[], draw: (reach: number) => Point): Point[] {
  if (axes.length > 2 || !axes.every(({ isNatural }) => isNatural))
    return Array.from({ length: 8 }, () => draw(ORDINARY_VALUES));
  return Array.from({ length: 25 }, (_, k) => [complex.fromWhole(Math.floor(k / 5)), complex.fromWhole(k % 5)]);
}

/** Adds the points at and beside the corners and jumps of the formulas, which may lie anywhere. */
export function withKinks(axis: Axis, variable: string, formulas: readonly Expr[]): Axis {
  const nodes = allNodes(asWritten.add(...formulas)).filter(mayHaveKink);
  if (nodes.length === 0) return axis;
  const insides = [...nodes.flatMap(kinkedInside), ...(axis.isNatural ? nodes.flatMap(boundingInside) : [])].filter(
    (inside) => symbolsOf(inside).join() === variable,
  );
  // A factorial has values at whole numbers only, and a real axis has too few of them.
  const wholes = !axis.isNatural && nodes.some(isCombinatorial) ? MORE_WHOLES : [];
  if (insides.length + wholes.length === 0) return axis;
  const kinks = insides.slice(0, MAX_KINKS).flatMap((inside) => linearRoot(inside, variable) ?? []);
  const around = (kink: Real): Real[] =>
    axis.isNatural
      ? [-1n, 0n, 1n].map((side) => real.ratio(real.floor(kink) + side))
      : BESIDE_KINK.map((side) => real.add(kink, side));
  const isNew = (x: Real): boolean => axis.contains(x) && axis.values.every((each) => real.compare(each, x) !== 0);
  return { ...axis, values: [...axis.values, ...[...kinks.flatMap(around), ...wholes].filter(isNew)] };
}

function mayHaveKink(node: Expr): boolean {
  return node.type === 'call' || (node.type === 'power' && !isConstant(node.base));
}

function kinkedInside(node: Expr): readonly Expr[] {
  if (node.type === 'call' && (node.name === 'abs' || node.name === 'sign')) return node.args;
  if (node.type === 'call' && (node.name === 'floor' || node.name === 'ceil')) {
    return node.args.flatMap((inside) => [inside, asWritten.add(inside, MINUS_ONE), asWritten.add(inside, ONE)]);
  }
  const isRootOfPower = node.type === 'power' && node.base.type === 'power' && node.base.base.type === 'sum';
  return isRootOfPower ? [node.base.base] : [];
}

function isCombinatorial(node: Expr): node is Expr & { type: 'call' } {
  return node.type === 'call' && (node.name === 'factorial' || node.name === 'binomial');
}

/** What is zero at an index where the formula may lose its value, or begin to have one. */
function boundingInside(node: Expr): readonly Expr[] {
  if (isCombinatorial(node)) {
    const [top = ONE, bottom = ZERO] = node.args;
    return [asWritten.add(top, asWritten.multiply(MINUS_ONE, bottom))];
  }
  const isDivisor = node.type === 'power' && node.exponent.type === 'number' && node.exponent.value.s < 0n;
  const isLine = (each: Expr): boolean => each.type === 'sum' && isAffine(each, symbolsOf(each));
  return isDivisor ? factorsOf(node.base).filter(isLine) : [];
}

/** Where the line through the formula's values at 0 and 1 crosses zero. */
export function linearRoot(expr: Expr, variable: string): Real | undefined {
  const evaluate = compile(expr, [variable]);
  const findRoot = (): Real | undefined => {
    const [atZero, atOne] = [evaluate([complex.ZERO]), evaluate([complex.ONE])];
    if (!atZero || !atOne || real.compare(atZero.re, atOne.re) === 0) return undefined;
    const root = real.divide(atZero.re, real.subtract(atZero.re, atOne.re));
    return root.isExact ? root : real.fromFraction(toFraction(root, KINK_DIGITS));
  };
  return withinReach(() => decide(findRoot));
}

export function moved(point: Point, position: number, by: Real): Point {
  return point.map((value, k) => (k === position ? complex.fromReal(real.add(value.re, by)) : value));
}

/** The size of the largest coordinate. */
export function reachOf(point: Point): Real {
  return point.reduce((reach: Real, { re }) => real.max(reach, real.abs(re)), real.ZERO);
}
