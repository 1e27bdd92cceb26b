import { UserError } from '../../common/user-error.js';
import { divide, multiply, negate } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { isLiteral, ONE, symbol } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import type { Explained, Plottable } from '../explanation.js';
import { exponentialChart, logarithmChart } from './charts.js';
import { qDifference, qExp, qLog, qProduct, qQuotient, qSum } from './operations.js';
import { algebraSteps, exponentialSteps, logarithmSteps } from './steps.js';

export { qDifference, qExp, qLog, qProduct, qQuotient, qSum };

export interface QLogarithm extends Explained, Plottable {
  /** ln_q(x). */
  readonly formula: Expr;
  readonly value: Expr;
  /** At 0 for q > 0, and at infinity for q < 0. The natural logarithm has none. */
  readonly finiteLimit: Expr | undefined;
}

export interface QExponential extends Explained, Plottable {
  /** e_q(x), where 1 + q x > 0. */
  readonly formula: Expr;
  readonly value: Expr;
  /** e_q(1). */
  readonly eulerNumber: Expr;
}

export interface QAlgebra extends Explained {
  readonly sum: Expr;
  readonly difference: Expr;
  readonly product: Expr;
  readonly quotient: Expr;
  /** ln_q(a b). */
  readonly logOfProduct: Expr;
}

const X = symbol('x');

export function qLogarithm(q: Expr, at: Expr): QLogarithm {
  const result: QLogarithm = {
    formula: qLog(q, X),
    value: expand(qLog(q, at)),
    finiteLimit: isLiteral(q, 0) ? undefined : negate(divide(ONE, q)),
    steps: (lang) => logarithmSteps(q, at, result, lang),
    plot: (lang) => logarithmChart(q, at, result, lang),
  };
  return result;
}

export function qExponential(q: Expr, at: Expr): QExponential {
  const result: QExponential = {
    formula: qExp(q, X),
    value: qExp(q, at),
    eulerNumber: qExp(q, ONE),
    steps: (lang) => exponentialSteps(q, at, result, lang),
    plot: (lang) => exponentialChart(q, at, result, lang),
  };
  return result;
}

export function qAlgebra(q: Expr, a: Expr, b: Expr): QAlgebra {
  const logOfProduct = expand(qLog(q, multiply(a, b)));
  const throughSum = toDouble(qSum(q, qLog(q, a), qLog(q, b)));
  if (!(Math.abs(throughSum - toDouble(logOfProduct)) <= 1e-6 * (1 + Math.abs(throughSum))))
    throw new UserError('these numbers are too large or too small for the q-logarithm to be checked');
  const result: QAlgebra = {
    sum: qSum(q, a, b),
    difference: qDifference(q, a, b),
    product: qProduct(q, a, b),
    quotient: qQuotient(q, a, b),
    logOfProduct,
    steps: (lang) => algebraSteps(q, [a, b], result, lang),
  };
  return result;
}
