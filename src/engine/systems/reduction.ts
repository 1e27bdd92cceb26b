// Two first-order equations as one of the second order, by substitution.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, subtract } from '../../math/algebra.js';
import { type Equation, type Expr, someNode } from '../../math/expression.js';
import { asWritten, equation, isLiteral, term, termsOf } from '../../math/nodes.js';
import { expand, rewrite } from '../../math/rewrite.js';
import type { Explained } from '../explanation.js';
import { entry } from '../matrix/index.js';
import { shifted } from '../recurrence/relation.js';
import type { LinearSystem } from './linear.js';
import { INDEX } from './orbit.js';
import { reductionSteps } from './wording/linear.js';

export interface Reduction extends Explained {
  /** The first equation, solved for the second sequence. */
  readonly isolated: Equation;
  /** The first equation one step on; then with the second equation put in. */
  readonly advanced: Equation;
  readonly combined: Equation;
  readonly equation: Equation;
}

export function reduceToOneEquation({ matrix, forcing, sequences }: LinearSystem): Reduction {
  const [first, second] = sequences;
  if (!first || !second || matrix.length !== 2 || !forcing.every((each) => isLiteral(each, 0)))
    throw new UserError('only a homogeneous system of two first-order equations is reduced to one');
  const [a, b, c, d] = [entry(matrix, 0, 0), entry(matrix, 0, 1), entry(matrix, 1, 0), entry(matrix, 1, 1)];
  if (isLiteral(b, 0))
    throw new UserError(`the equation of ${first} does not hold ${second}, so nothing is eliminated`);
  const x = (shift: number): Expr => term(first, shifted(INDEX, shift));
  const y = (shift: number): Expr => term(second, shifted(INDEX, shift));

  const isolated = equation(y(0), expand(divide(subtract(x(1), multiply(a, x(0))), b)));
  const advanced = equation(x(2), add(multiply(a, x(1)), multiply(b, y(1))));
  const combined = equation(
    x(2),
    expand(add(multiply(a, x(1)), multiply(b, add(multiply(c, x(0)), multiply(d, y(0)))))),
  );
  const eliminated = rewrite(combined.right, (node) =>
    node.type === 'term' && node.name === second ? isolated.right : undefined,
  );
  const reduction: Reduction = {
    ...{ isolated, advanced, combined },
    equation: equation(x(2), latestFirst(expand(eliminated))),
    steps: (lang) => reductionSteps(reduction, lang),
  };
  return reduction;
}

function latestFirst(sum: Expr): Expr {
  const isLatest = (each: Expr): boolean => someNode(each, (node) => node.type === 'term' && node.index.type === 'sum');
  return asWritten.add(...termsOf(sum).toSorted((p, q) => Number(isLatest(q)) - Number(isLatest(p))));
}
