// Several equations in as many sequences.
import { type Equation, isConstant } from '../../math/expression.js';
import { NoClosedFormError } from '../recurrence/index.js';
import { sequenceValues } from '../systems/first-order.js';
import {
  type FirstOrderForm,
  firstOrderForm,
  linearPartsOf,
  type Start,
  solveLinearSystem,
  startOf,
} from '../systems/index.js';
import { INDEX, nextState } from '../systems/orbit.js';
import { unlessUndefined } from '../systems/values.js';
import { type Solution, TERMS_SHOWN, type Terms } from './solution.js';
import { withoutClosedForm } from './without-closed-form.js';

export function solveSystem(equations: readonly Equation[], conditions: readonly Equation[]): Solution {
  const form = firstOrderForm(equations);
  const { sequences } = form;
  const isLinear = linearPartsOf(form) !== undefined;
  const start = startOf(form, conditions, isLinear);
  const terms = start.state.every(isConstant) ? iterated(form, start) : undefined;
  return (isLinear && withClosedForms(form, start, terms)) || withoutClosedForm({ sequences, form, terms });
}

function withClosedForms(form: FirstOrderForm, start: Start, terms: Terms | undefined): Solution | undefined {
  const { sequences } = form;
  const system = solveLinearSystem(form, start);
  try {
    return {
      kind: 'linear-system',
      sequences,
      indexLetter: INDEX,
      closedForms: system.closedForms,
      equilibria: [],
      terms,
      steps: (lang) => system.steps(lang),
    };
  } catch (error) {
    if (error instanceof NoClosedFormError) return undefined;
    throw error;
  }
}

function iterated(form: FirstOrderForm, start: Start): Terms {
  const states = [start.state];
  while (states.length < TERMS_SHOWN) {
    const next = unlessUndefined(() => nextState(form, states.at(-1) ?? [], start.index + states.length - 1));
    if (!next) break;
    states.push(next);
  }
  const rows = states.map((state) => sequenceValues(form, state));
  return { firstIndex: start.index, rows, endsEarly: rows.length < TERMS_SHOWN };
}
