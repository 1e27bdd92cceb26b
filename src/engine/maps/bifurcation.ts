import { add, multiply, power, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { MINUS_ONE, ONE, TWO, ZERO } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import { derivative, realValueAt } from '../calculus/index.js';
import { analyseMap } from './analysis.js';
import type { FixedPoint } from './fixed-point.js';
import { mapRule } from './rule.js';

/** `degenerate`: the multiplier has modulus 1, but the conditions of none of the other four hold. */
export type BifurcationKind = 'flip' | 'fold' | 'transcritical' | 'pitchfork' | 'degenerate';

export interface Bifurcation {
  /** The value of the parameter. */
  readonly at: Expr;
  readonly point: Expr;
  readonly kind: BifurcationKind;
}

/** A map with one parameter left as a symbol. */
export interface Family {
  readonly formula: Expr;
  readonly variable: string;
  readonly parameter: string;
}

/** One for each fixed point whose multiplier is 1 or -1 at this value of the parameter. */
export function bifurcationsAt(family: Family, at: Expr): Bifurcation[] {
  const { points } = analyseMap(mapRule(substitute(family.formula, { [family.parameter]: at }), family.variable));
  return points.flatMap((point) => {
    const kind = kindOf(family, point, at);
    return kind ? [{ at, point: point.value, kind }] : [];
  });
}

function kindOf(
  { formula, variable: x, parameter: r }: Family,
  point: FixedPoint,
  at: Expr,
): BifurcationKind | undefined {
  const partial = (...names: string[]): Expr => names.reduce((result, name) => derivative(result, name), formula);
  const signOf = (expr: Expr): number => compare(realValueAt(expr, { [x]: point.value, [r]: at }) ?? ZERO, ZERO);
  if (!point.multiplier) return undefined;
  if (compare(point.multiplier, MINUS_ONE) === 0) {
    // Twice the rate at which the multiplier changes along the branch.
    const crossing = add(multiply(TWO, partial(x, r)), multiply(partial(r), partial(x, x)));
    return point.criterion && signOf(crossing) !== 0 ? 'flip' : 'degenerate';
  }
  if (compare(point.multiplier, ONE) !== 0) return undefined;
  const order = point.criterion?.order;
  if (signOf(partial(r)) !== 0) return order === 2 ? 'fold' : 'degenerate';
  const branchesCross = signOf(subtract(power(partial(x, r), TWO), multiply(partial(x, x), partial(r, r)))) > 0;
  if (branchesCross && order === 2) return 'transcritical';
  return branchesCross && order === 3 ? 'pitchfork' : 'degenerate';
}
