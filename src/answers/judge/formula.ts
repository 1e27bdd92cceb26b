import { UserError } from '../../common/user-error.js';
import { allNodes, type Equation, type Expr, someNode, symbolsOf } from '../../math/expression.js';
import { isNamedConstant } from '../../math/nodes.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import { compile } from '../../math/precise/compile.js';
import type { Domain, Tolerance } from '../types.js';
import { axisOf } from './axis.js';
import { type Comparison, compareAtPoints } from './comparison.js';
import { diagnoseConstant, diagnoseFormula } from './diagnosis.js';
import { diagnosed, type Judgement, RIGHT, wrongBecause } from './judgement.js';
import { closeEnough, valueKind } from './number.js';
import { pointsOn, withKinks } from './points.js';
import { passed, type Survey, survey, withinReach } from './survey.js';
import { hasRoundedDecimal, marginsOf } from './tolerance.js';

export interface FormulaOptions {
  readonly variables?: Readonly<Record<string, Domain>> | undefined;
  readonly tolerance?: Tolerance | undefined;
  /** The recurrence that the key solves, and its conditions. They only sharpen the feedback. */
  readonly equation?: Equation | undefined;
  readonly conditions?: readonly Equation[] | undefined;
}

/** A key that is real at fewer points than this is compared at its complex values too. */
const ENOUGH_POINTS = 6;

/** Whether the answer is the same function as the key on the variables' domains. */
export function judgeFormula(answer: Expr, key: Expr, options: FormulaOptions = {}): Judgement {
  const { variables = {}, tolerance } = options;
  const [keyNames, answerNames] = [symbolsOf(key), symbolsOf(answer)];
  const undeclared = keyNames.find((name) => !Object.hasOwn(variables, name));
  if (undeclared) throw new UserError(`the key uses "${undeclared}", which is not among its variables`);
  const stranger = strangerIn(answer, Object.keys(variables));
  if (stranger) return wrongBecause('unknown-symbol', stranger);
  const used = Object.entries(variables).filter(([name]) => keyNames.includes(name) || answerNames.includes(name));
  const isRounded = hasRoundedDecimal(answer);

  return withWorkBudget(() => {
    if (used.length === 0) {
      if (!withinReach(() => valueKind(key))) throw new UserError('the key is too large or too small to evaluate');
      if (closeEnough(answer, key, isRounded ? tolerance : undefined)) return RIGHT;
      return diagnosed(() => diagnoseConstant(answer, key, tolerance));
    }
    const names = used.map(([name]) => name);
    const [comparison, exact] = compareExactly(prepare(answer, key, used));
    if (passed(exact)) return RIGHT;
    const margins = isRounded ? marginsOf(tolerance) : undefined;
    const final = margins ? compareAtPoints(comparison, margins) : exact;
    if (passed(final)) return RIGHT;
    return diagnosed(() => diagnoseFormula({ answer, names, comparison, survey: final, margins, options }));
  });
}

/** The name of a sequence, or of a symbol that is not allowed. */
function strangerIn(expr: Expr, allowed: readonly string[]): string | undefined {
  for (const node of allNodes(expr)) {
    if (node.type === 'term' || (node.type === 'symbol' && !allowed.includes(node.name))) return node.name;
  }
  return undefined;
}

function prepare(answer: Expr, key: Expr, variables: readonly [string, Domain][]): Comparison {
  const names = variables.map(([name]) => name);
  const axes = variables.map(([name, domain]) => withKinks(axisOf(domain), name, [key, answer]));
  const isKeyReal = !axes.every(({ isNatural }) => isNatural) && !someNode(key, (node) => isNamedConstant(node, 'i'));
  const written = { answer, key, names };
  return { answer: compile(answer, names), key: compile(key, names), written, axes, points: pointsOn(axes), isKeyReal };
}

function compareExactly(comparison: Comparison): [Comparison, Survey] {
  const found = withinReach(() => compareAtPoints(comparison));
  if (found && (found.failure || found.agreements >= ENOUGH_POINTS)) return [comparison, found];
  const { key, points } = comparison;
  const defined = withinReach(() => survey(points, (point) => (key(point) ? 'agrees' : 'silent')));
  if (!defined?.agreements) throw new UserError('the key has no value that can be computed anywhere on its domain');
  const widened = { ...comparison, isKeyReal: false };
  const everywhere = compareAtPoints(widened);
  // Real on a short stretch only, such as sqrt(1/10 - x): agreement at a few irregular points there is still proof.
  return found && found.agreements >= 2 && !passed(everywhere) && isRealOffIntegers(comparison)
    ? [comparison, found]
    : [widened, everywhere];
}

function isRealOffIntegers(comparison: Comparison): boolean {
  const points = comparison.points.filter((point) => point.some(({ re }) => re.isExact && re.d > 2n));
  return passed(compareAtPoints({ ...comparison, points }));
}
