import {
  annuityFactor,
  assetTransfers,
  compounding,
  flooredReturns,
  loanAtRate,
  loanWithPayment,
  pathWithFloor,
  portfolio,
  randomReturns,
  variableReturns,
} from '../../engine/finance/index.js';
import { ZERO } from '../../math/nodes.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const numbers = arg.list(arg.number);
const gamble = { up: arg.number, down: arg.number, chance: arg.number };
const seed = arg.optional(arg.whole);

export const FINANCE_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'annuityFactor',
    parameters: { rate: arg.number, periods: arg.whole },
    summary: 'What a payment of 1 at the end of each period is worth at the start.',
    example: ['annuityFactor(1, 2)', '3/4'],
    run: ({ rate, periods }) => annuityFactor(rate, periods),
  }),
  define({
    name: 'loanAtRate',
    parameters: { debt: arg.number, rate: arg.number, periods: arg.whole },
    summary:
      'A loan repaid in equal payments at the end of each period, with steps and a plot of the debt. Its fields are `payment`, `debt`, `rate`, `periods`, the annuity `factor` and the total `interest`.',
    example: ['loanAtRate(210, 0.1, 2).payment', '121'],
    run: ({ debt, rate, periods }) => loanAtRate(debt, rate, periods),
  }),
  define({
    name: 'loanWithPayment',
    parameters: { debt: arg.number, payment: arg.number, periods: arg.whole },
    summary: 'The same as `loanAtRate`, from the payment: its `rate` is found numerically.',
    example: ['loanWithPayment(210, 121, 2).rate', '0.1'],
    run: ({ debt, payment, periods }) => loanWithPayment(debt, payment, periods),
  }),
  define({
    name: 'compounding',
    parameters: { capital: arg.number, rate: arg.number, parts: arg.whole, periods: arg.number },
    summary:
      'The amount when the rate of each period is paid `once`, `inParts` or `continuously`: these are its fields. It has steps.',
    example: ['compounding(100, 0.2, 2, 1).inParts', '121'],
    run: compounding,
  }),
  define({
    name: 'variableReturns',
    parameters: { capital: arg.number, returns: numbers, deposit: arg.optional(arg.number) },
    summary:
      'Capital under a list of returns, with a deposit after each, with steps and a plot. Its fields are `factors`, `balances`, the final `balance`, the relative `gain` without deposits, the geometric `meanReturn` and the `arithmeticMean`.',
    example: ['variableReturns(100, [0.1, -0.5], 10).balance', '70'],
    run: ({ capital, returns, deposit }) => variableReturns(capital, returns, deposit ?? ZERO),
  }),
  define({
    name: 'randomReturns',
    parameters: { ...gamble, periods: arg.whole, seed },
    summary:
      'The product of factors that are each `up` with probability `chance` and otherwise `down`, with steps. Its fields are `logMean`, `logDeviation`, `meanGain`, `typicalGain` and a seeded `simulation` (`runs`, `logMean`, `logDeviation`, `losingShare`). The plot is its histogram under the normal curve.',
    example: ['randomReturns(2, 1/2, 1/2, 2).meanGain', '25/16'],
    run: (inputs) => randomReturns(inputs, inputs.periods, inputs.seed),
  }),
  define({
    name: 'flooredReturns',
    parameters: { ...gamble, floor: arg.number, seed },
    summary:
      'The long run of such a product when it is never let below a floor, with steps. Its fields are the `drift`, the mean logarithm of a factor, which must be negative, and the `tailExponent`. The plot is a seeded simulation of the tail.',
    example: ['flooredReturns(2, 1/2, 1/5, 1).tailExponent', '2'],
    run: (inputs) => flooredReturns(inputs, inputs.floor, inputs.seed),
  }),
  define({
    name: 'pathWithFloor',
    parameters: { factors: numbers, floor: arg.number },
    summary: 'The running product of the factors, raised to the floor whenever it falls below.',
    example: ['pathWithFloor([0.5, 0.5, 2], 0.4)', '[0.5, 0.4, 0.8]'],
    run: ({ factors, floor }) => pathWithFloor(factors, floor),
  }),
  define({
    name: 'assetTransfers',
    parameters: { rates: numbers, shares: arg.list(numbers) },
    summary:
      'Assets with their own rates, where row i, column j of `shares` moves from asset i to asset j in each period. It has steps, and the fields `transfers` and `matrix`, which multiplies the column of holdings.',
    example: ['assetTransfers([0.1, 0], [[0, 0.3], [0, 0]]).matrix', '[[0.8, 0], [0.3, 1]]'],
    run: ({ rates, shares }) => assetTransfers(rates, shares),
  }),
  define({
    name: 'portfolio',
    parameters: { matrix: arg.list(numbers), start: numbers, deposits: numbers, periods: arg.whole },
    summary:
      'Holdings that each period multiplies by a matrix before adding deposits, with steps and a plot. Its fields are the final `holdings`, their `total` and the `history`.',
    example: ['portfolio([[0.8, 0], [0.3, 1]], [100, 0], [5, 0], 1).holdings', '[85, 30]'],
    run: ({ matrix, start, deposits, periods }) => portfolio(matrix, start, deposits, periods),
  }),
];
