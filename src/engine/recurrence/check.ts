// A closed form is given out only after it has met the equation as typed, the conditions and the iterated terms.
import { UserError } from '../../common/user-error.js';
import { subtract } from '../../math/algebra.js';
import { compile } from '../../math/double.js';
import { childrenOf, type Expr, symbolsOf } from '../../math/expression.js';
import { complexValue } from '../../math/measure.js';
import { asWritten, fraction, integer, term, termsOf, ZERO } from '../../math/nodes.js';
import { powerOfTen } from '../../math/rational.js';
import { expand, rewrite, substitute } from '../../math/rewrite.js';
import { range } from './arithmetic.js';
import { orderOfForm } from './linear-form.js';
import type { SolvedProblem } from './problem.js';

const EXTRA_TERMS = 3;

/** In doubles, with a bound on the size of what was added up on the way. */
export function estimator(formula: Expr, variable: string): (index: number) => { value: number; scale: number } {
  const [value, scale] = [compile(formula, [variable]), compile(withoutCancellation(formula), [variable])];
  return (index) => ({ value: value([index]), scale: scale([index]) });
}

function withoutCancellation(expr: Expr): Expr {
  if (expr.type === 'sum') return asWritten.add(...childrenOf(expr).map(withoutCancellation));
  if (expr.type === 'product') return asWritten.multiply(...childrenOf(expr).map(withoutCancellation));
  return expr.type === 'call' && (expr.name === 'sin' || expr.name === 'cos')
    ? integer(1)
    : asWritten.call('abs', expr);
}

/** Doubles settle nearly every case; those beyond their range get long arithmetic. */
function vanishesAt(formula: Expr, variable: string, indices: readonly number[]): boolean {
  const estimate = estimator(formula, variable);
  return indices.every((index) => {
    const { value, scale } = estimate(index);
    if (Number.isFinite(scale) && Math.abs(value) <= 1e-10 * scale) return true;
    const terms = termsOf(expand(substitute(formula, { [variable]: integer(index) }))).map(complexValue);
    const sum = terms.reduce((all, { re }) => all.add(re), ZERO.value);
    return terms.some(({ re }) => sum.abs().lte(re.abs().mul(powerOfTen(-25))));
  });
}

export function checkClosedForm(problem: SolvedProblem, iterated: ((index: number) => Expr) | undefined): void {
  const { relation, form, conditions, start, closedForm } = problem;
  const { name, variable } = form;
  const order = orderOfForm(form);
  const residue = (difference: Expr): Expr => {
    const at = (index: Expr): Expr => substitute(closedForm, { [variable]: index }, asWritten);
    const filled = rewrite(difference, (node) => (node.type === 'term' ? at(node.index) : undefined), asWritten);
    const free = symbolsOf(filled).filter((each) => each !== variable);
    return substitute(filled, Object.fromEntries(free.map((each, k) => [each, fraction(3 + k * k, 7)])), asWritten);
  };
  const against = (index: number): Expr[] => (iterated ? [subtract(term(name, integer(index)), iterated(index))] : []);
  const fixed = [
    ...conditions.map(({ difference }) => difference),
    ...range(start + order, EXTRA_TERMS).flatMap(against),
  ];
  const steps = range(start + order - relation.high, order + EXTRA_TERMS);
  const holds =
    vanishesAt(residue(relation.difference), variable, steps) &&
    fixed.every((difference) => vanishesAt(residue(difference), variable, [start]));
  if (!holds) throw new UserError('the closed form that was found fails its check against iteration');
}
