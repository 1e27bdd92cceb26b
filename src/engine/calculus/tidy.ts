// Formulas made fit to show in steps. These load nerdamer, so drawing and marking a variant never call them.
import { add, divide, multiply, power, splitCoefficient } from '../../math/algebra.js';
import {
  allNodes,
  type Expr,
  isApproximate,
  isConstant,
  someNode,
  structureKey,
  symbolsOf,
} from '../../math/expression.js';
import { factorsOf, isLiteral, isWhole, MINUS_ONE, ONE, rational, symbol, termsOf } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { decimalPlaces } from '../../math/rational.js';
import { expand, rewrite, substitute } from '../../math/rewrite.js';
import { takeOutCommonFactor } from './collect.js';
import { factorPolynomial } from './nerdamer.js';
import { asQuotient } from './quotient.js';

/** The formula over one denominator, factored above and below, with common factors cancelled. For authors' input only. */
export function factor(expr: Expr): Expr {
  if (isConstant(expr) || isApproximate(expr)) return expr;
  const { masked, hidden } = mask(expr);
  const { numerator, denominator } = asQuotient(masked);
  const below = primeFactors(denominator).map((each) => power(each, MINUS_ONE));
  const factored = substitute(multiply(...primeFactors(numerator), ...below), hidden);
  const result = multiply(...factorsOf(factored).toSorted((a, b) => allNodes(a).length - allNodes(b).length));
  const hasDecimals = someNode(expr, (node) => node.type === 'number' && node.style === 'decimal');
  if (!hasDecimals) return result;
  const [coefficient, rest] = splitCoefficient(multiply(...mapFactors(result, inDecimals)));
  return multiply(rational(coefficient.value, 'decimal'), rest);
}

/** An author who wrote 1 + 10.3 x does not expect 103 x + 10. */
function inDecimals(sum: Expr): Expr[] {
  const terms = termsOf(sum);
  const [leading, constant] = [splitCoefficient(terms[0] ?? ONE)[0], terms.at(-1)];
  if (sum.type !== 'sum' || constant?.type !== 'number' || isLiteral(leading, 1)) return [sum];
  const size = rational(constant.value.abs(), 'decimal');
  return decimalPlaces(size.value.inverse()) === undefined
    ? [sum]
    : [size, add(...terms.map((each) => divide(each, size)))];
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

/** A flat list, since multiplying a lone sum by -1 would undo its canonical sign. */
function primeFactors(product: Expr): Expr[] {
  return mapFactors(product, (base) => {
    // nerdamer often overlooks a common monomial, and stops early at fractions.
    const [common, rest] = takeOutCommonFactor(expand(base));
    const [content, primitive] = canonicalSum(rest);
    return [common, content, ...mapFactors(factorPolynomial(primitive), (each) => canonicalSum(expand(each)))];
  });
}

function mapFactors(product: Expr, split: (base: Expr) => Expr[]): Expr[] {
  return factorsOf(product).flatMap((each) =>
    each.type === 'power' ? split(each.base).map((part) => power(part, each.exponent)) : split(each),
  );
}

/** A number times a sum with whole coefficients, highest degree first and positive, so that equal factors cancel. */
function canonicalSum(sum: Expr): [content: Expr, primitive: Expr] {
  if (sum.type !== 'sum') return [ONE, sum];
  const terms = sum.terms.map(sortFactors).sort((a, b) => degreeOf(b) - degreeOf(a) || byName(a, b));
  const coefficients = terms.map((each) => splitCoefficient(each)[0].value);
  const content = rational(coefficients.reduce((common, each) => common.gcd(each)).mul(coefficients[0]?.s ?? 1));
  return [content, add(...terms.map((each) => divide(each, content)))];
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
