import { describe, expect, test } from 'vitest';
import { markAnswer, printKey } from '../../src/answers/index.js';
import type { AnswerKey, Printed } from '../../src/answers/types.js';
import { toDouble } from '../../src/math/double.js';
import type { Expr } from '../../src/math/expression.js';
import { exact, marks, NEAR, near } from './cases.js';

const tex = String.raw;

describe('formula', () => {
  marks(exact('formula', '3*n*2^n'), 'pt-BR', {
    correct: [
      ...[
        '3n2^n',
        '3n·2ⁿ',
        '3.n.2^n',
        '3 n 2^n',
        '2^n 3n',
        '2^n(3n)',
        '3n2**n',
        '3n*2^{n}',
        '6n2ⁿ⁻¹',
        '3n x 2^n',
        tex`3n \cdot 2^{n}`,
        '3𝑛2^𝑛',
        '[3n](2)^n',
      ],
      ...[
        'y_n = 3n2^n',
        'P[n] = 3n2^n',
        'yₙ=3n2^n',
        'yn = 3n2^n',
        'y(n) = 3n2^n.',
        '3n2^n, n ≥ 0',
        '3n2^n para n = 0, 1, 2, ...',
        '3n2^n (n ≥ 0)',
        '3n2^n, n ∈ N',
      ],
      ...[
        '3n2^n células',
        'y(n) = 6n2^(n-1) = 3n2^n',
        'y(n) = a n 2^n = 3n2^n',
        '3n2^n +-0',
        '3n\n*2^n',
        '3n2^n para todo n',
        '3n2^n, para todo n',
        '3n2^n se n >= 0',
      ],
    ],
    'invalid unknown-name': ['3N2^N', '3k2^k', '3n2^n + C', 'y(n-1) + 3'],
    'invalid shifted-label': ['y(n+1) = 3n2^n', 'y_{n+1} = 3n2^n'],
    'invalid several-answers': ['3n2^n ou 2^n', '3n2^n; 2^n', '±3n2^n', '3n2^n, 2^n', 'y(n) = 2^n, y(n) = 3n2^n'],
    'invalid chain-disagrees': ['2^n = 3n2^n', 'y(n) = 2^n = 3n2^n'],
  });
  marks(exact('formula', '4*3^n'), 'pt-BR', {
    correct: ['4.(3)^n', '4 . 3^n', '4x3^n'],
    'invalid needs-times-sign': ['4.3^n'],
    invalid: ['4 3^n'],
  });
  marks(exact('formula', '4.3^n'), 'pt-BR', { correct: ['4.3^n', '4,3^n'] });
  marks(near('formula', '20500*1.015^n - 20000'), 'pt-BR', {
    correct: ['20.500*1.015^n - 20.000', '20500.1,015^n - 20000', '20.500(1 + 1,5%)^n - 20 mil'],
  });
  marks(exact('formula', '100*exp(-t/2)'), 'en', {
    correct: [
      '100e^(-0.5t)',
      '100 exp(-t/2)',
      '100e^{-t/2}',
      '100/e^(t/2)',
      'S(t) = 100ℯ^(−t/2)',
      tex`100\,\mathrm{e}^{-\frac{t}{2}}`,
      '100 EXP(-.5t)',
    ],
    'invalid needs-brackets': ['100e^-0.5t', '100e^-t/2', '100e^-0.5*t', '100e^-0.5 t'],
    incorrect: ['100e^-0.7t'],
  });
  marks(exact('formula', '1/(2*x)'), 'en', { 'invalid needs-brackets': ['1/2x'] });
  marks(exact('formula', 'x/2'), 'en', { correct: ['1/2x', '½x'] });
  marks(exact('formula', '1/((n + 1)*(n + 2))'), 'en', { 'invalid needs-brackets': ['1/(n+1)(n+2)'] });
  marks(exact('formula', 'cos(n*pi/2)'), 'en', {
    correct: ['cos(nπ/2)', 'cos(npi/2)', 'cos(90°n)', 'cos(90n°)'],
    'invalid needs-brackets': ['cos nπ/2'],
  });
  marks(exact('formula', 'sin(2*x)'), 'en', { correct: ['sin 2x', '2 sin x cos x', '2sinxcosx', '2sin(x)cos(x)'] });
  marks({ ...exact('formula', 'sin(x)^n'), variables: { x: 'real', n: 'natural' } }, 'en', {
    correct: ['sin^n x', 'sin^nx', 'sinⁿ(x)', tex`\sin^{n} x`],
  });
  marks(exact('formula', '2000*x'), 'en', { correct: ['2x10^3 x', '2x10^3', '2 × 10^3x'] });
  marks({ ...exact('formula', 'P0*(1 + r)^n'), variables: { P0: 'positive', r: 'positive', n: 'natural' } }, 'en', {
    correct: ['P0(1+r)^n', 'P_0 (1+r)^n', 'P(0)(1+r)^n', 'P₀(1+r)ⁿ', 'P(n) = P_{0}(1+r)^n'],
    'invalid unknown-name': ['P(1+r)^n', 'P1(1+r)^n'],
  });
  marks(
    { ...exact('formula', 'beta/(gamma + mu)'), variables: { beta: 'positive', gamma: 'positive', mu: 'positive' } },
    'en',
    {
      correct: ['R0 = β/(γ+μ)', 'β/(γ+µ)', tex`\frac{\beta}{\gamma+\mu}`],
    },
  );
  marks({ ...exact('formula', '(1 + i)^n'), variables: { i: 'positive', n: 'natural' } }, 'en', {
    correct: ['(i+1)^n'],
  });
});

describe('equation', () => {
  marks(exact('equation', 'lambda^2 - 5*lambda + 6 = 0'), 'pt-BR', {
    correct: [
      'x²-5x+6=0',
      'x(x-5) = -6',
      '(x-2)(x-3) = x² - 5x + 6 = 0',
      'r(r-5)+6=0',
      'p(λ) = λ² - 5λ + 6 = 0',
      tex`\lambda^{2}-5\lambda+6=0`,
      'Equação: m^2 + 6 = 5m.',
      '0,5t^2 - 2,5t + 3 = 0',
      'lambda**2 - 5lambda + 6 == 0',
      'det(A - λI) = λ² - 5λ + 6 = 0',
    ],
    incorrect: ['x² + 5x + 6 = 0', 'x² - 5y + 6 = 0'],
    'invalid not-an-equation': ['x² - 5x + 6', 'x² - 5x + 6 =', 'x = 2 = 3'],
    'invalid several-answers': ['x = 2 ou x = 3'],
  });
  marks(exact('equation', 'lambda^2 - 1 = 0'), 'en', { correct: ['x(x+1) = x + 1', 'x(x) = 1'] });
});

describe('recurrence', () => {
  marks(exact('recurrence', 'P(n+1) = 1.25*P(n) - 300'), 'pt-BR', {
    correct: [
      ...[
        'P[n+1] = 1,25P[n] - 300',
        'Pₙ₊₁ = 1,25Pₙ − 300',
        'P_(n+1) = 1,25 P_n - 300',
        'P_n = 1,25P_{n-1} - 300',
        'P(n+1) = 1,25Pn - 300',
        'P (n + 1) = 5P(n)/4 - 300',
      ],
      ...[
        'x(t+1) = 1,25x(t) - 300',
        'P(i+1) = 1,25P(i) - 300',
        'ΔP(n) = 25% P(n) - 300',
        'P(n+1) = P(n)(1 + 0,25) - 300',
        'P_{n+1} = 1,25P_n-300',
      ],
      ...[
        'P(n+1) = 1,25P(n) - 300, P(0) = 1000',
        'P(n+1) = 1,25P(n) - 300, com P0 = 1000',
        'P(n+1) = 1,25P(n) - 300; n ≥ 0',
        'P(n+1) = P(n) + 0,25P(n) - 300 = 1,25P(n) - 300',
      ],
    ],
    'invalid needs-brackets': ['P_n+1 = 1,25P_n - 300', 'Pn+1 = 1,25Pn - 300'],
    'invalid not-a-recurrence': ['P = 1,25P - 300'],
    'invalid not-an-equation': ['1,25P(n) - 300'],
    invalid: ['P(n+1) = 2P(n) = 1,25P(n) - 300'],
  });
  marks(exact('recurrence', 'x(n+1) = r*x(n)*(1 - x(n)/K)'), 'en', {
    correct: ['x_{n+1} = rx_n(1 - x_n/K)', 'x(n+1) = r(1 - x(n)/K)x(n)'],
  });
  marks(exact('recurrence', 'y(n+1) = y(n) + n*(n + 1)'), 'en', {
    correct: ['y(n+1) = y(n) + n(n+1)', 'y_{n+1} = y_n+n^2+n'],
  });
  marks(exact('recurrence', 'y(n+1) = (n + 1)*y(n)'), 'en', { correct: ['y_{n+1} = y_n(n+1)', 'y_n = ny_{n-1}'] });
  marks(exact('recurrence', 'y(n+1) = 2*y(n) + 1'), 'en', { correct: ['y_{n+1} = 2y_n+1'] });
  marks(exact('recurrence', 'L(n+1) = 2*L(n)'), 'en', { correct: ['L(n+1) = 2Ln'] });
});

describe('solutions', () => {
  const general = (equation: string): AnswerKey => ({ kind: 'general-solution', equation, tolerance: NEAR });
  marks(general('y(n+2) - 5*y(n+1) + 6*y(n) = 0'), 'pt-BR', {
    correct: [
      ...[
        'A2^n + B3^n',
        'C12^n + C23^n',
        'C_12^n + C_23^n',
        'c1 2^n + c2 3^n',
        'k₁2ⁿ + k₂3ⁿ',
        'α2^n + β3^n',
        'a.2^n + b.3^n',
        'C_{1}2^{n} + C_{2}3^{n}',
      ],
      ...[
        'A12^n + A23^n',
        'y(n) = A(2)^n + B(3)^n',
        'y_h(n) = c_a 2^n + c_b 3^n',
        'A2^n + B3^n, A, B ∈ ℝ',
        'A2^n + B3^n, com A e B constantes',
        'A x 2^n + B x 3^n',
      ],
      ...[
        "C2^n + C'3^n",
        'y(n) = y_h + y_p = A2^n + B3^n',
        'c1*2^n + c2*3^n',
        '2^n c1 + 3^n c2',
        'C1.2^n + C2.3^n',
        'C_1.2^n + C_2.3^n',
        'D*2^n + E*3^n',
        'c0*2^n + c1*3^n',
      ],
    ],
    partial: ['A2^n'],
    invalid: ['não sei', 'A2^n ou B3^n', 'qualquer coisa'],
  });
  marks(general('y(n+2) + y(n) = 0'), 'pt-BR', {
    correct: [
      'Acos(nπ/2) + Bsen(nπ/2)',
      'acos(nπ/2) + bsin(nπ/2)',
      'asen(nπ/2) + bcos(nπ/2)',
      'C1cos(nπ/2) + C2sin(nπ/2)',
      'Ai^n + B(-i)^n',
      'A cos(nπ/2 + φ)',
      'C1*cos(n*acos(0)) + C2*sin(n*acos(0))',
    ],
  });
  marks(general('y(n+2) - 4*y(n+1) + 4*y(n) = 0'), 'en', {
    correct: ['(A + Bn)2^n', 'C12^n + C2n2^n', '(c1 + c2n)2^n', 'a2^n + bn2^n', '(A + nB)2^n'],
  });
  marks(general('y(n+1) = 12*y(n)'), 'en', { correct: ['C12^n', 'A12^n'] });
  marks(general('y(n+1) = 1.5*y(n)'), 'pt-BR', { correct: ['C1,5^n', 'C1.5^n', 'C11,5^n', 'y(0)*1,5^n', 'y_0 1,5^n'] });
  marks({ kind: 'particular-solution', equation: 'y(t+1) - y(t) = 2' }, 'en', {
    correct: ['y_p(t) = 2t', '2t + C'],
    incorrect: ['2'],
  });
});

describe('choice', () => {
  const options = [
    { id: 'stable', wording: { en: 'stable', 'pt-BR': 'estável' } },
    { id: 'semi-stable', wording: { en: 'stable from one side', 'pt-BR': 'semi-estável' } },
    { id: 'unstable', wording: { en: 'unstable', 'pt-BR': 'instável' } },
  ];
  marks({ kind: 'choice', reference: 'semi-stable', options }, 'pt-BR', {
    correct: [
      'semi-stable',
      'b',
      'B',
      '(b)',
      'b)',
      'b.',
      'letra B',
      'opção b',
      'option b',
      'Semiestavel.',
      'Stable from one side',
      'b) semi-estável',
      '(b) semi-estável',
      'Resposta: b',
    ],
    incorrect: ['estável', 'c', 'unstable'],
    'invalid several-answers': ['a ou b', 'a, b'],
    'invalid unknown-option': ['d', 'não estável', 'a) semi-estável', 'b?'],
  });
  const signs = ['$r > 1$', '$r < 1$', '$r < -1$'].map((text, k) => ({ id: `case${k}`, wording: { en: text } }));
  marks({ kind: 'choice', reference: 'case1', options: signs }, 'en', {
    correct: ['r<1'],
    incorrect: ['r > 1', 'r < −1'],
  });
});

describe('example', () => {
  const isLarge = { description: 'It must exceed 3.', holds: (value: unknown) => toDouble(value as Expr) > 3 };
  const mark = (answer: string) => markAnswer(exact('example', '4'), answer, { lang: 'pt-BR', properties: [isLarge] });

  test('is judged by its properties, not by the reference', () => {
    expect(mark('r = 3,2').status).toBe('correct');
    expect(mark('3')).toMatchObject({ status: 'incorrect', code: 'property-fails', message: 'It must exceed 3.' });
    expect(mark('3 ou 4').status).toBe('invalid');
  });

  test('takes the length of a list from the reference', () => {
    const properties = [{ description: 'A pair.', holds: Array.isArray }];
    const markPair = (answer: string) => markAnswer(exact('example', '[1, 2]'), answer, { lang: 'pt-BR', properties });
    expect(markPair('(5,7)')).toMatchObject({ status: 'correct', readAs: '5, 7' });
    expect(markPair('1; 2; 3').code).toBe('wrong-length');
  });
});

describe('x as a name and as a times sign', () => {
  marks({ ...exact('formula', 'x0*2^n'), variables: { x0: 'real', n: 'natural' } }, 'en', { correct: ['2^n x0'] });
  marks(exact('recurrence', 'P(n+1) = 1.25*P(n)'), 'pt-BR', {
    correct: ['P(n+1) = 1,25 x P(n)', 'P(n+1) = 1,25xP(n)', 'x (n+1) = 1,25 x (n)', 'P(n+1) = P(n) + 25% de P(n)'],
  });
  marks(exact('recurrence', 'x(n+1) = x(n)^2'), 'en', { correct: ['x(n+1) = x^2(n)', 'x_{n+1} = x^2_n'] });
  marks(exact('formula', 'n*(n + 1)/2'), 'en', { correct: ['nCr(n+1, 2)'] });
});

describe('an infinite example', () => {
  test('is refused', () => {
    const properties = [{ description: 'Anything will do.', holds: () => true }];
    expect(markAnswer(exact('example', '4'), 'inf', { lang: 'en', properties }).status).toBe('invalid');
  });
});

test('a reading prints no idle factor of 1', () => {
  expect(markAnswer(exact('formula', '2^n'), '1/(n+1)*2^n', { lang: 'en' }).readAs).toBe('2^n/(n + 1)');
});

test('a long answer with many readings is refused, not marked wrong untried', () => {
  const answer = `log(2)${'+1.234'.repeat(20)}${'+n'.repeat(900)}`;
  expect(markAnswer(exact('formula', '2^n'), answer, { lang: 'pt-BR' }).code).toBe('too-much-work');
});

test('a reading is printed without multiplying out its roots', () => {
  const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97];
  const answer = `(1 + ${primes.map((prime) => `(1 + sqrt(${prime}))`).join('*')})*n`;
  expect(markAnswer(exact('formula', 'n'), answer, { lang: 'en' }).readAs).toBe(answer);
});

describe('a label that does arithmetic on the term', () => {
  const altered = ['P(n)^2', 'P(n)²', 'P_n^2', '(P(n))^2', 'P(n)/2', 'P[n]*0.5', '2P(n)', '1/P(n)', 'P(n) + 1'];
  const names = ['P(n)', 'y_n^{(p)}', 'y_n^(2)', 'y2(n)', 'f^2(n)', 'ln p(n)', 'R(n)/S(n)', 'K/2'];
  for (const [key, formula] of [
    [exact('formula', '3*2^n'), '3*2^n'],
    [{ kind: 'general-solution', equation: 'P(n+1) = 2*P(n)' }, 'A*2^n'],
  ] as const) {
    marks(key, 'en', {
      'invalid altered-label': altered.map((label) => `${label} = ${formula}`),
      correct: names.map((label) => `${label} = ${formula}`),
    });
  }
  marks(exact('number', '2'), 'en', { correct: ['R(n+1)/R(n) = 2', 'P(n)/2 = 2'] });
});

describe('an exponent that has lost its place', () => {
  marks(exact('equation', 'lambda^2 - lambda - 1 = 0'), 'en', {
    'invalid needs-power-sign': ['λ2-λ-1=0', 'r2 = r + 1'],
    incorrect: ['λ2+λ-1=0'],
  });
  marks(exact('equation', 'x^3 - 2*x^2 + 1 = 0'), 'en', { 'invalid needs-power-sign': ['x3 - 2x2 + 1 = 0'] });
  marks(exact('formula', 'n^2 + n'), 'en', { 'invalid needs-power-sign': ['n2 + n'], incorrect: ['n3 + n'] });
  marks(exact('formula', '2*n + 1'), 'en', { correct: ['n2 + 1'] });
});

describe('rounded solutions', () => {
  const solving = (kind: AnswerKey['kind'], equation: string): AnswerKey => ({ kind, equation, tolerance: NEAR });
  // The roots are ±i sqrt(5) and (-1 ± sqrt(13))/2, and 5^n/810 is a solution.
  const homogeneous =
    'a(-2.2360679774997897i)^n + b(2.2360679774997897i)^n + c(-2.3027756377319946)^n + d*1.3027756377319946^n';
  marks(solving('general-solution', 'y(n+4) + y(n+3) + 2*y(n+2) + 5*y(n+1) - 15*y(n) = 5^n'), 'en', {
    correct: [`0.0012345679012345679*5^n + ${homogeneous}`],
    incorrect: [`0.0012962962962962963*5^n + ${homogeneous}`],
  });
  // The roots are 1, 2 ± sqrt(7) and (-1 ± i sqrt(19))/2.
  marks(solving('general-solution', 'y(n+5) - 4*y(n+4) + y(n+3) - 21*y(n+2) + 8*y(n+1) + 15*y(n) = 0'), 'en', {
    correct: ['a + b(-0.6457513111)^n + c*4.645751311^n + d(-0.5 - 2.179449472i)^n + f(-0.5 + 2.179449472i)^n'],
  });
  marks(solving('general-solution', 'y(n+2) = y(n+1) + y(n) + 0.001'), 'en', {
    correct: ['A*1.618^n + B(-0.618)^n - 0.001', '1.618^n/A + (B - 3)(-0.618)^n - 0.001'],
    incorrect: ['A*1.618^n + B(-0.618)^n', 'A*1.618^n + B(-0.618)^n - 0.0013'],
  });
});

test('a constant quotient is printed in front of the power that it multiplies', () => {
  const printed = (reference: string): Printed => printKey(exact('formula', reference), 'en');
  expect(printed('-(sqrt(5)/5)*3^n')).toEqual({ text: '-(sqrt(5)/5)*3^n', tex: tex`-\frac{\sqrt{5}}{5} \cdot 3^{n}` });
  expect(printed('1 - ((1 + sqrt(5))/10)*sin(n)').text).toBe('1 - ((1 + sqrt(5))/10)*sin(n)');
  expect(printed('sqrt(5)*3^n/5').text).toBe('sqrt(5)*3^n/5');
});
