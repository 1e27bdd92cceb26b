import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { integer } from '../../math/nodes.js';
import type { Explained, Plottable } from '../explanation.js';
import { dot, type Vector } from '../matrix/index.js';
import { isPositive } from '../methods/sampling.js';
import { lineChart, lineSteps } from './wording/least-squares.js';

export interface FittedLine extends Explained, Plottable {
  readonly slope: Expr;
  readonly intercept: Expr;
}

/** The data of a fit, their names in its steps, and the sums that the normal equations need. */
export interface LineData {
  readonly xs: Vector;
  readonly ys: Vector;
  readonly names: readonly [x: string, y: string];
  readonly meanX: Expr;
  readonly meanY: Expr;
  readonly sumXX: Expr;
  readonly sumXY: Expr;
}

/** The straight line with the least sum of squared vertical distances to the points. */
export function leastSquares(xs: Vector, ys: Vector, names: LineData['names'] = ['x', 'y']): FittedLine {
  if (xs.length !== ys.length) throw new UserError('the two lists differ in length');
  if (xs.length < 2) throw new UserError('a line needs at least two points');
  const count = integer(xs.length);
  const [meanX, meanY] = [divide(add(...xs), count), divide(add(...ys), count)];
  const [sumXX, sumXY] = [dot(xs, xs), dot(xs, ys)];
  const spread = subtract(sumXX, multiply(count, meanX, meanX));
  if (!isPositive(spread)) throw new UserError(`no line can be fitted to points that all have the same ${names[0]}`);
  const slope = divide(subtract(sumXY, multiply(count, meanX, meanY)), spread);
  const data = { xs, ys, names, meanX, meanY, sumXX, sumXY };
  const line: FittedLine = {
    slope,
    intercept: subtract(meanY, multiply(slope, meanX)),
    steps: (lang) => lineSteps(line, data, lang),
    plot: (lang) => lineChart(line, data, lang),
  };
  return line;
}
