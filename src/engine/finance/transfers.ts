// Several assets, each with its own rate, and fixed shares moved between them.
import { UserError } from '../../common/user-error.js';
import { add, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { ONE, ZERO } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import {
  addMatrices,
  applyMatrix,
  buildMatrix,
  diagonalMatrix,
  entry,
  type Matrix,
  orderOf,
  type Vector,
} from '../matrix/index.js';
import { checkCount, itemAt, manageable, unfold } from '../methods/sampling.js';
import { portfolioChart, portfolioSteps, transferSteps } from './wording/transfers.js';

export interface AssetTransfers extends Explained {
  /** The transfers alone. Each column adds up to zero. */
  readonly transfers: Matrix;
  /** What multiplies the column of holdings in one period. */
  readonly matrix: Matrix;
}

export interface Portfolio extends Explained, Plottable {
  /** The holdings from the start on. */
  readonly history: readonly Vector[];
  readonly holdings: Vector;
  readonly total: Expr;
}

/** `shares[i][j]` is the share of asset i that moves to asset j. Returns and transfers both act on the opening holdings. */
export function assetTransfers(rates: Vector, shares: Matrix): AssetTransfers {
  if (orderOf(shares) !== rates.length) throw new UserError('give one row and one column of shares for each rate');
  const transfers = buildMatrix(rates.length, (to, from) =>
    subtract(entry(shares, from, to), to === from ? add(...itemAt(shares, from)) : ZERO),
  );
  const result: AssetTransfers = {
    transfers,
    matrix: addMatrices(diagonalMatrix(rates.map((rate) => add(ONE, rate))), transfers),
    steps: (lang) => transferSteps(result, lang),
  };
  return result;
}

/** Iterates x(n) = matrix x(n-1) + deposits. */
export function portfolio(matrix: Matrix, start: Vector, deposits: Vector, periods: number): Portfolio {
  checkCount(periods, 'periods', 0);
  if (orderOf(matrix) !== start.length || deposits.length !== start.length)
    throw new UserError('give one starting amount and one deposit for each row of the matrix');
  const history = unfold(start, periods, (held) =>
    applyMatrix(matrix, held).map((amount, k) => manageable(add(amount, itemAt(deposits, k)))),
  );
  const holdings = itemAt(history, -1);
  const byAsset = (): Vector[] => start.map((_, k) => history.map((held) => itemAt(held, k)));
  return {
    history,
    holdings,
    total: add(...holdings),
    steps: (lang) => portfolioSteps(byAsset(), deposits, lang),
    plot: (lang) => portfolioChart(byAsset(), lang),
  };
}
