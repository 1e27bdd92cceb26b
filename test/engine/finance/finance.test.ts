import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  assetTransfers,
  flooredReturns,
  loanAtRate,
  loanWithPayment,
  portfolio,
  randomReturns,
} from '../../../src/engine/finance/index.js';
import { coin } from '../../../src/engine/finance/simulation.js';
import { toDouble } from '../../../src/math/double.js';
import { fraction, integer, numeral, ZERO } from '../../../src/math/nodes.js';

const gamble = (up: string, down: string, chance: string) => ({
  up: numeral(up),
  down: numeral(down),
  chance: numeral(chance),
});

describe('loans', () => {
  it('clears the debt with its payment, and finds the rate again from it', () => {
    fc.assert(
      fc.property(fc.integer({ min: -50, max: 100 }), fc.integer({ min: 1, max: 36 }), (thousandths, periods) => {
        const { payment } = loanAtRate(integer(1000), fraction(thousandths, 1000), periods);
        let debt = 1000;
        for (let n = 0; n < periods; n++) debt = debt * (1 + thousandths / 1000) - toDouble(payment);
        expect(debt).toBeCloseTo(0, 4);
        expect(toDouble(loanWithPayment(integer(1000), payment, periods).rate)).toBeCloseTo(thousandths / 1000, 12);
      }),
    );
  });

  it('refuses a rate of -100% and a loan with no payments', () => {
    expect(() => loanAtRate(integer(1), integer(-1), 3)).toThrow('above -100%');
    expect(() => loanAtRate(integer(1), ZERO, 0)).toThrow('number of payments');
  });
});

describe('simulation', () => {
  // The expected values come from NumPy's Mersenne Twister with the same seed.
  it('keeps its stream', () => {
    const toss = coin(0.5, 1);
    expect(Array.from({ length: 40 }, () => Number(toss())).join('')).toBe('0111100111001100000010111111011011110111');
    const { simulation } = randomReturns(gamble('1.5', '0.6', '0.5'), 20);
    expect(simulation.logMean).toBeCloseTo(-1.09621267561041, 10);
    expect(simulation.logDeviation).toBeCloseTo(2.02484449258587, 10);
    expect(simulation.losingShare).toBe(0.7565);
  });

  it.each([20, 900])('draws a histogram of area 1 for %i periods', (periods) => {
    const { histogram } = randomReturns(gamble('1.2', '0.9', '0.4'), periods).simulation;
    const width = (histogram[1]?.[0] ?? 0) - (histogram[0]?.[0] ?? 0);
    expect(histogram.reduce((area, [, density]) => area + density * width, 0)).toBeCloseTo(1, 10);
  });

  it('finds the tail of a walk that doubles or halves', () => {
    // Balancing the flows between neighbouring levels gives P(g >= 2^k) = (p/(1 - p))^k, here 4^-k.
    const { tail, tailExponent } = flooredReturns(gamble('2', '0.5', '0.2'), integer(1));
    expect(toDouble(tailExponent)).toBeCloseTo(2, 12);
    for (const [level, share] of tail.slice(0, 9)) expect(share * 4 ** Math.ceil(Math.log2(level))).toBeCloseTo(1, 0.5);
  });

  it('has no tail exponent without a downward drift', () => {
    expect(() => flooredReturns(gamble('2', '0.5', '0.5'), integer(1))).toThrow('negative mean logarithm');
  });
});

it('creates no money by transfers', () => {
  const shares = fc.array(
    fc.integer({ min: 0, max: 30 }).map((k) => fraction(k, 100)),
    { minLength: 3, maxLength: 3 },
  );
  const none = [ZERO, ZERO, ZERO];
  fc.assert(
    fc.property(fc.tuple(shares, shares, shares), (moves) => {
      const { total } = portfolio(assetTransfers(none, moves).matrix, [100, 20, 3].map(integer), none, 4);
      expect(toDouble(total)).toBe(123);
    }),
  );
});
