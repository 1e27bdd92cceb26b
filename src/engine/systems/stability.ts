// What the eigenvalues of a matrix say of the origin of x(n+1) = Ax(n) or of x' = Ax.
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { type Expr, isApproximate } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { ONE, PI, TWO, ZERO } from '../../math/nodes.js';
import type { Explained } from '../explanation.js';
import { determinant, type Matrix, orderOf, type Spectrum, spectrumOf, trace } from '../matrix/index.js';
import type { Root } from '../polynomial/index.js';
import { stabilitySteps, traceTestSteps } from './wording/stability.js';

export type Time = 'discrete' | 'continuous';

/** `borderline`: no mode grows exponentially, but some mode does not decay. */
export type Stability = 'stable' | 'unstable' | 'borderline';

export interface StabilityAnalysis extends Spectrum, Explained {
  readonly time: Time;
  readonly matrix: Matrix;
  readonly trace: Expr;
  readonly determinant: Expr;
  readonly stability: Stability;
  /** Whether every mode decays. */
  readonly isStable: boolean;
  /** Whether some modes grow while others decay. */
  readonly isSaddle: boolean;
  /** Whether some eigenvalues are complex. */
  readonly oscillates: boolean;
  /** The time of one turn, for the complex eigenvalues of largest modulus. */
  period(): Expr;
}

/** An approximate eigenvalue this close to the boundary cannot be placed on either side. */
const BOUNDARY_WIDTH = 1e-10;

/** -1 for a mode that decays, 1 for one that grows, and 0 on the boundary between. */
function tendency(root: Root, time: Time): number {
  const [size, boundary] = time === 'discrete' ? [root.modulus, ONE] : [root.re, ZERO];
  const gap = Math.abs(toDouble(size) - toDouble(boundary));
  return isApproximate(root.value) && gap <= BOUNDARY_WIDTH * toDouble(root.modulus) ? 0 : compare(size, boundary);
}

export function analyseStability(matrix: Matrix, time: Time): StabilityAnalysis {
  const spectrum = spectrumOf(matrix);
  const tendencies = spectrum.roots.map((root) => tendency(root, time));
  const strongest = Math.max(...tendencies);
  const turning = spectrum.roots.find(({ isReal }) => !isReal);
  const analysis: StabilityAnalysis = {
    ...spectrum,
    time,
    matrix,
    trace: trace(matrix),
    determinant: determinant(matrix),
    stability: strongest === 0 ? 'borderline' : strongest < 0 ? 'stable' : 'unstable',
    isStable: strongest < 0,
    isSaddle: strongest > 0 && tendencies.includes(-1),
    oscillates: turning !== undefined,
    period() {
      if (!turning) throw new UserError('there is no period: all the eigenvalues are real');
      return divide(multiply(TWO, PI), time === 'discrete' ? turning.angle : turning.im);
    },
    steps: (lang: Language) => stabilitySteps(analysis, lang),
  };
  return analysis;
}

export interface TraceDeterminantTest extends Explained {
  readonly matrix: Matrix;
  readonly trace: Expr;
  readonly determinant: Expr;
  /** 1 + det < 2. */
  readonly meetsUpperBound: boolean;
  /** |trace| < 1 + det. */
  readonly meetsLowerBound: boolean;
  readonly isStable: boolean;
}

/** Whether both eigenvalues of a 2 by 2 matrix lie inside the unit circle, decided without finding them. */
export function traceDeterminantTest(matrix: Matrix): TraceDeterminantTest {
  if (orderOf(matrix) !== 2) throw new UserError('the trace-determinant test is for 2 by 2 matrices');
  const invariants = { matrix, trace: trace(matrix), determinant: determinant(matrix) };
  const middle = add(ONE, invariants.determinant);
  const meetsUpperBound = compare(middle, TWO) < 0;
  const meetsLowerBound = compare(call('abs', invariants.trace), middle) < 0;
  const test: TraceDeterminantTest = {
    ...invariants,
    meetsUpperBound,
    meetsLowerBound,
    isStable: meetsUpperBound && meetsLowerBound,
    steps: (lang) => traceTestSteps(test, lang),
  };
  return test;
}
