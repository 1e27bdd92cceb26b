import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { equation, symbol, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { areClose, EndlessSolutionsError, realSolutions, type Solutions } from '../calculus/index.js';
import type { Explained } from '../explanation.js';
import { compileRule, imageOf, type MapRule, pieceAt } from './rule.js';
import { cornerVerdict, derivativeAt, smoothVerdict, type Verdict } from './stability.js';
import { stabilityStep } from './steps/stability.js';

export interface FixedPoint extends Verdict, Explained {
  readonly value: Expr;
  /** f' at the point. Undefined where f has no derivative. */
  readonly multiplier: Expr | undefined;
  readonly secondDerivative: Expr | undefined;
  readonly thirdDerivative: Expr | undefined;
  /** Whether nearby orbits keep to one side of the point or change sides at each step. */
  readonly approach: 'monotone' | 'oscillating' | undefined;
}

export function findFixedPoints({ variable, pieces }: MapRule): Solutions {
  try {
    const found = pieces.map(({ formula, domain }) =>
      realSolutions(equation(formula, symbol(variable)), variable, domain),
    );
    return { values: found.flatMap(({ values }) => values), isComplete: found.every(({ isComplete }) => isComplete) };
  } catch (error) {
    if (error instanceof EndlessSolutionsError)
      throw new UserError(`the fixed points cannot be listed: ${error.reason}`);
    throw error;
  }
}

/** The formula that holds on both sides of the point, if one does. */
export function formulaAround(rule: MapRule, point: Expr): Expr | undefined {
  const isBreak = rule.pieces.slice(1).some(({ domain }) => compare(domain.from, point) === 0);
  return isBreak ? undefined : pieceAt(rule, point)?.formula;
}

export function fixedPoint(rule: MapRule, value: Expr): FixedPoint {
  const image = imageOf(rule, value);
  if (!image || !areClose(image, value)) throw new UserError(`${toText(value)} is not a fixed point of the map`);
  const formula = formulaAround(rule, value);
  const slope = (order: number): Expr | undefined => formula && derivativeAt(formula, rule.variable, value, order);
  const multiplier = slope(1);
  const sign = multiplier ? compare(multiplier, ZERO) : 0;
  const point: FixedPoint = {
    value,
    multiplier,
    ...(formula && multiplier
      ? smoothVerdict(formula, rule.variable, value, multiplier)
      : cornerVerdict(compileRule(rule), toDouble(value))),
    approach: (['oscillating', undefined, 'monotone'] as const)[sign + 1],
    get secondDerivative() {
      return slope(2);
    },
    get thirdDerivative() {
      return slope(3);
    },
    steps: (lang) => [stabilityStep(point, rule.variable, lang)],
  };
  return point;
}
