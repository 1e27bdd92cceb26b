// The one-parameter generalisations of ln, exp and the four operations. At q = 0 each is the ordinary one.
import { UserError } from '../../common/user-error.js';
import { add, divide, exp, multiply, power, subtract } from '../../math/algebra.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { isLiteral, ONE, ZERO } from '../../math/nodes.js';

/** A formula with a symbol in it is taken to be positive where that is needed. */
export function isPositive(value: Expr): boolean {
  return !isConstant(value) || compare(value, ZERO) > 0;
}

export function qLog(q: Expr, x: Expr): Expr {
  if (!isPositive(x)) throw new UserError('the q-logarithm needs a positive argument');
  return isLiteral(q, 0) ? call('ln', x) : divide(subtract(power(x, q), ONE), q);
}

/** The inverse of the q-logarithm, and 0 where 1 + q x is not positive. */
export function qExp(q: Expr, x: Expr): Expr {
  if (isLiteral(q, 0)) return exp(x);
  const base = add(ONE, multiply(q, x));
  return isPositive(base) ? power(base, divide(ONE, q)) : ZERO;
}

export function qSum(q: Expr, a: Expr, b: Expr): Expr {
  return add(a, b, multiply(q, a, b));
}

export function qDifference(q: Expr, a: Expr, b: Expr): Expr {
  const below = add(ONE, multiply(q, b));
  if (isLiteral(below, 0)) throw new UserError('the q-difference is undefined where 1 + q b = 0');
  return divide(subtract(a, b), below);
}

export function qProduct(q: Expr, a: Expr, b: Expr): Expr {
  if (isLiteral(q, 0)) return multiply(a, b);
  return rootOf(subtract(add(raised(a, q), raised(b, q)), ONE), q, 'the q-product needs a^q + b^q - 1 > 0');
}

export function qQuotient(q: Expr, a: Expr, b: Expr): Expr {
  if (isLiteral(q, 0)) return divide(a, b);
  return rootOf(add(subtract(raised(a, q), raised(b, q)), ONE), q, 'the q-quotient needs a^q - b^q + 1 > 0');
}

function raised(operand: Expr, q: Expr): Expr {
  if (!isPositive(operand)) throw new UserError('the q-product and the q-quotient need positive operands');
  return power(operand, q);
}

function rootOf(base: Expr, q: Expr, complaint: string): Expr {
  if (!isPositive(base)) throw new UserError(complaint);
  return power(base, divide(ONE, q));
}
