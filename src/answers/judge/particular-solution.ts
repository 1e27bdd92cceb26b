import { UserError } from '../../common/user-error.js';
import { allNodes, type Equation, type Expr } from '../../math/expression.js';
import { asWritten, MINUS_ONE, ZERO } from '../../math/nodes.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import { decide } from '../../math/precise/precision.js';
import { substitute } from '../../math/rewrite.js';
import type { Tolerance } from '../types.js';
import { isAffine } from './affine.js';
import { diagnosed, type Judgement, RIGHT, wrongBecause } from './judgement.js';
import type { SequenceEquation } from './sequence-equation.js';
import { genericPoint, isPosedAt, readSolvable, satisfies, substitution } from './substitution.js';
import { hasRoundedDecimal, type Margins, marginsOf, ROUGH, roundedTooFar } from './tolerance.js';

const POSED_INDICES = [3, 4, 7];

/** Whether the answer satisfies the equation, whatever the values of any constants in it. */
export function judgeParticularSolution(answer: Expr, equation: Equation, tolerance?: Tolerance): Judgement {
  return withWorkBudget(() => judgeSolution(answer, readSolvable(equation), tolerance));
}

export function judgeSolution(answer: Expr, recurrence: SequenceEquation, tolerance: Tolerance | undefined): Judgement {
  const term = allNodes(answer).find((node) => node.type === 'term');
  if (term) return wrongBecause('unknown-symbol', term.name);
  const target = substitution(answer, recurrence);
  if (!decide(() => POSED_INDICES.some((n) => isPosedAt(target, genericPoint(target, n)))))
    throw new UserError('the equation is undefined');
  const margins = hasRoundedDecimal(answer) ? marginsOf(tolerance) : undefined;
  if (satisfies(target, margins)) return RIGHT;
  return diagnosed(() => {
    if (solvesHomogeneous(answer, recurrence, margins)) return wrongBecause('homogeneous-only');
    return hasRoundedDecimal(answer) && satisfies(target, ROUGH)
      ? roundedTooFar(margins)
      : wrongBecause('not-a-solution');
  });
}

export function isLinear({ residual, terms }: SequenceEquation): boolean {
  return isAffine(
    residual,
    terms.map(({ name }) => name),
  );
}

function solvesHomogeneous(answer: Expr, recurrence: SequenceEquation, margins: Margins | undefined): boolean {
  if (!isLinear(recurrence)) return false;
  const forcing = substitute(
    recurrence.residual,
    Object.fromEntries(recurrence.terms.map(({ name }) => [name, ZERO])),
    asWritten,
  );
  const residual = asWritten.add(recurrence.residual, asWritten.multiply(MINUS_ONE, forcing));
  return satisfies(substitution(answer, { ...recurrence, residual }), margins);
}
