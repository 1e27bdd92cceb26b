import type { Equation, Expr } from '../../math/expression.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import type { Point } from '../../math/precise/compile.js';
import * as complex from '../../math/precise/complex.js';
import { attempt, decide, hoisted, QUICK } from '../../math/precise/precision.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import type { Tolerance } from '../types.js';
import { isAffine } from './affine.js';
import { fractions } from './axis.js';
import { type Judgement, RIGHT, wrongBecause } from './judgement.js';
import { isLinear, judgeSolution } from './particular-solution.js';
import { moved, scatter } from './points.js';
import { type Span, spanOf, type Vector } from './span.js';
import {
  genericPoint,
  isPosedAt,
  LATEST_START,
  readSolvable,
  type Substitution,
  satisfies,
  substitution,
} from './substitution.js';
import { withinReach } from './survey.js';
import { hasRoundedDecimal, marginsOf } from './tolerance.js';

const STEP = real.ratio(1n, 1n << 80n);
const NEGLIGIBLE = real.ratio(1n, 1n << 40n);
const RESTRICTED_SCORE = 0.5;
/** A coefficient is free if it can be moved this far both ways, which none of A², e^A and sin A can. */
const FREE_REACH = real.ratio(12n);
const FREEDOM_TRIALS = 200;
/** Tiny for 1/A and ln A, near pi/2 for tan A, ordinary for a phase, and large. */
const TRIAL_CONSTANTS = fractions('1/1000000000000000 3/5 157079/100000 29/10 41/10 310 1000000000000000')
  .flatMap((size) => [size, real.negate(size)])
  .map(complex.fromReal);

/** Whether the answer satisfies the equation for all values of its constants, and these reach every solution. */
export function judgeGeneralSolution(answer: Expr, equation: Equation, tolerance?: Tolerance): Judgement {
  return withWorkBudget(() => {
    const recurrence = readSolvable(equation);
    const asSolution = judgeSolution(answer, recurrence, tolerance);
    if (asSolution.score < 1 || recurrence.order === 0) return asSolution;
    const target = substitution(answer, recurrence);
    const negligible = negligibleFor(target, tolerance);
    const { origin, rank } = [0, 1]
      .map((round) => decide(() => originOf(target, round)))
      .map((point) => ({ origin: point, rank: decide(() => tangentSpan(target, point, negligible).rank) }))
      .reduce((best, each) => (each.rank > best.rank ? each : best));
    if (rank === 0) return wrongBecause('no-constants');
    if (rank < recurrence.order)
      return { ...wrongBecause('too-few-solutions', rank, recurrence.order), score: rank / recurrence.order };
    if (!isLinear(recurrence) || isAffine(answer, target.constants) || hasFreeCoefficients(target, origin))
      return RIGHT;
    return { ...wrongBecause('restricted-constants'), score: RESTRICTED_SCORE };
  });
}

/** Two roundings of one root, such as 1.618 and 1.6181, are not two solutions. */
function negligibleFor(target: Substitution, tolerance: Tolerance | undefined): Real {
  const margins = hasRoundedDecimal(target.answer) ? marginsOf(tolerance) : undefined;
  if (!margins || satisfies(target, undefined)) return NEGLIGIBLE;
  return real.multiply(real.ratio(3n), real.max(margins.relative, margins.absolute));
}

/** The values that fix a solution: as many as the order, from the point's index on. */
function initialValues({ recurrence, solution }: Substitution, point: Point): Vector | undefined {
  const values = Array.from({ length: recurrence.order }, (_, k) => solution(moved(point, 0, real.ratio(BigInt(k)))));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Generic constants, at the first index where both the equation and the answer have a meaning. */
function originOf(target: Substitution, round: number): Point {
  const starts = Array.from({ length: LATEST_START }, (_, n) => genericPoint(target, n, round));
  return (
    starts.find((point) => isPosedAt(target, point) && initialValues(target, point)) ??
    genericPoint(target, LATEST_START, round)
  );
}

function changeBetween(target: Substitution, from: Point, to: Point): Vector | undefined {
  const [before, after] = [initialValues(target, from), initialValues(target, to)];
  return before && after?.map((value, k) => complex.subtract(value, before[k] ?? value));
}

/** The directions in which the constants move the initial values. */
function tangentSpan(target: Substitution, origin: Point, negligible: Real): Span {
  const slopes = target.constants.flatMap((name) => {
    const change = changeBetween(target, origin, moved(origin, target.names.indexOf(name), STEP));
    return change ? [change.map((entry) => complex.scale(entry, real.invert(STEP)))] : [];
  });
  return spanOf(slopes, target.recurrence.order, negligible);
}

/** Whether real constants carry the solution far out, both ways, along each of its directions. */
function hasFreeCoefficients(target: Substitution, origin: Point): boolean {
  const span = hoisted(() => tangentSpan(target, origin, NEGLIGIBLE));
  const directionCount = 2 * target.recurrence.order;
  const first = target.names.length - target.constants.length;
  const next = scatter();
  const reached = new Set<number>();
  for (let trial = 0; trial < FREEDOM_TRIALS && reached.size < directionCount; trial++) {
    const point = origin.map((value, k) =>
      k < first ? value : (TRIAL_CONSTANTS[next(TRIAL_CONSTANTS.length)] ?? value),
    );
    const directions = withinReach(
      () => attempt(() => farDirections(span(), changeBetween(target, origin, point)), QUICK).result,
    );
    for (const direction of directions ?? []) reached.add(direction);
  }
  return reached.size === directionCount;
}

/** +k or -k for each coordinate, counted from 1, that is far out. */
function farDirections(span: Span, change: Vector | undefined): number[] {
  const coordinates = change ? span.coordinatesOf(change) : [];
  return coordinates.flatMap(({ re }, k) =>
    real.compare(real.abs(re), FREE_REACH) > 0 ? [real.sign(re) * (k + 1)] : [],
  );
}
