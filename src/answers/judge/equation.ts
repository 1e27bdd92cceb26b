import { allNodes, type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { asWritten, symbol } from '../../math/nodes.js';
import { withWorkBudget } from '../../math/precise/budget.js';
import { compile } from '../../math/precise/compile.js';
import * as complex from '../../math/precise/complex.js';
import { decide } from '../../math/precise/precision.js';
import { toText } from '../../math/print.js';
import { rewrite, substitute } from '../../math/rewrite.js';
import type { Tolerance } from '../types.js';
import { REAL } from './axis.js';
import { asQuotient } from './denominators.js';
import { type Judgement, WRONG, wrongBecause } from './judgement.js';
import { linearRoot } from './points.js';
import { judgeResiduals } from './proportion.js';
import { residualOf } from './sequence-equation.js';

/** Whether two equations are the same up to rearranging and a constant factor. One unknown may have any letter. */
export function judgeEquation(answer: Equation, key: Equation, tolerance?: Tolerance): Judgement {
  return withWorkBudget(() => {
    const [written, expected] = [plainResidual(answer), plainResidual(key)];
    const [names, answerNames] = [symbolsOf(expected), symbolsOf(written)];
    const [unknown, letter] = names.length === 1 && answerNames.length === 1 ? [names[0], answerNames[0]] : [];
    const given = unknown && letter ? substitute(written, { [letter]: symbol(unknown) }, asWritten) : written;
    const stranger = symbolsOf(given).find((name) => !names.includes(name));
    if (stranger && names.length > 0) return names.length > 1 ? wrongBecause('unknown-symbol', stranger) : WRONG;
    const variables = new Map([...names, ...symbolsOf(given)].map((name) => [name, REAL]));
    const judgement = judgeResiduals(given, expected, variables, tolerance);
    return judgement.score > 0 && unknown && losesRoot(given, expected, unknown) ? WRONG : judgement;
  });
}

/** Here a term such as y(n) is just another unknown. */
function plainResidual(equation: Equation): Expr {
  const residual = residualOf(equation);
  if (!allNodes(residual).some(({ type }) => type === 'term')) return residual;
  return rewrite(residual, (node) => (node.type === 'term' ? symbol(toText(node)) : undefined), asWritten);
}

/** Clearing denominators would hide that (x² - 1)/(x - 1) = 0 has lost a root of x² - 1 = 0. */
function losesRoot(answer: Expr, key: Expr, unknown: string): boolean {
  const [given, expected] = [compile(answer, [unknown]), compile(key, [unknown])];
  const poles = [...asQuotient(answer).denominator.values()].flatMap(({ base }) => linearRoot(base, unknown) ?? []);
  return poles
    .map(complex.fromReal)
    .some((pole) => decide(() => !given([pole]) && complex.isZero(expected([pole]) ?? complex.ONE)));
}
