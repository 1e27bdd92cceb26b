import { OutOfReachError, spend } from './budget.js';
import { asWhole, type Complex, fromReal, fromWhole, multiply, ONE, scale, subtract, ZERO } from './complex.js';
import { bitBound, rangeProduct } from './integers.js';
import { invert, ratio, UNDEFINED } from './real.js';

const MAX_FACTORS = 10_000n;

/** top·(top - 1)···, with `count` factors. */
function fallingProduct(top: bigint, count: bigint): bigint {
  if (count > MAX_FACTORS) throw new OutOfReachError();
  spend(0, Number(count) / 2);
  spend(Number(count) * bitBound(top), 2);
  return rangeProduct(top - count + 1n, top);
}

/** For n >= 0. */
export function factorial(n: bigint): Complex {
  return fromWhole(fallingProduct(n, n));
}

export function binomial(top: Complex, bottom: Complex): Complex {
  const [n, k] = [asWhole(top), asWhole(bottom)];
  if (k === undefined) throw UNDEFINED;
  if (k < 0n || (n !== undefined && n >= 0n && k > n)) return ZERO;
  if (n !== undefined) {
    const count = n >= 0n && n - k < k ? n - k : k;
    return fromReal(ratio(fallingProduct(n, count) / fallingProduct(count, count)));
  }
  let product = scale(ONE, invert(ratio(fallingProduct(k, k))));
  for (let j = 0n; j < k; j++) product = multiply(product, subtract(top, fromWhole(j)));
  return product;
}
