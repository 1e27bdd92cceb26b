// Why a formula is wrong. Each guess is tried on a few points only, and dropped at the first that refutes it.
import { allNodes, type Equation, type Expr, isConstant } from '../../math/expression.js';
import { asWritten, MINUS_ONE } from '../../math/nodes.js';
import type { Evaluator } from '../../math/precise/compile.js';
import * as complex from '../../math/precise/complex.js';
import * as real from '../../math/precise/real.js';
import { toText } from '../../math/print.js';
import { rewrite, substitute } from '../../math/rewrite.js';
import type { Tolerance } from '../types.js';
import { type Comparison, compareAtPoints } from './comparison.js';
import type { FormulaOptions } from './formula.js';
import { type Judgement, wrongBecause } from './judgement.js';
import { closeEnough, valueKind } from './number.js';
import { moved } from './points.js';
import { readSequenceEquation } from './sequence-equation.js';
import { satisfies, substitution } from './substitution.js';
import { passed, type Survey } from './survey.js';
import { hasRoundedDecimal, type Margins, marginsOf, roundedTooFar } from './tolerance.js';

export interface WrongFormula {
  readonly answer: Expr;
  readonly names: readonly string[];
  readonly comparison: Comparison;
  readonly survey: Survey;
  readonly margins: Margins | undefined;
  readonly options: FormulaOptions;
}

const TRIAL_POINTS = 8;
const NEARLY: Tolerance = { relative: 0.01 };
const NEARLY_MARGINS = marginsOf(NEARLY);
const LAST_CONSECUTIVE_INDEX = 22n;

export function diagnoseConstant(answer: Expr, key: Expr, tolerance: Tolerance | undefined): Judgement | undefined {
  const isRounded = hasRoundedDecimal(answer);
  if (valueKind(answer) === 'undefined') return wrongBecause('not-defined');
  if (closeEnough(asWritten.multiply(MINUS_ONE, answer), key, isRounded ? tolerance : undefined))
    return wrongBecause('wrong-sign');
  return isRounded && closeEnough(answer, key, NEARLY) ? roundedTooFar(marginsOf(tolerance)) : undefined;
}

export function diagnoseFormula(wrong: WrongFormula): Judgement | undefined {
  const { answer, names, comparison, margins } = wrong;
  const { failure } = wrong.survey;
  const index = names.length === 1 && comparison.axes[0]?.isNatural ? names[0] : undefined;
  const failedAt = index && failure?.point[0] ? complex.asWhole(failure.point[0]) : undefined;
  const points = comparison.points.slice(0, TRIAL_POINTS);
  const fits = (variant: Evaluator): boolean =>
    passed(compareAtPoints({ ...comparison, points, answer: variant }, margins));
  const shifted =
    (by: bigint): Evaluator =>
    (point) =>
      comparison.answer(moved(point, 0, real.ratio(by)));
  // A guess means nothing if the answer fits the trial points as it stands.
  const failsEarly = failure !== undefined && points.includes(failure.point);

  if (failsEarly && fits(negated(comparison.answer))) return wrongBecause('wrong-sign');
  if (failsEarly && index && (fits(shifted(1n)) || fits(shifted(-1n)))) return wrongBecause('index-off-by-one', index);
  if (failure?.finding === 'undefined') {
    return index && failedAt !== undefined
      ? wrongBecause('undefined-at', index, Number(failedAt))
      : wrongBecause('not-defined');
  }
  if (hasRoundedDecimal(answer) && passed(compareAtPoints(comparison, NEARLY_MARGINS))) return roundedTooFar(margins);
  if (!index || failedAt === undefined) return undefined;
  const condition = failedCondition(wrong, index);
  if (condition) return wrongBecause('fails-condition', condition);
  return failedAt >= 2n && failedAt <= LAST_CONSECUTIVE_INDEX
    ? wrongBecause('wrong-from', index, Number(failedAt))
    : undefined;
}

function negated(evaluate: Evaluator): Evaluator {
  return (point) => {
    const value = evaluate(point);
    return value && complex.negate(value);
  };
}

/** The terms of the first condition missed by an answer that does satisfy the equation. */
function failedCondition({ answer, margins, options }: WrongFormula, index: string): string | undefined {
  const { equation, conditions = [], tolerance } = options;
  const recurrence = equation && readSequenceEquation(equation);
  if (!recurrence || recurrence.index !== index || recurrence.parameters.length > 0) return undefined;
  if (!satisfies(substitution(answer, recurrence), margins)) return undefined;
  const valueFor = (side: Expr): Expr =>
    rewrite(
      side,
      (node) => (node.type === 'term' ? substitute(answer, { [index]: node.index }, asWritten) : undefined),
      asWritten,
    );
  const fails = ({ left, right }: Equation): boolean => {
    const [given, expected] = [valueFor(left), valueFor(right)];
    if (![given, expected].every(isConstant) || valueKind(expected) === 'undefined') return false;
    return !closeEnough(given, expected, margins && tolerance);
  };
  const missed = conditions.find(fails);
  const terms = missed && [missed.left, missed.right].flatMap(allNodes).filter(({ type }) => type === 'term');
  return terms?.map((term) => toText(term)).join(', ');
}
