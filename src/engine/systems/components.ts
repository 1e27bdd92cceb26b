// By the Cayley-Hamilton theorem, each sequence of a linear system obeys one recurrence with the matrix's
// characteristic polynomial. That covers defective matrices and complex eigenvalues with no case of their own.
import { UserError } from '../../common/user-error.js';
import { add, multiply, subtract } from '../../math/algebra.js';
import { type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { asWritten, equation, fraction, integer, term, ZERO } from '../../math/nodes.js';
import { expand, substitute } from '../../math/rewrite.js';
import { applyMatrix, dot, type Vector } from '../matrix/index.js';
import { estimator } from '../recurrence/check.js';
import { type SolvedProblem, solveProblem } from '../recurrence/problem.js';
import { shifted } from '../recurrence/relation.js';
import type { LinearSystem } from './linear.js';
import { INDEX, statesFrom } from './orbit.js';

export type Component = SolvedProblem;

/** How far past the fitted terms a closed form is compared with iteration. */
const CHECKED_STEPS = 3;

/** p(A) X(n) = 0, so only what the forcing adds over the steps is left on the right of each recurrence. */
function rightSides({ matrix, forcing, characteristic }: LinearSystem): Vector {
  const added: Vector[] = [forcing.map(() => ZERO)];
  for (let step = 0; step < matrix.length; step++) {
    const carried = applyMatrix(matrix, added[step] ?? []);
    const at = { [INDEX]: shifted(INDEX, step) };
    added.push(forcing.map((each, k) => expand(add(carried[k] ?? ZERO, substitute(each, at)))));
  }
  return forcing.map((_, k) =>
    expand(
      dot(
        characteristic,
        added.map((vector) => vector[k] ?? ZERO),
      ),
    ),
  );
}

/** Written from the first index on, so that a zero eigenvalue still counts towards the order. */
function recurrenceFor({ characteristic, start }: LinearSystem, name: string, right: Expr): Equation {
  const terms = characteristic.map((each, k) => multiply(each, term(name, shifted(INDEX, start.index + k))));
  return equation(add(...terms.reverse()), substitute(right, { [INDEX]: shifted(INDEX, start.index) }));
}

export function solveComponents(system: LinearSystem): Component[] {
  const { start, variables } = system;
  const states = statesFrom(system, start.state, variables.length - 1 + CHECKED_STEPS, start.index);
  const sides = rightSides(system);
  return system.sequences.map((name) => {
    const position = variables.indexOf(name);
    const terms = states.map((state) => state[position] ?? ZERO);
    const conditions = variables.map((_, k) => equation(term(name, integer(start.index + k)), terms[k] ?? ZERO));
    const component = solveProblem(recurrenceFor(system, name, sides[position] ?? ZERO), conditions);
    if (!terms.every((value, k) => agrees(component.closedForm, start.index + k, value)))
      throw new UserError(`the closed form that was found for ${name} fails its check against iteration`);
    return component;
  });
}

function agrees(closedForm: Expr, index: number, value: Expr): boolean {
  const gap = asWritten.add(closedForm, subtract(ZERO, value));
  const free = symbolsOf(gap).filter((name) => name !== INDEX);
  const sample = Object.fromEntries(free.sort().map((name, k) => [name, fraction(2 + k * k, 11)]));
  const estimate = estimator(substitute(gap, sample, asWritten), INDEX)(index);
  // Beyond the range of doubles there is nothing to compare.
  return !(Math.abs(estimate.value) > 1e-9 * estimate.scale);
}
