// Reading a differential equation of first order, and its starting value.
import { UserError } from '../../common/user-error.js';
import { divide, negate, subtract } from '../../math/algebra.js';
import { type Equation, type Expr, isConstant, symbolsOf } from '../../math/expression.js';
import { isReal } from '../../math/measure.js';
import { isLiteral } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { linearParts } from './symbolic/terms.js';

export const TIME = 't';

/** unknown' = rate. */
export interface RateLaw {
  readonly unknown: string;
  readonly rate: Expr;
}

export interface InitialValueProblem extends RateLaw {
  readonly time: string;
  readonly startTime: Expr;
  readonly startValue: Expr;
}

export function readRateLaw(equation: Equation): RateLaw {
  const balance = subtract(equation.left, equation.right);
  const [primed, ...others] = symbolsOf(balance).filter((name) => name.endsWith("'"));
  const parts = primed && others.length === 0 && !primed.endsWith("''") ? linearParts(balance, primed) : undefined;
  if (!primed || !parts || isLiteral(parts[0], 0))
    throw new UserError(`"${toText(equation)}" is not a differential equation of first order, such as y' = 2 y + t`);
  const unknown = primed.slice(0, -1);
  const isExplicit = equation.left.type === 'symbol' && !symbolsOf(equation.right).includes(primed);
  const rate = isExplicit ? equation.right : divide(negate(parts[1]), parts[0]);
  const stray = symbolsOf(rate).find((name) => name !== unknown && name !== TIME);
  if (stray) throw new UserError(`"${stray}" has no value in the differential equation "${toText(equation)}"`);
  return { unknown, rate };
}

export function readProblem(equation: Equation, condition: Equation): InitialValueProblem {
  const law = readRateLaw(equation);
  const { left, right } = condition;
  const isNumber = (expr: Expr): boolean => isConstant(expr) && isReal(expr);
  if (left.type !== 'term' || left.name !== law.unknown || !isNumber(left.index) || !isNumber(right))
    throw new UserError(`"${toText(condition)}" is not a starting value, such as ${law.unknown}(0) = 1`);
  return { ...law, time: TIME, startTime: left.index, startValue: right };
}
