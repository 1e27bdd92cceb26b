import { expect, test } from 'vitest';
import { refusalIn } from '../../../src/engine/solve/index.js';
import { solveText } from '../../../src/exercise/solve-text.js';

const SWAP = 'x(n+1) = y(n); y(n+1) = x(n)';

// The translations are found by the English wording, so these fail if the engine's changes.
test.each([
  ['y(0) = 1', 'não há equação para resolver'],
  ['y(n+1) = 2y(n) + n^200', 'o grau em n pode ser no máximo 30'],
  ['y(2n) = y(n)', 'cada y precisa de um índice'],
  ['x = 2x + 1', 'não tem nenhum termo de sequência'],
  ['y(n) - y(n) = 1', 'não é uma recorrência'],
  ['y(n+1) = x(n)', 'tem duas sequências, y e x'],
  ['y(n+1) = y(k)', 'duas letras como índice, n e k'],
  ['y(n+1) = y(n); x(0) = 1,5', '"x(0) = 1,5" não é uma condição sobre y'],
  ['x(n) = y(n); y(n+1) = x(n)', 'deve ligar um passo ao seguinte'],
  ['y(n+1) = r y(n)', '"r" não tem valor'],
  ['x(n+1) = r y(n); y(n+1) = x(n)', 'ou acrescente um índice'],
  [`${SWAP}; x(0) = a`, 'precisam ser numéricas'],
  [`${SWAP}; x(0) = 1; x(5000) = 1`, 'o índice de x(5000) deve ser um número inteiro'],
  ['y(n+40) = y(n)', 'a ordem de uma recorrência'],
  ['x(n+40) = y(n); y(n+1) = x(n)', 'as ordens de um sistema'],
  ['(n+1) y(n+1) - n y(n+1) - y(n+1) = y(n)', 'se cancela'],
  ['(n-3) y(n+1) = y(n); y(0) = 1', 'não determina y(4)'],
  ['(n-1) y(n+1) = y(n); y(0) = 1; y(5) = 1', 'o coeficiente desse termo é 0'],
  ['y(n+1) = y(n)^2; y(0) = 2; y(1) = 3', 'a recorrência dá y(1) = 4'],
  ['y(n+1)^2 = y(n); y(0) = 2', 'na forma y(n+1) = ...'],
  ['y(n+2) = y(n)^2; y(0) = 1; y(3) = 1', 'informe o valor de y(1)'],
  ['y(n+2) = y(n); y(0) = 1; y(501) = 1', 'termos de distância'],
  ['y(n+1) = y(n); y(0)^2 = 1', 'não é linear'],
  [`${SWAP}; x(0)^2 = 1; y(0) = 1`, 'não determinam uma única solução'],
  ['y(n+1) = 2y(n); y(2020) = 1; y(2021) = 2,5', 'y(2021) = 2,5 contradiz'],
  [`${SWAP}; x(0) = 1; y(1) = 2`, 'nenhuma solução real'],
  ['y(n+1) = y(n)^2; y(0) = a', 'deve atribuir um número'],
  ['y(n+1) = y(n)^2; y(0) = 1; y(0) = 2', 'y(0) recebeu dois valores'],
  [`${SWAP}; z(0) = 1`, 'z(0) não é um termo de nenhuma das sequências (x, y)'],
  ['x(n+1) = y(n)^2; y(n+1) = x(n); x(0) = 1; y(1) = 1', 'y(1) não é um valor inicial'],
  ['x(n+1) = y(n); y(n+1) = z(n)', 'z precisa de uma equação própria'],
  ['n(k+1) = y(k); y(k+1) = n(k)', 'não pode se chamar n'],
  ['x(n+1) = x(n); x(n+1) = 2x(n)', 'mas há 2 para x'],
  ['x(n+1)^2 = y(n); y(n+1) = x(n)', 'não é possível isolar x(n+1)'],
  ['y(n+1) = y(n)/0', 'divisão por zero'],
  ['y(n+1) = ln(0) y(n)', 'o logaritmo de zero'],
  ['y(n+1) = 2y(n); y(0) = inf', 'um número finito'],
  ['y(n+1) = (-1)! y(n); y(0) = 1', 'não está definido'],
  ['y(n+1) = y(n) + 9^9^9; y(0) = 1', 'grande demais'],
])('%s is refused in Portuguese', (text, reason) => {
  expect(() => solveText([text], 'pt-BR')).toThrow(reason);
});

test('a reason with no translation is quoted after a Portuguese sentence', () => {
  expect(refusalIn('pt-BR', 'something new')).toMatch(/^o Lamerey não consegue .*something new/);
  expect(refusalIn('en', 'division by zero')).toBe('division by zero');
});
