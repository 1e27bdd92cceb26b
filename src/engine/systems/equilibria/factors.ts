// Splitting one equation `formula = 0` into simpler ones.
import { subtract } from '../../../math/algebra.js';
import { type Expr, isConstant, symbolsOf } from '../../../math/expression.js';
import { factorsOf, isLiteral } from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';
import { takeOutCommonFactor } from '../../calculus/collect.js';
import { isolate, polynomialZeros } from '../../calculus/index.js';

/** Formulas of which one is zero wherever this one is: x(2 - y) - x gives x and 1 - y. */
export function vanishingFactors(formula: Expr): Expr[] {
  if (formula.type !== 'sum') return factorsOf(formula).flatMap(vanishingBase);
  const expanded = expand(formula);
  if (isConstant(expanded)) return [expanded];
  const [common, rest] = takeOutCommonFactor(expanded);
  if (symbolsOf(common).length > 0) return [common, rest].flatMap(vanishingFactors);
  return undoKernel(expanded) ?? [expanded];
}

function vanishingBase(factor: Expr): Expr[] {
  if (isConstant(factor)) return isLiteral(factor, 0) ? [factor] : [];
  if (factor.type === 'sum') return vanishingFactors(factor);
  if (factor.type !== 'power') return [factor];
  const { base, exponent } = factor;
  if (exponent.type === 'number') return exponent.value.gt(0) ? vanishingFactors(base) : [];
  return isConstant(base) ? [] : [factor];
}

/** exp(1 - x - y) - 1 is zero where 1 - x - y is. */
function undoKernel(formula: Expr): Expr[] | undefined {
  const [name = ''] = symbolsOf(formula);
  const isolation = isolate(formula, name);
  if (!isolation?.coefficients.every(isConstant)) return undefined;
  const insides = polynomialZeros(isolation.coefficients).flatMap(isolation.undo);
  return insides.map((value) => subtract(isolation.inside, value));
}
