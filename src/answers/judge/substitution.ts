// Puts a formula into a recurrence.
import { UserError } from '../../common/user-error.js';
import { dependsOn, type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { spend } from '../../math/precise/budget.js';
import { compile, type Evaluator, type Point } from '../../math/precise/compile.js';
import type { Complex } from '../../math/precise/complex.js';
import * as complex from '../../math/precise/complex.js';
import * as real from '../../math/precise/real.js';
import { NATURAL } from './axis.js';
import { answerAt } from './comparison.js';
import { moved, withKinks } from './points.js';
import { compileBulk, playOf, roundingOf } from './rounding.js';
import { readSequenceEquation, type SequenceEquation } from './sequence-equation.js';
import { type Finding, passed, survey, WITH_MARGINS } from './survey.js';
import type { Margins } from './tolerance.js';

export interface Substitution {
  readonly answer: Expr;
  readonly recurrence: SequenceEquation;
  /** The index, the equation's parameters, then the answer's own constants. */
  readonly names: readonly string[];
  readonly constants: readonly string[];
  readonly solution: Evaluator;
  /** Takes the values of `names`, then those of the terms. */
  readonly residual: Evaluator;
}

/** With variable coefficients a solution may start this late, as (n - 1)! does. */
export const LATEST_START = 2;
const EXTRA_INDICES = 3;
const BULK_SLACK = real.ratio(8n);
const DOMINANT = real.ratio(1009n);
const FAINT = real.ratio(1n, 1_000_003n);

export function readSolvable(equation: Equation): SequenceEquation {
  const recurrence = readSequenceEquation(equation);
  if (recurrence?.sequences.length !== 1) throw new UserError('the equation is not a recurrence in one sequence');
  return recurrence;
}

export function substitution(answer: Expr, recurrence: SequenceEquation): Substitution {
  const known = [recurrence.index, ...recurrence.parameters];
  const constants = symbolsOf(answer).filter((name) => !known.includes(name));
  const names = [...known, ...constants];
  const residual = compile(recurrence.residual, [...names, ...recurrence.terms.map(({ name }) => name)]);
  return { answer, recurrence, names, constants, solution: compile(answer, names), residual };
}

/** The index n steps past the start, and for each other name a value between 0.4 and 1, in no simple relation. */
export function genericPoint({ names, recurrence }: Substitution, n: number, round = 0): Point {
  spend(0, 2 * names.length);
  const valueFor = (k: number): Complex =>
    complex.fromReal(real.ratio(BigInt(101 + ((k * k * 37 + k * 11 + round * 53) % 127)), BigInt(233 + 6 * k)));
  return names.map((_, k) => (k === 0 ? complex.fromWhole(recurrence.start + n) : valueFor(k)));
}

/** Every index with generic constants; then the first indices with each constant negative, and each dominant. */
function trialPoints(target: Substitution): Point[] {
  const first = target.names.length - target.constants.length;
  const indices = withKinks(NATURAL, target.recurrence.index, [target.answer]).values;
  const alongIndex = indices.map((n, round) => moved(genericPoint(target, 0, round), 0, n));
  const alongConstants = target.constants.flatMap((_, k) =>
    [DOMINANT, real.ratio(-3n)].flatMap((factor) =>
      Array.from({ length: EXTRA_INDICES }, (_, n) =>
        genericPoint(target, n).map((value, position) =>
          position === first + k ? complex.scale(value, factor) : value,
        ),
      ),
    ),
  );
  return [...alongIndex, ...alongConstants];
}

/** With all constants faint, the rounding of their terms cannot excuse an error in the rest of the formula. */
function faintPoints(target: Substitution): Point[] {
  const first = target.names.length - target.constants.length;
  return Array.from({ length: target.constants.length > 0 ? EXTRA_INDICES : 0 }, (_, n) =>
    genericPoint(target, n).map((value, position) => (position < first ? value : complex.scale(value, FAINT))),
  );
}

/** The point followed by the formula's values for the terms. */
function withTerms({ recurrence }: Substitution, solution: Evaluator, point: Point): Point | undefined {
  const values = recurrence.terms.map(({ offset }) => solution(moved(point, 0, real.ratio(BigInt(offset)))));
  return values.every((value) => value !== undefined) ? [...point, ...values] : undefined;
}

/** Whether the equation itself has a meaning at this index. */
export function isPosedAt(target: Substitution, point: Point): boolean {
  const terms = target.recurrence.terms.map((_, k) => complex.fromReal(real.ratio(BigInt(41 + 13 * k * k), 107n)));
  return target.residual([...point, ...terms]) !== undefined;
}

/** Whether the formula satisfies the recurrence for all values of its constants: exactly, or else within the margins. */
export function satisfies(target: Substitution, margins: Margins | undefined): boolean {
  const points = trialPoints(target);
  if (passed(survey(points, (point) => checkAt(target, point)))) return true;
  if (!margins) return false;
  const excuse = roundingExcuse(target, margins);
  return passed(survey([...points, ...faintPoints(target)], (point) => checkAt(target, point, excuse), WITH_MARGINS));
}

type Excuse = (point: Point, filled: Point, residual: Complex) => boolean;

function checkAt(target: Substitution, point: Point, excuse?: Excuse): Finding {
  const filled = withTerms(target, (each) => answerAt(target.solution, each), point);
  const residual = filled && target.residual(filled);
  if (filled && residual) return complex.isZero(residual) || excuse?.(point, filled, residual) ? 'agrees' : 'differs';
  const { recurrence } = target;
  const isEarly = real.compare(point[0]?.re ?? real.ZERO, real.ratio(BigInt(LATEST_START))) < 0;
  return !isPosedAt(target, point) || (isEarly && dependsOn(recurrence.residual, recurrence.index))
    ? 'silent'
    : 'undefined';
}

/** A residual is excused if moving the rounded numbers could remove it, and it is small beside the equation's terms. */
function roundingExcuse(target: Substitution, margins: Margins): Excuse {
  const { answer, names, recurrence } = target;
  const rounding = roundingOf(answer, names, margins);
  const bulkAt = compileBulk(recurrence.residual, [...names, ...recurrence.terms.map(({ name }) => name)]);
  return (point, filled, residual) => {
    const size = complex.modulus(residual);
    const share = [BULK_SLACK, rounding.looseness, real.add(point[0]?.re ?? real.ZERO, real.ONE)].reduce(real.multiply);
    const isSmallAt = (terms: Point | undefined): boolean =>
      terms !== undefined && real.compare(size, real.multiply(share, bulkAt(terms))) <= 0;
    const residualWith = (variant: Evaluator): Complex | undefined => {
      const varied = withTerms(target, variant, point);
      return varied && target.residual(varied);
    };
    // The terms of an oscillation can all pass through zero together, so the next index counts too.
    const isSmall = isSmallAt(filled) || isSmallAt(withTerms(target, target.solution, moved(point, 0, real.ONE)));
    return isSmall && real.compare(size, playOf(rounding, residual, residualWith, size)) <= 0;
  };
}
