import {
  aibiProjection,
  censusPair,
  leastSquares,
  logisticCurve,
  logisticFit,
  malthusFit,
} from '../../engine/fitting/index.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const numbers = arg.list(arg.number);

export const FITTING_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'leastSquares',
    parameters: { xs: numbers, ys: numbers },
    summary: 'The least-squares line, with steps and a plot. Its fields are `slope` and `intercept`.',
    example: ['leastSquares([0, 1, 2], [0, 2, 1]).slope', '1/2'],
    run: ({ xs, ys }) => leastSquares(xs, ys),
  }),
  define({
    name: 'malthusFit',
    parameters: { first: arg.number, second: arg.number, gap: arg.number },
    summary:
      'Growth at a constant yearly `rate` through two censuses `gap` years apart, with steps and a plot. Its `closedForm` is the population `t` years after the first.',
    example: ['malthusFit(100, 121, 2).rate', '0.1'],
    run: malthusFit,
  }),
  define({
    name: 'logisticFit',
    parameters: { years: numbers, populations: numbers },
    summary:
      'Fits a logistic curve to four or more censuses, with steps and a plot. At the inner ones, `growthRates` are the means of the `forward` and `backward` relative differences, and `line` is their least-squares line against the population. Where `levelsOff` holds, it gives `r`, `K` and the `curve` through the last census but one.',
    example: ['logisticFit([0, 1, 2, 3], [2, 10, 20, 26]).K', '28'],
    run: logisticFit,
  }),
  define({
    name: 'logisticCurve',
    parameters: { r: arg.number, K: arg.number, time: arg.number, population: arg.number },
    summary:
      'The logistic curve through a point. Its fields are `closedForm` in `t`, its `coefficient` K/population - 1, and `timeToShare(share)`, the time from that point until a share of K, negative if it is past.',
    example: ['logisticCurve(1, 100, 0, 50).timeToShare(0.9)', 'ln(9)'],
    run: ({ r, K, time, population }) => logisticCurve(r, K, time, population),
  }),
  define({
    name: 'aibiProjection',
    parameters: { part: numbers, whole: numbers, future: numbers },
    summary:
      'The AiBi method, with steps and a plot: `part = a whole + b` through two censuses of each. Its fields are `a`, `b` and the `projections` of the part at the future totals of the whole.',
    example: ['aibiProjection([10, 14], [100, 120], [150]).projections', '[20]'],
    run: ({ part, whole, future }) => aibiProjection({ part: censusPair(part), whole: censusPair(whole), future }),
  }),
];
