import { divide, negate } from '../../../math/algebra.js';
import { type Expr, isApproximate, isConstant } from '../../../math/expression.js';
import { asWritten, integer, isLiteral, ONE } from '../../../math/nodes.js';
import { substitute } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import { orderOfForm } from '../linear-form.js';
import { isZero } from '../relation.js';
import type { Writer } from './writer.js';

const MAX_ORDER_SHOWN = 4;

/** The first term that the conditions did not give, by both routes. solveRecurrence has checked this and more. */
export function checkStep(writer: Writer, termAt: (index: number) => Expr): Step {
  const { words, tex, problem } = writer;
  const { form, start, initial } = problem;
  const title = words.titles.check;
  if (!initial?.every(isConstant)) return { title, body: words.generalCheck };
  const order = orderOfForm(form);
  const value = termAt(start + order);
  const stated = `${writer.term(start + order)} ${isApproximate(value) ? '\\approx' : '='} ${tex(value)}`;
  const at = (expr: Expr): Expr => substitute(expr, { [form.variable]: integer(start) });
  const leading = at(form.coefficients[order] ?? ONE);
  const products = initial.flatMap((known, k) => {
    const weight = divide(negate(at(form.coefficients[k] ?? ONE)), leading);
    if (isZero(weight)) return [];
    const needsNoWeight = isLiteral(weight, 1) || (isLiteral(weight, -1) && isZero(known));
    return [needsNoWeight ? known : asWritten.multiply(weight, known)];
  });
  const input = divide(at(form.forcing), leading);
  const iteration = tex(asWritten.add(...products.reverse(), ...(isZero(input) ? [] : [input])));
  if (order > MAX_ORDER_SHOWN || iteration === tex(value)) return { title, body: words.briefCheck(stated) };
  return { title, body: words.check(stated, `${writer.term(start + order)} = ${iteration} = ${tex(value)}`) };
}
