// Whether a few cases spread: the equations of the infected compartments, linearised at the disease-free state.
import { UserError } from '../../common/user-error.js';
import { negate } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { isLiteral, ZERO } from '../../math/nodes.js';
import { substitute } from '../../math/rewrite.js';
import { jacobian } from '../calculus/derivative.js';
import type { Explained } from '../explanation.js';
import {
  entry,
  identityMatrix,
  type Matrix,
  mapMatrix,
  multiplyMatrices,
  solveMatrix,
  spectrumOf,
} from '../matrix/index.js';
import type { Polynomial } from '../polynomial/index.js';
import { byName, type Compartments, netRate, type Transfer } from './compartments.js';
import { earlyGrowthSteps, reproductionSteps } from './wording/invasion-steps.js';

export interface Infection extends Compartments {
  readonly infected: readonly string[];
  readonly diseaseFree: readonly Expr[];
}

export interface Reproduction extends Explained {
  /** F: the rates of new infections, with a row and a column for each infected compartment. */
  readonly infections: Matrix;
  /** V: the rates of leaving and of passing between those compartments. */
  readonly transitions: Matrix;
  /** The inverse of V: the time that a case spends in each. */
  readonly durations: Matrix;
  /** The compartments that new cases enter. */
  readonly entries: readonly string[];
  /** F V⁻¹, cut down to the rows and columns of `entries`, which leaves its spectral radius as it is. */
  readonly nextGeneration: Matrix;
  readonly characteristic: Polynomial;
  readonly R0: Expr;
}

export interface EarlyGrowth extends Explained {
  readonly matrix: Matrix;
  readonly characteristic: Polynomial;
  /** The largest real eigenvalue. */
  readonly rate: Expr;
}

export function isNewInfection({ infected }: Infection, { from = '', to = '' }: Transfer): boolean {
  return infected.includes(to) && !infected.includes(from);
}

function linearise(model: Infection, transfers: readonly Transfer[]): Matrix {
  const rates = model.infected.map((name) => netRate(transfers, name));
  const place = byName(model, model.diseaseFree);
  return mapMatrix(jacobian(rates, model.infected), (slope) => substitute(slope, place));
}

export function reproductionOf(model: Infection): Reproduction {
  const { infected, transfers } = model;
  const contagion = transfers.filter((transfer) => isNewInfection(model, transfer));
  const others = transfers.filter((transfer) => !contagion.includes(transfer));
  const [infections, transitions] = [linearise(model, contagion), mapMatrix(linearise(model, others), negate)];
  const durations = solveMatrix(transitions, identityMatrix(infected.length));
  if (!durations) throw new UserError('R0 is not finite: some cases never stop being infected');
  if ([...infections, ...durations].flat().some((value) => compare(value, ZERO) < 0))
    throw new UserError('R0 has no meaning here: a rate of the model is negative');

  const whole = multiplyMatrices(infections, durations);
  const entries = infected.filter((name) => contagion.some(({ to }) => to === name));
  const kept = entries.map((name) => infected.indexOf(name));
  const nextGeneration = kept.map((row) => kept.map((column) => entry(whole, row, column)));
  const { characteristic, spectralRadius: R0 } = spectrumOf(nextGeneration);
  const found = { infections, transitions, durations, entries, nextGeneration, characteristic, R0 };
  return { ...found, steps: (lang) => reproductionSteps(model, found, lang) };
}

export function earlyGrowthOf(model: Infection): EarlyGrowth {
  const matrix = linearise(model, model.transfers);
  const { characteristic, roots } = spectrumOf(matrix);
  // With no negative entry off the diagonal, the eigenvalue furthest to the right is real.
  const [leading] = roots.toSorted((a, b) => compare(b.re, a.re));
  if (!leading || !isLiteral(leading.im, 0))
    throw new UserError('there is no early growth rate: a rate of the model is negative');
  const found = { matrix, characteristic, rate: leading.value };
  return { ...found, steps: (lang) => earlyGrowthSteps(model, found, lang) };
}
