// The endemic equilibrium, exactly, where new cases come from one susceptible compartment by mass action.
import { UserError } from '../../common/user-error.js';
import { add, divide, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { ONE, symbol, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, substitute } from '../../math/rewrite.js';
import { jacobian } from '../calculus/derivative.js';
import type { Explained } from '../explanation.js';
import { nullSpace } from '../matrix/index.js';
import { byName, compartmentField, positionOf } from './compartments.js';
import { type Infection, isNewInfection } from './invasion.js';
import { endemicSteps } from './wording/endemic-steps.js';

export interface EndemicState extends Explained {
  readonly state: readonly Expr[];
  readonly susceptible: string;
  /** The size of the susceptible compartment at which a case just replaces itself. */
  readonly threshold: Expr;
  /** With that size put in, the rates of the other compartments. */
  readonly balances: ReadonlyMap<string, Expr>;
  /** The size of the population, if it stays as it is in the disease-free state. */
  readonly total: Expr | undefined;
}

const UNSUPPORTED = 'the endemic state is found only where new cases come from one compartment, by mass action';

export function endemicStateOf(model: Infection, R0: Expr): EndemicState {
  if (compare(R0, ONE) <= 0) throw new UserError(`there is no endemic state: R0 = ${toText(R0)} is not above 1`);
  const sources = model.transfers.filter((transfer) => isNewInfection(model, transfer)).map(({ from }) => from);
  const [susceptible] = sources;
  if (!susceptible || sources.some((source) => source !== susceptible)) throw new UserError(UNSUPPORTED);
  const threshold = divide(model.diseaseFree[positionOf(model, susceptible)] ?? ZERO, R0);
  const atThreshold = (rate: Expr): Expr => expand(substitute(rate, { [susceptible]: threshold }));

  const others = model.names.filter((name) => name !== susceptible);
  const total = conservedTotal(model);
  const census = total ? [subtract(add(...model.names.map(symbol)), total)] : [];
  const sizes = solveAffine([...model.rates, ...census].map(atThreshold), others);
  const state = model.names.map((name) => sizes[others.indexOf(name)] ?? threshold);
  checkEndemic(model, state);

  const balances = new Map(model.names.map((name, k) => [name, atThreshold(model.rates[k] ?? ZERO)]));
  if (total) balances.delete(susceptible);
  const found = { state, susceptible, threshold, balances, total };
  return { ...found, steps: (lang) => endemicSteps(model, found, lang) };
}

/** The total stays put if its rate of change vanishes whenever it has its disease-free value. */
function conservedTotal({ names, rates, diseaseFree }: Infection): Expr | undefined {
  const [first = '', ...rest] = names;
  const total = add(...diseaseFree);
  const drift = expand(substitute(add(...rates), { [first]: subtract(total, add(...rest.map(symbol))) }));
  return isConstant(drift) && compare(drift, ZERO) === 0 ? total : undefined;
}

/** The one point at which some formulas of first degree all vanish. */
function solveAffine(formulas: readonly Expr[], unknowns: readonly string[]): Expr[] {
  const origin = Object.fromEntries(unknowns.map((name) => [name, ZERO]));
  const rows = jacobian(formulas, unknowns).map((slopes, k) => [...slopes, substitute(formulas[k] ?? ZERO, origin)]);
  if (!rows.flat().every(isConstant)) throw new UserError(UNSUPPORTED);
  const [solution, ...more] = nullSpace(rows);
  const scale = solution?.at(-1) ?? ZERO;
  if (more.length > 0) throw new UserError('the model has no single endemic state');
  if (!solution || compare(scale, ZERO) === 0) throw new UserError(UNSUPPORTED);
  return solution.slice(0, -1).map((value) => divide(value, scale));
}

function checkEndemic(model: Infection, state: readonly Expr[]): void {
  const sizes = byName(model, state);
  const cases = add(...model.infected.map((name) => sizes[name] ?? ZERO));
  if (compare(cases, ZERO) <= 0 || state.some((size) => compare(size, ZERO) < 0))
    throw new UserError('there is no endemic state: nothing replaces those who leave the susceptible compartment');
  const traffic = Math.max(...model.transfers.map(({ rate }) => Math.abs(toDouble(substitute(rate, sizes)))));
  if (!compartmentField(model)(0, state.map(toDouble)).every((rate) => Math.abs(rate) <= 1e-9 * traffic))
    throw new UserError(UNSUPPORTED);
}
