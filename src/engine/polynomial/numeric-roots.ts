// All roots at once by the Weierstrass (Durand-Kerner) iteration: first in doubles, then in long decimals.
import { UserError } from '../../common/user-error.js';
import { type BigNumber, bigNumber, toBigNumber } from '../mathjs.js';
import type { Polynomial } from './polynomial.js';

export type Complex<T> = readonly [re: T, im: T];

interface Arithmetic<T> {
  of(value: number): T;
  plus(a: T, b: T): T;
  minus(a: T, b: T): T;
  times(a: T, b: T): T;
  over(a: T, b: T): T;
  isAtMost(a: T, b: T): boolean;
  /** The iteration ends when no root moves by more than this share of its size. */
  readonly accuracy: number;
}

const DOUBLES: Arithmetic<number> = {
  of: (value) => value,
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  over: (a, b) => a / b,
  isAtMost: (a, b) => a <= b,
  accuracy: 1e-13,
};

const DECIMALS: Arithmetic<BigNumber> = {
  of: bigNumber,
  plus: (a, b) => a.plus(b),
  minus: (a, b) => a.minus(b),
  times: (a, b) => a.times(b),
  over: (a, b) => a.div(b),
  isAtMost: (a, b) => a.lte(b),
  accuracy: 1e-54,
};

const MAX_SWEEPS = 600;
/** A part below this share of its root's size is rounding noise. */
const NOISE = 1e-52;

/**
 * The roots of a monic real polynomial with neither a repeated root nor the root zero. A real root has an imaginary
 * part of exactly zero, and of two conjugates only the upper is given.
 */
export function numericRoots(p: Polynomial): Complex<BigNumber>[] {
  const coefficients = p.map(toBigNumber);
  const polished = converge(DECIMALS, coefficients, roughRoots(coefficients));
  const roots = polished.roots.map(dropNoise).filter(([, im]) => im.gte(0));
  const count = roots.reduce((total, [, im]) => total + (im.isZero() ? 1 : 2), 0);
  if (!polished.hasSettled || count !== p.length - 1)
    throw new UserError('the roots of the polynomial lie too close together to be told apart');
  return roots;
}

function roughRoots(coefficients: readonly BigNumber[]): Complex<BigNumber>[] {
  const degree = coefficients.length - 1;
  // Scaled by a power of ten, the roots are at most about 1, whatever the range of doubles.
  const exponents = coefficients.slice(0, -1).map((each, k) => (each.isZero() ? -Infinity : each.e / (degree - k)));
  const scale = bigNumber(`1e${Math.round(Math.max(...exponents))}`);
  const scaled = coefficients.map((each, k) => each.div(scale.pow(degree - k)).toNumber());
  const circle = Array.from({ length: degree }, (_, k): Complex<number> => {
    const angle = (2 * Math.PI * k + 1) / degree;
    return [Math.cos(angle), Math.sin(angle)];
  });
  const { roots } = converge(DOUBLES, scaled, circle);
  // The nudge parts guesses that coincide, and lets real ones leave the axis.
  return (roots.flat().every(Number.isFinite) ? roots : circle).map(([re, im], k) => [
    scale.times(re),
    scale.times(im).plus(scale.times((k + 1) * 1e-17 * (Math.hypot(re, im) || 1))),
  ]);
}

function dropNoise([re, im]: Complex<BigNumber>): Complex<BigNumber> {
  const noise = re.abs().plus(im.abs()).times(NOISE);
  const clean = (part: BigNumber): BigNumber => (part.abs().lt(noise) ? bigNumber(0) : part);
  return [clean(re), clean(im)];
}

function converge<T>(
  arithmetic: Arithmetic<T>,
  coefficients: readonly T[],
  guesses: readonly Complex<T>[],
): { roots: Complex<T>[]; hasSettled: boolean } {
  const { of, plus, minus, times, over, isAtMost, accuracy } = arithmetic;
  const difference = ([a, b]: Complex<T>, [c, d]: Complex<T>): Complex<T> => [minus(a, c), minus(b, d)];
  const product = ([a, b]: Complex<T>, [c, d]: Complex<T>): Complex<T> => [
    minus(times(a, c), times(b, d)),
    plus(times(a, d), times(b, c)),
  ];
  const norm = ([a, b]: Complex<T>): T => plus(times(a, a), times(b, b));
  const [zero, one, limit] = [of(0), of(1), of(accuracy ** 2)];
  const roots = [...guesses];

  const correction = (z: Complex<T>, position: number): Complex<T> => {
    let value: Complex<T> = [zero, zero];
    for (const coefficient of coefficients.toReversed()) {
      const [re, im] = product(value, z);
      value = [plus(re, coefficient), im];
    }
    const gaps = roots.filter((_, k) => k !== position).map((other) => difference(z, other));
    const slope = gaps.reduce(product, [one, zero]);
    const [re, im] = product(value, [slope[0], minus(zero, slope[1])]);
    return [over(re, norm(slope)), over(im, norm(slope))];
  };

  let hasSettled = false;
  for (let sweep = 0; sweep < MAX_SWEEPS && !hasSettled; sweep++) {
    hasSettled = true;
    for (const [position, z] of roots.entries()) {
      const step = correction(z, position);
      roots[position] = difference(z, step);
      hasSettled &&= isAtMost(norm(step), times(limit, norm(z)));
    }
  }
  return { roots, hasSettled };
}
