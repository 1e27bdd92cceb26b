import Fraction from 'fraction.js';
import { UserError } from '../common/user-error.js';

const MAX_DECIMAL_EXPONENT = 100_000;

/** Reads `-12.5` or `1.2e-3` exactly. */
export function fromDecimal(text: string): Fraction {
  if (/^\d+$/.test(text)) return new Fraction(BigInt(text));
  const match = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  const [, sign = '', whole = '', decimals = '', exponent = '0'] = match ?? [];
  if (whole + decimals === '') throw new UserError(`"${text}" is not a finite number`);
  if (Math.abs(Number(exponent)) > MAX_DECIMAL_EXPONENT) throw new UserError(`the exponent of ${text} is too large`);
  const digits = BigInt(sign + whole + decimals);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n ? new Fraction(digits, 10n ** -shift) : new Fraction(digits * 10n ** shift);
}

export function powerOfTen(exponent: number): Fraction {
  const size = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(1n, size) : new Fraction(size);
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : (value < 0n ? -value : value).toString(2).length;
}

/** Unlike `valueOf`, this survives a numerator and a denominator that each overflow a double. */
export function rationalToDouble(value: Fraction): number {
  if (value.n <= Number.MAX_SAFE_INTEGER && value.d <= Number.MAX_SAFE_INTEGER) return value.valueOf();
  const exponent = decimalExponent(value) - 20;
  return Number(`${roundToInteger(value.div(powerOfTen(exponent)))}e${exponent}`);
}

/** The k with 10^k <= |value| < 10^(k+1), or 0 for zero. */
export function decimalExponent(value: Fraction): number {
  if (value.n === 0n) return 0;
  const estimate = value.n.toString().length - value.d.toString().length;
  const scale = 10n ** BigInt(Math.abs(estimate));
  const reaches = estimate >= 0 ? value.n >= value.d * scale : value.n * scale >= value.d;
  return reaches ? estimate : estimate - 1;
}

/** Halves go away from zero. */
export function roundToInteger(value: Pick<Fraction, 's' | 'n' | 'd'>): bigint {
  return value.s * ((2n * value.n + value.d) / (2n * value.d));
}

export function roundToDecimals(value: Fraction, decimals: number): Fraction {
  const scale = powerOfTen(decimals);
  return new Fraction(roundToInteger({ s: value.s, n: value.n * scale.n, d: value.d * scale.d })).div(scale);
}

export function roundToSignificant(value: Fraction, digits: number): Fraction {
  return roundToDecimals(value, digits - 1 - decimalExponent(value));
}

/** How many decimal places write the value exactly, or undefined if its decimals never end. */
export function decimalPlaces(value: Fraction): number | undefined {
  if (value.d === 1n) return 0;
  let rest = value.d;
  const multiplicity = (prime: bigint): number => {
    let count = 0;
    for (; rest % prime === 0n; rest /= prime) count++;
    return count;
  };
  const places = Math.max(multiplicity(2n), multiplicity(5n));
  return rest === 1n ? places : undefined;
}

/** The largest whole r with r^degree <= value, for value >= 0. */
export function integerRoot(value: bigint, degree: bigint): bigint {
  if (value < 2n) return value;
  if (degree > bitLength(value)) return 1n;
  let root = 1n << BigInt(Math.ceil(bitLength(value) / Number(degree)));
  for (;;) {
    const next = ((degree - 1n) * root + value / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

export function gcd(a: bigint, b: bigint): bigint {
  let [larger, smaller] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger;
}
