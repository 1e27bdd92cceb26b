// What a student is told about a wrong answer, by diagnosis code. Nothing here may show a value of the key.
import type { Localized } from '../../common/language.js';

export const WORDING = {
  'unknown-symbol': (name: string) => ({
    en: `The answer should not depend on ${name}.`,
    'pt-BR': `A resposta não deveria depender de ${name}.`,
  }),
  'undefined-at': (variable: string, at: number) => ({
    en: `Your formula has no value at ${variable} = ${at}.`,
    'pt-BR': `Sua fórmula não está definida em ${variable} = ${at}.`,
  }),
  'not-defined': () => ({
    en: 'Your formula is undefined where it needs a value.',
    'pt-BR': 'Sua fórmula não está definida onde precisaria ter um valor.',
  }),
  'wrong-sign': () => ({
    en: 'Check the sign of the whole expression.',
    'pt-BR': 'Confira o sinal da expressão inteira.',
  }),
  'index-off-by-one': (variable: string) => ({
    en: `Your formula is one step out: check where ${variable} starts.`,
    'pt-BR': `Sua fórmula está deslocada em um passo: confira onde ${variable} começa.`,
  }),
  'too-few-digits': () => ({
    en: 'Close, but not close enough: keep more digits, or use exact values.',
    'pt-BR': 'Está perto, mas não o bastante: use mais casas decimais ou valores exatos.',
  }),
  'exact-needed': () => ({
    en: 'Close, but this answer must be exact: use fractions and roots, not rounded decimals.',
    'pt-BR': 'Está perto, mas a resposta deve ser exata: use frações e raízes, sem arredondar.',
  }),
  'fails-condition': (term: string) => ({
    en: `Your formula satisfies the equation, but not the condition on ${term}.`,
    'pt-BR': `Sua fórmula satisfaz a equação, mas não a condição sobre ${term}.`,
  }),
  'wrong-from': (variable: string, first: number) => ({
    en: `Your formula is right up to ${variable} = ${first - 1}, and goes wrong at ${variable} = ${first}.`,
    'pt-BR': `Sua fórmula vale até ${variable} = ${first - 1}, mas falha em ${variable} = ${first}.`,
  }),
  'always-true': () => ({
    en: 'The two sides are always equal, so this equation says nothing.',
    'pt-BR': 'Os dois lados são sempre iguais, então essa equação não diz nada.',
  }),
  'not-a-recurrence': () => ({
    en: 'A recurrence relates terms whose indices differ by whole numbers, such as n and n + 1.',
    'pt-BR': 'Uma recorrência relaciona termos cujos índices diferem por números inteiros, como n e n + 1.',
  }),
  'wrong-order': () => ({
    en: 'Check the order of your recurrence: how many steps lie between its first and last terms?',
    'pt-BR': 'Confira a ordem da sua recorrência: quantos passos separam o primeiro termo do último?',
  }),
  'not-a-solution': () => ({
    en: 'Substituted into the equation, your formula does not satisfy it.',
    'pt-BR': 'Ao ser substituída na equação, sua fórmula não a satisfaz.',
  }),
  'homogeneous-only': () => ({
    en: 'Your formula solves the homogeneous equation only: a particular solution is missing.',
    'pt-BR': 'Sua fórmula resolve apenas a equação homogênea: falta uma solução particular.',
  }),
  'no-constants': () => ({
    en: 'This is one solution. The general solution needs arbitrary constants.',
    'pt-BR': 'Essa é uma das soluções. A solução geral precisa de constantes arbitrárias.',
  }),
  'too-few-solutions': (found: number, needed: number) => ({
    en: `Your formula satisfies the equation, but has only ${found} independent solution${found > 1 ? 's' : ''} of ${needed}.`,
    'pt-BR': `Sua fórmula satisfaz a equação, mas tem só ${found} ${found > 1 ? 'soluções independentes' : 'solução independente'} de ${needed}.`,
  }),
  'restricted-constants': () => ({
    en: 'Your formula satisfies the equation, but misses some solutions: each coefficient must be free to take any real value.',
    'pt-BR':
      'Sua fórmula satisfaz a equação, mas deixa soluções de fora: cada coeficiente deve poder assumir qualquer valor real.',
  }),
} satisfies Record<string, (...details: never[]) => Localized>;
