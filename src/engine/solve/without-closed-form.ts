// What can still be said of a problem with no closed form: its equilibria, their stability, and its terms.
import { dependsOn, type Expr, symbolsOf } from '../../math/expression.js';
import { symbol } from '../../math/nodes.js';
import { asQuotient } from '../calculus/index.js';
import { analyseMap, mapRule } from '../maps/index.js';
import { splitLinear } from '../recurrence/relation.js';
import { sequenceValues } from '../systems/first-order.js';
import { analyseSystem, type FirstOrderForm } from '../systems/index.js';
import { INDEX } from '../systems/orbit.js';
import { isUnwieldy, unlessUndefined } from '../systems/values.js';
import { degreeIn } from './degree.js';
import type { Solution, Terms } from './solution.js';
import { firstOrderStep, noTermsStep, type Obstacle, obstacleStep } from './wording.js';

interface Unsolved {
  readonly sequences: readonly string[];
  /** Undefined where the equation is implicit, or of too high an order. */
  readonly form: FirstOrderForm | undefined;
  readonly terms: Terms | undefined;
  readonly indexLetter?: string;
}

type Analysis = Pick<Solution, 'kind' | 'equilibria' | 'steps'>;

const MAX_ANALYSED_VARIABLES = 6;
/** Beyond it, factoring for the steps can take minutes. */
const MAX_ANALYSED_DEGREE = 16;

export function withoutClosedForm({ sequences, form, terms, indexLetter = INDEX }: Unsolved): Solution {
  const obstacle = obstacleOf(form);
  const analysis = obstacle === 'nonlinear' && form ? unlessUndefined(() => analyse(form, indexLetter)) : undefined;
  return {
    kind: analysis?.kind ?? 'unsolved',
    sequences,
    indexLetter,
    closedForms: [],
    equilibria: analysis?.equilibria ?? [],
    terms,
    steps: (lang) => [
      obstacleStep(obstacle, analysis !== undefined, lang),
      ...(analysis?.steps(lang) ?? []),
      ...(!terms && form ? [noTermsStep(form, lang)] : []),
    ],
  };
}

function obstacleOf(form: FirstOrderForm | undefined): Obstacle {
  if (!form) return 'unknown';
  const isLinearIn = (rule: Expr, name: string): boolean => {
    const [coefficient] = splitLinear(rule, symbol(name)) ?? [];
    return coefficient !== undefined && symbolsOf(coefficient).every((each) => each === INDEX);
  };
  return form.rules.every((rule) => form.variables.every((name) => isLinearIn(rule, name))) ? 'linear' : 'nonlinear';
}

function analyse(form: FirstOrderForm, indexLetter: string): Analysis | undefined {
  const { variables, rules } = form;
  const [rule, another] = rules;
  if (
    !rule ||
    rules.length > MAX_ANALYSED_VARIABLES ||
    rules.some((each) => degreeIn(each, ({ type }) => type === 'symbol') > MAX_ANALYSED_DEGREE) ||
    rules.some((each) => dependsOn(each, INDEX) || isUnwieldy(asQuotient(each).numerator))
  )
    return undefined;
  if (!another) {
    const { points, steps } = analyseMap(mapRule(rule, variables[0]));
    return { kind: 'map', equilibria: points.map(({ value, stability }) => ({ point: [value], stability })), steps };
  }
  const system = analyseSystem({ variables, rules, time: 'discrete' });
  const equilibria = system.equilibria.points.map((point) => {
    const stability = unlessUndefined(() => system.at(point).stability) ?? 'borderline';
    return { point: sequenceValues(form, point), stability: stability === 'borderline' ? 'undecided' : stability };
  });
  const hasAuxiliaries = variables.length > form.sequences.length;
  return {
    kind: 'nonlinear-system',
    equilibria,
    steps: (lang) => [...(hasAuxiliaries ? [firstOrderStep(form, indexLetter, lang)] : []), ...system.steps(lang)],
  };
}
