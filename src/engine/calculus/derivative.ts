import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, power, subtract } from '../../math/algebra.js';
import { dependsOn, type Expr, type FunctionName } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { ONE, ZERO } from '../../math/nodes.js';
import { parse } from '../../math/parse.js';
import { substitute } from '../../math/rewrite.js';

// biome-ignore format: one family a row
const DERIVATIVES: Readonly<Partial<Record<FunctionName, string>>> = {
  ln: '1/u', log10: '1/(u*ln(10))', abs: 'sign(u)', sign: '0', floor: '0', ceil: '0',
  sin: 'cos(u)', cos: '-sin(u)', tan: 'sec(u)^2', cot: '-csc(u)^2', sec: 'sec(u)*tan(u)', csc: '-csc(u)*cot(u)',
  asin: '1/sqrt(1 - u^2)', acos: '-1/sqrt(1 - u^2)', atan: '1/(1 + u^2)', acot: '-1/(1 + u^2)',
  asec: '1/(abs(u)*sqrt(u^2 - 1))', acsc: '-1/(abs(u)*sqrt(u^2 - 1))',
  sinh: 'cosh(u)', cosh: 'sinh(u)', tanh: 'sech(u)^2', coth: '-csch(u)^2',
  sech: '-sech(u)*tanh(u)', csch: '-csch(u)*coth(u)',
  asinh: '1/sqrt(u^2 + 1)', acosh: '1/sqrt(u^2 - 1)', atanh: '1/(1 - u^2)', acoth: '1/(1 - u^2)',
  asech: '-1/(u*sqrt(1 - u^2))', acsch: '-1/(abs(u)*sqrt(1 + u^2))',
};

/** The exact derivative, with nothing multiplied out. For abs, sign, floor and ceil it holds away from corners and jumps. */
export function derivative(expr: Expr, variable: string, order = 1): Expr {
  if (!Number.isInteger(order) || order < 0) throw new UserError('the order of a derivative is a whole number from 0');
  let result = expr;
  for (let taken = 0; taken < order; taken++) result = differentiate(result, variable);
  return result;
}

/** A row for each formula and a column for each variable. */
export function jacobian(formulas: readonly Expr[], variables: readonly string[]): Expr[][] {
  return formulas.map((formula) => variables.map((variable) => derivative(formula, variable)));
}

function differentiate(expr: Expr, variable: string): Expr {
  if (!dependsOn(expr, variable)) return ZERO;
  const inner = (child: Expr): Expr => differentiate(child, variable);
  switch (expr.type) {
    case 'sum':
      return add(...expr.terms.map(inner));
    case 'product':
      return add(...expr.factors.map((factor, k) => multiply(...expr.factors.with(k, inner(factor)))));
    case 'power':
      return differentiatePower(expr.base, expr.exponent, variable);
    case 'call': {
      const [rule, argument] = [DERIVATIVES[expr.name], expr.args[0]];
      if (!rule || !argument) throw new UserError(`${expr.name} has no derivative`);
      return multiply(inner(argument), substitute(parse(rule), { u: argument }));
    }
    case 'term':
      throw new UserError(`the sequence "${expr.name}" has no derivative with respect to its index`);
    default:
      return ONE;
  }
}

function differentiatePower(base: Expr, exponent: Expr, variable: string): Expr {
  const baseSlope = differentiate(base, variable);
  if (!dependsOn(exponent, variable)) return multiply(exponent, baseSlope, power(base, subtract(exponent, ONE)));
  const throughExponent = multiply(differentiate(exponent, variable), call('ln', base));
  return multiply(add(throughExponent, divide(multiply(exponent, baseSlope), base)), power(base, exponent));
}
