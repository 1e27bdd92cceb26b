import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { closeEnough, valueKind, WorkLimitError, withWorkBudget } from '../../../src/answers/judge/index.js';
import type { Tolerance } from '../../../src/answers/types.js';
import { written } from '../../math/precise/written.js';

const close = (value: string, key: string, tolerance?: Tolerance): boolean =>
  closeEnough(written(value), written(key), tolerance);

describe('exact comparison', () => {
  it.each([
    ['4^1000', '2^2000'],
    ['sin(pi)', '0'],
    ['sin(10^100*pi)', '0'],
    ['sqrt(11+6*sqrt(2))', '3+sqrt(2)'],
    ['(sqrt(2)*10^80+1)-sqrt(2)*10^80', '1'],
    ['exp(i*pi)', '-1'],
    ['(-8)^(1/3)', '-2'],
    ['(-8)^(2/3)', '4'],
    ['0^0', '1'],
    ['floor(ln(8)/ln(2))', '3'],
    ['ceil(sqrt(2)^2)', '2'],
    ['floor(sqrt(2)^2-10^-90)', '1'],
    ['sign(sin(pi))', '0'],
    ['sign(exp(-1000))', '1'],
    ['binomial(3,5)', '0'],
    ['binomial(3,-1)', '0'],
    ['binomial(-2,3)', '-4'],
    ['binomial(1/2,2)', '-1/8'],
    ['1/(2*factorial(-3))', '0'],
    ['factorial(sqrt(3)^2)', '6'],
    ['(-1)^(10^100+1)', '-1'],
    ['i^(10^50+1)', 'i'],
    ['4*atan(1/5)-atan(1/239)', 'pi/4'],
    ['-(-inf)', 'inf'],
    ['1/inf', '0'],
    ['9^200000', '3^400000'],
    ['(1+sqrt(2))^500*(sqrt(2)-1)^500', '1'],
    ['ln(exp(10^-200))', '10^-200'],
    ['0^sqrt(2)', '0'],
    ['(-1)^(ln(9)/ln(3))', '1'],
  ])('%s is %s', (value, key) => expect(close(value, key)).toBe(true));

  it.each([
    ['2^2000+1', '2^2000'],
    ['sqrt(2)*10^80+1', 'sqrt(2)*10^80'],
    ['1e-12', '0'],
    ['exp(-1000)', '0'],
    ['1+exp(-1000)', '1'],
    ['cos(10^-80)', '1'],
    ['sin(10^-80)', '10^-80'],
    ['tanh(500)', '1'],
    ['sqrt(10^200+1)', '10^100'],
    ['atan(10^90)', 'pi/2'],
    ['exp(pi*sqrt(163))', '262537412640768744'],
    ['(1+sqrt(2))^500', '(1+sqrt(2))^500+(1-sqrt(2))^500'],
    ['sinh(10^-200)', '0'],
    ['(1+10^-100)^sqrt(2)', '1'],
    ['(2^3000+1)*pi', '2^3000*pi'],
    ['0/0', '1'],
    ['-inf', 'inf'],
    ['10^400', 'inf'],
  ])('%s is not %s', (value, key) => expect(close(value, key)).toBe(false));
});

describe('tolerances', () => {
  it.each<[string, string, Tolerance, boolean]>([
    ['1.1', '1', { absolute: 0.1 }, true],
    ['1.1000001', '1', { absolute: 0.1 }, false],
    ['-101', '-100', { relative: 0.01 }, true],
    ['1.05*pi', 'pi', { relative: 0.05 }, true],
    ['1.05*pi+10^-70', 'pi', { relative: 0.05 }, false],
    ['0', '1e-12', { relative: 0.001 }, false],
    ['0', 'exp(-1000)', { relative: 0.5 }, false],
    ['0.001', '0', { relative: 0.1, absolute: 0.001 }, true],
    ['3.3+4.4*i', '3+4*i', { relative: 0.1 }, true],
    ['3.31+4.4*i', '3+4*i', { relative: 0.1 }, false],
    ['0.13', 'sqrt(2)^2/16', { decimals: 2 }, true],
    ['-0.13', '-1/8', { decimals: 2 }, true],
    ['0.12', '1/8', { decimals: 2 }, false],
    ['1000', '999', { significant: 2 }, true],
    ['9.5', '10', { significant: 2 }, false],
    ['1.15e602', '2^2000', { significant: 3 }, true],
    ['1.97e434', 'exp(1000)', { significant: 3 }, true],
    ['0.5+0.87*i', 'exp(i*pi/3)', { decimals: 2 }, true],
    ['inf', '1', { relative: 0.5 }, false],
    ['1', 'tanh(10^6)', { relative: 0.001 }, true],
  ])('%s for %s within %o: %s', (value, key, tolerance, verdict) => expect(close(value, key, tolerance)).toBe(verdict));

  it('keeps the boundary inside and anything past it outside', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 2, max: 999 }),
        fc.integer({ min: 1, max: 99 }),
        fc.integer({ min: 3, max: 200 }),
        (k, percent, digits) => {
          const [key, tolerance] = [`ln(${k})`, { relative: percent / 100 }];
          expect(close(`${key}*(1+${percent}/100)`, key, tolerance)).toBe(true);
          expect(close(`${key}*(1+${percent}/100)+10^-${digits}`, key, tolerance)).toBe(false);
        },
      ),
    );
  });

  it('blames an undefined key on its author', () =>
    expect(() => close('1', '1/sin(pi)')).toThrow('the key is undefined'));
});

describe('valueKind', () => {
  it.each([
    ['(1+i)*(1-i)', 'real'],
    ['exp(i*pi)', 'real'],
    ['sqrt(-2)', 'complex'],
    ['1+i*exp(-1000)', 'complex'],
    ['-inf', 'infinite'],
    ...[
      '0/0',
      'inf-inf',
      '0*inf',
      'ln(0)',
      'tan(pi/2)',
      'factorial(-1)',
      'factorial(1/2)',
      '1/(1/0)',
      'floor(i)',
      '0^-1',
      'atanh(1)',
    ].map((text) => [text, 'undefined']),
  ])('%s is %s', (text = '', kind) => expect(valueKind(written(text))).toBe(kind));
});

describe('the budget', () => {
  it.each([
    '9^9^9^9',
    '9^9^9',
    'factorial(10^9)',
    'sin(10^10^9)',
    'sin(10^10^6)',
    'binomial(10^9,10^8)',
    'exp(exp(100))',
    'floor(pi^10^6)',
    '1+2^-(10^7)',
  ])('refuses %s', (text) => expect(() => close(text, '1')).toThrow(WorkLimitError));

  it('is shared inside withWorkBudget, and runs out at the same call every time', () => {
    const callsAfforded = (): number => {
      let calls = 0;
      const spendAll = (): void => {
        for (; calls < 1e5; calls++) close('sin(1)+exp(-2000)', 'sin(1)');
      };
      expect(() => withWorkBudget(spendAll)).toThrow(WorkLimitError);
      return calls;
    };
    const first = callsAfforded();
    expect(first).toBeGreaterThan(1);
    expect(callsAfforded()).toBe(first);
    expect(close('2+2', '4')).toBe(true);
  });
});
