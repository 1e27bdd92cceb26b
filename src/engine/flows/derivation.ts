import type { Expr } from '../../math/expression.js';
import type { InitialValueProblem } from './problem.js';

/** A formula in time whose first zero ends the solution: there it blows up, or else it runs into zero. */
export interface Barrier {
  readonly formula: Expr;
  readonly blowsUp: boolean;
}

export type Method =
  | { readonly method: 'rest' }
  | { readonly method: 'integration' }
  /** y' = a(t) y, with `exponent` the integral of a. */
  | { readonly method: 'separation'; readonly coefficient: Expr; readonly exponent: Expr }
  /** y' = a(t) y + b(t), with `integral` that of the factor times b. */
  | {
      readonly method: 'integrating-factor';
      readonly coefficient: Expr;
      readonly source: Expr;
      readonly factor: Expr;
      readonly integral: Expr;
    }
  /** A new unknown, `replacement`, that obeys a simpler equation. */
  | { readonly method: 'bernoulli' | 'logarithm' | 'shift'; readonly replacement: Expr; readonly inner: Derivation }
  /** y' = c(t) g(y), with `clock` the integral of the speed c. */
  | { readonly method: 'clock'; readonly speed: Expr; readonly clock: Expr; readonly inner: Derivation };

/** A closed form, and how it was reached. */
export type Derivation = Method & {
  readonly problem: InitialValueProblem;
  readonly formula: Expr;
  readonly barrier?: Barrier | undefined;
};
