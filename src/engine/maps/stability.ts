// Whether a fixed point attracts: by its multiplier, and at modulus 1 by the first higher derivative that is not zero.
import { divide, multiply, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { allNodes, type Expr, isApproximate } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { integer, isLiteral, ONE, symbol, ZERO } from '../../math/nodes.js';
import { expand, substitute } from '../../math/rewrite.js';
import { asQuotient, derivative, realValueAt, type ScalarFunction } from '../calculus/index.js';
import { addPolynomials, coefficientOf, multiplyPolynomials, type Polynomial } from '../polynomial/index.js';

/** `stable` is asymptotically stable. `neutral`: nearby orbits neither approach nor leave. A one-sided point is `unstable`. */
export type Stability = 'stable' | 'unstable' | 'neutral' | 'undecided';
export type Side = 'left' | 'right' | 'both' | 'neither';

export interface Verdict {
  readonly stability: Stability;
  /** The side from which nearby orbits approach, where that is known. */
  readonly attractsFrom: Side | undefined;
  /** At multiplier 1, the first higher derivative of f that is not zero; at -1, that of f(f(x)). */
  readonly criterion?: { readonly order: number; readonly value: Expr };
}

const MAX_ORDER = 7;
/** A numeric double root is good to about 8 digits, and so is its multiplier. */
const NUMERIC_DOUBT = 1e-6;

const STABLE: Verdict = { stability: 'stable', attractsFrom: 'both' };
const UNSTABLE: Verdict = { stability: 'unstable', attractsFrom: 'neither' };
const UNDECIDED: Verdict = { stability: 'undecided', attractsFrom: undefined };

/** The derivative at a point, or undefined at a corner, a jump or a vertical tangent. */
export function derivativeAt(formula: Expr, variable: string, point: Expr, order = 1): Expr | undefined {
  const at = { [variable]: point };
  const isCorner = allNodes(formula).some((node) => {
    if (node.type !== 'call' || !['abs', 'sign', 'floor', 'ceil'].includes(node.name)) return false;
    const inside = node.args[0] && realValueAt(node.args[0], at);
    return !inside || compare(inside, node.name === 'abs' || node.name === 'sign' ? ZERO : call('floor', inside)) === 0;
  });
  return isCorner ? undefined : realValueAt(derivative(formula, variable, order), at);
}

export function smoothVerdict(formula: Expr, variable: string, point: Expr, multiplier: Expr): Verdict {
  if (isApproximate(multiplier) && Math.abs(Math.abs(toDouble(multiplier)) - 1) < NUMERIC_DOUBT) return UNDECIDED;
  const size = compare(call('abs', multiplier), ONE);
  if (size !== 0) return size < 0 ? STABLE : UNSTABLE;

  const isReversing = compare(multiplier, ZERO) < 0;
  const series: Expr[] = [ZERO, multiplier];
  for (let order = 2; order <= MAX_ORDER; order++) {
    const next = derivativeAt(formula, variable, point, order);
    if (!next) return UNDECIDED;
    const factorial = call('factorial', integer(order));
    series.push(divide(next, factorial));
    const value = isReversing ? expand(multiply(factorial, coefficientOf(composeWithItself(series), order))) : next;
    const sign = compare(value, ZERO);
    if (sign !== 0) return { ...verdictOfLeadingTerm(order, sign), criterion: { order, value } };
  }
  return isInvolution(formula, variable) ? { stability: 'neutral', attractsFrom: 'neither' } : UNDECIDED;
}

/** Near the point a step moves x by about sign · (x - x*)^order. */
function verdictOfLeadingTerm(order: number, sign: number): Verdict {
  if (order % 2 === 1) return sign < 0 ? STABLE : UNSTABLE;
  return { stability: 'unstable', attractsFrom: sign < 0 ? 'right' : 'left' };
}

function composeWithItself(series: Polynomial): Polynomial {
  return series.reduceRight<Polynomial>(
    (sum, coefficient) => addPolynomials(multiplyPolynomials(sum, series).slice(0, series.length), [coefficient]),
    [],
  );
}

function isInvolution(formula: Expr, variable: string): boolean {
  const gap = subtract(substitute(formula, { [variable]: formula }), symbol(variable));
  return isLiteral(expand(asQuotient(gap).numerator), 0);
}

/** Where there is no derivative, the slopes of short chords on each side settle the clear cases. */
export function cornerVerdict(f: ScalarFunction, point: number): Verdict {
  const step = 1e-8 * (Math.abs(point) || 1);
  const [left = Number.NaN, right = Number.NaN] = [-step, step].map((h) => (f(point + h) - point) / h);
  const slopes = [left, right].filter((slope) => !Number.isNaN(slope));
  if (slopes.length === 0) return UNDECIDED;
  if (slopes.every((slope) => Math.abs(slope) < 0.99)) return STABLE;
  if (slopes.every((slope) => Math.abs(slope) > 1.01)) return UNSTABLE;
  return slopes.some((slope) => slope > 1.01) ? { stability: 'unstable', attractsFrom: undefined } : UNDECIDED;
}
