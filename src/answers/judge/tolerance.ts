import { type Expr, type NumberNode, someNode } from '../../math/expression.js';
import { powerOfTen } from '../../math/precise/decimal.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import { fromDecimal } from '../../math/rational.js';
import type { Tolerance } from '../types.js';
import { type Judgement, wrongBecause } from './judgement.js';

/** How far a rounded decimal may be from the number that it stands for. Either margin suffices. */
export interface Margins {
  readonly relative: Real;
  readonly absolute: Real;
}

/** What passes for "nearly right" in a diagnosis: about two digits. */
export const ROUGH: Margins = { relative: real.ratio(1n, 50n), absolute: real.ZERO };

export function isRoundedDecimal(node: Expr): node is NumberNode {
  return node.type === 'number' && node.style !== 'fraction' && node.value.d !== 1n;
}

export function hasRoundedDecimal(expr: Expr): boolean {
  return someNode(expr, isRoundedDecimal);
}

/** The decimal that a margin prints as. */
export function exactMargin(margin: number | undefined): Real {
  return margin ? real.fromFraction(fromDecimal(String(margin))) : real.ZERO;
}

/** Inside a formula, `decimals` and `significant` allow half a unit of the last digit. Undefined means exact. */
export function marginsOf({ relative, absolute, decimals, significant }: Tolerance = {}): Margins | undefined {
  const halfUnit = (places: number | undefined): Real =>
    places === undefined ? real.ZERO : real.multiply(real.HALF, powerOfTen(-places));
  const margins = {
    relative: real.max(exactMargin(relative), halfUnit(significant === undefined ? undefined : significant - 1)),
    absolute: real.max(exactMargin(absolute), halfUnit(decimals)),
  };
  return real.isZero(margins.relative) && real.isZero(margins.absolute) ? undefined : margins;
}

export function roundedTooFar(margins: Margins | undefined): Judgement {
  return wrongBecause(margins ? 'too-few-digits' : 'exact-needed');
}
