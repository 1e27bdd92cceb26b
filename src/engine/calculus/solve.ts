// The real solutions of one equation: exact where factoring and isolating the unknown reach them, numeric otherwise.
import Fraction from 'fraction.js';
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, negate, power, sqrt, subtract } from '../../math/algebra.js';
import { compile, toDouble } from '../../math/double.js';
import {
  allNodes,
  dependsOn,
  type Equation,
  type Expr,
  type Interval,
  isApproximate,
  isConstant,
  structureKey,
  symbolsOf,
} from '../../math/expression.js';
import { factorsOf, fromDouble, INFINITY, interval, isLiteral, rational, TWO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, rewrite } from '../../math/rewrite.js';
import { asSurd, fromSurd } from '../../math/surd.js';
import { polynomial, rootsOf } from '../polynomial/index.js';
import { collectPowers, takeOutCommonFactor } from './collect.js';
import { areClose, isWithin, realValueAt, sortedDistinct } from './evaluate.js';
import { isolate } from './isolate.js';
import { asQuotient } from './quotient.js';
import { evenGrid, rootsOnGrid } from './roots.js';

export const REAL_LINE: Interval = interval(negate(INFINITY), INFINITY);
/** A numerical search goes no further from zero. */
const SEARCH_LIMIT = 1e12;
const MAX_SEARCHED_ROOTS = 64;

export interface Solutions {
  readonly values: Expr[];
  /** False where a numerical search took part, which may have missed some. */
  readonly isComplete: boolean;
}

/** Thrown where the solutions fill an interval, or are too many to list. */
export class EndlessSolutionsError extends UserError {}

/** In increasing order. Each is checked in the equation as it was given. */
export function realSolutions({ left, right }: Equation, variable: string, domain: Interval = REAL_LINE): Solutions {
  const gap = subtract(left, right);
  const { values, isComplete } = candidateZeros(gap, variable, domain);
  const holds = (value: Expr): boolean => {
    const [a, b] = [left, right].map((side) => realValueAt(side, { [variable]: value }));
    if (!a || !b) return false;
    return areClose(a, b) || (isApproximate(value) && isNearlyZeroAt(gap, variable, toDouble(value)));
  };
  return { values: sortedDistinct(values.filter((value) => isWithin(value, domain) && holds(value))), isComplete };
}

/** Beside its values close by, so that the scale of the equation does not matter. */
function isNearlyZeroAt(expr: Expr, variable: string, x: number): boolean {
  const f = compile(expr, [variable]);
  const nearby = [0.99, 1.01].map((share) => Math.abs(f([share * x])) || 0);
  return Math.abs(f([x])) <= 1e-6 * Math.max(...nearby);
}

/** Every real zero, and perhaps points at which the formula is undefined. Other symbols may stay in the results. */
export function candidateZeros(expr: Expr, variable: string, domain: Interval = REAL_LINE): Solutions {
  let isComplete = true;
  const zeros = (formula: Expr): Expr[] => {
    const { numerator } = asQuotient(formula);
    if (isLiteral(expand(numerator), 0)) throw new EndlessSolutionsError('the solutions fill a whole interval');
    return factorsOf(numerator).flatMap((factor) => (dependsOn(factor, variable) ? zerosOfFactor(factor) : []));
  };
  const zerosOfFactor = (factor: Expr): Expr[] => {
    if (factor.type === 'sum') {
      const [common, rest] = takeOutCommonFactor(factor);
      if (!isLiteral(common, 1)) return [...zeros(common), ...zeros(rest)];
    }
    const isolation = isolate(factor, variable);
    if (isolation) {
      const insides = polynomialZeros(isolation.coefficients).flatMap(isolation.undo);
      return insides.flatMap((value) => zeros(subtract(isolation.inside, value)));
    }
    const coefficients = collectPowers(factor, variable);
    if (coefficients) return polynomialZeros(coefficients);
    const cases = withoutModulus(factor, variable);
    if (cases) return cases.flatMap(zeros);
    isComplete = false;
    return searchZeros(factor, variable, domain);
  };
  return { values: zeros(expr), isComplete };
}

/** The real zeros; with symbols among the coefficients, the formulas that give them wherever they are real. */
export function polynomialZeros(coefficients: readonly Expr[]): Expr[] {
  const p = polynomial(coefficients);
  if (p.every(isConstant)) return rootsOf(p).flatMap(({ isReal, value }) => (isReal ? [asFractions(value)] : []));
  const [c, b, a, ...higher] = p;
  if (!c || !b) return [];
  if (isLiteral(c, 0)) return [c, ...polynomialZeros(p.slice(1))];
  if (!a) return [expand(negate(divide(c, b)))];
  if (higher.length > 0)
    throw new UserError(`an equation of degree ${p.length - 1} with a parameter has no formula here`);
  const centre = expand(negate(divide(b, multiply(TWO, a))));
  const radius = sqrt(expand(subtract(power(centre, TWO), divide(c, a))));
  return [subtract(centre, radius), add(centre, radius)];
}

/** (21 + sqrt(21))/32, not 0.65625 + 0.03125 sqrt(21). */
function asFractions(value: Expr): Expr {
  const surd = value.type === 'number' ? undefined : asSurd(value);
  return surd?.style === 'decimal' ? fromSurd({ ...surd, style: 'fraction' }) : value;
}

/** The formula with its first |u| read as u, and as -u. */
function withoutModulus(expr: Expr, variable: string): Expr[] | undefined {
  const modulus = allNodes(expr).find(
    (node) => node.type === 'call' && node.name === 'abs' && dependsOn(node, variable),
  );
  const inside = modulus?.type === 'call' ? modulus.args[0] : undefined;
  if (!modulus || !inside) return undefined;
  const key = structureKey(modulus);
  return [inside, negate(inside)].map((reading) =>
    rewrite(expr, (node) => (structureKey(node) === key ? reading : undefined)),
  );
}

function searchZeros(expr: Expr, variable: string, domain: Interval): Expr[] {
  if (symbolsOf(expr).length > 1) throw new UserError(`no formula gives ${variable} from ${toText(expr)} = 0`);
  const [from, to] = [Math.max(toDouble(domain.from), -SEARCH_LIMIT), Math.min(toDouble(domain.to), SEARCH_LIMIT)];
  // Even in the logarithm of the distance from zero, as a model's scale is unknown.
  const scale = Math.min(1e-6, (to - from) / 1000);
  const inner = evenGrid(Math.asinh(from / scale), Math.asinh(to / scale), 8000).map((t) => scale * Math.sinh(t));
  const grid = [...new Set([from, to, 0, ...inner])].filter((x) => x >= from && x <= to).sort((a, b) => a - b);
  const f = compile(expr, [variable]);
  const roots = rootsOnGrid((x) => f([x]), grid);
  if (roots.length > MAX_SEARCHED_ROOTS) throw new EndlessSolutionsError('the solutions are too many to list');
  const exact = roots.map((root) => asSimpleFraction(root, expr, variable));
  // Rounding scatters false zeros around a multiple one.
  const isEcho = (root: number): boolean => exact.some((value) => value && Math.abs(toDouble(value) - root) < 1e-7);
  return roots.flatMap((root, k) => exact[k] ?? (isEcho(root) ? [] : fromDouble(root)));
}

/** The fraction that a numeric root stands for, if exact substitution confirms it. */
function asSimpleFraction(root: number, expr: Expr, variable: string): Expr | undefined {
  const guess = rational(new Fraction(BigInt(Math.round(root * 5040)), 5040n));
  const value = Math.abs(toDouble(guess) - root) < 1e-7 ? realValueAt(expr, { [variable]: guess }) : undefined;
  return value && isLiteral(value, 0) && !isApproximate(value) ? guess : undefined;
}
