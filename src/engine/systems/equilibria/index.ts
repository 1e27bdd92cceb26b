// The real common zeros of several formulas: exact where substitution finds them, and numerical otherwise.
import { compile, toDouble } from '../../../math/double.js';
import { type Expr, isConstant, symbolsOf } from '../../../math/expression.js';
import { fromDouble, symbol, termsOf, ZERO } from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';
import { newtonSolver } from '../../calculus/index.js';
import type { Vector } from '../../matrix/index.js';
import { solveBySubstitution } from './substitution.js';

export interface CommonZeros {
  /** The isolated ones, in increasing order of their coordinates. */
  readonly points: readonly Vector[];
  /** Curves and surfaces of zeros, in which some variables are free: (S, 0). */
  readonly families: readonly Vector[];
  /** False after a numerical search, which can miss some. */
  readonly isComplete: boolean;
}

const AGREEMENT = 1e-8;
const SEARCH_STARTS = 64;
const MAX_SEARCHED_POINTS = 12;
/** Values for the free variables of a family, unlikely to be special for any model. */
const SAMPLES = [0.3719, -0.5347, 2.8193];

export function commonZeros(formulas: readonly Expr[], variables: readonly string[]): CommonZeros {
  const { solutions, isComplete } = solveBySubstitution(formulas);
  const isZero = zeroTest(formulas, variables);
  const found = [
    ...solutions.map((values) => variables.map((name) => values[name] ?? symbol(name))),
    ...(isComplete ? [] : searchPoints(formulas, variables)),
  ];
  const kept: Vector[] = [];
  for (const candidate of found.sort((a, b) => freedom(b) - freedom(a))) {
    const samples = samplesOf(candidate, variables);
    const isKnown = kept.some((known) => samples.every((point) => contains(known, point, variables)));
    if (!isKnown && samples.some(isZero)) kept.push(candidate);
  }
  return {
    points: kept.filter((each) => freedom(each) === 0).sort(byCoordinates),
    families: kept.filter((each) => freedom(each) > 0),
    isComplete,
  };
}

export function isCommonZero(formulas: readonly Expr[], variables: readonly string[], point: Vector): boolean {
  return zeroTest(formulas, variables)(point.map(toDouble));
}

function freedom(candidate: Vector): number {
  return new Set(candidate.flatMap(symbolsOf)).size;
}

function samplesOf(candidate: Vector, variables: readonly string[]): number[][] {
  if (candidate.every(isConstant)) return [candidate.map(toDouble)];
  const freeValues = SAMPLES.map((sample) => variables.map((_, k) => sample / (k + 1)));
  return freeValues.map((values) => candidate.map((coordinate) => compile(coordinate, variables)(values)));
}

function contains(known: Vector, point: readonly number[], variables: readonly string[]): boolean {
  return known.every((coordinate, k) => {
    const [expected, actual] = [compile(coordinate, variables)(point), point[k] ?? 0];
    return Math.abs(expected - actual) <= AGREEMENT * Math.abs(actual);
  });
}

/** By substitution in the formulas as given: the terms of each must be defined, and cancel. */
function zeroTest(formulas: readonly Expr[], variables: readonly string[]): (point: readonly number[]) => boolean {
  const sums = formulas.map((formula) => termsOf(expand(formula)).map((each) => compile(each, variables)));
  return (point) =>
    sums.every((terms) => {
      const values = terms.map((each) => each(point));
      const total = values.reduce((sum, value) => sum + value, 0);
      return Number.isFinite(total) && Math.abs(total) <= AGREEMENT * Math.max(...values.map(Math.abs));
    });
}

/** Newton's method from a fixed scatter of starts, of every sign and of sizes from 0.03 to 300. */
function searchPoints(formulas: readonly Expr[], variables: readonly string[]): Vector[] {
  const solve = newtonSolver(formulas, variables);
  const scatter = (attempt: number, k: number): number => {
    const share = (attempt * Math.sqrt(2 + 3.1 * k)) % 1;
    return ((attempt >> k) % 2 === 0 ? 1 : -1) * 10 ** (4 * share - 1.5);
  };
  const starts = Array.from({ length: SEARCH_STARTS }, (_, attempt) => variables.map((_, k) => scatter(attempt, k)));
  const ends = [variables.map(() => 0), ...starts].map(solve).filter((end) => end !== undefined);
  const cleaned = ends.map((end) => end.map((x) => (Math.abs(x) < 1e-14 ? 0 : x)));
  const distinct = new Map(cleaned.map((end) => [end.map((x) => x.toPrecision(7)).join(), end]));
  const nearest = [...distinct.values()].sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  return nearest.slice(0, MAX_SEARCHED_POINTS).map((end) => end.map((x) => (x === 0 ? ZERO : fromDouble(x))));
}

function byCoordinates(a: Vector, b: Vector): number {
  return a.map((value, k) => toDouble(value) - toDouble(b[k] ?? ZERO)).find((gap) => gap !== 0) ?? 0;
}
