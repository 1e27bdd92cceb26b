// Undoing the one function or power through which an unknown enters an equation.
import { divide, exp, negate, power } from '../../math/algebra.js';
import { childrenOf, dependsOn, type Expr, isConstant, structureKey } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { factorsOf, integer, isLiteral, ONE, symbol, ZERO } from '../../math/nodes.js';
import { rewrite } from '../../math/rewrite.js';
import { collectPowers } from './collect.js';

export interface Isolation {
  /** The function or power that holds every occurrence of the unknown. */
  readonly kernel: Expr;
  /** The formula as a polynomial in the kernel, constant term first. */
  readonly coefficients: readonly Expr[];
  /** The kernel's operand that holds the unknown. */
  readonly inside: Expr;
  /** The real values of `inside` at which the kernel has this value. */
  undo(value: Expr): Expr[];
}

const PLACEHOLDER = '#kernel';

export function isolate(expr: Expr, variable: string): Isolation | undefined {
  const kernel = firstKernel(expr, variable);
  const inverse = kernel && inverseOf(kernel, variable);
  if (!kernel || !inverse) return undefined;
  const key = structureKey(kernel);
  const masked = rewrite(expr, (node) => (structureKey(node) === key ? symbol(PLACEHOLDER) : undefined));
  const coefficients = dependsOn(masked, variable) ? undefined : collectPowers(masked, PLACEHOLDER);
  return coefficients && { kernel, coefficients, ...inverse };
}

function firstKernel(expr: Expr, variable: string): Expr | undefined {
  if (expr.type !== 'sum' && expr.type !== 'product') return expr;
  const child = childrenOf(expr).find((each) => dependsOn(each, variable));
  return child && firstKernel(child, variable);
}

function inverseOf(kernel: Expr, variable: string): Pick<Isolation, 'inside' | 'undo'> | undefined {
  if (kernel.type === 'call' && kernel.args[0]) {
    if (kernel.name === 'ln') return { inside: kernel.args[0], undo: (value) => [exp(value)] };
    if (kernel.name === 'log10') return { inside: kernel.args[0], undo: (value) => [power(integer(10), value)] };
  }
  if (kernel.type !== 'power') return undefined;
  const { base, exponent } = kernel;
  if (!dependsOn(exponent, variable)) return { inside: base, undo: (value) => realRadicals(value, exponent) };
  if (dependsOn(base, variable)) return undefined;
  return { inside: exponent, undo: (value) => (signOf(value) > 0 ? [divide(logarithm(value), logarithm(base))] : []) };
}

/** A value with a parameter in it is taken for positive: the caller finds out where the result is real. */
function signOf(value: Expr): number {
  return isConstant(value) ? compare(value, ZERO) : 1;
}

/** -ln(5) reads better than ln(1/5). */
function logarithm(value: Expr): Expr {
  const isReciprocal = isConstant(value)
    ? compare(value, ONE) < 0
    : factorsOf(value).some((factor) => factor.type === 'power' && isLiteral(factor.exponent, -1));
  return isReciprocal ? negate(call('ln', divide(ONE, value))) : call('ln', value);
}

function realRadicals(value: Expr, exponent: Expr): Expr[] {
  const sign = signOf(value);
  if (sign === 0) return signOf(exponent) > 0 ? [ZERO] : [];
  if (signOf(exponent) < 0) return realRadicals(divide(ONE, value), negate(exponent));
  const radical = power(sign > 0 ? value : negate(value), divide(ONE, exponent));
  // A negative number has a real power only where the exponent's denominator is odd.
  const takesNegatives = exponent.type === 'number' && exponent.value.d % 2n === 1n;
  if (takesNegatives && exponent.value.n % 2n === 1n) return [sign > 0 ? radical : negate(radical)];
  if (sign < 0) return [];
  return takesNegatives ? [negate(radical), radical] : [radical];
}
