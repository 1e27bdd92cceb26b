import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import { allNodes, type Expr, isApproximate, structureKey } from '../../math/expression.js';
import { compare, toApproximate } from '../../math/measure.js';
import { toText } from '../../math/print.js';
import { derivative } from '../calculus/index.js';
import type { Explained, Plottable } from '../explanation.js';
import { cobwebChart, timeSeriesChart } from './charts.js';
import { compileRule, imageOf, type MapRule, pieceAt } from './rule.js';
import { landingStep, orbitStep } from './steps/orbit.js';
import { windowAround } from './window.js';

export interface Orbit extends Explained, Plottable {
  readonly start: Expr;
  /** x(1) to x(count): exact while they stay short, then to many more digits than a double has. */
  readonly terms: readonly Expr[];
  readonly cobweb: Plottable;
}

/** An eventually fixed point: its orbit is at `value` from step `count` on. */
export interface Landing extends Explained {
  readonly value: Expr;
  readonly count: number;
}

const MAX_TERMS = 1000;
const MAX_EXACT_NODES = 16;
const MAX_EXACT_LENGTH = 400;
/** Approximate terms have 50 digits, of which 15 must be left. */
const MAX_ERROR_GROWTH = 1e33;

function nextTerm(rule: MapRule, x: Expr): Expr {
  const image = imageOf(rule, x);
  if (!image) throw new UserError(`the orbit reaches ${toText(x, 'en', 6)}, where the map is undefined`);
  const isLong = allNodes(image).length > MAX_EXACT_NODES || structureKey(image).length > MAX_EXACT_LENGTH;
  return isLong ? toApproximate(image) : image;
}

function iterateExactly(rule: MapRule, start: Expr, count: number): Expr[] {
  if (!Number.isInteger(count) || count < 1 || count > MAX_TERMS)
    throw new UserError(`an orbit has a whole number of steps from 1 to ${MAX_TERMS}`);
  const slopes = new Map(
    rule.pieces.map((each) => [each, compile(derivative(each.formula, rule.variable), [rule.variable])]),
  );
  const terms: Expr[] = [];
  let errorGrowth = 1;
  for (let x = start; terms.length < count; terms.push(x)) {
    const piece = pieceAt(rule, x);
    if (piece && isApproximate(x))
      errorGrowth = Math.max(1, errorGrowth * Math.abs(slopes.get(piece)?.([toDouble(x)]) || 0));
    x = nextTerm(rule, x);
    const size = Math.abs(toDouble(x));
    if (!Number.isFinite(size)) throw new UserError(`the orbit grows too large at step ${terms.length + 1}`);
    if (errorGrowth > MAX_ERROR_GROWTH * Math.max(1, size))
      throw new UserError(`the orbit is too sensitive to rounding to be followed beyond step ${terms.length}`);
  }
  return terms;
}

/** The plot is the time series. */
export function orbitOf(rule: MapRule, start: Expr, count: number): Orbit {
  const terms = iterateExactly(rule, start, count);
  const { variable } = rule;
  const values = (): number[] => [start, ...terms].map(toDouble);
  return {
    start,
    terms,
    steps: (lang) => [orbitStep(rule, [start, ...terms], lang)],
    plot: (lang) => timeSeriesChart(values(), { variable }, lang),
    cobweb: {
      plot: (lang) => cobwebChart(compileRule(rule), values(), { variable, range: windowAround(rule, values()) }, lang),
    },
  };
}

/** Where an orbit lands exactly on a fixed point, or undefined if it enters a longer cycle or cannot be followed exactly. */
export function landingOf(rule: MapRule, start: Expr): Landing | undefined {
  const path = [start];
  const seen = new Set<string>();
  for (let x = start; path.length <= MAX_TERMS && !seen.has(structureKey(x)); path.push(x)) {
    seen.add(structureKey(x));
    const next = nextTerm(rule, x);
    if (isApproximate(next)) return undefined;
    if (compare(next, x) === 0)
      return { value: x, count: path.length - 1, steps: (lang) => [landingStep(path, rule.variable, lang)] };
    x = next;
  }
  return undefined;
}
