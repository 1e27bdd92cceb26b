// Complex numbers together with the infinities. Whatever has no plain meaning, such as inf - inf, is undefined.
import type { FunctionName } from '../expression.js';
import { binomial, factorial } from './combinatorics.js';
import type { Complex } from './complex.js';
import * as complex from './complex.js';
import { FUNCTIONS } from './functions.js';
import { sign, UNDEFINED } from './real.js';

export type Infinite = 'inf' | '-inf';
/** A pole is the factorial of a negative whole number: it is no value, but one over it is 0. */
export type Extended = Complex | Infinite | 'pole';

export function finite(value: Extended): Complex {
  if (typeof value === 'string') throw UNDEFINED;
  return value;
}

/** For a real or infinite value. */
function signOf(value: Extended): number {
  if (value === 'inf' || value === '-inf') return value === 'inf' ? 1 : -1;
  if (value === 'pole' || !complex.isReal(value)) throw UNDEFINED;
  return sign(value.re);
}

export function add(a: Extended, b: Extended): Extended {
  if (typeof a !== 'string') return typeof b === 'string' ? add(b, a) : complex.add(a, b);
  if (a === 'pole' || (typeof b === 'string' ? b !== a : !complex.isReal(b))) throw UNDEFINED;
  return a;
}

export function multiply(a: Extended, b: Extended): Extended {
  if (typeof a !== 'string') return typeof b === 'string' ? multiply(b, a) : complex.multiply(a, b);
  if (typeof b !== 'string' && complex.isZero(b)) throw UNDEFINED;
  if (a === 'pole' || b === 'pole') return 'pole';
  return signOf(a) === signOf(b) ? 'inf' : '-inf';
}

export function infinitePower(base: Infinite | 'pole', exponent: Extended): Extended {
  const direction = signOf(exponent);
  if (direction < 0) return complex.ZERO;
  if (direction === 0) throw UNDEFINED;
  if (base !== '-inf') return base;
  const count = complex.asWhole(finite(exponent));
  if (count === undefined) throw UNDEFINED;
  return count % 2n === 0n ? 'inf' : '-inf';
}

export function call(name: FunctionName, x: Extended, y: Extended | undefined): Extended {
  if (name === 'binomial') return binomial(finite(x), finite(y ?? 'pole'));
  if (name === 'abs' && (x === 'inf' || x === '-inf')) return 'inf';
  if (name !== 'factorial') return FUNCTIONS[name](finite(x));
  const n = complex.asWhole(finite(x));
  if (n === undefined) throw UNDEFINED;
  return n < 0n ? 'pole' : factorial(n);
}
