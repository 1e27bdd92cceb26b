// One entry for any difference equation or system: it picks the method, and says so where none applies.
import { UserError } from '../../common/user-error.js';
import { type Equation, symbolsOf } from '../../math/expression.js';
import { simplify } from '../../math/rewrite.js';
import { termsIn } from '../systems/first-order.js';
import { isCondition } from '../systems/index.js';
import { degreeIn } from './degree.js';
import { solveRenumbered } from './renumber.js';
import { solveSingle } from './single.js';
import type { Problem, Solution } from './solution.js';
import { solveSystem } from './system.js';
import { termsStep } from './wording.js';

export { refusalIn } from './refusals.js';
export type { Solution, SolutionKind, Terms } from './solution.js';
export { splitStatements } from './statements.js';

const MAX_RELATIONS = 100;
/** No method takes a higher one, and merely multiplying it out takes seconds. */
const MAX_INDEX_DEGREE = 30;

/** The equations and their conditions, in any order. Throws a UserError for a problem that is not well posed. */
export function solve(relations: readonly Equation[]): Solution {
  if (relations.length > MAX_RELATIONS)
    throw new UserError(`at most ${MAX_RELATIONS} equations and conditions are taken`);
  const conditions = relations.filter(isCondition);
  const equations = relations.filter((relation) => !conditions.includes(relation));
  equations.forEach(requireIndices);
  equations.forEach(requireModestDegree);
  const problem = { equations, conditions };
  const solution = solveRenumbered(problem, solveAsGiven) ?? solveAsGiven(problem);
  const { sequences, terms, indexLetter, steps } = solution;
  return terms
    ? { ...solution, steps: (lang) => [...steps(lang), termsStep(sequences, terms, lang, indexLetter)] }
    : solution;
}

function solveAsGiven({ equations, conditions }: Problem): Solution {
  const [first, another] = equations;
  if (!first) throw new UserError('there is no equation to solve: give one such as y(n+1) = 2 y(n) + 1');
  return another ? solveSystem(equations, conditions) : solveSingle(first, conditions);
}

/** y(2n) is read as a product, and so ends up here with a forgotten index. */
function requireIndices(relation: Equation): void {
  const letters = [relation.left, relation.right].flatMap(symbolsOf);
  const bare = termsIn(relation).find(({ name }) => letters.includes(name))?.name;
  if (bare) throw new UserError(`each ${bare} needs an index that is a letter plus a whole number, as in ${bare}(n+1)`);
}

function requireModestDegree(relation: Equation): void {
  const [letter] = termsIn(relation).flatMap(({ index }) => symbolsOf(index));
  for (const side of [relation.left, relation.right]) {
    if (degreeIn(simplify(side), (node) => node.type === 'symbol' && node.name === letter) > MAX_INDEX_DEGREE)
      throw new UserError(
        `the powers of ${letter} are too high: the degree in ${letter} may be at most ${MAX_INDEX_DEGREE}`,
      );
  }
}
