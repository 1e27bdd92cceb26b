import { add, multiply } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { equation, symbol, term } from '../../../math/nodes.js';
import { substitute } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { isZero, shifted } from '../relation.js';
import { factorRatio, vanishingIndices } from '../running-product.js';
import type { ProductSolution } from '../variable-coefficient.js';
import type { Writer } from './writer.js';

export function productSteps(writer: Writer, { ratio, input, product, summand, sum }: ProductSolution): Step[] {
  const { words, tex, problem } = writer;
  const { form, start, initial, closedForm, constants } = problem;
  const { name, variable } = form;
  const n = symbol(variable);
  const dummy = variable === 'k' ? 'j' : 'k';
  const over = (operator: string, expr: Expr): string => {
    const body = tex(substitute(expr, { [variable]: symbol(dummy) }));
    const limits = `_{${dummy}=${start}}^{${tex(shifted(variable, -1))}}`;
    return `${operator}${limits} ${expr.type === 'sum' ? `\\left(${body}\\right)` : body}`;
  };
  const isForced = !isZero(input);
  const rule = equation(term(name, shifted(variable, 1)), add(multiply(ratio, term(name, n)), input));
  const productName = tex(term(name === 'H' ? 'G' : 'H', n));
  const zeros = vanishingIndices(factorRatio(ratio, variable)?.above ?? []).filter((index) => index >= start);
  const zero = Math.min(...zeros);
  const vanishing = zeros.length > 0 ? words.vanishing(`${dummy} = ${zero}`, `${tex(n)} > ${zero}`) : '';
  const first = `${writer.term(start)} = ${tex(initial?.[0] ?? symbol(constants[0] ?? 'C'))}`;
  const sumStep = {
    title: words.titles.sum,
    body: words.sum(`${writer.term()}/${productName}`, tex(summand), `${over('\\sum', summand)} = ${tex(sum)}`),
  };
  return [
    { title: words.titles.ratio, body: words.ratio(tex(rule)) },
    {
      title: words.titles.product,
      body: words.product(isForced, `${productName} = ${over('\\prod', ratio)} = ${tex(product)}`) + vanishing,
    },
    ...(isForced ? [sumStep] : []),
    {
      title: initial ? words.titles.solution : words.titles.general,
      body:
        words.timesFirst(first, isForced) +
        display(`${writer.term()} = ${tex(closedForm)}`) +
        (start === 0 ? '' : words.validity(`${tex(n)} \\ge ${start}`)),
    },
  ];
}
