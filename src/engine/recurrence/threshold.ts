import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { integer } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { estimator } from './check.js';
import type { SolvedProblem } from './problem.js';

const MAX_SEARCHED = 200_000;
/** A sequence that creeps up to the level without reaching it would need an exact look at every term. */
const MAX_CLOSE_CALLS = 200;

/** The first index whose term lies on a wanted side of the level. Doubles search, and exact terms decide close calls. */
export function firstIndexWhere(
  { closedForm, form, start }: SolvedProblem,
  termAt: (index: number) => Expr,
  level: Expr,
  isWanted: (side: number) => boolean,
): Expr {
  const estimate = estimator(closedForm, form.variable);
  const target = toDouble(level);
  let closeCalls = 0;
  for (let index = start; index < start + MAX_SEARCHED && closeCalls < MAX_CLOSE_CALLS; index++) {
    const { value, scale } = estimate(index);
    const isClear = Math.abs(value - target) > 1e-9 * scale;
    if (!isClear) closeCalls++;
    if (isWanted(isClear ? Math.sign(value - target) : compare(termAt(index), level))) return integer(index);
  }
  throw new UserError(`no term of ${form.name} that could be searched crosses ${toText(level)}`);
}
