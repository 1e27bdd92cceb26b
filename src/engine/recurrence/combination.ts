import { power } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { symbol, ZERO } from '../../math/nodes.js';
import type { Root } from '../polynomial/index.js';
import { total } from './arithmetic.js';
import { baseOfRoot, type Mode, modeOf, modesAt, modesToExpr, orderedSum, product } from './mode.js';
import { isZero, shifted } from './relation.js';

/** A sequence as modes, and the corrections that the root zero makes to its terms from `start` on. */
export interface Combination {
  readonly modes: readonly Mode[];
  readonly impulses: readonly Expr[];
  readonly start: number;
}

export function combinationToExpr({ modes, impulses, start }: Combination, variable: string): Expr {
  // Both are 1 at one index and 0 after it; the binomial is also 0 before it.
  const impulse = (k: number): Expr =>
    start + k === 0 && k === 0 ? power(ZERO, symbol(variable)) : call('binomial', ZERO, shifted(variable, -start - k));
  return orderedSum([modesToExpr(modes, variable), ...impulses.map((size, k) => product(size, impulse(k)))]);
}

export function combinationAt({ modes, impulses, start }: Combination, index: number): Expr {
  return total([modesAt(modes, index), impulses[index - start] ?? ZERO]);
}

/** One of each conjugate pair, and not zero. */
export function modeRoots(roots: readonly Root[]): Root[] {
  return roots.filter((root) => (root.isReal ? !isZero(root.value) : compare(root.im, ZERO) > 0));
}

export function zeroMultiplicity(roots: readonly Root[]): number {
  return roots.find((root) => isZero(root.value))?.multiplicity ?? 0;
}

/** The solution with these constants, which follow the order of the roots. */
export function combine(roots: readonly Root[], constants: readonly Expr[], start: number): Combination {
  const left = [...constants];
  const modes = modeRoots(roots).map((root) =>
    modeOf(baseOfRoot(root), left.splice(0, root.multiplicity), root.isReal ? [] : left.splice(0, root.multiplicity)),
  );
  return { modes, impulses: left, start };
}
