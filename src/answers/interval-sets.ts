// Subsets of the real line, as lists of pieces.
import type { Interval } from '../math/expression.js';
import { compare } from '../math/measure.js';
import { asWritten, INFINITY, interval, MINUS_ONE } from '../math/nodes.js';
import { valueKind } from './judge/index.js';

export const MINUS_INFINITY = asWritten.multiply(MINUS_ONE, INFINITY);
export const WHOLE_LINE = interval(MINUS_INFINITY, INFINITY);

function byStart(a: Interval, b: Interval): number {
  return compare(a.from, b.from) || Number(b.includesFrom) - Number(a.includesFrom);
}

function byEnd(a: Interval, b: Interval): number {
  return compare(a.to, b.to) || Number(a.includesTo) - Number(b.includesTo);
}

function spanning(first: Interval, last: Interval): Interval {
  return interval(first.from, last.to, first.includesFrom, last.includesTo);
}

function hasPoints({ from, to, includesFrom, includesTo }: Interval): boolean {
  const order = compare(from, to);
  return order < 0 || (order === 0 && includesFrom && includesTo);
}

/** The same set in its one normal form: sorted, with touching pieces merged and open ends at infinity. */
export function union(pieces: readonly Interval[]): Interval[] {
  const sorted = pieces
    .map(({ from, to, includesFrom, includesTo }) =>
      interval(from, to, includesFrom && valueKind(from) === 'real', includesTo && valueKind(to) === 'real'),
    )
    .filter(hasPoints)
    .sort(byStart);
  const merged: Interval[] = [];
  for (const piece of sorted) {
    const last = merged.at(-1);
    if (!last || hasPoints(interval(last.to, piece.from, !last.includesTo, !piece.includesFrom))) merged.push(piece);
    else if (byEnd(last, piece) < 0) merged[merged.length - 1] = spanning(last, piece);
  }
  return merged;
}

export function intersection(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  return union(first.flatMap((a) => second.map((b) => spanning(byStart(a, b) > 0 ? a : b, byEnd(a, b) < 0 ? a : b))));
}

export function complement(pieces: readonly Interval[]): Interval[] {
  const outside = ({ from, to, includesFrom, includesTo }: Interval): Interval[] => [
    interval(MINUS_INFINITY, from, false, !includesFrom),
    interval(to, INFINITY, !includesTo),
  ];
  return pieces.map(outside).reduce(intersection, [WHOLE_LINE]);
}
