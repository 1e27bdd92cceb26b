import fc from 'fast-check';
import { all, type BigNumber, create } from 'mathjs';
import { describe, expect, it } from 'vitest';
import { compileConstant } from '../../../src/math/precise/compile.js';
import { bitBound, nearSquareRoot } from '../../../src/math/precise/integers.js';
import { decide } from '../../../src/math/precise/precision.js';
import { written } from './written.js';

const math = create(all ?? {}, { number: 'BigNumber', precision: 160, relTol: 1e-150, absTol: 1e-300 });
const big = (value: bigint | number): BigNumber => math.bignumber(String(value));

const leaf = fc
  .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: 1, max: 997 }))
  .map(([n, d]) => `(${n}/${d}+pi)`);
const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.tuple(tie('formula'), fc.constantFrom('+', '*', '/'), tie('formula')).map(([a, sign, b]) => `(${a}${sign}${b})`),
    fc
      .tuple(
        fc.constantFrom(
          'sin(#)',
          'cos(#)',
          'atan(#)',
          'exp(9*atan(#))',
          'ln(abs(#))',
          'sqrt(abs(#))',
          '(#)^3',
          'asinh(#)',
        ),
        tie('formula'),
      )
      .map(([shape, inside]) => shape.replace('#', inside)),
  ),
}));

describe('a ball', () => {
  it('holds the true value, and is tight', () => {
    fc.assert(
      fc.property(formula, (text) => {
        const value = decide(compileConstant(written(text)));
        if (typeof value !== 'object' || value.re.isExact) return fc.pre(false);
        const { mid, radius, exponent } = value.re;
        const truth: BigNumber = math.evaluate(text.replaceAll('ln', 'log'));
        expect(truth.div(big(2).pow(exponent)).minus(big(mid)).abs().lte(big(radius))).toBe(true);
        expect(bitBound(mid) - bitBound(radius)).toBeGreaterThan(150);
      }),
      { numRuns: 100 },
    );
  });
});

describe('whole numbers', () => {
  const anySize = fc
    .tuple(fc.bigInt({ min: 1n, max: 1n << 200n }), fc.bigInt({ min: 0n, max: 5000n }), fc.constantFrom(0n, 1n))
    .map(([n, shift, less]) => ((n + 1n) << shift) - less);

  it('have a length within one of bitBound', () => {
    fc.assert(fc.property(anySize, (n) => [0, 1].includes(bitBound(n) - n.toString(2).length)));
  });

  it('have a square root within one of nearSquareRoot', () => {
    fc.assert(
      fc.property(anySize, (n) => {
        const root = nearSquareRoot(n);
        return (root - 1n) ** 2n <= n && n <= (root + 1n) ** 2n;
      }),
    );
  });
});
