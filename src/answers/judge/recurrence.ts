import { UserError } from '../../common/user-error.js';
import { type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { asWritten, symbol } from '../../math/nodes.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import { substitute } from '../../math/rewrite.js';
import type { Tolerance } from '../types.js';
import { NATURAL, POSITIVE, REAL } from './axis.js';
import { type Judgement, wrongBecause } from './judgement.js';
import { judgeResiduals } from './proportion.js';
import { readSequenceEquation, type SequenceEquation, termName } from './sequence-equation.js';

/** Whether two recurrences are the same up to rearranging, a constant factor and a shift of index. */
export function judgeRecurrence(answer: Equation, key: Equation, tolerance?: Tolerance): Judgement {
  return withWorkBudget(() => {
    const expected = readSequenceEquation(key);
    if (!expected)
      throw new UserError('the key is not a recurrence: its terms must be at one index plus whole numbers');
    const written = readSequenceEquation(answer);
    if (!written) return wrongBecause('not-a-recurrence');
    const stranger = written.parameters.find((name) => !expected.parameters.includes(name));
    if (stranger) return wrongBecause('unknown-symbol', stranger);

    const given = inNamesOf(expected, written);
    const names = [...symbolsOf(expected.residual), ...symbolsOf(given)];
    const variables = new Map(
      names.map((name) => [
        name,
        name === expected.index ? NATURAL : expected.parameters.includes(name) ? POSITIVE : REAL,
      ]),
    );
    const judgement = judgeResiduals(given, expected.residual, variables, tolerance);
    return judgement.score === 0 && !judgement.code && written.order !== expected.order
      ? wrongBecause('wrong-order')
      : judgement;
  });
}

/** The index may have any letter, and so may the sequence if there is only one. */
function inNamesOf(key: SequenceEquation, answer: SequenceEquation): Expr {
  const only = key.sequences.length === 1 && answer.sequences.length === 1 ? key.sequences[0] : undefined;
  const terms = answer.terms.map(({ name, sequence, offset }) => [name, symbol(termName(only ?? sequence, offset))]);
  return substitute(answer.residual, { ...Object.fromEntries(terms), [answer.index]: symbol(key.index) }, asWritten);
}
