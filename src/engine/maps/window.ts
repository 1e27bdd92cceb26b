import { toDouble } from '../../math/double.js';
import { evenGrid } from '../calculus/index.js';
import type { Range } from './charts.js';
import { compileRule, type MapRule } from './rule.js';

/** A range for both axes that shows these values, the origin, and the arch of f between them. */
export function windowAround(rule: MapRule, values: readonly number[]): Range {
  const lowest = Math.min(...rule.pieces.map(({ domain }) => toDouble(domain.from)));
  const highest = Math.max(...rule.pieces.map(({ domain }) => toDouble(domain.to)));
  if (Number.isFinite(highest - lowest)) return [lowest, highest];
  const [from, to] = [Math.min(0, ...values), Math.max(0, ...values)];
  if (from === to) return [Math.max(lowest, -1), Math.min(highest, 1)];
  const width = to - from;
  const top = Math.max(
    to,
    ...evenGrid(from, to, 50)
      .map(compileRule(rule))
      .filter((y) => y < to + 2 * width),
  );
  return [from < 0 ? from - width / 4 : 0, top + width / 4];
}
