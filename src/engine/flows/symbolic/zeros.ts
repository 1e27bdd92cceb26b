import { UserError } from '../../../common/user-error.js';
import { type Expr, isConstant } from '../../../math/expression.js';
import { equation, ZERO } from '../../../math/nodes.js';
import { toText } from '../../../math/print.js';
import { realSolutions } from '../../calculus/solve.js';

/** Every real zero, in increasing order. A list that might lack one would make a wrong key, so it is refused. */
export function zerosOf(expr: Expr, variable: string): Expr[] {
  if (isConstant(expr)) return [];
  const { values, isComplete } = realSolutions(equation(expr, ZERO), variable);
  if (!isComplete) throw new UserError(`the zeros of ${toText(expr)} cannot be found exactly`);
  return values;
}
