import { UserError } from '../../../common/user-error.js';
import { divide, power } from '../../../math/algebra.js';
import { compile } from '../../../math/double.js';
import { type Expr, isConstant } from '../../../math/expression.js';
import { compare } from '../../../math/measure.js';
import { symbol, ZERO } from '../../../math/nodes.js';
import { toText } from '../../../math/print.js';
import { expand } from '../../../math/rewrite.js';
import { polynomialFromExpr, rootsOf } from '../../polynomial/index.js';
import { isolate } from './isolate.js';
import { powerTerms } from './terms.js';

/** The real zeros, in increasing order, of a polynomial or of x^k times a formula that holds x once. */
export function zerosOf(expr: Expr, variable: string): Expr[] {
  if (isConstant(expr)) return [];
  const zeros = polynomialZeros(expr, variable) ?? isolate(expr, variable, ZERO) ?? zerosBesideOrigin(expr, variable);
  if (!zeros) throw new UserError(`the zeros of ${toText(expr)} cannot be found exactly`);
  return zeros.toSorted(compare);
}

function polynomialZeros(expr: Expr, variable: string): Expr[] | undefined {
  const coefficients = polynomialFromExpr(expr, variable);
  return coefficients && rootsOf(coefficients).flatMap(({ isReal, value }) => (isReal ? [value] : []));
}

function zerosBesideOrigin(expr: Expr, variable: string): Expr[] | undefined {
  const x = symbol(variable);
  const [lowest] = (powerTerms(expr, variable) ?? []).map(({ exponent }) => exponent).sort(compare);
  const others = isolate(expand(divide(expr, lowest ? power(x, lowest) : x)), variable, ZERO);
  return others && compile(expr, [variable])([0]) === 0 ? [ZERO, ...others] : others;
}
