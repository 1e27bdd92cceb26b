// The values at which one variable is sampled. They are fixed, so a verdict never depends on chance.
import { UserError } from '../../common/user-error.js';
import { compare, rationalValue } from '../../math/measure.js';
import { parse } from '../../math/parse.js';
import type { Real } from '../../math/precise/real.js';
import * as real from '../../math/precise/real.js';
import type { Domain } from '../types.js';
import { valueKind } from './number.js';

export interface Axis {
  readonly isNatural: boolean;
  /** The ordinary values first, the extreme ones last. */
  readonly values: readonly Real[];
  /** How far away a neighbour is, when the size of a formula about a point is measured. */
  readonly step: Real;
  contains(value: Real): boolean;
}

export function fractions(text: string): Real[] {
  return text.split(' ').map((each) => {
    const [n = '', d = '1'] = each.split('/');
    return real.ratio(BigInt(n), BigInt(d));
  });
}

const NATURALS = [...Array(23).keys(), 29, 40, 63, 101, 366].map((n) => real.ratio(BigInt(n)));
// Each denominator is a different prime, so that no one period or lattice fits all the points.
const POSITIVES = fractions(
  '139/107 43/109 311/113 97/127 613/131 19/137 1 2 3 271/139 1087/149 1789/151 2879/157 7/163 6113/167 1/1013 25931/173 230017/179 1/100003 9876541/181',
);
const NEGATIVES = fractions('-151/103 -29/101 -317/97 -67/89 -1 -2 0 -631/83 -1409/79 -1/211 -9739/73 -1234577/71');
const REALS = POSITIVES.flatMap((value, k) => [value, ...NEGATIVES.slice(k, k + 1)]);
const SHARES = fractions(
  '43/109 97/127 19/137 61/113 1/2 83/131 37/139 127/149 7/163 146/151 1/211 1008/1013 1/4099 1/100003',
);
const STEP = real.ratio(37n, 100n);

export const NATURAL: Axis = { isNatural: true, values: NATURALS, step: real.ONE, contains: (x) => real.sign(x) >= 0 };
export const POSITIVE: Axis = { isNatural: false, values: POSITIVES, step: STEP, contains: (x) => real.sign(x) > 0 };
export const REAL: Axis = { isNatural: false, values: REALS, step: STEP, contains: () => true };

export function axisOf(domain: Domain): Axis {
  if (typeof domain === 'string') return { natural: NATURAL, positive: POSITIVE, real: REAL }[domain];
  const [low, high] = [parse(String(domain.from)), parse(String(domain.to))];
  if (compare(low, high) >= 0) throw new UserError(`the range from ${domain.from} to ${domain.to} is empty`);
  const [from, to] = [low, high].map((end) =>
    valueKind(end) === 'infinite' ? undefined : real.fromFraction(rationalValue(end)),
  );
  // The ends are left out: formulas often blow up there.
  const contains = (x: Real): boolean => (!from || real.compare(x, from) > 0) && (!to || real.compare(x, to) < 0);
  if (from && to) return boundedAxis(from, real.subtract(to, from), contains);
  if (from) return { ...REAL, contains, values: POSITIVES.map((x) => real.add(from, x)) };
  return to ? { ...REAL, contains, values: POSITIVES.map((x) => real.subtract(to, x)) } : REAL;
}

function boundedAxis(from: Real, width: Real, contains: Axis['contains']): Axis {
  const spread = SHARES.map((share) => real.add(from, real.multiply(share, width)));
  const ordinary = REALS.slice(0, 18).filter(contains);
  const step = real.min(STEP, real.divide(width, real.ratio(12n)));
  return { isNatural: false, values: [...spread, ...ordinary], step, contains };
}
