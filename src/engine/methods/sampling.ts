import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { compare, toApproximate } from '../../math/measure.js';
import { ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { evenGrid, realValueAt, type ScalarFunction } from '../calculus/index.js';
import type { Point } from '../plot.js';

const CURVE_SEGMENTS = 240;
const LONGEST_EXACT = 10n ** 40n;
export const MAX_STEPS = 2000;

export function isPositive(value: Expr): boolean {
  return compare(value, ZERO) > 0;
}

export function checkCount(count: number, what: string, least = 1, most = MAX_STEPS): void {
  if (!Number.isInteger(count) || count < least || count > most)
    throw new UserError(`the number of ${what} must be a whole number from ${least} to ${most}, not ${count}`);
}

export function sampleAt(formula: Expr, values: Readonly<Record<string, Expr>>): Expr {
  const value = realValueAt(formula, values);
  if (value) return value;
  const place = Object.entries(values).map(([name, each]) => `${name} = ${toText(each)}`);
  throw new UserError(`${toText(formula)} has no real value at ${place.join(', ')}`);
}

/** An iterate stays exact while it is a fraction of modest length, since its digits can double at every step. */
export function manageable(value: Expr): Expr {
  return value.type === 'number' && value.value.d < LONGEST_EXACT ? value : toApproximate(value);
}

/** The start and `count` further states, each from the one before it and its index. */
export function unfold<State>(start: State, count: number, next: (state: State, index: number) => State): State[] {
  let state = start;
  const later = Array.from({ length: count }, (_, index) => {
    state = next(state, index);
    return state;
  });
  return [start, ...later];
}

/** An item that the caller knows to be there. A negative position counts from the end. */
export function itemAt<T>(items: readonly T[], position: number): T {
  const item = items.at(position);
  if (item === undefined) throw new RangeError(`a list of ${items.length} has no item at ${position}`);
  return item;
}

export function curvePoints(f: ScalarFunction, from: number, to: number): Point[] {
  return evenGrid(from, to, CURVE_SEGMENTS).map((x) => [x, f(x)]);
}

export function dataPoints(xs: readonly Expr[], ys: readonly Expr[]): Point[] {
  return xs.map((x, k) => [toDouble(x), toDouble(itemAt(ys, k))]);
}

export function sequencePoints(values: readonly Expr[]): Point[] {
  return values.map((value, k) => [k, toDouble(value)]);
}
