// Taking a formula apart by how it depends on one variable.
import { add, divide, exp, multiply, power } from '../../../math/algebra.js';
import { dependsOn, type Expr, isConstant, structureKey } from '../../../math/expression.js';
import { factorsOf, isLiteral, ONE, termsOf, ZERO } from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';

export interface PowerTerm {
  readonly coefficient: Expr;
  readonly exponent: Expr;
}

/** A product as the factors free of the variable and those that hold it. */
export function splitFactors(product: Expr, variable: string): [free: Expr, bound: Expr] {
  const factors = factorsOf(product);
  return [
    multiply(...factors.filter((factor) => !dependsOn(factor, variable))),
    multiply(...factors.filter((factor) => dependsOn(factor, variable))),
  ];
}

/** The k of a factor that is x^k for a constant k. */
export function exponentOf(factor: Expr, variable: string): Expr | undefined {
  if (isLiteral(factor, 1)) return ZERO;
  const [base, exponent] = factor.type === 'power' ? [factor.base, factor.exponent] : [factor, ONE];
  return base.type === 'symbol' && base.name === variable && isConstant(exponent) ? exponent : undefined;
}

/** The formula as a sum of terms c x^k with distinct k and each c free of x, if it is one. */
export function powerTerms(expr: Expr, variable: string): PowerTerm[] | undefined {
  const byExponent = new Map<string, PowerTerm>();
  for (const term of termsOf(expand(expr))) {
    const [coefficient, rest] = splitFactors(term, variable);
    const exponent = exponentOf(rest, variable);
    if (!exponent) return undefined;
    const key = structureKey(exponent);
    byExponent.set(key, { exponent, coefficient: add(byExponent.get(key)?.coefficient ?? ZERO, coefficient) });
  }
  return [...byExponent.values()].filter(({ coefficient }) => !isLiteral(coefficient, 0));
}

export function coefficientAt(terms: readonly PowerTerm[], exponent: number): Expr {
  return terms.find((term) => isLiteral(term.exponent, exponent))?.coefficient ?? ZERO;
}

/** The a and b of a formula that is a x + b, with both free of x. */
export function linearParts(expr: Expr, variable: string): [slope: Expr, offset: Expr] | undefined {
  const terms = powerTerms(expr, variable);
  const isLinear = terms?.every(({ exponent }) => isLiteral(exponent, 0) || isLiteral(exponent, 1));
  return terms && isLinear ? [coefficientAt(terms, 1), coefficientAt(terms, 0)] : undefined;
}

/** e to the formula, as c^x rather than e^(x ln c). */
export function exponential(exponent: Expr): Expr {
  const factors = termsOf(expand(exponent)).map((term) => {
    const log = factorsOf(term).find((factor) => factor.type === 'call' && factor.name === 'ln');
    return log?.type === 'call' && log.args[0] ? power(log.args[0], divide(term, log)) : exp(term);
  });
  return multiply(...factors);
}
