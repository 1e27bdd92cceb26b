// Derivatives estimated from a function's values at equally spaced points.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, power } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { integer, isLiteral } from '../../math/nodes.js';
import { derivative } from '../calculus/index.js';
import type { Explained } from '../explanation.js';
import { sampleAt } from './sampling.js';
import { differenceSteps } from './wording/differences.js';

/** The weights of f(t + k h) for k from -2 to 2, over `divisor` times h to the `order` of the derivative. */
interface Stencil {
  readonly weights: readonly number[];
  readonly divisor: number;
  readonly order: number;
}

const OFFSETS = [-2, -1, 0, 1, 2];
const STENCILS = {
  forward: { weights: [0, 0, -1, 1, 0], divisor: 1, order: 1 },
  backward: { weights: [0, -1, 1, 0, 0], divisor: 1, order: 1 },
  central: { weights: [0, -1, 0, 1, 0], divisor: 2, order: 1 },
  fourPoint: { weights: [1, -8, 0, 8, -1], divisor: 12, order: 1 },
  second: { weights: [0, 1, -2, 1, 0], divisor: 1, order: 2 },
} as const satisfies Record<string, Stencil>;

export interface FiniteDifferences extends Explained, Readonly<Record<keyof typeof STENCILS, Expr>> {
  /** From two steps before the point to two steps after it. */
  readonly nodes: readonly Expr[];
  readonly values: readonly Expr[];
  readonly exactFirst: Expr;
  readonly exactSecond: Expr;
}

export function finiteDifferences(formula: Expr, variable: string, at: Expr, step: Expr): FiniteDifferences {
  if (isLiteral(step, 0)) throw new UserError('the step cannot be zero');
  const nodes = OFFSETS.map((k) => add(at, multiply(integer(k), step)));
  const values = nodes.map((node) => sampleAt(formula, { [variable]: node }));
  const estimate = ({ weights, divisor, order }: Stencil): Expr =>
    divide(
      add(...values.map((value, k) => multiply(integer(weights[k] ?? 0), value))),
      multiply(integer(divisor), power(step, integer(order))),
    );
  const exact = (order: number): Expr => sampleAt(derivative(formula, variable, order), { [variable]: at });
  const result: FiniteDifferences = {
    nodes,
    values,
    forward: estimate(STENCILS.forward),
    backward: estimate(STENCILS.backward),
    central: estimate(STENCILS.central),
    fourPoint: estimate(STENCILS.fourPoint),
    second: estimate(STENCILS.second),
    get exactFirst() {
      return exact(1);
    },
    get exactSecond() {
      return exact(2);
    },
    steps: (lang) => differenceSteps(result, variable, lang),
  };
  return result;
}
