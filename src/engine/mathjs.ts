// The part of mathjs that the engine uses: long decimals and LU decomposition. It is created on first use.
import { type BigNumber, bignumberDependencies, create, lusolveDependencies, type MathJsInstance } from 'mathjs';
import type { Expr, NumberNode } from '../math/expression.js';
import { rationalValue } from '../math/measure.js';
import { APPROXIMATE_DIGITS, rational } from '../math/nodes.js';
import { fromDecimal } from '../math/rational.js';

export type { BigNumber };

/** Twice the digits of a result, since close roots and nearly singular systems use many up. */
const WORKING_DIGITS = 2 * APPROXIMATE_DIGITS;

type Subset = Pick<MathJsInstance, 'bignumber' | 'lusolve'>;

let subset: Subset | undefined;

function mathjs(): Subset {
  subset ??= create(
    { ...bignumberDependencies, ...lusolveDependencies },
    { number: 'BigNumber', precision: WORKING_DIGITS, relTol: 1e-90, absTol: 0 },
  );
  return subset;
}

export function bigNumber(value: number | string): BigNumber {
  return mathjs().bignumber(String(value));
}

export function toBigNumber(realConstant: Expr): BigNumber {
  const { s, n, d } = rationalValue(realConstant);
  return bigNumber(String(s * n)).div(String(d));
}

export function fromBigNumber(value: BigNumber): NumberNode {
  return rational(fromDecimal(value.toExponential(APPROXIMATE_DIGITS - 1)), 'approximate');
}

/** The approximate solution of a square, non-singular system of real constants. */
export function solveNumerically(rows: readonly (readonly Expr[])[], right: readonly Expr[]): NumberNode[] {
  const matrix = rows.map((row) => row.map(toBigNumber));
  const column = mathjs().lusolve(matrix, right.map(toBigNumber)) as (BigNumber | number)[][];
  return column.flat().map((value) => fromBigNumber(bigNumber(String(value))));
}
