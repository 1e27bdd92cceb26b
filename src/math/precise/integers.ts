const view = new DataView(new ArrayBuffer(8));

const SHIFTS = Array.from({ length: 513 }, (_, k) => BigInt(k));

/** value·2^bits, rounded down. Making a BigInt costs as much as the shift, so the usual amounts are kept. */
export function shifted(value: bigint, bits: number): bigint {
  if (bits === 0) return value;
  return bits > 0 ? value << (SHIFTS[bits] ?? BigInt(bits)) : value >> (SHIFTS[-bits] ?? BigInt(-bits));
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The length in bits, or one more where a double rounds up to a power of two. Far quicker than an exact count. */
export function bitBound(value: bigint): number {
  const rounded = Math.abs(Number(value));
  if (rounded === Number.POSITIVE_INFINITY) {
    let [shift, rest] = [0, absolute(value)];
    for (let step = 2 ** 20; step >= 512; step /= 2) {
      for (let high = rest >> BigInt(step); high > 0n; high = rest >> BigInt(step))
        [shift, rest] = [shift + step, high];
    }
    return shift + bitBound(rest + 1n);
  }
  if (rounded === 0) return 0;
  view.setFloat64(0, rounded);
  return (view.getUint16(0) >> 4) - 1022;
}

/** The square root, at most one unit too small or too large. */
export function nearSquareRoot(value: bigint): bigint {
  const bits = bitBound(value);
  if (bits <= 96) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt((bits >> 2) - 4);
  const estimate = nearSquareRoot(value >> (2n * shift)) << shift;
  return (estimate + value / estimate) >> 1n;
}

export function floorDivide(numerator: bigint, positiveDenominator: bigint): bigint {
  const quotient = numerator / positiveDenominator;
  return numerator < 0n && quotient * positiveDenominator !== numerator ? quotient - 1n : quotient;
}

/** from·(from + 1)···to, split in halves to keep the factors of like size. */
export function rangeProduct(from: bigint, to: bigint): bigint {
  if (to - from > 16n) {
    const middle = (from + to) >> 1n;
    return rangeProduct(from, middle) * rangeProduct(middle + 1n, to);
  }
  let product = 1n;
  for (let factor = from; factor <= to; factor++) product *= factor;
  return product;
}
