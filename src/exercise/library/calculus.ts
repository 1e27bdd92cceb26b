import { derivative, factor, jacobian, realSolutions, tidy } from '../../engine/calculus/index.js';
import type { Interval } from '../../math/expression.js';
import { type Argument, arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

export const intervalArgument: Argument<Interval> = arg.result<Interval>('an interval', 'includesFrom');

export const CALCULUS_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'derivative',
    parameters: { formula: arg.formula, variable: arg.name, order: arg.optional(arg.whole) },
    summary: 'The exact derivative, or a higher one.',
    example: ['derivative(x^4, x, 2)', '12 x^2'],
    run: ({ formula, variable, order }) => derivative(formula, variable, order),
  }),
  define({
    name: 'jacobian',
    parameters: { formulas: arg.list(arg.formula), variables: arg.list(arg.name) },
    summary: 'The matrix of partial derivatives, with a row for each formula.',
    example: ['jacobian([x y, x + 2 y], [x, y])', '[[y, x], [1, 2]]'],
    run: ({ formulas, variables }) => jacobian(formulas, variables),
  }),
  define({
    name: 'factor',
    parameters: { formula: arg.formula },
    summary:
      'The formula over one denominator, factored as far as can be found. It is slow: use it in text, not in answers.',
    example: ['factor((x^2 - 1)/(x + 1))', 'x - 1'],
    run: ({ formula }) => factor(formula),
  }),
  define({
    name: 'tidy',
    parameters: { formula: arg.formula },
    summary:
      'The shortest of the formula as it stands, multiplied out and factored. It is slow: use it in text, not in answers.',
    example: ['tidy(x (1 + x) - x)', 'x^2'],
    run: ({ formula }) => tidy(formula),
  }),
  define({
    name: 'realSolutions',
    parameters: { equation: arg.equation, variable: arg.name, domain: arg.optional(intervalArgument) },
    summary:
      'The real solutions of an equation, in increasing order. They are exact where factoring or isolating the unknown reaches them; otherwise they come from a numerical search, which an interval makes finer.',
    example: ['realSolutions(x exp(x) = 2 x, x)', '[0, ln(2)]'],
    run: ({ equation, variable, domain }) => realSolutions(equation, variable, domain).values,
  }),
];
