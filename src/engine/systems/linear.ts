// Linear systems with constant coefficients: X(n+1) = A X(n) + f(n).
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { type Expr, isConstant, symbolsOf } from '../../math/expression.js';
import { isReal } from '../../math/measure.js';
import { symbol } from '../../math/nodes.js';
import type { Explained } from '../explanation.js';
import { type Diagonalisation, diagonalise, type Matrix, type Vector } from '../matrix/index.js';
import { splitLinear } from '../recurrence/relation.js';
import { type Component, solveComponents } from './components.js';
import type { Start } from './conditions.js';
import type { FirstOrderForm } from './first-order.js';
import { INDEX, stateAt } from './orbit.js';
import type { Dynamics } from './pictures.js';
import { type Reduction, reduceToOneEquation } from './reduction.js';
import { analyseStability, type StabilityAnalysis } from './stability.js';
import { diagonalisationSteps, linearSteps } from './wording/linear.js';

export interface LinearParts {
  readonly matrix: Matrix;
  readonly forcing: Vector;
}

/** Its steps lead to the closed forms. */
export interface LinearSystem extends StabilityAnalysis, FirstOrderForm, Dynamics, LinearParts {
  readonly start: Start;
  /** One for each sequence, in n. They throw NoClosedFormError for a forcing that has none. */
  readonly closedForms: readonly Expr[];
  /** The first sequence's equation of the second order, for a homogeneous system of two. */
  readonly reduction: Reduction;
  readonly diagonalisation: Partial<Diagonalisation> & Explained;
  stateAt(index: Expr): Vector;
}

/** Undefined unless the system is linear, with real numbers for coefficients. */
export function linearPartsOf({ variables, rules }: FirstOrderForm): LinearParts | undefined {
  const forcing: Expr[] = [];
  const matrix = rules.map((rule) => {
    let rest = rule;
    const row = variables.map((name) => {
      const [coefficient, others = rest] = splitLinear(rest, symbol(name)) ?? [];
      rest = others;
      return coefficient ?? symbol(name);
    });
    forcing.push(rest);
    return row;
  });
  const hasNumbers = matrix.flat().every((each) => isConstant(each) && isReal(each));
  return hasNumbers && forcing.flatMap(symbolsOf).every((name) => name === INDEX) ? { matrix, forcing } : undefined;
}

export function solveLinearSystem(form: FirstOrderForm, start: Start): LinearSystem {
  const parts = linearPartsOf(form);
  if (!parts) throw new UserError('the system is not linear with numbers for coefficients');
  let solved: Component[] | undefined;
  const components = (): Component[] => {
    solved ??= solveComponents(system);
    return solved;
  };
  const system: LinearSystem = {
    ...form,
    ...parts,
    ...analyseStability(parts.matrix, 'discrete'),
    start,
    get closedForms() {
      return components().map(({ closedForm }) => closedForm);
    },
    get reduction() {
      return reduceToOneEquation(system);
    },
    get diagonalisation() {
      const found = diagonalise(system.matrix, system.roots);
      return { ...found, steps: (lang: Language) => diagonalisationSteps(found, lang) };
    },
    stateAt: (index) => stateAt(form, start, index),
    steps: (lang) => linearSteps(system, components(), lang),
  };
  return system;
}
