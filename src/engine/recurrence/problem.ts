// From an equation and its conditions to a closed form. solve.ts adds what is read off it.
import { type Equation, type Expr, isConstant } from '../../math/expression.js';
import { symbol, ZERO } from '../../math/nodes.js';
import { combinationToExpr } from './combination.js';
import { constantNames, initialTerms, namesInUse } from './conditions.js';
import { type ModalSolution, solveByRoots } from './constant-coefficients.js';
import { type LinearForm, linearForm, orderOfForm } from './linear-form.js';
import { type Condition, firstIndexOf, type Relation, readCondition, readRecurrence } from './relation.js';
import { naturalStart, type ProductSolution, productForm, solveByProduct } from './variable-coefficient.js';

export interface SolvedProblem {
  readonly equation: Equation;
  readonly relation: Relation;
  readonly conditions: readonly Condition[];
  readonly form: LinearForm;
  readonly start: number;
  /** The names of the general solution's constants. */
  readonly constants: readonly string[];
  /** The first terms, if there are conditions. */
  readonly initial: readonly Expr[] | undefined;
  readonly working: ModalSolution | ProductSolution;
  readonly general: Expr;
  readonly closedForm: Expr;
}

/**
 * y(n+2) = 2 y(n+1) is of the first order, unless both y(0) and y(1) are given. It then says nothing of how they are
 * related, and is read as of the second order, with the root zero.
 */
function lowestShift({ low, high }: Relation, conditions: readonly Condition[]): number {
  const spare = conditions.length - (high - low);
  return low - Math.max(0, Math.min(spare, low - firstIndexOf(conditions)));
}

export function solveProblem(equation: Equation, given: readonly Equation[]): SolvedProblem {
  const relation = readRecurrence(equation);
  const conditions = given.map((each) => readCondition(each, relation));
  const form = linearForm(relation, lowestShift(relation, conditions));
  const isConstantForm = form.coefficients.every(isConstant);
  const start = conditions.length > 0 || isConstantForm ? firstIndexOf(conditions) : naturalStart(form);
  const constants = constantNames('C', orderOfForm(form), namesInUse(form, conditions));
  const initial = conditions.length > 0 ? initialTerms(form, conditions, start) : undefined;
  const problem = { equation, relation, conditions, form, start, constants, initial };
  if (isConstantForm) {
    const working = solveByRoots(form, constants, start, initial);
    const general = combinationToExpr(working.general, form.variable);
    const closedForm = initial ? combinationToExpr(working.solution, form.variable) : general;
    return { ...problem, working, general, closedForm };
  }
  const working = solveByProduct(form, start);
  const general = productForm(working, symbol(constants[0] ?? 'C'));
  return { ...problem, working, general, closedForm: initial ? productForm(working, initial[0] ?? ZERO) : general };
}
