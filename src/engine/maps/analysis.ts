import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import type { Explained, Plottable } from '../explanation.js';
import { graphChart } from './charts.js';
import { type FixedPoint, findFixedPoints, fixedPoint } from './fixed-point.js';
import { compileRule, type MapRule } from './rule.js';
import { derivativeStep, fixedPointStep } from './steps/fixed-points.js';
import { windowAround } from './window.js';

export interface MapAnalysis extends Explained, Plottable {
  readonly rule: MapRule;
  /** The real fixed points, in increasing order. */
  readonly fixedPoints: readonly Expr[];
  /** False where they come from a numerical search, which may have missed some. */
  readonly isComplete: boolean;
  /** Each fixed point with its multiplier and stability. */
  readonly points: readonly FixedPoint[];
  /** The asymptotically stable fixed points. */
  readonly attracting: readonly Expr[];
}

/** The fixed points of x(n+1) = f(x(n)) and their stability. The plot is the graph of f with the diagonal. */
export function analyseMap(rule: MapRule): MapAnalysis {
  const { values, isComplete } = findFixedPoints(rule);
  const points = values.map((value) => fixedPoint(rule, value));
  return {
    rule,
    fixedPoints: values,
    isComplete,
    points,
    attracting: points.filter(({ stability }) => stability === 'stable').map(({ value }) => value),
    steps: (lang) => [
      fixedPointStep(rule, { values, isComplete }, lang),
      ...(points.length > 0 ? [derivativeStep(rule, points, lang)] : []),
      ...points.flatMap((point) => point.steps(lang)),
    ],
    plot(lang) {
      const marked = values.map(toDouble);
      return graphChart(
        compileRule(rule),
        { variable: rule.variable, range: windowAround(rule, marked), marked },
        lang,
      );
    },
  };
}
