// The limit of a closed form as time goes on.
import { add, multiply, negate, power } from '../../../math/algebra.js';
import { toDouble } from '../../../math/double.js';
import { dependsOn, type Expr } from '../../../math/expression.js';
import { compare } from '../../../math/measure.js';
import { factorsOf, INFINITY, isLiteral, isNamedConstant, isWhole, ONE, termsOf, ZERO } from '../../../math/nodes.js';
import { exponentOf, powerTerms, splitFactors } from './terms.js';

/** A constant, inf or -inf; undefined if there is no limit, or none that these rules find. */
export function limitAtInfinity(expr: Expr, variable: string): Expr | undefined {
  if (!dependsOn(expr, variable)) return expr;
  switch (expr.type) {
    case 'symbol':
      return INFINITY;
    case 'sum':
      return limitOfSum(expr, variable);
    case 'product':
      return limitOfProduct(expr, variable);
    case 'power': {
      const [base, exponent] = [expr.base, expr.exponent].map((part) => limitAtInfinity(part, variable));
      return base && exponent && limitOfPower(base, exponent);
    }
    default:
      return undefined;
  }
}

export function isInfinite(limit: Expr): boolean {
  return factorsOf(limit).some((factor) => isNamedConstant(factor, 'inf'));
}

function signedInfinity(sign: number): Expr {
  return sign < 0 ? negate(INFINITY) : INFINITY;
}

function limitOfSum(sum: Expr, variable: string): Expr | undefined {
  const terms = termsOf(sum);
  const limits = terms.map((term) => limitAtInfinity(term, variable));
  if (!limits.every((limit) => limit !== undefined)) return undefined;
  const unbounded = terms.filter((_, k) => isInfinite(limits[k] ?? ZERO));
  if (unbounded.length === 0) return add(...limits);
  const ranked = unbounded.map((term) => ({ term, order: growthOrder(term, variable) }));
  ranked.sort((a, b) => b.order.map((size, k) => size - (a.order[k] ?? 0)).find((gap) => gap !== 0) ?? 0);
  const agree = new Set(limits.filter(isInfinite).map(toDouble)).size === 1;
  const isRanked = ranked.every(({ order }) => !order.some(Number.isNaN));
  return agree || isRanked ? limitAtInfinity(ranked[0]?.term ?? ZERO, variable) : undefined;
}

/** For c t^n e^(k t^m), the numbers m, k and n, which rank its growth in that order. NaN for another kind of term. */
function growthOrder(term: Expr, variable: string): [degree: number, rate: number, power: number] {
  let [degree, rate, algebraic] = [0, 0, 0];
  for (const factor of factorsOf(splitFactors(term, variable)[1])) {
    const exponent = exponentOf(factor, variable);
    const isExponential = factor.type === 'power' && isNamedConstant(factor.base, 'e');
    const [only, ...others] = (isExponential && powerTerms(factor.exponent, variable)) || [];
    if (exponent) algebraic = toDouble(exponent);
    else if (only && others.length === 0) [degree, rate] = [toDouble(only.exponent), toDouble(only.coefficient)];
    else return [Number.NaN, Number.NaN, Number.NaN];
  }
  return [degree, rate, algebraic];
}

function limitOfProduct(product: Expr, variable: string): Expr | undefined {
  const isWave = (factor: Expr): boolean => factor.type === 'call' && ['sin', 'cos'].includes(factor.name);
  const envelope = multiply(...factorsOf(product).filter((factor) => !isWave(factor)));
  const [degree, rate] = growthOrder(envelope, variable);
  if (degree > 0 && rate < 0) return ZERO;
  const limits = factorsOf(product).map((factor) => limitAtInfinity(factor, variable));
  if (!limits.every((limit) => limit !== undefined)) return undefined;
  if (!limits.some(isInfinite)) return multiply(...limits);
  const sign = limits.reduce((total, limit) => total * compare(limit, ZERO), 1);
  return sign === 0 ? undefined : signedInfinity(sign);
}

function limitOfPower(base: Expr, exponent: Expr): Expr | undefined {
  const direction = compare(exponent, ZERO);
  if (isInfinite(exponent)) {
    const growth = compare(base, ONE) * direction;
    return growth === 0 ? undefined : growth > 0 ? INFINITY : ZERO;
  }
  if (isInfinite(base)) {
    const isOdd = isWhole(exponent) && exponent.value.n % 2n === 1n;
    return direction === 0 ? undefined : direction < 0 ? ZERO : signedInfinity(isOdd ? compare(base, ZERO) : 1);
  }
  return isLiteral(base, 0) && direction <= 0 ? undefined : power(base, exponent);
}
