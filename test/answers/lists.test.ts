import { describe, expect, test } from 'vitest';
import { markAnswer } from '../../src/answers/index.js';
import { exact, marks, near } from './cases.js';

const tex = String.raw;

describe('sequence', () => {
  for (const lang of ['en', 'pt-BR'] as const) {
    marks(exact('sequence', '[1, -2, 30]'), lang, {
      correct: [
        ...[
          '1,-2,30',
          '1;-2;30;',
          '1\n-2\n30',
          '1 -2 30',
          '1\t-2\t30',
          '1, -2 e 30',
          '1, -2, and 30',
          '1 e -2 e 30',
          '(1, -2, 30)',
          '{1; -2; 30}',
        ],
        ...[
          '1, -2, 30, ...',
          '1, -2, 30.',
          'y = (1, -2, 30)',
          '(x, y, z) = (1, -2, 30)',
          'x, y, z = 1, -2, 30',
          'y₁=1; y₂=-2; y₃=30',
        ],
        ...[
          'y(1) = 1 y(2) = -2 y(3) = 30',
          'x=1,y=-2,z=30',
          '[1 -2 30]^T',
          '[1, -2, 30] cells',
          '1 ano, -2 anos, 30 anos',
          '2/2 = 1; -2; 30',
          '1 , -2 , 30',
          '1, -2 30',
        ],
        ...[
          tex`\begin{pmatrix}1\\-2\\30\end{pmatrix}`,
          'Resposta: y1 = 1, y2 = -2, y3 = 30',
          '(x; y; z) = (1; -2; 30)',
          '[[1], [-2], [30]]',
          '<1, -2, 30>',
        ],
      ],
      'partial wrong-term-order': ['-2; 1; 30'],
      'partial too-few-terms': ['1; -2'],
      'partial too-many-terms': ['1; -2; 30; 4'],
      'partial wrong-sign': ['1; 2; 30'],
      'incorrect shifted-terms': ['0; 1; -2', '-2; 30; 7'],
      invalid: ['1; -2; 30 ou 31', '1; x; 30', ';', '1; -2; 30 negativo'],
    });
    marks(exact('sequence', '[1.5, 2]'), lang, {
      correct: ['1.5,2', '1,5 2', '1,5, 2', '3/2,2'],
      'invalid ambiguous-comma': ['1,5,2'],
    });
    marks(exact('sequence', '[1.05, 2]'), lang, { correct: ['1,05,2'] });
    marks(exact('sequence', '[1/2, 1/3]'), lang, {
      correct: ['1/2,1/3', '1/2 1/3', '½ ⅓', '(1/2), (1/3)', '(x, y) = (1/2, 1/3) ≈ (0.5, 0.333)'],
    });
    marks(exact('sequence', '[100, 200, 300]'), lang, { correct: ['100,200,300', '100 200 300'] });
    marks(exact('sequence', '[1000, 2000]'), lang, {
      correct: ['1 000 2 000', '1 000; 2 000', '1 mil, 2 mil', 'R$ 1.000,00 R$ 2.000,00'],
    });
    marks(exact('sequence', '[1, e, 2*pi]'), lang, { correct: ['1, e, 2 pi', '1; e; 2π'] });
  }
  marks(exact('sequence', '[1000, 2000]'), 'en', { correct: ['1,000, 2,000', '1,000,2,000', '1,000 2,000'] });
  marks(near('sequence', '[1.514, 932.507, 1.111, 2.222, 3.333, 4.444]'), 'pt-BR', {
    correct: ['[1.514, 932.507, 1.111, 2.222, 3.333, 4.444]'],
  });
  marks(near('sequence', '[1514, 932.507, 1111, 2.222, 3.333, 4444]'), 'pt-BR', {
    correct: ['1.514; 932.507; 1.111; 2.222; 3.333; 4.444'],
  });

  test('scores by the share of terms', () => {
    const score = (answer: string): number =>
      markAnswer(exact('sequence', '[1, 2, 3, 4]'), answer, { lang: 'en' }).score;
    expect(['1, 2, 3, 5', '1, 2', '1, 2, 3, 4, 5'].map(score)).toEqual([0.75, 0.5, 0.8]);
  });
});

describe('set', () => {
  for (const lang of ['en', 'pt-BR'] as const) {
    marks(exact('set', '{2, 3}'), lang, {
      correct: [
        ...[
          '{2,3}',
          '3,2',
          '3 2',
          '2 e 3',
          '2 or 3',
          'S = {3; 2}',
          'λ ∈ {2, 3}',
          'λ₁ = 2, λ₂ = 3',
          "x' = 2 e x'' = 3",
          tex`\{2, 3\}`,
          '2; 3; 4/2',
        ],
        ...[
          'λ1,2 = (5 ± 1)/2',
          '(5 +- 1)/2',
          '5/2 +/- 1/2',
          tex`\lambda_{1,2} = \frac{5 \pm \sqrt{1}}{2}`,
          '2 ∨ 3',
          'x1=2,x2=3',
          '2, 3, 3',
        ],
      ],
      'partial missing-members': ['2', '2; 2'],
      'partial extra-members': ['2; 3; 4'],
      'incorrect wrong-sign': ['-2; -3'],
      incorrect: ['2; 5', '{}', '1; 2; 3; 4'],
    });
    marks(exact('set', '{-1, 0, 1}'), lang, { correct: ['0, ±1', '0,±1', '0 e +-1', '-1,0,1', '0; ∓1', '0; -+1'] });
    marks(exact('set', '{1 + i, 1 - i}'), lang, { correct: ['1+i 1-i', '1 + i e 1 - i', '1±i', '1+i,1-i', '1 ± i'] });
    marks(exact('set', '{}'), lang, {
      correct: ['{ }', 'Ø', 'S = ∅', 'nenhum', 'não há', 'none', tex`\emptyset`],
      incorrect: ['0'],
    });
  }
  marks(exact('set', '{3}'), 'en', { correct: ['3,3', '{3,3}'], 'invalid unexpected-symbol': ['3 @'] });
  marks(exact('set', '{3.3}'), 'pt-BR', { correct: ['3,3'] });
  marks(exact('set', '{1 + i, 1 - i, -1 + i, -1 - i}'), 'en', { correct: ['±1 ± i', '1 ± i, -1 ± i'] });
  marks(near('set', '{(1 + sqrt(5))/2, (1 - sqrt(5))/2}'), 'pt-BR', {
    correct: ['λ = (1 ± √5)/2', '(1+√5)/2 ≈ 1,618 e (1-√5)/2 ≈ -0,618', '1.618 e -0.618'],
  });
  marks(exact('set', '{2.3}'), 'pt-BR', { correct: ['{2,3}'] });
  marks(exact('set', '{0, 0.6}'), 'pt-BR', { correct: ['0 e 0,6', '0, 0,6'], 'invalid ambiguous-comma': ['0,0,6'] });
  marks(exact('set', '{0, 0.5, 2}'), 'pt-BR', { 'partial missing-members': ['0,5; 2'] });
  marks(near('set', '{1.0001, 1.0002}'), 'en', { correct: ['1.0002, 1.0001'], partial: ['1'] });
  marks(near('set', '{sqrt(2)}'), 'en', { correct: ['1.414; 1.4142'] });
});

describe('matrix', () => {
  for (const lang of ['en', 'pt-BR'] as const) {
    marks(exact('matrix', '[[1, -2], [3, 4]]'), lang, {
      correct: [
        ...[
          '[[1,-2],[3,4]]',
          '{{1,-2},{3,4}}',
          '((1, -2), (3, 4))',
          '[1,-2;3,4]',
          '1 -2\n3 4',
          '1; -2\n3; 4',
          '[1 -2] [3 4]',
          '[[1 -2]\n [3 4]]',
        ],
        ...[
          'A = [1 -2; 3 4]',
          'J(0, 0) = [1, -2; 3, 4]',
          '1, -2, 3, 4',
          '1; -2; 3; 4',
          '|1 -2|\n|3 4|',
          tex`\begin{bmatrix} 1 & -2 \\ 3 & 4 \end{bmatrix}`,
        ],
        tex`\left(\begin{array}{cc} 1 & -2 \\ 3 & 4 \\ \end{array}\right)`,
      ],
      'partial transposed': ['[1 3; -2 4]'],
      'partial wrong-sign': ['[1 2; 3 4]'],
      'incorrect wrong-size': ['[1 -2 0; 3 4 0]', '[[1, -2, 3, 4]]'],
      'invalid uneven-rows': ['[[1, -2], [3]]'],
      invalid: ['[[1, -2], [3, 4]', '[]'],
    });
  }
  marks(exact('matrix', '[[0.8, 0.1], [1.6, 0]]'), 'pt-BR', {
    correct: ['[0,8 0,1; 1,6 0]', '[[0.8, 0.1], [1.6, 0]]', '[[0,8, 0,1], [1,6, 0]]'],
  });
  marks(exact('matrix', '[[1], [2]]'), 'en', { correct: ['[1; 2]', '[[1], [2]]'] });
});

describe('interval', () => {
  for (const lang of ['en', 'pt-BR'] as const) {
    marks(exact('interval', '(1, 3)'), lang, {
      correct: [
        ...[
          '(1,3)',
          ']1,3[',
          '3 > r > 1',
          '1<r<3.',
          'r > 1 e r < 3',
          'r>1 and r<3',
          'r > 1, r < 3',
          'r ∈ (1; 3)',
          'r in (1, 3)',
          'I = ]1; 3[',
          '|r - 2| < 1',
        ],
        ...[
          '{r ∈ ℝ | 1 < r < 3}',
          'S = {r ∈ R / 1 < r < 3}',
          '{r : 1 < r < 3}',
          '(1, 2] U (2, 3)',
          '(0, 3) ∩ (1, 5)',
          '1 < R_0 < 3',
          '1 < λ < 3',
          '(1 < r < 3)',
          '1 < x* < 3',
        ],
      ],
      'partial open-or-closed': ['[1, 3)', '[1; 3[', '1 ≤ r ≤ 3', '1 < r <= 3'],
      'incorrect wrong-end': ['(1, 4)', 'r > 1'],
      'incorrect opposite-interval': ['r < 1 ou r > 3'],
      incorrect: ['(1, 2) U (2, 3)', '{1, 3}', 'R', '∅'],
      'invalid reversed-interval': ['(3, 1)', '3 < r < 1'],
      invalid: ['1, 3', '2', '1 < 2r < 3', '(1, 2, 3)', '(1, i)', '1 < r <', '1 < r > 3', 'x > 1 e y < 3'],
    });
    marks(exact('interval', '(-inf, 1) U [3, 5)'), lang, {
      correct: [
        '[3,5) ∪ (-∞,1)',
        ']-∞; 1[ u [3; 5[',
        tex`(-\infty, 1) \cup \left[3, 5\right)`,
        'x < 1 or 3 <= x < 5',
        'x<1; 3≤x<5',
        '[-inf, 1)U[3, 5)',
        '(-oo, 1), [3, 5)',
        '(-inf, 1) e [3, 5)',
      ],
    });
    marks(exact('interval', '(-inf, 1) U (1, inf)'), lang, {
      correct: ['r ≠ 1', 'r != 1', 'r!=1', 'R - {1}', tex`\mathbb{R} \setminus \{1\}`],
    });
    marks(exact('interval', '(-1, 1)'), lang, { correct: ['|a| < 1', '1 > |a|', '-1<a<1'] });
    marks(exact('interval', '(-inf, inf)'), lang, { correct: ['ℝ', 'x ∈ R'] });
  }
  marks(exact('interval', '(0.5, 1.5)'), 'pt-BR', { correct: ['(0,5; 1,5)', '(0,5, 1,5)', '0,5<r<1,5', '(0,5,1,5)'] });
  marks(exact('interval', '(1.5, 3)'), 'pt-BR', { 'invalid ambiguous-comma': ['(1,5,3)'] });
  marks(near('interval', '(1, exp(2))'), 'pt-BR', {
    correct: ['1 < r < e^2', '(1, 7.389)', ']1; e²['],
    'incorrect too-few-digits': ['(1; 7,4)'],
  });
  marks(exact('interval', '(1, e)'), 'pt-BR', { correct: ['1 < r < e', 'r < e e r > 1'] });
});

describe('labels that place a term', () => {
  marks(exact('sequence', '[3, 3, 5]'), 'en', {
    correct: ['y3 = 5, y1 = 3, y2 = 3', 'y1 = y2 = 3, y3 = 5', 'y1 = 3, y2 = y1 = 3, y3 = 5'],
    partial: ['y1 = 3, y3 = 3, y2 = 5'],
  });
  marks(exact('sequence', '[3, 4, 5]'), 'en', { correct: ['y(-1) = 3, y(-2) = 4, y(-3) = 5'] });
  marks(exact('sequence', '[3, 5]'), 'en', {
    correct: ['y2 = 5, y1 = 3'],
    'invalid labels-out-of-order': ['y2 = 3, y1 = 5', 'y(1) = 3, y(0) = 5'],
    partial: ['y2 = 4, y1 = 3'],
  });
});

describe('a matrix with a factor or a transpose', () => {
  marks(exact('matrix', '[[1, 2], [3, 4]]'), 'pt-BR', {
    correct: [
      '(1/2)[[2; 4]; [6; 8]]',
      '0,5*[2 4; 6 8]',
      '-[-1 -2; -3 -4]',
      '[1 3; 2 4]^T',
      "[1 3; 2 4]'",
      '(1; 2)(3; 4)',
    ],
    'partial transposed': ["[1 2; 3 4]'"],
    incorrect: ['2[1 2; 3 4]'],
  });
});

describe('an interval by distance or by removal', () => {
  marks(exact('interval', '(0, 2)'), 'en', { correct: ['|1 - r| < 1', 'abs(r - 1) < 1'], incorrect: ['|1 + r| < 1'] });
  marks(exact('interval', '(-inf, 0) U (2, inf)'), 'en', { correct: [tex`R \ [0, 2]`, tex`ℝ\[0, 2]`] });
});
