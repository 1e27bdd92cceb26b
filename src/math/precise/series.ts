// Power series in fixed point: a bigint x stands for x/2^bits. Each result is within SERIES_ERROR units of the truth,
// since a term adds at most four units of error and no series has 2^18 terms.
import { spend } from './budget.js';
import { bitBound, shifted } from './integers.js';

export const SERIES_ERROR: bigint = 1n << 20n;

/** Paying before the first term refuses a series that is too long at once. Divisors gain some bits a term. */
function payForSeries(x: bigint, bits: number, gainFromDivisors: number): void {
  spend(bits, Math.ceil(bits / (bits - bitBound(x) + gainFromDivisors)));
}

export type Series = (x: bigint, bits: number) => bigint;

/** Tables of coefficients are kept up to this precision, which serves nearly every formula. */
const MAX_TABLED_BITS = 512;

/** 1 + x/divisor(1) + x²/(divisor(1)·divisor(2)) + ..., for |x| <= 1. */
export function factorialSeries(divisor: (k: number) => number): Series {
  const tables = new Map<number, Coefficient[]>();
  return (x, bits) => {
    payForSeries(x, bits, 6);
    if (bits <= MAX_TABLED_BITS) {
      const table = tables.get(bits) ?? coefficients(divisor, bits);
      tables.set(bits, table);
      return byHorner(table, x, bits);
    }
    const shift = BigInt(bits);
    let term = 1n << shift;
    let sum = term;
    for (let k = 1; term !== 0n; k++) {
      term = ((term * x) >> shift) / BigInt(divisor(k));
      sum += term;
    }
    return sum;
  };
}

interface Coefficient {
  readonly value: bigint;
  readonly bits: number;
}

function coefficients(divisor: (k: number) => number, bits: number): Coefficient[] {
  const table: Coefficient[] = [];
  for (let value = shifted(1n, bits); value > 0n; value /= BigInt(divisor(table.length)))
    table.push({ value, bits: bitBound(value) });
  return table;
}

/** It starts at the last term that reaches one unit, and needs no division. */
function byHorner(table: readonly Coefficient[], x: bigint, bits: number): bigint {
  const gain = bits - bitBound(x);
  let sum = 0n;
  for (let k = table.length - 1; k >= 0; k--) {
    const coefficient = table[k] as Coefficient;
    if (coefficient.bits > k * gain) sum = coefficient.value + shifted(sum * x, -bits);
  }
  return sum;
}

/** 1 + x/3 + x²/5 + ..., for |x| <= 1/4: atanh(z)/z at x = z², and atan(z)/z at x = -z². */
export function oddSeries(x: bigint, bits: number): bigint {
  const shift = BigInt(bits);
  payForSeries(x, bits, 1);
  let sum = 1n << shift;
  for (let [power, odd] = [x, 3n]; power > 1n || power < -1n; odd += 2n) {
    sum += power / odd;
    power = (power * x) >> shift;
  }
  return sum;
}

/** atanh(1/q) for sign 1, and atan(1/q) for sign -1. */
function inverseTangent(q: bigint, sign: bigint, bits: number): bigint {
  let sum = 0n;
  for (let [power, odd] = [(1n << BigInt(bits)) / q, 1n]; power !== 0n; odd += 2n) {
    sum += power / odd;
    power /= sign * q * q;
  }
  return sum;
}

/** Within two units. Neither the value nor the price depends on what was asked before. */
function cachedConstant(compute: (bits: number) => bigint): (bits: number) => bigint {
  const known = new Map<number, bigint>();
  return (bits) => {
    const stored = 512 * Math.ceil((bits + 32) / 512);
    spend(0, Math.ceil((stored * stored) / 2 ** 15));
    const value = known.get(stored) ?? compute(stored);
    known.set(stored, value);
    return shifted(value, bits - stored);
  };
}

export const fixedPi: (bits: number) => bigint = cachedConstant(
  (bits) => 16n * inverseTangent(5n, -1n, bits) - 4n * inverseTangent(239n, -1n, bits),
);

export const fixedLn2: (bits: number) => bigint = cachedConstant((bits) => 2n * inverseTangent(3n, 1n, bits));
