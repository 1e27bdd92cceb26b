import { describe, expect, it } from 'vitest';
import { compare, complexValue, isReal, rationalValue } from '../../src/math/measure.js';
import { fromDecimal, powerOfTen } from '../../src/math/rational.js';
import MPMATH_VALUES from './precise/mpmath-values.json' with { type: 'json' };
import { written } from './precise/written.js';

describe('complexValue', () => {
  it('agrees with mpmath to 49 digits for every function, on and off the branch cuts', () => {
    const misses = MPMATH_VALUES.filter(([formula = '', ...parts]) => {
      const { re, im } = complexValue(written(formula));
      return parts.map(fromDecimal).some((part, k) =>
        part
          .sub(k === 0 ? re : im)
          .abs()
          .gt(part.abs().mul(powerOfTen(-49))),
      );
    });
    expect(misses).toEqual([]);
  });

  it.each([
    ['(1+2*i)/(3-i)', '1/10', '7/10'],
    ['cos(pi/3)/3', '1/6', '0'],
    ['(1+sqrt(2))*(1-sqrt(2))/7', '-1/7', '0'],
    ['exp(i*pi/2)', '0', '1'],
    ['(3^200+1)/7-3^200/7', '1/7', '0'],
    ['(sqrt(2)*10^80+1/3)-sqrt(2)*10^80', '1/3', '0'],
  ])('is exact for %s', (formula, re, im) => {
    const value = complexValue(written(formula));
    expect([value.re.toFraction(), value.im.toFraction()]).toEqual([re, im]);
  });

  it('keeps its digits through a cancellation', () => {
    // 1 - cos x = x²/2 - x⁴/24 + ...
    expect(rationalValue(written('1-cos(10^-60)')).equals(fromDecimal('5e-121'))).toBe(true);
  });

  it.each(['1/0', 'ln(sin(pi))', 'inf', 'x'])('refuses %s', (formula) => {
    expect(() => complexValue(written(formula))).toThrow(expect.objectContaining({ name: 'UserError' }));
  });
});

describe('compare', () => {
  it.each([
    ['1/3', '0.3333', 1],
    ['sqrt(2)*sqrt(3)', 'sqrt(6)', 0],
    ['1', '1+exp(-1000)', -1],
    ['e^pi', 'pi^e', 1],
    ['10^400', 'inf', -1],
    ['-inf', '-10^400', -1],
    ['inf', 'inf', 0],
    ['inf', '-inf', 1],
    ['1/(1+exp(-1000)-1)', '0', 1],
  ])('%s against %s is %d', (a, b, order) => expect(compare(written(a), written(b))).toBe(order));

  it('refuses a complex number', () => {
    expect(isReal(written('sqrt(-2)'))).toBe(false);
    expect(() => compare(written('sqrt(-2)'), written('0'))).toThrow('complex');
  });
});
