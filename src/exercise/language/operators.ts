import { UserError } from '../../common/user-error.js';
import { inverse } from '../../engine/matrix/elimination.js';
import { applyMatrix, identityMatrix, type Matrix, multiplyMatrices, orderOf } from '../../engine/matrix/matrix.js';
import { subtract } from '../../math/algebra.js';
import { type Expr, isConstant, structureKey } from '../../math/expression.js';
import { compare, complexValue, isReal } from '../../math/measure.js';
import { type Builder, isLiteral } from '../../math/nodes.js';
import { applyOperator } from '../../math/parse.js';
import { expand } from '../../math/rewrite.js';
import type { Comparison } from '../../math/syntax.js';
import { arg } from '../library/arguments.js';
import { isFormula, isList, type Value } from './value.js';

const HIGHEST_MATRIX_POWER = 200;
const readMatrix = arg.list(arg.list(arg.formula)).read;

function isMatrix(value: Value): boolean {
  return isList(value) && value.length > 0 && value.every(isList);
}

function matrixPower(base: Value, exponent: Value): Matrix {
  const [matrix, power] = [arg.list(arg.list(arg.number)).read(base), arg.whole.read(exponent)];
  if (Math.abs(power) > HIGHEST_MATRIX_POWER)
    throw new UserError(`the power of a matrix is at most ${HIGHEST_MATRIX_POWER}`);
  const identity = identityMatrix(orderOf(matrix));
  return Array<Matrix>(Math.abs(power))
    .fill(power < 0 ? inverse(matrix) : matrix)
    .reduce(multiplyMatrices, identity);
}

/** Arithmetic reaches into lists item by item, but matrices multiply as matrices. Plain lists may not be multiplied together. */
export function calculate(operator: '+' | '-' | '*' | '/' | '^', left: Value, right: Value, builder: Builder): Value {
  if (operator === '^' && isMatrix(left)) return matrixPower(left, right);
  if (operator === '*' && isMatrix(left) && isList(right)) {
    return isMatrix(right)
      ? multiplyMatrices(readMatrix(left), readMatrix(right))
      : applyMatrix(readMatrix(left), arg.list(arg.formula).read(right));
  }
  if (isList(left) && isList(right)) {
    if (operator !== '+' && operator !== '-') throw new UserError(`"${operator}" does not join two lists`);
    if (left.length !== right.length) throw new UserError('the two lists differ in length');
    return left.map((item, k) => calculate(operator, item, right[k] as Value, builder));
  }
  if (isList(left)) return left.map((item) => calculate(operator, item, right, builder));
  if (isList(right)) return right.map((item) => calculate(operator, left, item, builder));
  return applyOperator(operator, arg.formula.read(left), arg.formula.read(right), builder);
}

export function holds(operator: Comparison, left: Value, right: Value): boolean {
  if (operator === '==' || operator === '!=') return areEqual(left, right) === (operator === '==');
  const sign = compare(arg.number.read(left), arg.number.read(right));
  return { '<': sign < 0, '<=': sign <= 0, '>': sign > 0, '>=': sign >= 0 }[operator];
}

export function areEqual(left: Value, right: Value): boolean {
  if (isList(left) && isList(right)) {
    return left.length === right.length && left.every((item, k) => areEqual(item, right[k] as Value));
  }
  if (isFormula(left) && isFormula(right)) return areEqualFormulas(left, right);
  if (typeof left === 'object' || typeof left !== typeof right) throw new UserError('these two cannot be compared');
  return left === right;
}

function areEqualFormulas(left: Expr, right: Expr): boolean {
  if (structureKey(left) === structureKey(right)) return true;
  if (left.type === 'number' && right.type === 'number') return false;
  // Comparing a free symbol is nearly always a misspelt parameter, so it is refused.
  for (const side of [left, right]) if (side.type === 'symbol') arg.number.read(side);
  if (!isConstant(left) || !isConstant(right)) return isLiteral(expand(subtract(left, right)), 0);
  if (isReal(left) && isReal(right)) return compare(left, right) === 0;
  const { re, im } = complexValue(subtract(left, right));
  return re.n === 0n && im.n === 0n;
}
