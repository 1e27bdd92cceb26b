import type { Localized } from '../../common/language.js';
import { WORDING } from '../judge/wording.js';

export const DIAGNOSES = {
  'wrong-sign': WORDING['wrong-sign'](),
  'too-few-digits': WORDING['too-few-digits'](),
  'exact-needed': WORDING['exact-needed'](),
  'percentage-for-fraction': {
    en: 'This looks like a percentage. Write the % sign, or give the fraction itself.',
    'pt-BR': 'Parece uma porcentagem. Escreva o sinal % ou dê a própria fração.',
  },
  'fraction-for-percentage': {
    en: 'Check the scale: is the value asked for as a fraction, or as a number of percent?',
    'pt-BR': 'Confira a escala: o valor é pedido como fração ou em pontos percentuais?',
  },
  'shifted-terms': {
    en: 'The terms are off by one place. Check the index at which the list starts.',
    'pt-BR': 'Os termos estão deslocados em uma posição. Confira em que índice a lista começa.',
  },
  'wrong-term-order': {
    en: 'The values are right, but not their order.',
    'pt-BR': 'Os valores estão certos, mas fora de ordem.',
  },
  'too-few-terms': {
    en: 'The list has fewer terms than were asked for.',
    'pt-BR': 'A lista tem menos termos que o pedido.',
  },
  'too-many-terms': {
    en: 'The list has more terms than were asked for.',
    'pt-BR': 'A lista tem mais termos que o pedido.',
  },
  'missing-members': { en: 'The set is not complete.', 'pt-BR': 'O conjunto está incompleto.' },
  'extra-members': {
    en: 'Not all of these values belong to the set.',
    'pt-BR': 'Nem todos estes valores pertencem ao conjunto.',
  },
  transposed: { en: 'Rows and columns are swapped.', 'pt-BR': 'Linhas e colunas estão trocadas.' },
  'wrong-size': {
    en: 'The matrix has the wrong number of rows or columns.',
    'pt-BR': 'O número de linhas ou de colunas da matriz está errado.',
  },
  'open-or-closed': {
    en: 'The ends are right. Check which of them belong to the interval.',
    'pt-BR': 'Os extremos estão certos. Confira quais deles pertencem ao intervalo.',
  },
  'wrong-end': { en: 'One of the ends is wrong.', 'pt-BR': 'Um dos extremos está errado.' },
  'opposite-interval': {
    en: 'Check the direction of the inequalities.',
    'pt-BR': 'Confira o sentido das desigualdades.',
  },
} as const satisfies Record<string, Localized>;
export type DiagnosisCode = keyof typeof DIAGNOSES;
