// First order with a variable coefficient: y(n+1) = ratio(n) y(n) + input(n).
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, negate } from '../../math/algebra.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { MINUS_ONE, ONE, termsOf, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { rewrite, substitute } from '../../math/rewrite.js';
import { combinationToExpr } from './combination.js';
import { solveByRoots } from './constant-coefficients.js';
import { modesOf } from './forcing.js';
import { type LinearForm, orderOfForm } from './linear-form.js';
import { orderedSum } from './mode.js';
import { isZero, NoClosedFormError, shifted } from './relation.js';
import { type FactoredRatio, factorRatio, runningProduct, vanishingIndices } from './running-product.js';
import { telescopingSum } from './telescoping-sum.js';

export interface ProductSolution {
  readonly method: 'product';
  readonly ratio: Expr;
  readonly input: Expr;
  /** The homogeneous solution that is 1 at the start. */
  readonly product: Expr;
  /** What each step adds to y(n)/product(n), and the sum of the steps before n. */
  readonly summand: Expr;
  readonly sum: Expr;
}

function ratioOf(form: LinearForm): [Expr, FactoredRatio] {
  if (orderOfForm(form) !== 1)
    throw new NoClosedFormError('the coefficients vary, and the recurrence is not of the first order');
  const [lower = ZERO, leading = ONE] = form.coefficients;
  const ratio = rewrite(divide(negate(lower), leading), (node) =>
    node.type === 'sum' ? orderedSum(node.terms) : undefined,
  );
  const factored = factorRatio(ratio, form.variable);
  if (!factored) throw new NoClosedFormError(`the product of the factors ${toText(ratio)} has no simple formula`);
  return [ratio, factored];
}

/** Where a general solution starts: past every step that divides by zero or wipes the sequence out at once. */
export function naturalStart(form: LinearForm): number {
  const [, { above, below }] = ratioOf(form);
  const start = Math.max(0, ...vanishingIndices(below).map((index) => index + 1));
  const skipZeros = (index: number): number => (vanishingIndices(above).includes(index) ? skipZeros(index + 1) : index);
  return skipZeros(start);
}

export function solveByProduct(form: LinearForm, start: number): ProductSolution {
  const { name, variable } = form;
  const [ratio, factored] = ratioOf(form);
  const pole = vanishingIndices(factored.below).find((index) => index >= start);
  if (pole !== undefined)
    throw new UserError(`the recurrence does not determine ${name}(${pole + 1}): that step divides by zero`);
  const product = runningProduct(factored, variable, start);
  const input = divide(form.forcing, form.coefficients[1] ?? ONE);
  if (isZero(input)) return { method: 'product', ratio, input, product, summand: ZERO, sum: ZERO };

  const summand = divide(input, substitute(product, { [variable]: shifted(variable, 1) }));
  const isWipedOut = vanishingIndices(factored.above).some((index) => index >= start);
  const sum = isWipedOut ? undefined : sumFrom(start, summand, form);
  if (!sum) throw new NoClosedFormError('the coefficient varies, and the sum of the forcing has no simple formula');
  return { method: 'product', ratio, input, product, summand, sum };
}

function sumFrom(start: number, summand: Expr, form: LinearForm): Expr | undefined {
  if (!modesOf(summand, form.variable)) return telescopingSum(summand, form.variable, start);
  const partialSums = { ...form, coefficients: [MINUS_ONE, ONE], forcing: summand };
  return combinationToExpr(solveByRoots(partialSums, ['C'], start, [ZERO]).solution, form.variable);
}

/** The solution whose first term is `first`. */
export function productForm({ product, sum }: ProductSolution, first: Expr): Expr {
  const terms = [first, sum].flatMap(termsOf);
  const constant = add(...terms.filter(isConstant));
  return multiply(orderedSum([constant, ...terms.filter((each) => !isConstant(each))]), product);
}
