import { qAlgebra, qExponential, qLogarithm } from '../../engine/q-functions/index.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

export const Q_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'qLogarithm',
    parameters: { q: arg.number, at: arg.number },
    summary:
      'The generalised logarithm (x^q - 1)/q, which is ln(x) for q = 0. Fields: `formula` in x, `value` and `finiteLimit`. It has steps and a plot.',
    example: ['qLogarithm(1/2, 9).value', '4'],
    run: ({ q, at }) => qLogarithm(q, at),
  }),
  define({
    name: 'qExponential',
    parameters: { q: arg.number, at: arg.number },
    summary:
      'Its inverse (1 + q x)^(1/q), which is 0 where the base is not positive. Fields: `formula` in x, `value` and `eulerNumber`. It has steps and a plot.',
    example: ['qExponential(1/2, 4).value', '9'],
    run: ({ q, at }) => qExponential(q, at),
  }),
  define({
    name: 'qAlgebra',
    parameters: { q: arg.number, a: arg.number, b: arg.number },
    summary:
      'The generalised operations on two positive numbers. Fields: `sum`, `difference`, `product`, `quotient` and `logOfProduct`. It has steps.',
    example: ['qAlgebra(1/2, 9, 4).product', '16'],
    run: ({ q, a, b }) => qAlgebra(q, a, b),
  }),
];
