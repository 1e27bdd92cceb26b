// Writes sums and products of polynomials, exponentials, sines and cosines as modes.
import { add, divide, multiply, negate, power, subtract } from '../../math/algebra.js';
import { dependsOn, type Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare, isReal } from '../../math/measure.js';
import { E, HALF, I, ONE, PI, TWO, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import {
  coefficientOf,
  degreeOf,
  multiplyPolynomials,
  type Polynomial,
  polynomial,
  polynomialFromExpr,
  scalePolynomial,
} from '../polynomial/index.js';
import { range, realAndImaginary, times } from './arithmetic.js';
import { type Mode, mergeModes, oscillates, polarValue, realBase } from './mode.js';
import { isZero, NoClosedFormError, wholeNumber } from './relation.js';

const MAX_POWER = 12;
/** Bounds the work, since the forcing may come from a student's answer. */
const MAX_COEFFICIENTS = 30;

/** Undefined for a formula of any other kind. */
export function modesOf(expr: Expr, variable: string): Mode[] | undefined {
  const modes = decompose(expr, variable);
  return modes && withinBounds(modes);
}

function withinBounds(modes: Mode[]): Mode[] {
  if (modes.flatMap(({ amplitude }) => amplitude).length <= MAX_COEFFICIENTS) return modes;
  throw new NoClosedFormError(`the forcing would need more than ${MAX_COEFFICIENTS} undetermined coefficients`);
}

function decompose(expr: Expr, variable: string): Mode[] | undefined {
  const plain = polynomialFromExpr(expr, variable);
  if (plain) return plain.every(isReal) ? mergeModes([{ base: realBase(ONE), amplitude: plain }]) : undefined;
  const inner = (operands: readonly Expr[]): Mode[][] | undefined => {
    const each = operands.map((operand) => modesOf(operand, variable));
    return each.every((modes) => modes !== undefined) ? each : undefined;
  };
  if (expr.type === 'sum') {
    const terms = inner(expr.terms);
    return terms && mergeModes(terms.flat());
  }
  if (expr.type === 'product') return inner(expr.factors)?.reduce(multiplyModes);
  if (expr.type === 'call') {
    const [argument = ZERO] = expr.args;
    return hyperbolicModes(expr.name, argument, variable) ?? waveModes(expr.name, argument, variable);
  }
  if (expr.type !== 'power') return undefined;
  if (!dependsOn(expr.base, variable)) return exponentialModes(expr.base, expr.exponent, variable);
  const count = wholeNumber(expr.exponent) ?? 0;
  if (count < 1 || count > MAX_POWER) return undefined;
  return inner(range(0, count).map(() => expr.base))?.reduce(multiplyModes);
}

function slopeAndOffset(expr: Expr, variable: string): [Expr, Expr] | undefined {
  const line = polynomialFromExpr(expr, variable);
  return line && degreeOf(line) <= 1 && line.every(isReal)
    ? [coefficientOf(line, 1), coefficientOf(line, 0)]
    : undefined;
}

function exponentialModes(base: Expr, exponent: Expr, variable: string): Mode[] | undefined {
  const line = slopeAndOffset(exponent, variable);
  if (!line || isZero(base) || !isReal(base)) return undefined;
  const [ratio, size] = [expand(power(base, line[0])), power(base, line[1])];
  return isReal(ratio) && isReal(size) ? [{ base: realBase(ratio), amplitude: polynomial([size]) }] : undefined;
}

function hyperbolicModes(name: string, argument: Expr, variable: string): Mode[] | undefined {
  if (name !== 'cosh' && name !== 'sinh') return undefined;
  const half = (exponent: Expr): Expr => multiply(HALF, power(E, exponent));
  return modesOf((name === 'cosh' ? add : subtract)(half(argument), half(negate(argument))), variable);
}

function waveModes(name: string, argument: Expr, variable: string): Mode[] | undefined {
  const line = name === 'cos' || name === 'sin' ? slopeAndOffset(argument, variable) : undefined;
  if (!line) return undefined;
  const amplitude = times(polarValue(ONE, line[1]), name === 'cos' ? ONE : negate(I));
  return mergeModes([turned(ONE, line[0], [amplitude])]);
}

/** Re(a) Re(b) is half of Re(ab) + Re(a conj(b)). */
function multiplyModes(left: readonly Mode[], right: readonly Mode[]): Mode[] {
  const products = left.flatMap((a) =>
    right.flatMap((b) => {
      const radius = times(a.base.radius, b.base.radius);
      const withAngle = (angle: Expr, amplitude: Polynomial): Mode =>
        turned(radius, add(a.base.angle, angle), multiplyPolynomials(a.amplitude, amplitude));
      if (!oscillates(b.base)) return [withAngle(ZERO, b.amplitude)];
      const half = scalePolynomial(b.amplitude, HALF);
      return [withAngle(b.base.angle, half), withAngle(negate(b.base.angle), half.map(conjugate))];
    }),
  );
  return withinBounds(mergeModes(products));
}

function conjugate(z: Expr): Expr {
  const [re, im] = realAndImaginary(z);
  return subtract(re, times(im, I));
}

/** The mode of any radius and angle, with its base brought to the standard form. */
function turned(radius: Expr, angle: Expr, amplitude: Polynomial): Mode {
  const real = (value: Expr): Mode => ({
    base: realBase(value),
    amplitude: polynomial(amplitude.map((each) => realAndImaginary(each)[0])),
  });
  if (isZero(angle)) return real(radius);
  if (compare(radius, ZERO) < 0) return turned(negate(radius), add(angle, PI), amplitude);
  const turns = call('floor', add(expand(divide(angle, multiply(TWO, PI))), HALF));
  const reduced = expand(subtract(angle, multiply(TWO, turns, PI)));
  if (isZero(reduced)) return real(radius);
  if (isZero(add(reduced, PI))) return real(negate(radius));
  const [upper, size] = compare(reduced, ZERO) < 0 ? [negate(reduced), amplitude.map(conjugate)] : [reduced, amplitude];
  return { base: { value: polarValue(radius, upper), radius, angle: upper }, amplitude: size };
}
