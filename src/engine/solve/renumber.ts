// Conditions at a calendar year would give constants such as 1.01^-2020, with thousands of digits.
import { add } from '../../math/algebra.js';
import { type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { equation, integer, term } from '../../math/nodes.js';
import { rewrite, simplify, substitute } from '../../math/rewrite.js';
import { shifted, wholeNumber } from '../recurrence/relation.js';
import { termsIn } from '../systems/first-order.js';
import { INDEX } from '../systems/orbit.js';
import { unlessUndefined } from '../systems/values.js';
import type { Problem, Solution } from './solution.js';
import { originalIndexStep, renumberingStep } from './wording.js';

const FARTHEST_PLAIN_START = 12;

/**
 * Solves a problem that starts far from index 0 by counting from its start. Undefined if it starts near 0, or if that
 * gives no closed form: a refusal must speak of the indices that were typed.
 */
export function solveRenumbered(problem: Problem, solve: (problem: Problem) => Solution): Solution | undefined {
  const indices = problem.conditions.flatMap(termsIn).map(({ index }) => wholeNumber(simplify(index)));
  if (indices.length === 0 || !indices.every((index) => index !== undefined)) return undefined;
  const start = Math.min(...indices);
  if (Math.abs(start) <= FARTHEST_PLAIN_START) return undefined;

  const equations = problem.equations.map((each) => countedFrom(each, start));
  const conditions = problem.conditions.map((each) => countedFrom(each, start));
  const solution = unlessUndefined(() => solve({ equations, conditions }));
  if (!solution || solution.closedForms.length === 0) return undefined;
  const closedForms = solution.closedForms.map((each) => substitute(each, { [INDEX]: shifted(INDEX, -start) }));
  const restored = {
    ...solution,
    closedForms,
    terms: solution.terms && { ...solution.terms, firstIndex: solution.terms.firstIndex + start },
  };
  return {
    ...restored,
    steps: (lang) => [
      renumberingStep(start, [...equations, ...conditions], lang),
      ...solution.steps(lang),
      originalIndexStep(start, restored, lang),
    ],
  };
}

/** A condition's indices go down by `start`. In an equation, the index goes up by it wherever it is used as a number. */
function countedFrom(relation: Equation, start: number): Equation {
  const [letter] = termsIn(relation).flatMap(({ index }) => symbolsOf(index));
  const replace = (node: Expr): Expr | undefined => {
    if (node.type === 'term') return letter ? node : term(node.name, add(simplify(node.index), integer(-start)));
    return node.type === 'symbol' && node.name === letter ? shifted(letter, start) : undefined;
  };
  return equation(rewrite(relation.left, replace), rewrite(relation.right, replace));
}
