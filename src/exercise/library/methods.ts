import {
  eulerMethod,
  finiteDifferences,
  newtonCotes,
  oscillator,
  pendulum,
  quadratureRule,
  verletMethod,
} from '../../engine/methods/index.js';
import { ZERO } from '../../math/nodes.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const grid = { step: arg.number, count: arg.whole };

export const METHOD_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'finiteDifferences',
    parameters: { formula: arg.formula, variable: arg.name, at: arg.number, step: arg.number },
    summary:
      'Estimates of the derivative (`forward`, `backward`, `central`, `fourPoint`) and of the `second` derivative, with steps. It also has `exactFirst`, `exactSecond`, and the five `nodes` around the point with their `values`.',
    example: ['finiteDifferences(x^3, x, 1, 1).central', '4'],
    run: ({ formula, variable, at, step }) => finiteDifferences(formula, variable, at, step),
  }),
  define({
    name: 'newtonCotes',
    parameters: {
      formula: arg.formula,
      variable: arg.name,
      from: arg.number,
      to: arg.number,
      rule: arg.text,
      panels: arg.optional(arg.whole),
    },
    summary:
      'An integral by the rule `"trapezoid"`, `"simpson"`, `"three-eighths"` or `"boole"`, applied once or on each of several equal panels, with steps and a plot. Its fields are `estimate`, `step`, `nodes`, `values` and `weights`.',
    example: ['newtonCotes(x^2, x, 0, 2, "trapezoid", 2).estimate', '3'],
    run: (inputs) => newtonCotes(inputs, quadratureRule(inputs.rule), inputs.panels),
  }),
  define({
    name: 'eulerMethod',
    parameters: { rates: arg.list(arg.formula), variables: arg.list(arg.name), start: arg.list(arg.number), ...grid },
    summary:
      "Euler's explicit method from `t = 0`, with steps and a plot of the first variable. Its fields are the `times` after each step, a list of `values` at them for each variable, and the `final` state.",
    example: ['eulerMethod([y + t], [y], [1], 1, 2).values', '[[2, 5]]'],
    run: eulerMethod,
  }),
  define({
    name: 'verletMethod',
    parameters: { acceleration: arg.formula, variable: arg.name, position: arg.number, velocity: arg.number, ...grid },
    summary:
      "Verlet's method from `t = 0`, started by Taylor's formula, with steps and a plot. Its fields are the `times` after each step, the `positions` at them, and the `velocities` by central differences at all but the last.",
    example: ['verletMethod(2, x, 0, 0, 1, 3).positions', '[1, 4, 9]'],
    run: verletMethod,
  }),
  define({
    name: 'oscillator',
    parameters: { stiffness: arg.number, position: arg.number, velocity: arg.optional(arg.number) },
    summary:
      "Solves `x'' = -stiffness x`, from rest unless a velocity is given, with steps and a plot. Its fields are `closedForm` in `t`, the angular `frequency` and the `period`.",
    example: ['oscillator(4, 1).period', 'pi'],
    run: ({ stiffness, position, velocity }) => oscillator(stiffness, position, velocity ?? ZERO),
  }),
  define({
    name: 'pendulum',
    parameters: { length: arg.number, gravity: arg.number, amplitude: arg.number },
    summary:
      'A pendulum released at rest from an angle in radians, with steps and a plot. Its fields are the exact `period`, the `smallPeriod` of small swings and their `ratio`.',
    example: ['pendulum(1, 9.8, pi/2).ratio', '1.180341'],
    run: ({ length, gravity, amplitude }) => pendulum(length, gravity, amplitude),
  }),
];
