// The solution of a homogeneous recurrence that has given first terms.
import { negate, subtract } from '../../math/algebra.js';
import { type Expr, isApproximate, isConstant } from '../../math/expression.js';
import { rationalValue } from '../../math/measure.js';
import { fraction, ONE, TWO, ZERO } from '../../math/nodes.js';
import { powerOfTen } from '../../math/rational.js';
import { asSurd } from '../../math/surd.js';
import { solveNumerically } from '../mathjs.js';
import {
  addPolynomials,
  coefficientOf,
  degreeOf,
  differentiatePolynomial,
  dividePolynomials,
  inverseModulo,
  multiplyPolynomials,
  type Polynomial,
  type Root,
  scalePolynomial,
} from '../polynomial/index.js';
import { range, times, total } from './arithmetic.js';
import { type Combination, combine, modeRoots, zeroMultiplicity } from './combination.js';
import { type Base, baseOfRoot, type Mode, modesAt, oscillates, raiseBase } from './mode.js';
import { invertOperator } from './operator.js';

/** `values` are as many terms, from `start` on, as the degree of the polynomial whose roots these are. */
export function fitModes(p: Polynomial, roots: readonly Root[], values: readonly Expr[], start: number): Combination {
  const zeros = zeroMultiplicity(roots);
  const [reduced, tail, from] = [p.slice(zeros), values.slice(zeros), start + zeros];
  const isNumeric = roots.some((root) => isApproximate(root.value)) && tail.every(isConstant);
  const modes = isNumeric
    ? fitNumerically(roots, tail, from)
    : modeRoots(roots).map((root) => exactMode(reduced, root, tail, from));
  const impulses = values.slice(0, zeros).map((value, k) => total([value, negate(modesAt(modes, start + k))]));
  return { modes, impulses, start };
}

function fitNumerically(roots: readonly Root[], values: readonly Expr[], start: number): readonly Mode[] {
  const basis = values.map((_, position) => {
    const unit = values.map((_, k) => (k === position ? ONE : ZERO));
    return combine(roots, unit, start).modes.filter(({ amplitude }) => amplitude.length > 0);
  });
  const rows = values.map((_, k) => basis.map((modes) => modesAt(modes, start + k)));
  // A mode that adds next to nothing to every given term is absent, and its constant is rounding noise.
  const noise = values.reduce((sum, value) => sum.add(rationalValue(value).abs()), ZERO.value).mul(powerOfTen(-42));
  const constants = solveNumerically(rows, values).map((constant, column) =>
    rows.some((row) =>
      constant.value
        .mul(rationalValue(row[column] ?? ZERO))
        .abs()
        .gt(noise),
    )
      ? constant
      : ZERO,
  );
  return combine(roots, constants, start).modes;
}

function exactMode(p: Polynomial, root: Root, values: readonly Expr[], start: number): Mode {
  const base = baseOfRoot(root);
  const isRadical = !asSurd(base.value) && p.every((each) => each.type === 'number');
  const amplitude =
    (isRadical && amplitudeByResidue(p, base, values, start)) ||
    amplitudeByElimination(p, base, root.multiplicity, values, start);
  // A complex mode also stands for its conjugate.
  return { base, amplitude: oscillates(base) ? scalePolynomial(amplitude, TWO) : amplitude };
}

/** The other roots' factors of p wipe out every mode but one, which is then read off the terms that remain. */
function amplitudeByElimination(
  p: Polynomial,
  base: Base,
  multiplicity: number,
  values: readonly Expr[],
  start: number,
): Polynomial {
  const steps = range(0, multiplicity);
  const others = steps.reduce((rest) => dividePolynomials(rest, [negate(base.value), ONE]).quotient, p);
  const remaining = steps.map((k) =>
    times(total(others.map((each, j) => times(each, values[k + j] ?? ZERO))), raiseBase(base, -start - k)),
  );
  return invertOperator(others, { base, amplitude: interpolate(remaining, start) }).mode.amplitude;
}

/** Newton's formula for values at start, start + 1... */
function interpolate(values: readonly Expr[], start: number): Polynomial {
  const build = (differences: readonly Expr[], level: number): Polynomial => {
    if (differences.length === 0) return [];
    const next = differences.slice(1).map((each, k) => subtract(each, differences[k] ?? ZERO));
    const factor = [fraction(-start - level, level + 1), fraction(1, level + 1)];
    return addPolynomials(differences.slice(0, 1), multiplyPolynomials(factor, build(next, level + 1)));
  };
  return build(values, 0);
}

/**
 * Where no root is repeated, each constant is the same rational polynomial in its root: the residue N/p' modulo p.
 * That keeps radicals and cosines out of denominators.
 */
function amplitudeByResidue(p: Polynomial, base: Base, values: readonly Expr[], start: number): Polynomial | undefined {
  const inverse = inverseModulo(differentiatePolynomial(p), p);
  if (!inverse) return undefined;
  const numerator = range(1, degreeOf(p)).map((shift) =>
    total(values.map((value, k) => times(value, coefficientOf(p, shift + k)))),
  );
  const { remainder } = dividePolynomials(multiplyPolynomials(numerator, inverse), p);
  return [total(remainder.map((each, k) => times(each, raiseBase(base, k - start))))];
}
