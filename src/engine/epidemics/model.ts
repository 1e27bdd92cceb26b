// An epidemic model, from its flows.
import { UserError } from '../../common/user-error.js';
import type { Equation, Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { equation, symbol, ZERO } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import type { Explained, Plottable } from '../explanation.js';
import { lazy } from '../lazy.js';
import { byName, compartmentsOf, positionOf, stateFrom, type Transfer } from './compartments.js';
import { type EndemicState, endemicStateOf } from './endemic.js';
import {
  type EarlyGrowth,
  earlyGrowthOf,
  type Infection,
  isNewInfection,
  type Reproduction,
  reproductionOf,
} from './invasion.js';
import { compartmentDiagram, equationSteps } from './wording/model.js';

/** Its steps set up the equations, and its plot is the compartment diagram. */
export interface EpidemicModel extends Infection, Explained, Plottable {
  readonly equations: readonly Equation[];
  readonly R0: Expr;
  readonly reproduction: Reproduction;
  readonly earlyGrowth: EarlyGrowth;
  readonly endemic: EndemicState;
}

/** `healthy` gives the compartments that are not empty before the infection arrives. */
export function epidemicModel(
  transfers: readonly Transfer[],
  infected: readonly string[],
  healthy: ReadonlyMap<string, Expr>,
): EpidemicModel {
  const compartments = compartmentsOf(transfers);
  const model: Infection = { ...compartments, infected, diseaseFree: stateFrom(compartments, healthy) };
  checkInfection(model);
  const reproduction = lazy(() => reproductionOf(model));
  const earlyGrowth = lazy(() => earlyGrowthOf(model));
  const endemic = lazy(() => endemicStateOf(model, reproduction().R0));
  const equations = model.names.map((name, k) => equation(symbol(`${name}'`), model.rates[k] ?? ZERO));
  return {
    ...model,
    equations,
    get R0() {
      return reproduction().R0;
    },
    get reproduction() {
      return reproduction();
    },
    get earlyGrowth() {
      return earlyGrowth();
    },
    get endemic() {
      return endemic();
    },
    steps: (lang) => equationSteps(model, lang),
    plot: (lang) => compartmentDiagram(model, lang),
  };
}

function checkInfection(model: Infection): void {
  const { names, rates, infected, diseaseFree, transfers } = model;
  const occupied = infected.find((name) => compare(diseaseFree[positionOf(model, name)] ?? ZERO, ZERO) !== 0);
  if (occupied) throw new UserError(`"${occupied}" is infected, so it must be empty in the disease-free state`);
  if (new Set(infected).size < infected.length) throw new UserError('an infected compartment is listed twice');
  if (!transfers.some((transfer) => isNewInfection(model, transfer)))
    throw new UserError('no flow brings new cases into an infected compartment');
  const moving = rates.findIndex((rate) => compare(substitute(rate, byName(model, diseaseFree)), ZERO) !== 0);
  if (moving >= 0)
    throw new UserError(`the disease-free state is not an equilibrium: "${names[moving]}" changes there`);
}
