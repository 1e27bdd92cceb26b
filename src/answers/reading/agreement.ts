// Whether two neighbours in a chain such as 1/3 = 0.333 say the same thing.
import { UserError } from '../../common/user-error.js';
import { allNodes, type Expr, isConstant, type NumberNode } from '../../math/expression.js';
import { asWritten, rational, symbol } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { decimalExponent, decimalPlaces, powerOfTen } from '../../math/rational.js';
import { rewrite } from '../../math/rewrite.js';
import { closeEnough, judgeFormula, WorkLimitError } from '../judge/index.js';
import { isRoundedDecimal } from '../judge/tolerance.js';
import { type AnswerShape, usualDomains } from '../shape.js';
import { isFraction } from './build.js';

/** The slack of a calculation with rounded decimals. */
const WORKING = { relative: 0.001 };
/** 8.64 may be rounded to 9, but 1.5 = 2 is two answers. */
const TO_WHOLE = { relative: 0.05 };

export function agree(a: Expr, b: Expr, variables: AnswerShape['variables']): boolean {
  try {
    if (isConstant(a) && isConstant(b)) return closeEnough(a, b) || isRoundingOf(a, b) || isRoundingOf(b, a);
    return judgeFormula(b, a, { variables, tolerance: WORKING }).score === 1;
  } catch (error) {
    // An undefined value agrees with nothing.
    if (error instanceof UserError && !(error instanceof WorkLimitError)) return false;
    throw error;
  }
}

/** Whether two sides of an equation are one function, with each term of a sequence taken for a variable. */
export function areIdentical(a: Expr, b: Expr): boolean {
  const plain = (side: Expr): Expr =>
    rewrite(side, (node) => (node.type === 'term' ? symbol(toText(node)) : undefined), asWritten);
  return agree(plain(a), plain(b), usualDomains([plain(a), plain(b)]));
}

function isRoundingOf(exact: Expr, rounded: Expr): boolean {
  const decimals = allNodes(rounded).filter(isRoundedDecimal);
  if (rounded.type === 'number' && !isFraction(rounded)) {
    if (rounded.value.d === 1n && !closeEnough(exact, rounded, TO_WHOLE)) return false;
    if (showsDigitsOf(exact, rounded)) return true;
  }
  if (decimals.length === 0) return false;
  if (rounded.type === 'number')
    return (exact.type !== 'number' || isFraction(exact)) && closeEnough(exact, rounded, WORKING);
  const isPlain = allNodes(rounded).every(({ type }) => type !== 'call');
  const significant = Math.max(2, ...decimals.map(digitsOf));
  return closeEnough(exact, rounded, isPlain ? { ...WORKING, significant } : WORKING);
}

/** Rounded or cut short: 2/3 is both 0.667 and 0.666. */
function showsDigitsOf(exact: Expr, rounded: NumberNode): boolean {
  const significant = digitsOf(rounded);
  // With one digit, cutting short would let 0.7 = 0.79 offer two answers.
  if (significant === 1) return closeEnough(exact, rounded, { significant });
  const halfUnit = powerOfTen(decimalExponent(rounded.value) - significant).mul(-5n * rounded.value.s);
  return [exact, asWritten.add(exact, rational(halfUnit))].some((each) => closeEnough(each, rounded, { significant }));
}

function digitsOf({ value, style }: NumberNode): number {
  const exponent = decimalExponent(value);
  return 1 + (style === 'fraction' ? Math.max(0, exponent) : (decimalPlaces(value.div(powerOfTen(exponent))) ?? 0));
}
