// Sums of rational functions whose partial fractions cancel, such as 1/(n (n+1)).
import { add, divide, multiply, negate, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { integer, isLiteral } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import { range } from './arithmetic.js';
import { orderedSum } from './mode.js';
import { isZero, shifted, wholeNumber } from './relation.js';
import { factorRatio } from './running-product.js';

/** Each unit between the poles leaves one more fraction in the sum. */
const MAX_SPREAD = 6;

/** The sum from `start` to n - 1. Undefined unless the poles are simple, whole and before `start`, and the rest cancels. */
export function telescopingSum(summand: Expr, variable: string, start: number): Expr | undefined {
  const factored = factorRatio(summand, variable);
  if (!factored || !isLiteral(factored.growth, 1)) return undefined;
  const { scale, above, below } = factored;
  const offsets = [...new Set(below.flatMap((each) => wholeNumber(each) ?? []))];
  if (offsets.length < below.length || below.length < above.length + 2) return undefined;
  const lowest = Math.min(...offsets);
  const spread = Math.max(...offsets) - lowest;
  if (start + lowest <= 0 || spread > MAX_SPREAD) return undefined;

  const residue = (offset: number): Expr =>
    divide(
      multiply(scale, ...above.map((each) => subtract(each, integer(offset)))),
      multiply(...offsets.filter((other) => other !== offset).map((other) => integer(other - offset))),
    );
  // The degrees differ by two or more, so the residues add up to zero, and so do the harmonic numbers they multiply.
  const fractions = range(lowest, spread)
    .map((m) => divide(add(...offsets.filter((offset) => offset > m).map(residue)), shifted(variable, m)))
    .filter((each) => !isZero(each));
  const atStart = substitute(add(...fractions), { [variable]: integer(start) });
  return orderedSum([negate(atStart), ...fractions]);
}
