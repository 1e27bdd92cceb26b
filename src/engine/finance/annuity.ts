// Equal payments at the end of each period.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, power, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { fromDouble, integer, isLiteral, ONE, ZERO } from '../../math/nodes.js';
import { bracketedRoot, type ScalarFunction } from '../calculus/index.js';
import type { Explained, Plottable } from '../explanation.js';
import { checkCount, isPositive } from '../methods/sampling.js';
import { debtChart, impliedRateSteps, loanSteps } from './wording/annuity.js';

export interface Loan {
  readonly debt: Expr;
  readonly payment: Expr;
  readonly rate: Expr;
  readonly periods: number;
  /** What a payment of 1 a period is worth at the start. */
  readonly factor: Expr;
  /** All that is paid beyond the debt. */
  readonly interest: Expr;
}

export type ExplainedLoan = Loan & Explained & Plottable;

export function growthFactor(rate: Expr): Expr {
  const factor = add(ONE, rate);
  if (!isPositive(factor)) throw new UserError('a rate must be above -100%');
  return factor;
}

export function annuityFactor(rate: Expr, periods: number): Expr {
  checkCount(periods, 'payments');
  if (isLiteral(rate, 0)) return integer(periods);
  return divide(subtract(ONE, power(growthFactor(rate), integer(-periods))), rate);
}

/** The same in doubles, as a function of the rate, with no loss of digits near a rate of zero. */
export function annuityCurve(periods: number): ScalarFunction {
  return (rate) => (rate === 0 ? periods : -Math.expm1(-periods * Math.log1p(rate)) / rate);
}

function explained(terms: Omit<Loan, 'interest'>, steps: typeof loanSteps): ExplainedLoan {
  const loan = { ...terms, interest: subtract(multiply(integer(terms.periods), terms.payment), terms.debt) };
  return { ...loan, steps: (lang) => steps(loan, lang), plot: (lang) => debtChart(loan, lang) };
}

/** The loan whose payment clears a debt at a given rate. */
export function loanAtRate(debt: Expr, rate: Expr, periods: number): ExplainedLoan {
  const factor = annuityFactor(rate, periods);
  return explained({ debt, payment: divide(debt, factor), rate, periods, factor }, loanSteps);
}

/** The loan whose rate makes a given payment clear a debt. The factor falls as the rate rises, so there is one. */
export function loanWithPayment(debt: Expr, payment: Expr, periods: number): ExplainedLoan {
  checkCount(periods, 'payments');
  if (!isPositive(debt) || !isPositive(payment)) throw new UserError('the debt and the payment must be positive');
  const factor = divide(debt, payment);
  const [target, curve, side] = [toDouble(factor), annuityCurve(periods), compare(integer(periods), factor)];
  // Paying for ever would justify a rate of 1/target. At the negative end, the last payment alone is worth twice the debt.
  const far = side > 0 ? 2 / target : (2 * target) ** (-1 / periods) - 1;
  const rate = side === 0 ? ZERO : fromDouble(bracketedRoot((r) => curve(r) - target, 0, far));
  return explained({ debt, payment, rate, periods, factor }, impliedRateSteps);
}
