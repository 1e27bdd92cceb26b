// Fixed points and 2-cycles as formulas in a parameter, and the values of it for which they attract.
import { UserError } from '../../common/user-error.js';
import { multiply, subtract } from '../../math/algebra.js';
import { compile, toDouble } from '../../math/double.js';
import { allNodes, dependsOn, type Expr, type Interval, structureKey, symbolsOf } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { equation, interval, isWhole, MINUS_ONE, ONE, symbol } from '../../math/nodes.js';
import { expand, substitute } from '../../math/rewrite.js';
import {
  candidateZeros,
  derivative,
  isWithin,
  polynomialZeros,
  realSolutions,
  realValueAt,
  sortedDistinct,
} from '../calculus/index.js';
import type { Explained } from '../explanation.js';
import { type Bifurcation, bifurcationsAt, type Family } from './bifurcation.js';
import { cyclePolynomial } from './cycles.js';
import { bifurcationStep, branchStep } from './steps/family.js';

export interface Branch extends Explained {
  /** One formula in the parameter for a fixed point, two for a 2-cycle. */
  readonly points: readonly Expr[];
  readonly multiplier: Expr;
  /** Where the points are real and the multiplier lies strictly between -1 and 1. */
  readonly stableRange: readonly Interval[];
}

export interface FamilyAnalysis extends Family, Explained {
  /** The fixed points: the constant ones first. */
  readonly branches: readonly Branch[];
  readonly twoCycle: Branch;
  /** Of the fixed points, in increasing order of the parameter. */
  readonly bifurcations: readonly Bifurcation[];
}

export function analyseFamily(family: Family, range: Interval): FamilyAnalysis {
  const { formula, variable, parameter } = family;
  const stray = symbolsOf(formula).find((name) => name !== variable && name !== parameter);
  if (stray) throw new UserError(`"${stray}" has no value in the map of ${variable}`);
  if (!dependsOn(formula, parameter)) throw new UserError(`the map does not depend on ${parameter}`);
  const zeros = candidateZeros(subtract(formula, symbol(variable)), variable).values;
  const branches = [...new Map(zeros.map((point) => [structureKey(point), point])).values()]
    .filter((point) => realValueAt(formula, { [variable]: point }))
    .sort((a, b) => Number(dependsOn(a, parameter)) - Number(dependsOn(b, parameter)) || orderOfConstants(a, b))
    .map((point) => branchThrough(family, [point], range));
  const bifurcations = (): Bifurcation[] =>
    sortedDistinct(branches.flatMap(({ multiplier }) => criticalValues(multiplier, parameter, range))).flatMap((at) =>
      bifurcationsAt(family, at),
    );
  return {
    ...family,
    branches,
    get twoCycle() {
      const reduced = cyclePolynomial(formula, variable, 2);
      if (reduced?.length !== 3) throw new UserError('the 2-cycle of this map is not given by a quadratic equation');
      return branchThrough(family, polynomialZeros(reduced), range);
    },
    get bifurcations() {
      return bifurcations();
    },
    steps: (lang) => [
      ...branches.flatMap((branch) => branch.steps(lang)),
      ...bifurcations().map((each) => bifurcationStep(family, each, lang)),
    ],
  };
}

function orderOfConstants(a: Expr, b: Expr): number {
  return symbolsOf(a).length + symbolsOf(b).length === 0 ? compare(a, b) : 0;
}

function branchThrough(family: Family, points: readonly Expr[], range: Interval): Branch {
  const { formula, variable, parameter } = family;
  const slope = derivative(formula, variable);
  // The first expansion squares the roots; the second multiplies out what stood under them.
  const multiplier = expand(
    expand(multiply(...points.map((point) => expand(substitute(slope, { [variable]: point }))))),
  );
  const critical = criticalValues(multiplier, parameter, range);
  const edges = [...points, multiplier]
    .flatMap((each) => edgesOfDomain(each, parameter))
    .filter((r) => isWithin(r, range));
  const ends = sortedDistinct([range.from, ...critical, ...edges, range.to]);
  const isStable = stabilityTest(family, points, multiplier);

  const stableRange: Interval[] = [];
  for (const [k, to] of ends.entries()) {
    const from = ends[k - 1];
    if (!from || !isStable(between(toDouble(from), toDouble(to)))) continue;
    const last = stableRange.at(-1);
    const isJoined = last?.to === from && !critical.some((r) => compare(r, from) === 0) && isStable(toDouble(from));
    if (last && isJoined) stableRange[stableRange.length - 1] = interval(last.from, to);
    else stableRange.push(interval(from, to));
  }
  const branch: Branch = { points, multiplier, stableRange, steps: (lang) => [branchStep(family, branch, lang)] };
  return branch;
}

/** It follows the map itself round the points, which checks their formulas. */
function stabilityTest(
  { formula, variable, parameter }: Family,
  points: readonly Expr[],
  multiplier: Expr,
): (r: number) => boolean {
  const f = compile(formula, [variable, parameter]);
  return (r) => {
    const values = points.map((point) => compile(point, [parameter])([r]));
    const isOrbit = values.every((x, k) => {
      const next = values[(k + 1) % values.length] ?? Number.NaN;
      return Math.abs(f([x, r]) - next) <= 1e-8 * (1 + Math.abs(next));
    });
    return isOrbit && Math.abs(compile(multiplier, [parameter])([r])) < 1;
  };
}

function between(from: number, to: number): number {
  if (Number.isFinite(from)) return Number.isFinite(to) ? (from + to) / 2 : from + Math.abs(from) + 1;
  return Number.isFinite(to) ? to - Math.abs(to) - 1 : 0;
}

function criticalValues(multiplier: Expr, parameter: string, range: Interval): Expr[] {
  if (!dependsOn(multiplier, parameter)) return [];
  return [ONE, MINUS_ONE].flatMap((limit) => realSolutions(equation(multiplier, limit), parameter, range).values);
}

/** Where a denominator, a radicand or the argument of a logarithm is zero. */
function edgesOfDomain(expr: Expr, parameter: string): Expr[] {
  return allNodes(expr).flatMap((node) => {
    const isRestricted = node.type === 'power' && !(isWhole(node.exponent) && node.exponent.value.s > 0n);
    const inside = isRestricted ? node.base : node.type === 'call' && node.name === 'ln' ? node.args[0] : undefined;
    return inside && dependsOn(inside, parameter) ? candidateZeros(inside, parameter).values : [];
  });
}
