// Formulas made fit to show in steps. These load nerdamer, so drawing and marking a variant never call them.
import { add, divide, multiply, negate, power, splitCoefficient } from '../../math/algebra.js';
import {
  allNodes,
  type Expr,
  isApproximate,
  isConstant,
  someNode,
  structureKey,
  symbolsOf,
} from '../../math/expression.js';
import { asWritten, factorsOf, integer, isWhole, ONE, rational, symbol } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand, rewrite, substitute } from '../../math/rewrite.js';
import { takeOutCommonFactor } from './collect.js';
import { factorPolynomial } from './nerdamer.js';
import { asQuotient } from './quotient.js';

/** The formula over one denominator, factored above and below, with common factors cancelled. For authors' input only. */
export function factor(expr: Expr): Expr {
  if (isConstant(expr) || isApproximate(expr)) return expr;
  const { masked, hidden } = mask(expr);
  const { numerator, denominator } = asQuotient(masked);
  const factored = substitute(divide(factorProduct(numerator), factorProduct(denominator)), hidden);
  const result = multiply(...factorsOf(factored).toSorted((a, b) => allNodes(a).length - allNodes(b).length));
  const hasDecimals = someNode(expr, (node) => node.type === 'number' && node.style === 'decimal');
  const [coefficient, rest] = splitCoefficient(result);
  return hasDecimals ? multiply(rational(coefficient.value, 'decimal'), rest) : result;
}

/** The shortest of the formula as it stands, multiplied out, and factored. For authors' input only. */
export function tidy(expr: Expr): Expr {
  const length = (form: Expr): number => toText(form).replaceAll(/[ *]/g, '').length;
  return [expand(expr), factor(expr)].reduce((best, form) => (length(form) < length(best) ? form : best), expr);
}

/** Names each symbol, function and root v0, v1..., which leaves a rational function that nerdamer cannot misread. */
function mask(expr: Expr): { masked: Expr; hidden: Record<string, Expr> } {
  const names = new Map<string, string>();
  const hidden: Record<string, Expr> = {};
  const replace = (node: Expr): Expr | undefined => {
    if (node.type === 'number') return rational(node.value);
    if (node.type === 'sum' || node.type === 'product') return undefined;
    if (node.type === 'power' && isWhole(node.exponent)) return undefined;
    const name = names.get(structureKey(node)) ?? `v${names.size}`;
    names.set(structureKey(node), name);
    hidden[name] = node;
    return symbol(name);
  };
  // Naming the symbols in alphabetical order keeps products in that order.
  for (const name of symbolsOf(expr).sort()) replace(symbol(name));
  return { masked: rewrite(expr, replace), hidden };
}

function factorProduct(product: Expr): Expr {
  return mapFactors(product, (base) => {
    // nerdamer often overlooks a common monomial.
    const [common, rest] = takeOutCommonFactor(expand(base));
    return multiply(common, mapFactors(factorPolynomial(rest), canonicalSum));
  });
}

function mapFactors(product: Expr, change: (base: Expr) => Expr): Expr {
  return multiply(
    ...factorsOf(product).map((each) =>
      each.type === 'power' ? power(change(each.base), each.exponent) : change(each),
    ),
  );
}

/** One spelling for a sum and its negative, highest degree first, so that equal factors cancel. */
function canonicalSum(expr: Expr): Expr {
  const sum = expand(expr);
  if (sum.type !== 'sum') return sum;
  const terms = sum.terms.map(sortFactors).sort((a, b) => degreeOf(b) - degreeOf(a) || byName(a, b));
  const isNegative = splitCoefficient(terms[0] ?? ONE)[0].value.s < 0n;
  return isNegative ? asWritten.multiply(integer(-1), add(...terms.map(negate))) : add(...terms);
}

function sortFactors(monomial: Expr): Expr {
  return multiply(...factorsOf(monomial).toSorted(byName));
}

function byName(a: Expr, b: Expr): number {
  const [first = '', second = ''] = [a, b].map((each) => toText(splitCoefficient(each)[1]));
  return Number(first > second) - Number(first < second);
}

function degreeOf(monomial: Expr): number {
  const degrees = allNodes(monomial).map((node) => {
    if (node.type === 'power' && isWhole(node.exponent)) return node.exponent.value.valueOf() - 1;
    return Number(node.type === 'symbol');
  });
  return degrees.reduce((total, degree) => total + degree, 0);
}
