// The closed Newton-Cotes rules, on one panel or several.
import { didYouMean } from '../../common/suggest.js';
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { fraction, integer } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import { dot } from '../matrix/index.js';
import { checkCount, itemAt, sampleAt } from './sampling.js';
import { quadratureChart, quadratureSteps } from './wording/quadrature.js';

const MAX_PANELS = 500;

/** On one panel, the integral is `scale` times h times the weighted sum of the values. */
const RULES = {
  trapezoid: { scale: fraction(1, 2), weights: [1, 1] },
  simpson: { scale: fraction(1, 3), weights: [1, 4, 1] },
  'three-eighths': { scale: fraction(3, 8), weights: [1, 3, 3, 1] },
  boole: { scale: fraction(2, 45), weights: [7, 32, 12, 32, 7] },
} as const;
export type QuadratureRule = keyof typeof RULES;

export interface Integral {
  readonly formula: Expr;
  readonly variable: string;
  readonly from: Expr;
  readonly to: Expr;
}

export interface Quadrature extends Explained, Plottable {
  readonly rule: QuadratureRule;
  readonly panels: number;
  readonly step: Expr;
  readonly nodes: readonly Expr[];
  readonly values: readonly Expr[];
  readonly scale: Expr;
  readonly weights: readonly number[];
  readonly estimate: Expr;
}

export function quadratureRule(name: string): QuadratureRule {
  if (Object.hasOwn(RULES, name)) return name as QuadratureRule;
  const names = Object.keys(RULES);
  throw new UserError(`the rule is one of ${names.join(', ')}, not "${name}".${didYouMean(name, names)}`);
}

/** Where two panels meet, the node has the end weights of both. */
function compositeWeights(single: readonly number[], panels: number): number[] {
  const width = single.length - 1;
  return Array.from({ length: width * panels + 1 }, (_, k) => {
    const isJoint = k % width === 0 && k > 0 && k < width * panels;
    return itemAt(single, k % width) * (isJoint ? 2 : 1);
  });
}

export function newtonCotes(integral: Integral, rule: QuadratureRule, panels = 1): Quadrature {
  checkCount(panels, 'panels', 1, MAX_PANELS);
  const { formula, variable, from, to } = integral;
  const { scale } = RULES[rule];
  const weights = compositeWeights(RULES[rule].weights, panels);
  const step = divide(subtract(to, from), integer(weights.length - 1));
  const nodes = weights.map((_, k) => add(from, multiply(integer(k), step)));
  const values = nodes.map((node) => sampleAt(formula, { [variable]: node }));
  const result: Quadrature = {
    ...{ rule, panels, step, nodes, values, scale, weights },
    estimate: multiply(scale, step, dot(weights.map(integer), values)),
    steps: (lang) => quadratureSteps(result, lang),
    plot: (lang) => quadratureChart(result, integral, lang),
  };
  return result;
}
