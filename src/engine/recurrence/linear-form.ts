import { UserError } from '../../common/user-error.js';
import { multiply, negate } from '../../math/algebra.js';
import { type Equation, type Expr, symbolsOf } from '../../math/expression.js';
import { asWritten, equation, term } from '../../math/nodes.js';
import { expand, substitute } from '../../math/rewrite.js';
import { range } from './arithmetic.js';
import { hasTerms, isZero, NoClosedFormError, type Relation, shifted, splitLinear } from './relation.js';

/** The sum of coefficients[k] y(n+k) equals the forcing. The last coefficient is not zero. */
export interface LinearForm {
  readonly name: string;
  readonly variable: string;
  readonly coefficients: readonly Expr[];
  readonly forcing: Expr;
}

/** With the index shifted so that the term y(n+low) becomes y(n). */
export function linearForm({ name, variable, difference, high }: Relation, low: number): LinearForm {
  const unknown = symbolsOf(difference).find((each) => each !== variable);
  if (unknown) throw new UserError(`"${unknown}" has no value: put a number in its place`);
  const moved = (expr: Expr): Expr => substitute(expr, { [variable]: shifted(variable, -low) });
  let rest = difference;
  const coefficients = range(low, high - low + 1).map((shift) => {
    const split = splitLinear(rest, term(name, shifted(variable, shift)));
    if (!split || hasTerms(split[0])) throw new NoClosedFormError('the recurrence is not linear');
    rest = split[1];
    return moved(split[0]);
  });
  if (isZero(expand(coefficients.at(-1) ?? rest)))
    throw new UserError('the highest term of the recurrence cancels out');
  return { name, variable, coefficients, forcing: negate(moved(rest)) };
}

export function orderOfForm({ coefficients }: LinearForm): number {
  return coefficients.length - 1;
}

/** The terms on the left, highest first, and the forcing on the right. */
export function standardEquation({ name, variable, coefficients, forcing }: LinearForm): Equation {
  const terms = coefficients.map((each, k) => multiply(each, term(name, shifted(variable, k))));
  return equation(asWritten.add(...terms.filter((each) => !isZero(each)).reverse()), forcing);
}
