// The named functions of one complex argument, but for the factorial, which has poles.
import type { FunctionName } from '../expression.js';
import * as complex from './complex.js';
import { add, type Complex, divide, fromReal, I, invert, ln, multiply, negate, ONE, subtract } from './complex.js';
import * as elementary from './elementary.js';
import * as real from './real.js';

type ComplexFunction = (z: Complex) => Complex;

const half: ComplexFunction = (z) => complex.scale(z, real.HALF);
const timesI: ComplexFunction = (z) => multiply(z, I);
const overI: ComplexFunction = (z) => negate(timesI(z));

function sinh(z: Complex): Complex {
  const growth = complex.exp(z);
  return half(subtract(growth, invert(growth)));
}

function cosh(z: Complex): Complex {
  const growth = complex.exp(z);
  return half(add(growth, invert(growth)));
}

function tanh(z: Complex): Complex {
  const growth = complex.exp(add(z, z));
  return divide(subtract(growth, ONE), add(growth, ONE));
}

function sin(z: Complex): Complex {
  return complex.isReal(z) ? fromReal(elementary.sin(z.re)) : overI(sinh(timesI(z)));
}

function cos(z: Complex): Complex {
  return complex.isReal(z) ? fromReal(elementary.cos(z.re)) : cosh(timesI(z));
}

function asinh(z: Complex): Complex {
  if (real.sign(z.re) < 0) return negate(asinh(negate(z)));
  return ln(add(z, complex.squareRoot(add(multiply(z, z), ONE))));
}

function acosh(z: Complex): Complex {
  return ln(add(z, multiply(complex.squareRoot(add(z, ONE)), complex.squareRoot(subtract(z, ONE)))));
}

function atanh(z: Complex): Complex {
  return half(subtract(ln(add(ONE, z)), ln(subtract(ONE, z))));
}

function asin(z: Complex): Complex {
  return overI(asinh(timesI(z)));
}

function acos(z: Complex): Complex {
  return subtract(fromReal(elementary.halfPi()), asin(z));
}

function atan(z: Complex): Complex {
  return complex.isReal(z) ? fromReal(elementary.atan(z.re)) : overI(atanh(timesI(z)));
}

function floor(z: Complex): Complex {
  if (!complex.isReal(z)) throw real.UNDEFINED;
  return complex.fromWhole(real.floor(z.re));
}

function sign(z: Complex): Complex {
  return complex.isReal(z) ? complex.fromWhole(real.sign(z.re)) : divide(z, fromReal(complex.modulus(z)));
}

export const FUNCTIONS: Readonly<Record<Exclude<FunctionName, 'factorial' | 'binomial'>, ComplexFunction>> = {
  ...{ ln, sign, floor, sin, cos, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh },
  log10: (z) => divide(ln(z), ln(complex.fromWhole(10))),
  abs: (z) => fromReal(complex.modulus(z)),
  ceil: (z) => negate(floor(negate(z))),
  tan: (z) => divide(sin(z), cos(z)),
  cot: (z) => divide(cos(z), sin(z)),
  sec: (z) => invert(cos(z)),
  csc: (z) => invert(sin(z)),
  acot: (z) => (complex.isZero(z) ? fromReal(elementary.halfPi()) : atan(invert(z))),
  asec: (z) => acos(invert(z)),
  acsc: (z) => asin(invert(z)),
  coth: (z) => divide(cosh(z), sinh(z)),
  sech: (z) => invert(cosh(z)),
  csch: (z) => invert(sinh(z)),
  acoth: (z) => atanh(invert(z)),
  asech: (z) => acosh(invert(z)),
  acsch: (z) => asinh(invert(z)),
};
