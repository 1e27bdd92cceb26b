// One equation in one sequence.
import { type Equation, isConstant } from '../../math/expression.js';
import { asWritten, integer, symbol } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import { iterateRecurrence, NoClosedFormError, type SolvedRecurrence, solveRecurrence } from '../recurrence/index.js';
import { readRecurrence } from '../recurrence/relation.js';
import { firstOrderForm } from '../systems/index.js';
import { INDEX } from '../systems/orbit.js';
import { unlessUndefined } from '../systems/values.js';
import { type Solution, TERMS_SHOWN, type Terms } from './solution.js';
import { withoutClosedForm } from './without-closed-form.js';

export function solveSingle(equation: Equation, conditions: readonly Equation[]): Solution {
  try {
    return withClosedForm(solveRecurrence(equation, conditions));
  } catch (error) {
    if (!(error instanceof NoClosedFormError)) throw error;
  }
  const relation = readRecurrence(equation);
  const order = relation.high - relation.low;
  return withoutClosedForm({
    sequences: [relation.name],
    indexLetter: relation.variable,
    form: unlessUndefined(() => firstOrderForm([equation])),
    terms: conditions.length >= order ? iterated(equation, conditions, order + TERMS_SHOWN - 1) : undefined,
  });
}

function iterated(equation: Equation, conditions: readonly Equation[], count: number): Terms {
  const { firstIndex, terms, stop } = iterateRecurrence(equation, conditions, count);
  return { firstIndex, rows: terms.map((value) => [value]), endsEarly: stop !== undefined };
}

function withClosedForm(solved: SolvedRecurrence): Solution {
  const { name, variable, firstIndex } = solved;
  const values = unlessUndefined(() =>
    solved.freeConstants.length > 0
      ? undefined
      : solved.terms(integer(firstIndex), integer(firstIndex + TERMS_SHOWN - 1)),
  );
  const terms = values?.every(isConstant)
    ? { firstIndex, rows: values.map((value) => [value]), endsEarly: false }
    : undefined;
  return {
    kind: 'linear',
    sequences: [name],
    indexLetter: variable,
    closedForms: [substitute(solved.closedForm, { [variable]: symbol(INDEX) }, asWritten)],
    equilibria: [],
    terms,
    steps: (lang) => solved.steps(lang),
  };
}
