import type { AnswerKey, ExampleProperty } from '../../src/answers/types.js';
import { exact, near } from './cases.js';

export const PROPERTIES: readonly ExampleProperty[] = [{ description: 'Anything will do.', holds: () => true }];

/** One key or more of each kind, with the spellings that exercises write. */
export const KEYS: readonly AnswerKey[] = [
  near('number', '1.5e-9'),
  near('number', '-1'),
  exact('number', '-inf'),
  { ...exact('number', '0'), tolerance: { absolute: 5 } },
  near('sequence', '[0, 1/3, 635240448/390625]'),
  near('set', '{1 - sqrt(3)*i, 1 + sqrt(3)*i}'),
  exact('set', '{}'),
  near('matrix', '[[1, -4/3], [0.75, 0]]'),
  near('interval', '(-inf, 1/2) U [3, 1 + sqrt(6))'),
  exact('interval', '{}'),
  exact('formula', '(-1)^n*binomial(3, n) + log10(n + 1)'),
  { ...exact('formula', "x_star*k' + N0"), variables: { x_star: 'real', "k'": 'real', N0: 'positive' } },
  exact('equation', 'lambda^2 - 0.5*lambda = 0'),
  exact('equation', 'rate*x = 1 - x'),
  exact('recurrence', 'N1(t+1) = 0.5*N1(t) + N2(t)'),
  exact('recurrence', 'S(n+2) = 0.8*S(n+1) + 0.16*S(n)'),
  { ...exact('particular-solution', '2*n'), equation: 'y(n+1) - y(n) = 2' },
  {
    ...exact('general-solution', 'C1*3^(n/2)*cos(n*acos(-sqrt(3)/3)) + C2*3^(n/2)*sin(n*acos(-sqrt(3)/3))'),
    equation: 'y(n+2) + 2*y(n+1) + 3*y(n) = 0',
  },
  {
    ...exact('choice', 'fast'),
    options: [
      { id: 'slow', wording: { en: 'no' } },
      { id: 'fast', wording: { en: 'over 5% & $r^2$', 'pt-BR': 'não passa de 5%' } },
    ],
  },
  exact('example', '3.2'),
  exact('example', '[1, 0.5]'),
];
