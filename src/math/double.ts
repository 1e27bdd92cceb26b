// Quick evaluation in real doubles, for plots and numerical methods. No verdict rests on it.
import { UserError } from '../common/user-error.js';
import type { Expr, FunctionName } from './expression.js';
import { rationalToDouble } from './rational.js';

export type RealFunction = (values: readonly number[]) => number;

const CONSTANTS = { e: Math.E, pi: Math.PI, inf: Number.POSITIVE_INFINITY, i: Number.NaN };

function factorial(n: number): number {
  if (!Number.isInteger(n)) return Number.NaN;
  if (n < 0 || n > 170) return Number.POSITIVE_INFINITY;
  return n === 0 ? 1 : n * factorial(n - 1);
}

function binomial(n: number, k: number): number {
  if (!Number.isInteger(k)) return Number.NaN;
  let product = k < 0 ? 0 : 1;
  for (let j = 0; j < k && product !== 0 && Number.isFinite(product); j++) product = (product * (n - j)) / (j + 1);
  return product;
}

const { abs, sign, floor, ceil, log10, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const FUNCTIONS: Readonly<Record<FunctionName, (x: number, y: number) => number>> = {
  ...{ abs, sign, floor, ceil, log10, factorial, binomial, ln: Math.log },
  ...{ sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh },
  cot: (x) => 1 / tan(x),
  sec: (x) => 1 / cos(x),
  csc: (x) => 1 / sin(x),
  acot: (x) => atan(1 / x),
  asec: (x) => acos(1 / x),
  acsc: (x) => asin(1 / x),
  coth: (x) => 1 / tanh(x),
  sech: (x) => 1 / cosh(x),
  csch: (x) => 1 / sinh(x),
  acoth: (x) => atanh(1 / x),
  asech: (x) => acosh(1 / x),
  acsch: (x) => asinh(1 / x),
};

/** The formula as a function of the variables' values, in their order. It gives NaN where the value is not real. */
export function compile(expr: Expr, variables: readonly string[]): RealFunction {
  const inner = (child: Expr): RealFunction => compile(child, variables);
  switch (expr.type) {
    case 'number':
    case 'constant': {
      const value = expr.type === 'number' ? rationalToDouble(expr.value) : CONSTANTS[expr.name];
      return () => value;
    }
    case 'symbol': {
      const position = variables.indexOf(expr.name);
      if (position < 0) throw new UserError(`"${expr.name}" has no value`);
      return (values) => values[position] ?? Number.NaN;
    }
    case 'sum':
      return expr.terms.map(inner).reduce((f, g) => (values) => f(values) + g(values));
    case 'product':
      return expr.factors.map(inner).reduce((f, g) => (values) => f(values) * g(values));
    case 'power': {
      const [base, exponent] = [inner(expr.base), inner(expr.exponent)];
      const { n: above, d: below } = expr.exponent.type === 'number' ? expr.exponent.value : { n: 1n, d: 1n };
      if (below === 1n || below % 2n === 0n) return (values) => base(values) ** exponent(values);
      // An odd root of a negative number is the real one, as in marking.
      return (values) => (above % 2n === 1n ? sign(base(values)) : 1) * abs(base(values)) ** exponent(values);
    }
    case 'call': {
      const [first, second] = expr.args.map(inner);
      const apply = FUNCTIONS[expr.name];
      return (values) => apply(first?.(values) ?? Number.NaN, second?.(values) ?? Number.NaN);
    }
    case 'term':
      throw new UserError(`the sequence "${expr.name}" has no value`);
  }
}

export function toDouble(constant: Expr): number {
  return compile(constant, [])([]);
}
