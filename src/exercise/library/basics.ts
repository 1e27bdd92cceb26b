import { UserError } from '../../common/user-error.js';
import { type Expr, isApproximate, symbolsOf } from '../../math/expression.js';
import { angleOf, complexParts } from '../../math/functions.js';
import { complexValue, isReal, rationalValue, toApproximate } from '../../math/measure.js';
import { integer, interval, isWhole, rational } from '../../math/nodes.js';
import { decimalPlaces, gcd, roundToDecimals, roundToSignificant } from '../../math/rational.js';
import { expand, rewrite, substitute } from '../../math/rewrite.js';
import { isList, type Value } from '../language/value.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const MAX_ROUNDING_DIGITS = 100;

/** A formula in one variable, or none, at a value of it. */
export function valueAt(formula: Expr, value: Expr): Expr {
  const [variable, ...others] = symbolsOf(formula);
  if (others.length > 0) throw new UserError(`the formula has several variables: ${[variable, ...others].join(', ')}`);
  return variable === undefined ? formula : substitute(formula, { [variable]: value });
}

function eachFormula(value: Value, change: (formula: Expr) => Expr): Value {
  return isList(value) ? value.map((item) => eachFormula(item, change)) : change(arg.formula.read(value));
}

function rounded(value: Value, digits: number, round: typeof roundToDecimals): Value {
  if (Math.abs(digits) > MAX_ROUNDING_DIGITS) throw new UserError(`at most ${MAX_ROUNDING_DIGITS} digits can be kept`);
  return eachFormula(value, (x) =>
    rational(round(rationalValue(arg.number.read(x)), digits), digits ? 'decimal' : 'fraction'),
  );
}

function restyled(value: Value, style: 'decimal' | 'fraction'): Value {
  const restyle = (node: Expr): Expr | undefined =>
    node.type === 'number' && node.style !== 'approximate' ? rational(node.value, style) : undefined;
  return eachFormula(value, (formula) => rewrite(formula, restyle));
}

function partsOf(z: Expr): [re: Expr, im: Expr] {
  const exact = complexParts(expand(z));
  if (exact) return exact;
  const { re, im } = complexValue(z);
  return [rational(re, 'approximate'), rational(im, 'approximate')];
}

export const BASIC_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'at',
    parameters: { formula: arg.anything, value: arg.formula },
    summary: 'A formula in one variable, or a list of them, at a value of that variable.',
    example: ['at(n^2 + 1, 3)', '10'],
    run: ({ formula, value }) => eachFormula(formula, (each) => valueAt(each, value)),
  }),
  define({
    name: 'substitute',
    parameters: { formula: arg.anything, values: arg.rest(arg.equation) },
    summary: 'A formula, or a list of them, with values put in for its variables.',
    example: ['substitute(x y + 1, x = 2, y = 5)', '11'],
    run: ({ formula, values }) => {
      const byName = Object.fromEntries(values.map(({ left, right }) => [arg.name.read(left), right]));
      return eachFormula(formula, (each) => substitute(each, byName));
    },
  }),
  define({
    name: 'expand',
    parameters: { formula: arg.anything },
    summary: 'Multiplies out brackets.',
    example: ['expand((x + 1)^2)', 'x^2 + 2 x + 1'],
    run: ({ formula }) => eachFormula(formula, expand),
  }),
  define({
    name: 'round',
    parameters: { value: arg.anything, places: arg.optional(arg.whole) },
    summary: 'Rounds to a whole number, or to decimal places; halves go away from zero. The result is exact.',
    example: ['round(2/3, 2)', '0.67'],
    run: ({ value, places }) => rounded(value, places ?? 0, roundToDecimals),
  }),
  define({
    name: 'significant',
    parameters: { value: arg.anything, digits: arg.whole },
    summary: 'Rounds to significant digits. The result is exact.',
    example: ['significant(12345, 2)', '12000'],
    run: ({ value, digits }) => rounded(value, digits, roundToSignificant),
  }),
  define({
    name: 'approximate',
    parameters: { value: arg.anything },
    summary: 'A number as an approximation, which prints as a rounded decimal and keeps long calculations quick.',
    example: ['approximate(sqrt(2))', '1.414214'],
    run: ({ value }) => eachFormula(value, (each) => toApproximate(arg.number.read(each))),
  }),
  define({
    name: 'asDecimal',
    parameters: { value: arg.anything },
    summary: 'The same exact value, printed with decimals wherever they end.',
    example: ['asDecimal(5/4)', '1.25'],
    run: ({ value }) => restyled(value, 'decimal'),
  }),
  define({
    name: 'asFraction',
    parameters: { value: arg.anything },
    summary: 'The same exact value, printed with fractions.',
    example: ['asFraction(1.25)', '5/4'],
    run: ({ value }) => restyled(value, 'fraction'),
  }),
  define({
    name: 'isWhole',
    parameters: { values: arg.rest(arg.number) },
    summary: 'Whether all the values are whole numbers.',
    example: ['isWhole(6/3, -1)', 'true'],
    run: ({ values }) => values.every(isWhole),
  }),
  define({
    name: 'isRational',
    parameters: { values: arg.rest(arg.number) },
    summary: 'Whether all the values are exact fractions or whole numbers.',
    example: ['isRational(sqrt(8))', 'false'],
    run: ({ values }) => values.every((value) => value.type === 'number' && !isApproximate(value)),
  }),
  define({
    name: 'isReal',
    parameters: { values: arg.rest(arg.number) },
    summary: 'Whether all the values are real.',
    example: ['isReal(sqrt(-4))', 'false'],
    run: ({ values }) => values.every(isReal),
  }),
  define({
    name: 'isShort',
    parameters: { value: arg.number, places: arg.whole },
    summary: 'Whether the value is a decimal of at most so many places: for drawing numbers that are easy by hand.',
    example: ['isShort(1/8, 2)', 'false'],
    run: ({ value, places }) => value.type === 'number' && (decimalPlaces(value.value) ?? Number.NaN) <= places,
  }),
  define({
    name: 'denominator',
    parameters: { value: arg.number },
    summary: 'The denominator of a fraction in lowest terms.',
    example: ['denominator(0.75)', '4'],
    run: ({ value }) => rationalValue(value).d,
  }),
  define({
    name: 'mod',
    parameters: { value: arg.whole, divisor: arg.whole },
    summary: 'The remainder, from 0 up to the divisor.',
    example: ['mod(-1, 3)', '2'],
    run: ({ value, divisor }) => ((value % divisor) + divisor) % divisor,
  }),
  define({
    name: 'gcd',
    parameters: { values: arg.rest(arg.whole) },
    summary: 'The greatest common divisor.',
    example: ['gcd(12, 18)', '6'],
    run: ({ values }) => integer(values.map(BigInt).reduce(gcd, 0n)),
  }),
  define({
    name: 're',
    parameters: { z: arg.number },
    summary: 'The real part.',
    example: ['re((1 + i)^3)', '-2'],
    run: ({ z }) => partsOf(z)[0],
  }),
  define({
    name: 'im',
    parameters: { z: arg.number },
    summary: 'The imaginary part.',
    example: ['im(1/(1 + i))', '-1/2'],
    run: ({ z }) => partsOf(z)[1],
  }),
  define({
    name: 'arg',
    parameters: { z: arg.number },
    summary: 'The angle of a complex number, in (-π, π].',
    example: ['arg(-1 + i)', '3 pi/4'],
    run: ({ z }) => angleOf(...partsOf(z)),
  }),
  define({
    name: 'interval',
    parameters: { from: arg.number, to: arg.number, brackets: arg.optional(arg.text) },
    summary:
      'An interval with the fields `from` and `to`: open, unless `brackets` is `"[]"`, `"[)"` or `"(]"`. An end may be `inf` or `-inf`. A list of intervals is their union.',
    example: ['interval(1, 3, "[)").to', '3'],
    run: ({ from, to, brackets = '()' }) => {
      if (!/^[[(][\])]$/.test(brackets)) throw new UserError('the brackets are one of "()", "[]", "[)" and "(]"');
      return interval(from, to, brackets[0] === '[', brackets[1] === ']');
    },
  }),
];
