// A compartment model: the differential equations that a list of flows implies.
import { UserError } from '../../common/user-error.js';
import { add, negate } from '../../math/algebra.js';
import { compile } from '../../math/double.js';
import { type Expr, symbolsOf } from '../../math/expression.js';
import { ZERO } from '../../math/nodes.js';
import type { Field } from '../flows/integrate.js';
import { TIME } from '../flows/problem.js';

/** Without `from` it is births or arrivals, and without `to` deaths or departures. */
export interface Transfer {
  readonly from?: string;
  readonly to?: string;
  /** The amount that moves in a unit of time, as a formula in the compartments. */
  readonly rate: Expr;
}

export interface Compartments {
  readonly transfers: readonly Transfer[];
  /** In order of first appearance, which is the order of every state. */
  readonly names: readonly string[];
  /** The derivative of each compartment. */
  readonly rates: readonly Expr[];
}

export function compartmentsOf(transfers: readonly Transfer[]): Compartments {
  const names = [...new Set(transfers.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
  if (names.length === 0) throw new UserError('a compartment model needs at least one flow');
  if (names.includes(TIME)) throw new UserError('"t" is time, and cannot name a compartment');
  for (const { from, to, rate } of transfers) {
    if (from === to) throw new UserError(`a flow leads from "${from}" to itself`);
    const stray = symbolsOf(rate).find((name) => !names.includes(name));
    if (stray) throw new UserError(`"${stray}" is in the rate of a flow, but is no compartment and has no value`);
  }
  return { transfers, names, rates: names.map((name) => netRate(transfers, name)) };
}

/** What the flows bring into a compartment, less what they take out. */
export function netRate(transfers: readonly Transfer[], name: string): Expr {
  const gains = transfers.filter(({ to }) => to === name).map(({ rate }) => rate);
  const losses = transfers.filter(({ from }) => from === name).map(({ rate }) => negate(rate));
  return add(...gains, ...losses);
}

export function positionOf({ names }: Compartments, name: string): number {
  if (!names.includes(name)) throw new UserError(`"${name}" is not among the compartments ${names.join(', ')}`);
  return names.indexOf(name);
}

/** A whole state from the sizes of some compartments. The others are empty. */
export function stateFrom(model: Compartments, sizes: ReadonlyMap<string, Expr>): Expr[] {
  for (const name of sizes.keys()) positionOf(model, name);
  return model.names.map((name) => sizes.get(name) ?? ZERO);
}

export function byName({ names }: Compartments, state: readonly Expr[]): Record<string, Expr> {
  return Object.fromEntries(names.map((name, k) => [name, state[k] ?? ZERO]));
}

export function compartmentField({ names, rates }: Compartments): Field {
  const slopes = rates.map((rate) => compile(rate, names));
  return (_, state) => slopes.map((slope) => slope(state));
}
