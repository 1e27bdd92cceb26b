import { UserError } from '../../common/user-error.js';
import { polynomialFromExpr, rootsOf } from '../../engine/polynomial/index.js';
import { classifyRecurrence, iterateRecurrence, solveRecurrence } from '../../engine/recurrence/index.js';
import { subtract } from '../../math/algebra.js';
import { type Expr, symbolsOf } from '../../math/expression.js';
import { toText } from '../../math/print.js';
import { isEquation } from '../language/value.js';
import { type Argument, arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const MAX_TERMS = 1000;
const MAX_DEGREE = 30;

/** A formula, or an equation's left side minus its right. */
const vanishing: Argument<Expr> = {
  read(given, unquote) {
    const value = typeof given === 'string' && unquote ? unquote(given) : given;
    return isEquation(value) ? subtract(value.left, value.right) : arg.formula.read(value);
  },
};

export const RECURRENCE_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'recurrence',
    parameters: { equation: arg.equation, conditions: arg.rest(arg.equation) },
    summary:
      'Solves a linear recurrence with constant coefficients, or of the first order, with steps and a plot. Its fields are `closedForm`, `general`, `homogeneous`, `particular`, `order`, `characteristic` (in `lambda`), the distinct `roots` (largest modulus first) with their `multiplicities`, `moduli` and `angles`, and `limit` and `ratioLimit` (of y(n+1)/y(n)) where `hasLimit` and `hasRatioLimit` hold. It also gives `term(n)`, `terms(from, to)`, `sum(from, to)`, the indices `firstAtMost(level)` and `firstAtLeast(level)`, and the plot `upTo(n)`.',
    example: ['recurrence(y(n+2) = y(n+1) + y(n), y(0) = 0, y(1) = 1).term(10)', '55'],
    run: ({ equation, conditions }) => solveRecurrence(equation, conditions),
  }),
  define({
    name: 'firstTerms',
    parameters: { count: arg.whole, equation: arg.equation, conditions: arg.rest(arg.equation) },
    summary: 'The first terms of any recurrence, linear or not, by iteration from its conditions.',
    example: ['firstTerms(4, y(n+1) = y(n)^2 + n, y(0) = 2)', '[2, 4, 17, 291]'],
    run({ count, equation, conditions }) {
      if (count > MAX_TERMS) throw new UserError(`at most ${MAX_TERMS} terms can be listed`);
      const { terms, stop } = iterateRecurrence(equation, conditions, count);
      if (stop)
        throw new UserError(`only ${terms.length} terms can be found: the next is ${stop.replaceAll('-', ' ')}`);
      return terms;
    },
  }),
  define({
    name: 'classifyRecurrence',
    parameters: { equation: arg.equation },
    summary: 'The `order` of any recurrence, and whether it `isLinear`, `isHomogeneous` and `isAutonomous`.',
    example: ['classifyRecurrence(y(n+2) = y(n-1)^2).order', '3'],
    run: ({ equation }) => classifyRecurrence(equation),
  }),
  define({
    name: 'polynomialRoots',
    parameters: { polynomial: vanishing },
    summary:
      'The distinct real and complex roots of a polynomial or polynomial equation in one variable, largest modulus first. Rationals, quadratic surds and roots of binomials are exact.',
    example: ['polynomialRoots(x^3 + 4 x = 0)', '[2 i, -2 i, 0]'],
    run({ polynomial }) {
      const p = polynomialFromExpr(polynomial, symbolsOf(polynomial)[0] ?? 'x');
      if (!p || p.length > MAX_DEGREE + 1)
        throw new UserError(`${toText(polynomial)} is no polynomial in one variable of degree up to ${MAX_DEGREE}`);
      return rootsOf(p).map((root) => root.value);
    },
  }),
];
