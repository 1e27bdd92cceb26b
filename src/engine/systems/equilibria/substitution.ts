// Simultaneous equations by the method used on paper: split into cases, solve for one unknown, substitute.
import { divide, negate } from '../../../math/algebra.js';
import { allNodes, type Expr, isConstant, structureKey, symbolsOf } from '../../../math/expression.js';
import { isLiteral } from '../../../math/nodes.js';
import { expand, substitute } from '../../../math/rewrite.js';
import { asQuotient, candidateZeros, collectPowers } from '../../calculus/index.js';
import { magnitude } from '../../matrix/elimination.js';
import { isExactSurd, isUnwieldy, neat, unlessUndefined, type Values } from '../values.js';
import { vanishingFactors } from './factors.js';

export interface Candidates {
  /** An unknown without a value is free, and may appear in the others' values. Cleared denominators can add false ones. */
  readonly solutions: readonly Values[];
  /** False if some case led nowhere, or ended in a numerical search. */
  readonly isComplete: boolean;
}

interface Work {
  casesLeft: number;
  isComplete: boolean;
}

const MAX_CASES = 1500;
const ROUNDING_NOISE = 1e-9;

/** The real common zeros of formulas whose symbols are all unknowns. */
export function solveBySubstitution(formulas: readonly Expr[]): Candidates {
  const work: Work = { casesLeft: MAX_CASES, isComplete: true };
  return { solutions: solveCase(formulas, work), isComplete: work.isComplete };
}

function giveUp(work: Work): Values[] {
  work.isComplete = false;
  return [];
}

function isZero(constant: Expr): boolean {
  return isExactSurd(constant) ? isLiteral(constant, 0) : magnitude(constant) < ROUNDING_NOISE;
}

function solveCase(formulas: readonly Expr[], work: Work): Values[] {
  if (work.casesLeft-- <= 0 || formulas.some(isUnwieldy)) return giveUp(work);
  if (!formulas.filter(isConstant).every(isZero)) return [];
  const open = formulas.filter((each) => !isConstant(each));
  if (open.length === 0) return [{}];
  return (
    byFactors(open, work) ??
    bySingleUnknown(open, work) ??
    byLinearUnknown(open, work) ??
    byClearingDenominators(open, work) ??
    giveUp(work)
  );
}

function byFactors(formulas: readonly Expr[], work: Work): Values[] | undefined {
  for (const [k, formula] of formulas.entries()) {
    const factors = vanishingFactors(formula);
    if (factors.map(structureKey).join() !== structureKey(formula))
      return factors.flatMap((factor) => solveCase(formulas.with(k, factor), work));
  }
  return undefined;
}

function bySingleUnknown(formulas: readonly Expr[], work: Work): Values[] | undefined {
  const [formula] = formulas.filter((each) => symbolsOf(each).length === 1).sort(bySize);
  if (!formula) return undefined;
  const [name = ''] = symbolsOf(formula);
  const others = formulas.filter((each) => each !== formula);
  const { numerator } = asQuotient(formula);
  if (isUnwieldy(numerator)) return giveUp(work);
  if (isLiteral(expand(numerator), 0)) return solveCase(others, work);
  const zeros = unlessUndefined(() => candidateZeros(formula, name));
  if (!zeros) return giveUp(work);
  work.isComplete &&= zeros.isComplete;
  return zeros.values.flatMap((value) => assign(name, neat(value), others, work));
}

function byLinearUnknown(formulas: readonly Expr[], work: Work): Values[] | undefined {
  const choices = formulas.flatMap((formula) =>
    symbolsOf(formula).flatMap((name) => {
      const [rest, slope, curvature] = collectPowers(formula, name) ?? [];
      return rest && slope && !curvature ? [{ formula, name, slope, rest }] : [];
    }),
  );
  const [choice] = choices.sort(
    (a, b) => Number(isConstant(b.slope)) - Number(isConstant(a.slope)) || bySize(a.slope, b.slope),
  );
  if (!choice) return undefined;
  const { name, slope, rest } = choice;
  const others = formulas.filter((each) => each !== choice.formula);
  const whereSlopeVanishes = isConstant(slope) ? [] : solveCase([slope, rest, ...others], work);
  return [...assign(name, expand(divide(negate(rest), slope)), others, work), ...whereSlopeVanishes];
}

function byClearingDenominators(formulas: readonly Expr[], work: Work): Values[] | undefined {
  const quotients = formulas.map(asQuotient);
  if (quotients.every(({ denominator }) => isConstant(denominator))) return undefined;
  return solveCase(
    quotients.map(({ numerator }) => numerator),
    work,
  );
}

function assign(name: string, value: Expr, others: readonly Expr[], work: Work): Values[] {
  const reduced = unlessUndefined(() => others.map((each) => substitute(each, { [name]: value })));
  return (reduced ? solveCase(reduced, work) : []).flatMap((rest) => {
    const settled = unlessUndefined(() => neat(substitute(value, rest)));
    return settled ? [{ ...rest, [name]: settled }] : [];
  });
}

function bySize(a: Expr, b: Expr): number {
  return allNodes(a).length - allNodes(b).length;
}
