import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markAnswer, previewAnswer, readAnswer, shapeOf } from '../../src/answers/index.js';
import { LANGUAGES } from '../../src/common/language.js';
import { toDouble } from '../../src/math/double.js';
import type { Expr } from '../../src/math/expression.js';
import { asWritten, E, fraction, HALF, integer, MINUS_ONE, numeral, PI, symbol } from '../../src/math/nodes.js';
import { toTex, toText } from '../../src/math/print.js';
import { substitute } from '../../src/math/rewrite.js';
import { exact, near } from './cases.js';
import { KEYS, PROPERTIES } from './keys.js';

const language = fc.constantFrom(...LANGUAGES);
const small = fc.integer({ min: 1, max: 40 });
const decimal = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.integer({ min: -12, max: 12 }))
  .map(([digits, exponent]) => numeral(`${digits}e${exponent}`));
const positive = fc.oneof(
  small.map(integer),
  fc.tuple(small, small).map(([a, b]) => fraction(a, b)),
  small.map((k) => numeral(`${k}.125`)),
  fc.constantFrom(PI, E, symbol('x')),
);

/** Positive for positive x, so that doubles check it with no cancellation. */
const { formula } = fc.letrec<{ formula: Expr }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    positive,
    fc.tuple(tie('formula'), tie('formula')).map((terms) => asWritten.add(...terms)),
    fc.tuple(tie('formula'), tie('formula')).map((factors) => asWritten.multiply(...factors)),
    fc
      .tuple(tie('formula'), fc.constantFrom(MINUS_ONE, HALF, integer(2), fraction(-2, 3)))
      .map(([base, exponent]) => asWritten.power(base, exponent)),
    fc
      .tuple(fc.constantFrom('atan', 'abs', 'asinh'), tie('formula'))
      .map(([name, argument]) => asWritten.call(name, argument)),
  ),
}));

test('a formula printed in either language, as text or TeX, reads back as itself', () => {
  const evaluate = (expr: Expr): number => toDouble(substitute(expr, { x: numeral('1.7') }, asWritten));
  fc.assert(
    fc.property(formula, language, fc.constantFrom(toText, toTex), (expr, lang, print) => {
      const read = readAnswer(exact('formula', 'x'), print(expr, lang), lang) as Expr;
      expect(evaluate(read) / evaluate(expr)).toBeCloseTo(1, 9);
    }),
    { numRuns: 100 },
  );
});

test('a list of decimals printed in either language reads back exactly', () => {
  fc.assert(
    fc.property(
      fc.array(decimal, { minLength: 1, maxLength: 6 }),
      language,
      fc.constantFrom('; ', ', ', ' ', '\n'),
      (items, lang, separator) => {
        const key = exact('sequence', `[${items.map((item) => toText(item)).join(', ')}]`);
        expect(markAnswer(key, items.map((item) => toText(item, lang)).join(separator), { lang }).status).toBe(
          'correct',
        );
      },
    ),
    { numRuns: 100 },
  );
});

test('an answer rewritten by an identity keeps its verdict', () => {
  const identity = fc.constantFrom<(text: string) => string>(
    (a) => `(2(${a}) + 6)/2 - 3`,
    (a) => `((${a}) + 1)^2 - (${a})^2 - (${a}) - 1`,
    (a) => `(${a})(sin^2 n + cos^2 n)`,
    (a) => `-(n - (${a})) + n`,
  );
  fc.assert(
    fc.property(small, small, fc.boolean(), identity, (a, b, isRight, rewritten) => {
      const answer = rewritten(`${a}*2^n + ${isRight ? b : b + 1}n`);
      expect(markAnswer(exact('formula', `${a}*2^n + ${b}*n`), answer, { lang: 'en' }).status).toBe(
        isRight ? 'correct' : 'incorrect',
      );
    }),
    { numRuns: 16 },
  );
});

test('an answer on the edge of the tolerance is right, and one just past it is wrong', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n, max: 10n ** 30n }), fc.constantFrom(1n, -1n), language, (key, side, lang) => {
      const edge = key * (1_000_000n + side * 1000n);
      const status = (millionths: bigint): string =>
        markAnswer(near('number', String(key)), toText(numeral(`${millionths}e-6`), lang), { lang }).status;
      expect([status(edge), status(edge + side)]).toEqual(['correct', 'incorrect']);
    }),
  );
});

test('any string at all gets a verdict and a preview', () => {
  const pieces =
    String.raw`1 2 0 1,5 1.618 000 , , ; . ( ) ( ) [ ] { } | + - * / ^ _ = < > ≤ ± ! % ° n x y(n) P_n e i pi inf sin log sqrt binomial \frac \sqrt mil anos ou U R ∈ ² ₁ Δ ' : ∅`.split(
      ' ',
    );
  const soup = fc.array(fc.constantFrom(...pieces, ' ', ' ', '\n'), { maxLength: 12 }).map((each) => each.join(''));
  fc.assert(
    fc.property(
      fc.constantFrom(...KEYS),
      fc.oneof(soup, soup, fc.string({ unit: 'binary' })),
      language,
      (key, answer, lang) => {
        const {
          status,
          score,
          code,
          message,
          position = -1,
          readAs,
        } = markAnswer(key, answer, { lang, properties: PROPERTIES });
        expect(score >= 0 && score <= 1).toBe(true);
        if (status === 'invalid')
          expect(Boolean(code && message) && position >= 0 && position <= answer.length).toBe(true);
        else if (status !== 'blank') expect(readAs).toBeTruthy();
        expect(previewAnswer(shapeOf(key), answer, lang).status === 'blank').toBe(status === 'blank');
      },
    ),
    { numRuns: 600 },
  );
});
