import type { Expr } from '../../math/expression.js';
import { judgeGeneralSolution } from '../judge/index.js';
import type { Kind } from './kind.js';
import { equationOf, particularSolution } from './particular-solution.js';

export const generalSolution: Kind<Expr> = {
  ...particularSolution,
  judge: (value, expected) => judgeGeneralSolution(value, equationOf(expected), expected.tolerance),
};
