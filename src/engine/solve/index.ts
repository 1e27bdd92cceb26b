// One entry for any difference equation or system: it picks the method, and says so where none applies.
import { UserError } from '../../common/user-error.js';
import type { Equation } from '../../math/expression.js';
import { isCondition } from '../systems/index.js';
import { solveSingle } from './single.js';
import type { Solution } from './solution.js';
import { solveSystem } from './system.js';

export type { Solution, SolutionKind, Terms } from './solution.js';
export { splitStatements } from './statements.js';

const MAX_RELATIONS = 100;

/** The equations and their conditions, in any order. Throws a UserError for a problem that is not well posed. */
export function solve(relations: readonly Equation[]): Solution {
  if (relations.length > MAX_RELATIONS)
    throw new UserError(`at most ${MAX_RELATIONS} equations and conditions are taken`);
  const conditions = relations.filter(isCondition);
  const equations = relations.filter((relation) => !conditions.includes(relation));
  const [first] = equations;
  if (!first) throw new UserError('there is no equation to solve: give one such as y(n+1) = 2 y(n) + 1');
  return equations.length === 1 ? solveSingle(first, conditions) : solveSystem(equations, conditions);
}
