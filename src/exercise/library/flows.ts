import { phaseLine, solveFlow } from '../../engine/flows/index.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

export const FLOW_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'differentialEquation',
    parameters: { equation: arg.equation, start: arg.equation },
    summary:
      'Solves a differential equation of first order in `t`, with steps and a plot: exactly if it is linear, ' +
      'Bernoulli, Gompertz or quadratic (`hasClosedForm`), and otherwise numerically. Its fields are `closedForm`, ' +
      '`at(time)`, `timeTo(value)`, `limit`, `blowsUp`, `blowUpTime` and `inflection` (with `time`, `value` and `slope`). ' +
      'The plot ends at `horizon`; `until(time)` ends it, and a numerical table, elsewhere.',
    example: ["differentialEquation(y' = y (1 - y), y(0) = 1/4).timeTo(1/2)", 'ln(3)'],
    run: ({ equation, start }) => solveFlow(equation, start),
  }),
  define({
    name: 'phaseLine',
    parameters: { equation: arg.equation },
    summary:
      'The `equilibria` of an autonomous differential equation in increasing order, with steps. ' +
      '`stable` and `unstable` list those of each kind, and each of `points` has a `value` and a `stability`.',
    example: ["phaseLine(y' = y (1 - y/5)).stable", '[5]'],
    run: ({ equation }) => phaseLine(equation),
  }),
];
