// Named functions of simplified formulas, with their exact values where a textbook would write one.
import { UserError } from '../common/user-error.js';
import {
  add,
  divide,
  multiply,
  negate,
  power,
  settleApproximation,
  splitCoefficient,
  sqrt,
  subtract,
} from './algebra.js';
import { type Expr, type FunctionName, isConstant, structureKey } from './expression.js';
import { compare, isReal, rationalValue } from './measure.js';
import {
  asWritten,
  type Builder,
  factorsOf,
  fraction,
  I,
  integer,
  isLiteral,
  isNamedConstant,
  isWhole,
  ONE,
  PI,
  TWO,
  termsOf,
  ZERO,
} from './nodes.js';
import { roundToInteger } from './rational.js';
import { asSurd } from './surd.js';

const MAX_EXACT_FACTORIAL = 3000n;

/** The cosines of the first quadrant's special angles, by twelfths of pi. */
const COSINES = new Map([4, 3, 2, 1, 0].map((square, k) => [[0, 2, 3, 4, 6][k], divide(sqrt(integer(square)), TWO)]));

export function call(name: FunctionName, ...args: readonly Expr[]): Expr {
  const [first, second] = args;
  const arity = name === 'binomial' ? 2 : 1;
  if (!first || args.length !== arity)
    throw new UserError(`${name} takes ${arity === 1 ? 'one argument' : 'two arguments'}`);
  const exact = second ? exactBinomial(first, second) : exactValue(name, first);
  return exact ?? settleApproximation(asWritten.call(name, ...args));
}

export const simplifying: Builder = { add, multiply, power, call };

function exactValue(name: FunctionName, x: Expr): Expr | undefined {
  if (!isConstant(x)) return undefined;
  switch (name) {
    case 'ln':
      return exactLogarithm(x);
    case 'abs':
      return isReal(x) ? multiply(integer(compare(x, ZERO)), x) : exactModulus(x);
    case 'sign':
      return integer(compare(x, ZERO));
    case 'floor':
      return floorOf(x);
    case 'ceil':
      return negate(floorOf(negate(x)));
    case 'factorial':
      return isCount(x) ? integer(fallingProduct(x.value.n, x.value.n)) : undefined;
    case 'cos':
    case 'sin':
    case 'tan':
      return exactTrigonometric(name, twelfthsOfPi(x));
    case 'acos':
    case 'asin':
    case 'atan':
      return exactAngle(name, x);
    default:
      return undefined;
  }
}

function exactLogarithm(x: Expr): Expr | undefined {
  if (isLiteral(x, 0)) throw new UserError('the logarithm of zero is undefined');
  if (isLiteral(x, 1)) return ZERO;
  if (isNamedConstant(x, 'e')) return ONE;
  return x.type === 'power' && isNamedConstant(x.base, 'e') && isReal(x.exponent) ? x.exponent : undefined;
}

/** The real and imaginary parts of a simplified constant written as a + bi, or undefined if it is not so written. */
export function complexParts(z: Expr): [re: Expr, im: Expr] | undefined {
  const isImaginary = (each: Expr): boolean => factorsOf(each).some((factor) => isNamedConstant(factor, 'i'));
  const re = add(...termsOf(z).filter((each) => !isImaginary(each)));
  const im = divide(add(...termsOf(z).filter(isImaginary)), I);
  return isReal(re) && isReal(im) ? [re, im] : undefined;
}

function exactModulus(z: Expr): Expr | undefined {
  const parts = complexParts(z);
  return parts && sqrt(add(...parts.map((part) => power(part, TWO))));
}

/** The angle of the point (x, y), in (-pi, pi]. */
export function angleOf(x: Expr, y: Expr): Expr {
  const [xSign, ySign] = [compare(x, ZERO), compare(y, ZERO)];
  if (xSign === 0 && ySign === 0) throw new UserError('zero has no angle');
  if (xSign === 0) return multiply(fraction(ySign, 2), PI);
  const acute = call('atan', call('abs', divide(y, x)));
  const upper = xSign > 0 ? acute : subtract(PI, acute);
  return ySign < 0 ? negate(upper) : upper;
}

function floorOf(x: Expr): Expr {
  const nearest = integer(roundToInteger(rationalValue(x)));
  return compare(x, nearest) < 0 ? subtract(nearest, ONE) : nearest;
}

function isCount(x: Expr): x is Expr & { type: 'number' } {
  return isWhole(x) && x.value.s > 0n && x.value.n <= MAX_EXACT_FACTORIAL;
}

function fallingProduct(from: bigint, count: bigint): bigint {
  let product = 1n;
  for (let k = 0n; k < count; k++) product *= from - k;
  return product;
}

function exactBinomial(n: Expr, k: Expr): Expr | undefined {
  if (!isCount(n) || !isWhole(k)) return undefined;
  if (k.value.s < 0n || k.value.gt(n.value)) return ZERO;
  return integer(fallingProduct(n.value.n, k.value.n) / fallingProduct(k.value.n, k.value.n));
}

function twelfthsOfPi(angle: Expr): number | undefined {
  if (isLiteral(angle, 0)) return 0;
  const [coefficient, rest] = splitCoefficient(angle);
  const twelfths = coefficient.value.mul(12);
  return isNamedConstant(rest, 'pi') && twelfths.d === 1n ? Number((twelfths.s * twelfths.n) % 24n) : undefined;
}

function cosineAt(twelfths: number): Expr | undefined {
  const turn = Math.abs(twelfths) % 24;
  const upper = Math.min(turn, 24 - turn);
  const size = COSINES.get(Math.min(upper, 12 - upper));
  return size && upper > 6 ? negate(size) : size;
}

function exactTrigonometric(name: 'cos' | 'sin' | 'tan', twelfths: number | undefined): Expr | undefined {
  if (twelfths === undefined) return undefined;
  const [cosine, sine] = [cosineAt(twelfths), cosineAt(6 - twelfths)];
  if (name !== 'tan') return name === 'cos' ? cosine : sine;
  return sine && cosine && divide(sine, cosine);
}

function exactAngle(name: 'acos' | 'asin' | 'atan', x: Expr): Expr | undefined {
  if (!asSurd(x)) return undefined;
  const [forward, from, to] = ({ acos: ['cos', 0, 12], asin: ['sin', -6, 6], atan: ['tan', -5, 5] } as const)[name];
  for (let twelfths: number = from; twelfths <= to; twelfths++) {
    const value = exactTrigonometric(forward, twelfths);
    if (value && structureKey(value) === structureKey(x)) return multiply(fraction(twelfths, 12), PI);
  }
  return undefined;
}
