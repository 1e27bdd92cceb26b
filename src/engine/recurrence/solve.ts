import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { add, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { type Equation, type Expr, isApproximate, symbolsOf } from '../../math/expression.js';
import { equation, integer, MINUS_ONE, ONE, symbol, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, substitute } from '../../math/rewrite.js';
import type { Explained, Plottable } from '../explanation.js';
import { monic, polynomialToExpr } from '../polynomial/index.js';
import { range } from './arithmetic.js';
import { checkClosedForm } from './check.js';
import { combinationAt, combinationToExpr } from './combination.js';
import { linearTerms, MAX_ITERATED } from './conditions.js';
import { orderOfForm } from './linear-form.js';
import { limitOf, ratioLimitOf } from './long-run.js';
import { modesAt, modesToExpr } from './mode.js';
import { invertOperator } from './operator.js';
import { plotSolution } from './plot.js';
import { type SolvedProblem, solveProblem } from './problem.js';
import { isZero, wholeNumber } from './relation.js';
import { explainSolution } from './steps/index.js';
import { firstIndexWhere } from './threshold.js';
import { productForm } from './variable-coefficient.js';

export interface SolvedRecurrence extends Explained, Plottable {
  /** The sequence's name and the index's letter. */
  readonly name: string;
  readonly variable: string;
  readonly equation: Equation;
  readonly conditions: readonly Equation[];
  readonly order: number;
  readonly isHomogeneous: boolean;
  /** The lowest index of a condition, from which the closed form holds. */
  readonly firstIndex: number;
  /** Monic, in lambda. Undefined, with no roots, where a coefficient varies. */
  readonly characteristic: Equation | undefined;
  /** The distinct roots, largest modulus first, and lists in the same order. */
  readonly roots: readonly Expr[];
  readonly multiplicities: readonly number[];
  readonly moduli: readonly Expr[];
  readonly angles: readonly Expr[];
  /** With constants C1, C2..., or C alone. */
  readonly general: Expr;
  readonly particular: Expr;
  readonly homogeneous: Expr;
  /** The general solution where there is no condition; with constants K where there are too few. */
  readonly closedForm: Expr;
  readonly freeConstants: readonly string[];
  /** A number or ±inf, and the limit of y(n+1)/y(n). Undefined where none is found. */
  readonly limit: Expr | undefined;
  readonly ratioLimit: Expr | undefined;
  readonly hasLimit: boolean;
  readonly hasRatioLimit: boolean;
  term(index: Expr): Expr;
  /** Both ends are included. */
  terms(from: Expr, to: Expr): Expr[];
  sum(from: Expr, to: Expr): Expr;
  /** The first index whose term is at most, or at least, the level. */
  firstAtMost(level: Expr): Expr;
  firstAtLeast(level: Expr): Expr;
  /** The plot, up to another index. */
  upTo(last: Expr): Plottable;
}

const MAX_LISTED = 5000;
const MAX_ADDED = 40;
const PLOTTED_TERMS = 12;

/**
 * Solves a linear recurrence with constant coefficients, or one of the first order with a variable coefficient.
 * Throws NoClosedFormError for any other, and a plain UserError for faulty input.
 */
export function solveRecurrence(recurrence: Equation, conditions: readonly Equation[] = []): SolvedRecurrence {
  const problem = solveProblem(recurrence, conditions);
  const { form, start, initial, working, closedForm } = problem;
  const { name, variable } = form;
  const iterated = initial && linearTerms(form, start, initial);
  checkClosedForm(problem, iterated);
  const termAt = (index: number): Expr =>
    iterated && index >= start && index <= start + MAX_ITERATED ? iterated(index) : closedFormAt(problem, index);
  const terms = (from: Expr, to: Expr): Expr[] => indicesBetween(from, to).map(termAt);
  const upTo = (last: Expr): Plottable => ({ plot: (lang) => plotSolution(problem, toIndex(last), lang) });
  const modal = working.method === 'characteristic' ? working : undefined;
  const roots = modal?.roots ?? [];
  return {
    name,
    variable,
    equation: recurrence,
    conditions,
    firstIndex: start,
    general: problem.general,
    closedForm,
    order: orderOfForm(form),
    isHomogeneous: isZero(form.forcing),
    characteristic: modal && equation(polynomialToExpr(monic(modal.characteristic), symbol('lambda')), ZERO),
    roots: roots.map((root) => root.value),
    multiplicities: roots.map((root) => root.multiplicity),
    moduli: roots.map((root) => root.modulus),
    angles: roots.map((root) => root.angle),
    ...halvesOf(problem),
    freeConstants: symbolsOf(closedForm).filter((each) => each !== variable),
    get limit() {
      return modal && limitOf(modal.solution.modes);
    },
    get ratioLimit() {
      return modal && ratioLimitOf(modal.solution.modes);
    },
    get hasLimit() {
      return this.limit !== undefined;
    },
    get hasRatioLimit() {
      return this.ratioLimit !== undefined;
    },
    term: (index) => termAt(toIndex(index)),
    terms,
    sum: (from, to) => longSum(problem, toIndex(from), toIndex(to)) ?? add(...terms(from, to)),
    firstAtMost: (level) => firstIndexWhere(problem, termAt, level, (side) => side <= 0),
    firstAtLeast: (level) => firstIndexWhere(problem, termAt, level, (side) => side >= 0),
    upTo,
    steps: (lang: Language) => explainSolution(problem, termAt, lang),
    plot: (lang: Language) => plotSolution(problem, start + PLOTTED_TERMS, lang),
  };
}

function halvesOf({ working, form, constants }: SolvedProblem): Pick<SolvedRecurrence, 'particular' | 'homogeneous'> {
  if (working.method === 'product') {
    const homogeneous = productForm({ ...working, sum: ZERO }, symbol(constants[0] ?? 'C'));
    return { particular: productForm(working, ZERO), homogeneous };
  }
  const modes = working.responses.map(({ mode }) => mode);
  return {
    particular: modesToExpr(modes, form.variable),
    homogeneous: combinationToExpr(working.homogeneous, form.variable),
  };
}

function closedFormAt({ working, closedForm, form, start }: SolvedProblem, index: number): Expr {
  const runsBackwards = working.method === 'characteristic' && working.solution.impulses.length === 0;
  if (index < start && !runsBackwards) throw new UserError(`the sequence ${form.name} starts at index ${start}`);
  if (working.method === 'characteristic') return combinationAt(working.solution, index);
  return expand(substitute(closedForm, { [form.variable]: integer(index) }));
}

/** The modes have an antidifference, so a long sum needs only its two ends. */
function longSum({ working, closedForm }: SolvedProblem, from: number, to: number): Expr | undefined {
  if (working.method === 'product' || to - from < MAX_ADDED) return undefined;
  if (working.solution.impulses.length > 0 || isApproximate(closedForm)) return undefined;
  const antidifference = working.solution.modes.map((mode) => invertOperator([MINUS_ONE, ONE], mode).mode);
  return expand(subtract(modesAt(antidifference, to + 1), modesAt(antidifference, from)));
}

function toIndex(index: Expr): number {
  const whole = wholeNumber(index);
  if (whole === undefined) throw new UserError(`an index must be a whole number up to a million, not ${toText(index)}`);
  return whole;
}

function indicesBetween(from: Expr, to: Expr): number[] {
  const count = toIndex(to) - toIndex(from) + 1;
  if (count > MAX_LISTED) throw new UserError(`at most ${MAX_LISTED} terms can be listed or added`);
  return range(toDouble(from), count);
}
