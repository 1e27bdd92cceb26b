// Capital under known rates of return.
import { UserError } from '../../common/user-error.js';
import { add, divide, exp, multiply, negate, power, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { fraction, integer, ONE } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import type { Vector } from '../matrix/index.js';
import { checkCount, isPositive, itemAt, unfold } from '../methods/sampling.js';
import { growthFactor } from './annuity.js';
import { balanceChart, compoundingSteps, variableReturnSteps } from './wording/growth.js';

export interface CompoundingTerms {
  readonly capital: Expr;
  /** The nominal rate for one period. */
  readonly rate: Expr;
  /** How many times in each period a share of the rate is paid. */
  readonly parts: number;
  readonly periods: Expr;
}

export interface Compounding extends Explained {
  readonly once: Expr;
  readonly inParts: Expr;
  readonly continuously: Expr;
}

export interface VariableReturns extends Explained, Plottable {
  readonly factors: Vector;
  /** From the starting capital on. */
  readonly balances: Vector;
  readonly balance: Expr;
  /** The relative gain of capital left alone throughout. */
  readonly gain: Expr;
  /** The constant return with the same gain. */
  readonly meanReturn: Expr;
  readonly arithmeticMean: Expr;
}

export function compounding(terms: CompoundingTerms): Compounding {
  const { capital, rate, parts, periods } = terms;
  checkCount(parts, 'parts', 1, Number.MAX_SAFE_INTEGER);
  const paidIn = (count: Expr): Expr =>
    multiply(capital, power(growthFactor(divide(rate, count)), multiply(count, periods)));
  const result: Compounding = {
    once: paidIn(ONE),
    inParts: paidIn(integer(parts)),
    continuously: multiply(capital, exp(multiply(rate, periods))),
    steps: (lang) => compoundingSteps(result, terms, lang),
  };
  return result;
}

/** Each period applies its own return, and then the deposit is added. */
export function variableReturns(capital: Expr, returns: Vector, deposit: Expr): VariableReturns {
  checkCount(returns.length, 'returns');
  const factors = returns.map((each) => add(ONE, each));
  if (factors.map(negate).some(isPositive)) throw new UserError('a return cannot be below -100%');
  const balances = unfold(capital, factors.length, (held, k) => add(multiply(itemAt(factors, k), held), deposit));
  const [product, share] = [multiply(...factors), fraction(1, factors.length)];
  const result: VariableReturns = {
    factors,
    balances,
    balance: itemAt(balances, -1),
    gain: subtract(product, ONE),
    meanReturn: subtract(power(product, share), ONE),
    arithmeticMean: multiply(share, add(...returns)),
    steps: (lang) => variableReturnSteps(result, deposit, lang),
    plot: (lang) => balanceChart(balances, lang),
  };
  return result;
}
