// Solving an equation in which the unknown appears once, by undoing one operation after another.
import { add, divide, exp, negate, power, subtract } from '../../../math/algebra.js';
import { allNodes, dependsOn, type Expr } from '../../../math/expression.js';
import { compare } from '../../../math/measure.js';
import { isWhole, ONE, ZERO } from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';
import { logarithm, splitFactors } from './terms.js';

/** Every real solution of expr = value, exactly; undefined if this method cannot tell. */
export function isolate(expr: Expr, variable: string, value: Expr): Expr[] | undefined {
  const appearances = allNodes(expr).filter((node) => node.type === 'symbol' && node.name === variable);
  if (appearances.length !== 1) return undefined;
  if (expr.type === 'symbol') return [value];
  const undone = undo(expr, variable, value);
  const solutions = undone?.values.map((each) => isolate(undone.inner, variable, expand(each)));
  return solutions?.every((each) => each !== undefined) ? solutions.flat() : undefined;
}

/** The operand that holds the variable, and the values that it may take. */
function undo(expr: Expr, variable: string, value: Expr): { inner: Expr; values: Expr[] } | undefined {
  const holds = (operand: Expr): boolean => dependsOn(operand, variable);
  switch (expr.type) {
    case 'sum': {
      const free = add(...expr.terms.filter((term) => !holds(term)));
      return { inner: add(...expr.terms.filter(holds)), values: [subtract(value, free)] };
    }
    case 'product': {
      const [free, inner] = splitFactors(expr, variable);
      return { inner, values: [divide(value, free)] };
    }
    case 'power': {
      if (holds(expr.base)) return { inner: expr.base, values: basesGiving(value, expr.exponent) };
      const isReachable = compare(value, ZERO) > 0;
      return { inner: expr.exponent, values: isReachable ? [divide(logarithm(value), logarithm(expr.base))] : [] };
    }
    case 'call':
      return expr.name === 'ln' && expr.args[0] ? { inner: expr.args[0], values: [exp(value)] } : undefined;
    default:
      return undefined;
  }
}

function basesGiving(value: Expr, exponent: Expr): Expr[] {
  const sign = compare(value, ZERO);
  if (sign === 0) return compare(exponent, ZERO) > 0 ? [ZERO] : [];
  const size = power(sign > 0 ? value : negate(value), divide(ONE, exponent));
  if (!isWhole(exponent)) return sign > 0 ? [size] : [];
  if (exponent.value.n % 2n === 1n) return [sign > 0 ? size : negate(size)];
  return sign > 0 ? [negate(size), size] : [];
}
