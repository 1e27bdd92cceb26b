// Roots of a real function of one variable, in doubles.
import { UserError } from '../../common/user-error.js';

export type ScalarFunction = (x: number) => number;

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
/** A value this small beside its neighbours on the grid is zero but for rounding. */
const VANISHING = 1e-9;

/** The root between two points where f has opposite signs, to the last bit of a double. */
export function bracketedRoot(f: ScalarFunction, from: number, to: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (!(Math.sign(fa) * Math.sign(fb) <= 0))
    throw new UserError(`the function does not change sign between ${from} and ${to}`);
  // False position with the Illinois weights is fast, and a bisection at every third step makes it certain.
  let weight = 1;
  for (let step = 1; fa !== 0 && fb !== 0; step++) {
    const middle = a / 2 + b / 2;
    if (middle === a || middle === b) break;
    const secant = b - (fb * (b - a)) / (fb - weight * fa);
    const x = step % 3 !== 0 && secant > Math.min(a, b) && secant < Math.max(a, b) ? secant : middle;
    const fx = f(x);
    if (Number.isNaN(fx)) throw new UserError(`the function is undefined at ${x}, between ${from} and ${to}`);
    if (Math.sign(fx) === Math.sign(fb)) weight /= 2;
    else [a, fa, weight] = [b, fb, 1];
    [b, fb] = [x, fx];
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b;
}

/** `count` equal steps from one number to another, both included. */
export function evenGrid(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, k) => (k === count ? to : from + ((to - from) * k) / count));
}

/** The roots on a range, in increasing order. Poles and jumps are not roots; a touch of the axis is, to about 8 digits. */
export function realRoots(f: ScalarFunction, from: number, to: number, samples = 1000): number[] {
  if (!(Number.isFinite(to - from) && from < to)) throw new UserError('roots are sought on a finite, increasing range');
  return rootsOnGrid(f, evenGrid(from, to, samples));
}

/** As `realRoots`, on any increasing grid. It can miss roots only where f turns more than once between two points. */
export function rootsOnGrid(f: ScalarFunction, grid: readonly number[]): number[] {
  const values = grid.map((x) => f(x));
  const roots = grid.flatMap((x, k) => {
    const [before, after] = [grid[k - 1] ?? x, grid[k + 1] ?? x];
    const [left = Number.NaN, here = Number.NaN, right = Number.NaN] = [values[k - 1], values[k], values[k + 1]];
    if (here === 0) return [...rootBesideZero(f, x, before), x, ...rootBesideZero(f, x, after)];
    if (Math.sign(here) * Math.sign(right) < 0) return crossing(f, x, after);
    return left / here > 1 && right / here >= 1 ? rootsInDip(f, before, after) : [];
  });
  return [...new Set(roots)].sort((a, b) => a - b);
}

/** A root that falls on the grid hides the change of sign of another in the next cell. */
function rootBesideZero(f: ScalarFunction, zero: number, neighbour: number): number[] {
  const near = zero + (neighbour - zero) / 1024;
  return Math.sign(f(near)) * Math.sign(f(neighbour)) < 0 ? crossing(f, near, neighbour) : [];
}

function crossing(f: ScalarFunction, from: number, to: number): number[] {
  let isBroken = false;
  const watched = (x: number): number => {
    const value = f(x);
    isBroken ||= Number.isNaN(value);
    return isBroken ? 0 : value;
  };
  const root = bracketedRoot(watched, from, to);
  const scale = Math.max(...[f(from), f(to)].map(Math.abs).filter(Number.isFinite), 0);
  return !isBroken && Math.abs(f(root)) <= 1e-4 * scale ? [root] : [];
}

/** Where |f| dips between two points of one sign, it may touch the axis or cross it twice. */
function rootsInDip(f: ScalarFunction, from: number, to: number): number[] {
  const sign = Math.sign(f(from));
  const height = (x: number): number => sign * f(x);
  const lowest = minimumOf(height, from, to);
  const noise = VANISHING * Math.min(height(from), height(to));
  if (height(lowest) < -noise) return [...crossing(f, from, lowest), ...crossing(f, lowest, to)];
  return height(lowest) <= noise && Number.isFinite(noise) ? [lowest] : [];
}

function minimumOf(f: ScalarFunction, from: number, to: number): number {
  let [a, b] = [from, to];
  for (let step = 0; step < 70; step++) {
    const [left, right] = [a + GOLDEN_SECTION * (b - a), b - GOLDEN_SECTION * (b - a)];
    if (f(left) < f(right)) b = right;
    else a = left;
  }
  return (a + b) / 2;
}
