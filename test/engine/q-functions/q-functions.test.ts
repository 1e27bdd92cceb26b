import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  qAlgebra,
  qDifference,
  qExp,
  qExponential,
  qLog,
  qLogarithm,
  qProduct,
  qQuotient,
} from '../../../src/engine/q-functions/index.js';
import { toDouble } from '../../../src/math/double.js';
import { fraction } from '../../../src/math/nodes.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';

const index = fc.integer({ min: -8, max: 8 }).map((k) => fraction(k, 4));
const nearOne = fc.integer({ min: 90, max: 110 }).map((k) => fraction(k, 100));

describe('the q-functions', () => {
  it("give Martinez's generalised Euler numbers", () => {
    const numbers = ['3', '1/5', '0', '-1/4'].map((q) => toDouble(qExponential(parse(q), parse('0')).eulerNumber));
    expect(numbers).toEqual([1.58740105197, 2.48832, Math.E, 3.16049382716].map((value) => expect.closeTo(value, 10)));
  });

  it('are inverse to each other and obey their product and quotient rules', () => {
    fc.assert(
      fc.property(index, nearOne, nearOne, (q, a, b) => {
        const [logA, logB] = [qLog(q, a), qLog(q, b)];
        expect(toDouble(qExp(q, logA))).toBeCloseTo(toDouble(a), 10);
        expect(toDouble(qLog(q, qProduct(q, a, b)))).toBeCloseTo(toDouble(logA) + toDouble(logB), 10);
        expect(toDouble(qLog(q, qQuotient(q, a, b)))).toBeCloseTo(toDouble(logA) - toDouble(logB), 10);
        expect(toDouble(qExp(q, qDifference(q, logA, logB)))).toBeCloseTo(toDouble(a) / toDouble(b), 10);
      }),
      { numRuns: 40 },
    );
  });

  it('cut the exponential off at zero on either side', () => {
    expect([qExp(parse('1/2'), parse('-3')), qExp(parse('-1/2'), parse('2'))].map((each) => toText(each))).toEqual([
      '0',
      '0',
    ]);
  });

  it('refuse arguments outside their domains', () => {
    expect(() => qLogarithm(parse('2'), parse('0'))).toThrow('positive argument');
    expect(() => qAlgebra(parse('-1/2'), parse('1'), parse('2'))).toThrow('1 + q b = 0');
    expect(() => qAlgebra(parse('1'), parse('1'), parse('3'))).toThrow('a^q - b^q + 1 > 0');
  });

  it('explain the ordinary case q = 0 too', () => {
    const [q, a] = [parse('0'), parse('2')];
    const steps = [qLogarithm(q, a), qExponential(q, a), qAlgebra(q, a, a)].flatMap((each) => each.steps('en'));
    expect(steps.map(({ body }) => body).join(' ')).toContain('e^{2} \\approx 7.38906');
  });
});
