import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, subtract } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { compare, rationalValue } from '../../math/measure.js';
import { integer, isLiteral, ONE } from '../../math/nodes.js';
import { areEqual } from '../language/operators.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const MAX_RANGE_LENGTH = 10_000;

/** How many of from, from + step, ... do not pass `to`. */
export function countSteps(from: Expr, to: Expr, step: Expr): number {
  if (isLiteral(step, 0)) throw new UserError('the step cannot be zero');
  return Math.max(
    0,
    rationalValue(divide(subtract(to, from), step))
      .floor()
      .valueOf() + 1,
  );
}

function range(from: Expr, to: Expr, step: Expr): Expr[] {
  const length = countSteps(from, to, step);
  if (length > MAX_RANGE_LENGTH) throw new UserError(`a range may have at most ${MAX_RANGE_LENGTH} items`);
  return Array.from({ length }, (_, k) => add(from, multiply(integer(k), step)));
}

const anyList = arg.list(arg.anything);

export const LIST_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'range',
    parameters: { from: arg.number, to: arg.number, step: arg.optional(arg.number) },
    summary: 'The list from `from` to `to`, both included, in steps of 1 or of `step`.',
    example: ['range(0, 1, 0.5)', '[0, 0.5, 1]'],
    run: ({ from, to, step }) => range(from, to, step ?? ONE),
  }),
  define({
    name: 'count',
    parameters: { items: anyList },
    summary: 'How many items a list has.',
    example: ['count([k for k in range(1, 10) where mod(k, 3) == 0])', '3'],
    run: ({ items }) => items.length,
  }),
  define({
    name: 'sum',
    parameters: { terms: arg.rest(arg.formula) },
    summary: 'The sum of the values, or of a list.',
    example: ['sum([k^2 for k in range(1, 3)])', '14'],
    run: ({ terms }) => add(...terms),
  }),
  define({
    name: 'product',
    parameters: { factors: arg.rest(arg.formula) },
    summary: 'The product of the values, or of a list.',
    example: ['product(1 + [0.1, 0.2])', '1.32'],
    run: ({ factors }) => multiply(...factors),
  }),
  define({
    name: 'min',
    parameters: { values: arg.rest(arg.number) },
    summary: 'The smallest of the values, or of a list.',
    example: ['min(2, sqrt(3))', 'sqrt(3)'],
    run: ({ values }) => values.toSorted(compare)[0],
  }),
  define({
    name: 'max',
    parameters: { values: arg.rest(arg.number) },
    summary: 'The largest of the values, or of a list.',
    example: ['max(abs([-3, 2]))', '3'],
    run: ({ values }) => values.toSorted(compare).at(-1),
  }),
  define({
    name: 'sort',
    parameters: { values: arg.list(arg.number) },
    summary: 'A list in increasing order.',
    example: ['sort([3, -1, 2])', '[-1, 2, 3]'],
    run: ({ values }) => values.toSorted(compare),
  }),
  define({
    name: 'reverse',
    parameters: { items: anyList },
    summary: 'A list backwards.',
    example: ['reverse([1, 2])', '[2, 1]'],
    run: ({ items }) => items.toReversed(),
  }),
  define({
    name: 'join',
    parameters: { lists: arg.rest(arg.anything) },
    summary: 'Lists and single values, one after another, as one list.',
    example: ['join(0, [1, 2])', '[0, 1, 2]'],
    run: ({ lists }) => lists,
  }),
  define({
    name: 'distinct',
    parameters: { items: anyList },
    summary: 'A list without its repeats.',
    example: ['distinct([2, 4/2, 3])', '[2, 3]'],
    run: ({ items }) => items.filter((item, k) => items.findIndex((other) => areEqual(item, other)) === k),
  }),
  define({
    name: 'all',
    parameters: { conditions: arg.rest(arg.truth) },
    summary: 'Whether every condition holds.',
    example: ['all([x > 0 for x in [1, -1]])', 'false'],
    run: ({ conditions }) => conditions.every(Boolean),
  }),
  define({
    name: 'any',
    parameters: { conditions: arg.rest(arg.truth) },
    summary: 'Whether some condition holds.',
    example: ['any([x > 0 for x in [1, -1]])', 'true'],
    run: ({ conditions }) => conditions.some(Boolean),
  }),
];
