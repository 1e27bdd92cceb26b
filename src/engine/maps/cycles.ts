import { UserError } from '../../common/user-error.js';
import { multiply, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { symbol } from '../../math/nodes.js';
import { expand, substitute } from '../../math/rewrite.js';
import {
  areClose,
  asQuotient,
  candidateZeros,
  collectPowers,
  EndlessSolutionsError,
  polynomialZeros,
  sortedDistinct,
} from '../calculus/index.js';
import type { Explained } from '../explanation.js';
import { dividePolynomials, monic, type Polynomial, polynomial, polynomialToExpr } from '../polynomial/index.js';
import { formulaAround } from './fixed-point.js';
import { compileRule, imageOf, type MapRule } from './rule.js';
import { cornerVerdict, derivativeAt, smoothVerdict, type Verdict } from './stability.js';
import { cycleSteps } from './steps/cycles.js';

export interface Cycle extends Verdict, Explained {
  /** In the order of the orbit, from the smallest. */
  readonly points: readonly Expr[];
  /** The product of f' over the points. Undefined where f has no derivative at one of them. */
  readonly multiplier: Expr | undefined;
}

const MAX_PERIOD = 5;

/** Applies the formulas one after another, the first one first. */
function compose(formulas: readonly Expr[], variable: string): Expr {
  return formulas.reduce((inner, outer) => substitute(outer, { [variable]: inner }), symbol(variable));
}

/** For a rational f, what is left of the equation f(f(...x)) = x once that of the fixed points is divided out. */
export function cyclePolynomial(formula: Expr, variable: string, period: number): Polynomial | undefined {
  const [fixed, periodic] = [1, period].map((times) => {
    const gap = subtract(compose(Array(times).fill(formula), variable), symbol(variable));
    const coefficients = collectPowers(asQuotient(gap).numerator, variable);
    return coefficients && polynomial(coefficients);
  });
  if (!fixed?.length || !periodic?.length) return undefined;
  const { quotient, remainder } = dividePolynomials(periodic, fixed);
  return remainder.length === 0 ? monic(quotient) : undefined;
}

/** Every real cycle whose least period is this one, ordered by their smallest points. */
export function cyclesOf(rule: MapRule, period: number): Cycle[] {
  if (!Number.isInteger(period) || period < 2 || period > MAX_PERIOD)
    throw new UserError(`the period of a cycle is a whole number from 2 to ${MAX_PERIOD}`);
  const [only, ...others] = rule.pieces;
  const reduced = only && others.length === 0 ? cyclePolynomial(only.formula, rule.variable, period) : undefined;
  const candidates = sortedDistinct(reduced ? polynomialZeros(reduced) : periodicCandidates(rule, period));
  const equation = reduced && polynomialToExpr(reduced, symbol(rule.variable));
  return candidates.flatMap((start) => {
    const points = cycleFrom(rule, start, period, candidates);
    return points ? [describeCycle(rule, points, equation)] : [];
  });
}

function periodicCandidates({ pieces, variable }: MapRule, period: number): Expr[] {
  let itineraries: Expr[][] = [[]];
  for (let step = 0; step < period; step++)
    itineraries = itineraries.flatMap((earlier) => pieces.map(({ formula }) => [...earlier, formula]));
  try {
    return itineraries.flatMap(
      (each) => candidateZeros(subtract(compose(each, variable), symbol(variable)), variable).values,
    );
  } catch (error) {
    if (error instanceof EndlessSolutionsError) throw new UserError(`the cycles cannot be listed: ${error.reason}`);
    throw error;
  }
}

/** The orbit of `start`, if that is the smallest point of a cycle of exactly this period. */
function cycleFrom(rule: MapRule, start: Expr, period: number, known: readonly Expr[]): Expr[] | undefined {
  const points = [start];
  for (let x = imageOf(rule, start); x; x = imageOf(rule, x)) {
    const image = x;
    if (areClose(image, start)) return points.length === period ? points : undefined;
    if (points.length === period || compare(image, start) < 0) return undefined;
    points.push(known.find((each) => areClose(each, image)) ?? image);
  }
  return undefined;
}

function describeCycle(rule: MapRule, points: readonly Expr[], equation: Expr | undefined): Cycle {
  const { variable } = rule;
  const [start = symbol(variable)] = points;
  const formulas = points.flatMap((point) => formulaAround(rule, point) ?? []);
  const slopes = points.flatMap((point) => {
    const formula = formulaAround(rule, point);
    return (formula && derivativeAt(formula, variable, point)) ?? [];
  });
  const multiplier = slopes.length === points.length ? expand(multiply(...slopes)) : undefined;
  const f = compileRule(rule);
  const cycle: Cycle = {
    points,
    multiplier,
    ...(multiplier
      ? smoothVerdict(compose(formulas, variable), variable, start, multiplier)
      : cornerVerdict((x) => points.reduce((value) => f(value), x), toDouble(start))),
    steps: (lang) => cycleSteps(rule, cycle, { equation, slopes }, lang),
  };
  return cycle;
}
