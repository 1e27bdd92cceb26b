import { UserError } from '../../common/user-error.js';
import {
  type EpidemicModel,
  epidemicModel,
  type Outbreak,
  outbreakOf,
  sirCourseOf,
  type Transfer,
} from '../../engine/epidemics/index.js';
import type { Expr } from '../../math/expression.js';
import { isLiteral } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { type Argument, arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

/** A list of equations such as S = 1 or S(0) = 1. */
const sizes: Argument<Map<string, Expr>> = {
  read(value, unquote) {
    const found = new Map<string, Expr>();
    for (const equation of arg.list(arg.equation).read(value, unquote)) {
      const { left, right } = equation;
      if (left.type !== 'symbol' && !(left.type === 'term' && isLiteral(left.index, 0)))
        throw new UserError(`expected the size of a compartment, such as S = 1, but got ${toText(equation)}`);
      if (found.has(left.name)) throw new UserError(`"${left.name}" is given twice`);
      found.set(left.name, arg.number.read(right));
    }
    return found;
  },
};

const SIR = 'epidemic([transfer(S, I, 2 S I), transfer(I, R, I)], [I], [S = 1])';

export const EPIDEMIC_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'transfer',
    parameters: { from: arg.name, to: arg.name, rate: arg.formula },
    summary: 'A flow between two compartments, for `epidemic`. Its `rate` is the amount that moves in a unit of time.',
    example: ['transfer(S, I, 2 S I).rate', '2 S I'],
    run: (transfer): Transfer => transfer,
  }),
  define({
    name: 'inflow',
    parameters: { to: arg.name, rate: arg.formula },
    summary: 'A flow into a compartment from outside, such as births.',
    example: ['inflow(S, 0.02).rate', '0.02'],
    run: (transfer): Transfer => transfer,
  }),
  define({
    name: 'outflow',
    parameters: { from: arg.name, rate: arg.formula },
    summary: 'A flow out of the population, such as deaths.',
    example: ['outflow(S, 0.02 S).rate', '0.02 S'],
    run: (transfer): Transfer => transfer,
  }),
  define({
    name: 'epidemic',
    parameters: {
      flows: arg.list(arg.result<Transfer>('a flow', 'rate')),
      infected: arg.list(arg.name),
      diseaseFree: sizes,
    },
    summary:
      'A compartment model from its flows, its infected compartments, and those that are not empty without the disease. ' +
      'Its plot is the diagram, and a state lists the compartments as they first appear in the flows (`names`). ' +
      'Its fields are `equations`, `R0`, and three results with steps: `reproduction` (`nextGeneration`), ' +
      '`earlyGrowth` (`rate`) and `endemic` (`state`).',
    example: [`${SIR}.R0`, '2'],
    run: ({ flows, infected, diseaseFree }) => epidemicModel(flows, infected, diseaseFree),
  }),
  define({
    name: 'outbreak',
    parameters: {
      model: arg.result<EpidemicModel>('an epidemic model', 'reproduction'),
      start: sizes,
      duration: arg.optional(arg.number),
    },
    summary:
      'Integrates an `epidemic` from time 0, with steps and a plot; compartments left out of `start` begin empty. ' +
      'Its fields are `state` at the end of `duration`, `peak(compartment)` (with `time` and `size`) and `finalState`. ' +
      'An epidemic whose susceptibles are not replaced needs no duration.',
    example: [`outbreak(${SIR}, [I(0) = 1], 2).state[2]`, 'exp(-2)'],
    run: ({ model, start, duration }) => outbreakOf(model, start, duration),
  }),
  define({
    name: 'sirCourse',
    parameters: { outbreak: arg.result<Outbreak>('an outbreak', 'finalState') },
    summary:
      'The `threshold`, exact `peak` and `finalSusceptible` of an `outbreak` of the SIR model without births, with steps. ' +
      '`rises` tells whether the cases grow at first.',
    example: [`sirCourse(outbreak(${SIR}, [S(0) = 1, I(0) = 1])).peak`, '3/2 - ln(2)/2'],
    run: ({ outbreak }) => sirCourseOf(outbreak),
  }),
];
