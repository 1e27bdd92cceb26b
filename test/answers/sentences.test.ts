// Answers that come with words around them.
import { describe } from 'vitest';
import { exact, marks, near } from './cases.js';

describe('a lead-in', () => {
  marks(exact('number', '5'), 'pt-BR', {
    correct: ['após 5 anos', 'daqui a 5 anos', 'no 5º ano', '5o ano', 'A resposta é 5', 'são 5 anos', 'dia 3: 5'],
    incorrect: ['é -5', 'em 5 milhões'],
    invalid: ['no máximo 5', 'não é 5', 'é maior que 5', 'de 4 a 5', '4 é 5', 'antes de 5 anos', 'para n > 5'],
  });
  marks(exact('number', '9'), 'en', {
    correct: ['after 9 years', 'the 9th year', 'it takes 9 years', 'n is 9', 'USD 9'],
    invalid: ['no 9', 'up to 9', 'at least 9', 'it is not 9', 'it is 8 or 9'],
  });
  marks(exact('interval', '(1, 3)'), 'pt-BR', {
    correct: ['para 1 < r < 3', 'estável se 1 < r < 3', 'r pertence a (1; 3)'],
    invalid: ['instável se 1 < r < 3', 'exceto 1 < r < 3'],
  });
  marks(exact('interval', '(3, inf)'), 'en', {
    correct: ['growth rate > 3'],
    invalid: ['unless r > 3', 'exceto r > 3'],
  });
  marks(exact('formula', '2^n'), 'pt-BR', { correct: ['a solução é y(n) = 2^n'] });
  marks({ kind: 'general-solution', equation: 'y(t+2) = 4*y(t+1) - 4*y(t)' }, 'en', { correct: ['at 2^t + b 2^t'] });
});

describe('a word after a number', () => {
  marks(exact('number', '5'), 'pt-BR', {
    correct: ['5 milhas', '5 mililitros', '5 bilhetes', '5 trilhas', '5 miles', '5 births'],
    'invalid unclear-word': ['5 centavos', '5 cents', '5 oitavos', '5 millionths', '5 miliões', '5 tri', '5 milllion'],
  });
});

describe('a remark', () => {
  marks(near('number', '0.05'), 'pt-BR', {
    correct: ['0,05 (5%)', '1/20 (≈ 0,05)', '1/20 (aprox. 0,05)', '0,1 (1/2)'],
    incorrect: ['0,05 (6%)'],
    'invalid chain-disagrees': ['0,05 (≈ 0,06)', '0,05 = 0,059'],
  });
  marks(exact('set', '{2}'), 'pt-BR', { correct: ['2 (raiz dupla)', '2 (multiplicidade 2)', '2 (double root)'] });
  marks(exact('sequence', '[1, 2]'), 'en', { correct: ['1, 2, etc.', 'the terms are 1 and 2, respectively'] });
  marks(exact('formula', '2^n'), 'en', {
    correct: ['2^n, with y(0) = 1', '2^n (n in years)'],
    invalid: ['2^n for n >= 0 or 3^n', '2^n (n > 0) + 1', 'y(2n) = 2^n'],
  });
  marks({ kind: 'general-solution', equation: 'y(n+2) = y(n)' }, 'en', {
    correct: ['A + B(-1)^n (A, B constants)', 'A + B(-1)^n for arbitrary A, B'],
  });
  marks(exact('recurrence', 'P(n+1) = 2*P(n) - 3'), 'pt-BR', {
    correct: ['P(0) = 1,5; P(n+1) = 2P(n) - 3', 'P(n+1) = 2P(n) - 3 (P(0) = 9)', 'P(n+1) = 2P(n) - 3 baleias'],
    invalid: ['P(n+1) = 2P(n) - 3 talvez', 'P(n+1) = 2P(n) - 3 ao quadrado'],
  });
});

describe('the empty set in words', () => {
  marks(exact('set', '{}'), 'pt-BR', {
    correct: ['não há solução', 'sem raízes reais', 'nenhum ponto de equilíbrio', 'there are none', 'no real roots'],
    invalid: ['não sei', 'no idea'],
  });
});

describe('an option in words', () => {
  const options = [
    { id: 'unstable', wording: { 'pt-BR': 'instável' } },
    { id: 'stable', wording: { 'pt-BR': 'estável' } },
  ];
  marks({ kind: 'choice', reference: 'stable', options }, 'pt-BR', {
    correct: ['b estável', 'estável (B)', 'b, estável', 'o equilíbrio é estável'],
    invalid: ['a estável', 'estável (A)', 'não é estável'],
  });
});
