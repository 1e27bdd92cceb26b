// Newton's method in several unknowns, in doubles.
import { compile } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { jacobian } from './derivative.js';

type Vector = readonly number[];

const MAX_STEPS = 200;
const SMALLEST_DAMPING = 2 ** -30;
const CONVERGED = 1e-10;

/**
 * A search for a common zero of the formulas, compiled once so that many starting points are cheap.
 * The search gives undefined where it does not converge.
 */
export function newtonSolver(
  formulas: readonly Expr[],
  variables: readonly string[],
): (start: Vector) => number[] | undefined {
  const functions = formulas.map((formula) => compile(formula, variables));
  const slopes = jacobian(formulas, variables).map((row) => row.map((entry) => compile(entry, variables)));
  const residuals = (point: Vector): number[] => functions.map((f) => f(point));

  return (start) => {
    let point = [...start];
    for (let count = 0; count < MAX_STEPS; count++) {
      const values = residuals(point);
      if (values.every((value) => value === 0)) return point;
      const step = solveLinear(slopes.map((row, k) => [...row.map((slope) => slope(point)), values[k] ?? 0]));
      if (!step) return undefined;
      const moved = (damping: number): number[] => point.map((x, k) => x - damping * (step[k] ?? 0));
      if (Math.hypot(...step) <= CONVERGED * Math.hypot(...point) + 1e-30) return moved(1);
      let damping = 1;
      while (!(Math.hypot(...residuals(moved(damping))) < Math.hypot(...values))) {
        damping /= 2;
        if (damping < SMALLEST_DAMPING) return undefined;
      }
      point = moved(damping);
    }
    return undefined;
  };
}

/** Gaussian elimination with partial pivoting on an augmented matrix. Undefined if it is singular. */
function solveLinear(augmented: readonly Vector[]): number[] | undefined {
  if (augmented.length === 0) return [];
  const lead = (row: Vector): number => row[0] ?? 0;
  const [pivot = [], ...others] = augmented.toSorted((a, b) => Math.abs(lead(b)) - Math.abs(lead(a)));
  const scaled = pivot.slice(1).map((entry) => entry / lead(pivot));
  const rest = solveLinear(others.map((row) => scaled.map((entry, k) => (row[k + 1] ?? 0) - lead(row) * entry)));
  const first = rest?.reduce((value, x, k) => value - x * (scaled[k] ?? 0), scaled.at(-1) ?? 0);
  return rest && first !== undefined && Number.isFinite(first) ? [first, ...rest] : undefined;
}
