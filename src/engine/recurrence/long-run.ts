// What a sum of modes does as n grows.
import { negate } from '../../math/algebra.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { INFINITY, ONE, ZERO } from '../../math/nodes.js';
import { total } from './arithmetic.js';
import { type Mode, oscillates } from './mode.js';

function compareSizes(a: Expr, b: Expr): number {
  return compare(total([call('abs', a), negate(call('abs', b))]), ZERO);
}

/** Those of the largest modulus and, among them, of the highest degree. */
function dominantModes(modes: readonly Mode[]): Mode[] {
  const lead = (a: Mode, b: Mode): number =>
    compareSizes(a.base.radius, b.base.radius) || a.amplitude.length - b.amplitude.length;
  return modes.filter((mode) => modes.every((other) => other === mode || lead(mode, other) >= 0));
}

/** A number or ±inf. Undefined where the terms go on oscillating, or free constants decide. */
export function limitOf(modes: readonly Mode[]): Expr | undefined {
  const [first, rival] = dominantModes(modes);
  if (!first || compareSizes(first.base.radius, ONE) < 0) return ZERO;
  const leading = first.amplitude.at(-1) ?? ZERO;
  if (rival || oscillates(first.base) || compare(first.base.value, ZERO) < 0) return undefined;
  if (first.amplitude.length === 1 && compareSizes(first.base.radius, ONE) === 0) return leading;
  if (!isConstant(leading)) return undefined;
  return compare(leading, ZERO) > 0 ? INFINITY : negate(INFINITY);
}

/** The limit of y(n+1)/y(n), where one real mode outgrows the others. */
export function ratioLimitOf(modes: readonly Mode[]): Expr | undefined {
  const [first, rival] = dominantModes(modes);
  return first && !rival && !oscillates(first.base) ? first.base.value : undefined;
}
