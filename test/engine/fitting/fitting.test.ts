import fc from 'fast-check';
import { expect, it } from 'vitest';
import { censusPair, leastSquares, logisticCurve, logisticFit } from '../../../src/engine/fitting/index.js';
import { toDouble } from '../../../src/math/double.js';
import { fraction, integer, ONE, ZERO } from '../../../src/math/nodes.js';

it('leaves residuals that are orthogonal to 1 and to x', () => {
  const point = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }));
  fc.assert(
    fc.property(fc.uniqueArray(point, { minLength: 2, selector: ([x]) => x }), (points) => {
      const line = leastSquares(
        points.map(([x]) => integer(x)),
        points.map(([, y]) => integer(y)),
      );
      const [slope, intercept] = [toDouble(line.slope), toDouble(line.intercept)];
      for (const power of [0, 1])
        expect(points.reduce((sum, [x, y]) => sum + x ** power * (y - intercept - slope * x), 0)).toBeCloseTo(0, 6);
    }),
  );
});

it('refuses data that determine no fit', () => {
  expect(() => leastSquares([ONE, ONE], [ZERO, ONE])).toThrow('same x');
  expect(() => censusPair([ONE])).toThrow('two censuses');
  const speeding = logisticFit({ years: [0, 1, 2, 3].map(integer), populations: [10, 12, 20, 60].map(integer) });
  expect(speeding.levelsOff).toBe(false);
  expect(() => speeding.K).toThrow('no logistic curve fits');
});

it('knows which shares of K a curve from above passes', () => {
  const falling = logisticCurve(ONE, integer(100), ZERO, integer(200));
  expect(toDouble(falling.timeToShare(fraction(3, 2)))).toBeCloseTo(Math.log(1.5), 12);
  expect(() => falling.timeToShare(fraction(9, 10))).toThrow('never reaches');
});
