import type { Equation, Expr } from '../../math/expression.js';
import type { Explained } from '../explanation.js';
import type { Vector } from '../matrix/index.js';

export interface Problem {
  readonly equations: readonly Equation[];
  readonly conditions: readonly Equation[];
}

/** `unsolved`: neither a closed form nor equilibria were found, and the steps say why. */
export type SolutionKind = 'linear' | 'linear-system' | 'map' | 'nonlinear-system' | 'unsolved';

export interface Terms {
  readonly firstIndex: number;
  /** A row for each index, with a value for each sequence. */
  readonly rows: readonly Vector[];
  /** Whether the next row would be undefined, too large or lost to rounding. */
  readonly endsEarly: boolean;
}

export interface Solution extends Explained {
  readonly kind: SolutionKind;
  readonly sequences: readonly string[];
  /** The index's letter in the steps. */
  readonly indexLetter: string;
  /** One for each sequence, in n whatever letter the equations use. Empty where none is found. */
  readonly closedForms: readonly Expr[];
  /** The isolated equilibria of a nonlinear problem, each with a value for each sequence. */
  readonly equilibria: readonly { readonly point: Vector; readonly stability: string }[];
  /** Undefined where the conditions do not fix them. */
  readonly terms: Terms | undefined;
}

export const TERMS_SHOWN = 11;
