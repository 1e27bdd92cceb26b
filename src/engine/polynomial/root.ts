import { add, multiply, negate, power, sqrt } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { angleOf, call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { I, isLiteral, PI, TWO, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';

export interface Root {
  readonly value: Expr;
  readonly multiplicity: number;
  readonly isReal: boolean;
  readonly re: Expr;
  readonly im: Expr;
  readonly modulus: Expr;
  /** In (-pi, pi]; 0 for the root zero. */
  readonly angle: Expr;
}

export function realRoot(value: Expr, multiplicity: number): Root {
  return {
    value,
    multiplicity,
    isReal: true,
    re: value,
    im: ZERO,
    get modulus() {
      return expand(call('abs', value));
    },
    get angle() {
      return compare(value, ZERO) < 0 ? PI : ZERO;
    },
  };
}

/** The root re + im i, for im > 0, and its conjugate. */
export function conjugatePair(re: Expr, im: Expr, multiplicity: number, polar?: [modulus: Expr, angle: Expr]): Root[] {
  let known = polar;
  const polarForm = (): [Expr, Expr] => {
    known ??= [sqrt(expand(add(power(re, TWO), power(im, TWO)))), angleOf(re, im)];
    return known;
  };
  return [(part: Expr): Expr => part, negate].map((signed) => ({
    value: add(re, multiply(signed(im), I)),
    multiplicity,
    isReal: false,
    re,
    im: signed(im),
    get modulus() {
      return polarForm()[0];
    },
    get angle() {
      return signed(polarForm()[1]);
    },
  }));
}

/** One real root, or a conjugate pair, from an angle in [0, pi]. */
export function polarRoots(modulus: Expr, angle: Expr, multiplicity: number): Root[] {
  const [re, im] = [multiply(modulus, call('cos', angle)), multiply(modulus, call('sin', angle))];
  return isLiteral(im, 0) ? [realRoot(re, multiplicity)] : conjugatePair(re, im, multiplicity, [modulus, angle]);
}
