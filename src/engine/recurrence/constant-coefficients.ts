import { negate } from '../../math/algebra.js';
import { allNodes, type Expr } from '../../math/expression.js';
import { isReal, toApproximate } from '../../math/measure.js';
import { symbol } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { type Polynomial, polynomial, type Root, rootsOf } from '../polynomial/index.js';
import { total } from './arithmetic.js';
import { type Combination, combine } from './combination.js';
import { fitModes } from './fit.js';
import { modesOf } from './forcing.js';
import type { LinearForm } from './linear-form.js';
import { type Mode, mergeModes, modesAt } from './mode.js';
import { invertOperator } from './operator.js';
import { NoClosedFormError } from './relation.js';

/** What one mode of the forcing adds to the particular solution. */
export interface Response {
  readonly forcing: Mode;
  readonly mode: Mode;
  /** The multiplicity of the forcing's base as a characteristic root. */
  readonly resonance: number;
}

export interface ModalSolution {
  readonly method: 'characteristic';
  readonly characteristic: Polynomial;
  readonly roots: readonly Root[];
  readonly responses: readonly Response[];
  /** The homogeneous solution with its constants named, and with their values. */
  readonly homogeneous: Combination;
  readonly fitted: Combination;
  readonly general: Combination;
  readonly solution: Combination;
}

/** Forcing such as n cos(n) has exact coefficients that fill pages. Those are given as decimals. */
const MAX_COEFFICIENT_NODES = 150;

function respond(characteristic: Polynomial, forcing: Mode): Response {
  const { mode, resonance } = invertOperator(characteristic, forcing, (coefficient) =>
    allNodes(coefficient).length > MAX_COEFFICIENT_NODES ? toApproximate(coefficient) : coefficient,
  );
  return { forcing, mode, resonance };
}

/** Without `initial`, the solution is the general one. */
export function solveByRoots(
  form: LinearForm,
  constants: readonly string[],
  start: number,
  initial: readonly Expr[] | undefined,
): ModalSolution {
  const characteristic = polynomial(form.coefficients);
  if (!characteristic.every(isReal)) throw new NoClosedFormError('the coefficients are not real');
  const forcings = modesOf(form.forcing, form.variable);
  if (!forcings)
    throw new NoClosedFormError(
      `the forcing ${toText(form.forcing)} is not made of real polynomials, exponentials, sines and cosines`,
    );
  const roots = rootsOf(characteristic);
  const responses = forcings.map((forcing) => respond(characteristic, forcing));
  const particular = responses.map(({ mode }) => mode);
  const homogeneous = combine(roots, constants.map(symbol), start);
  const general = { ...homogeneous, modes: [...homogeneous.modes, ...particular] };
  const remaining = initial?.map((value, k) => total([value, negate(modesAt(particular, start + k))]));
  const fitted = remaining ? fitModes(characteristic, roots, remaining, start) : homogeneous;
  const solution = { ...fitted, modes: mergeModes([...fitted.modes, ...particular]) };
  return { method: 'characteristic', characteristic, roots, responses, homogeneous, fitted, general, solution };
}
