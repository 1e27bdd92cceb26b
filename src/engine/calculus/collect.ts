import { add, divide, multiply, power } from '../../math/algebra.js';
import { dependsOn, type Expr, structureKey } from '../../math/expression.js';
import { factorsOf, isWhole, ONE, termsOf } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';

const MAX_DEGREE = 200;

function baseAndExponent(factor: Expr): [base: Expr, exponent: Expr] {
  return factor.type === 'power' && factor.exponent.type === 'number' ? [factor.base, factor.exponent] : [factor, ONE];
}

/** The coefficients, constant term first, of a polynomial in the variable. They may hold other symbols. */
export function collectPowers(expr: Expr, variable: string): Expr[] | undefined {
  const byDegree: Expr[][] = [];
  for (const each of termsOf(expand(expr))) {
    const [varying, ...more] = factorsOf(each).filter((factor) => dependsOn(factor, variable));
    const degree = varying ? degreeOfPower(varying) : 0;
    if (degree === undefined || more.length > 0) return undefined;
    byDegree[degree] = [...(byDegree[degree] ?? []), varying ? divide(each, varying) : each];
  }
  return Array.from(byDegree, (terms = []) => add(...terms));
}

function degreeOfPower(factor: Expr): number | undefined {
  const [base, exponent] = baseAndExponent(factor);
  const isPower = base.type === 'symbol' && isWhole(exponent) && exponent.value.gt(0) && exponent.value.lte(MAX_DEGREE);
  return isPower ? exponent.value.valueOf() : undefined;
}

/** A sum as the highest factor that stands in each of its terms, and what is left. */
export function takeOutCommonFactor(sum: Expr): [common: Expr, rest: Expr] {
  const terms = termsOf(sum).map((each) => factorsOf(each).map(baseAndExponent));
  const shared = (terms[0] ?? []).flatMap(([base]) => {
    const exponents = terms.map(
      (factors) => factors.find(([other]) => structureKey(other) === structureKey(base))?.[1],
    );
    if (base.type === 'number' || !exponents.every((each) => each?.type === 'number')) return [];
    const lowest = exponents.reduce((a, b) => (b.value.lt(a.value) ? b : a));
    return [power(base, lowest)];
  });
  const common = multiply(...shared);
  return [common, add(...termsOf(sum).map((each) => divide(each, common)))];
}
