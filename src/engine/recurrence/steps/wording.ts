// Arguments are TeX without delimiters.

import type { Localized } from '../../../common/language.js';
import { display } from '../../explanation.js';

const en = {
  titles: {
    standard: 'Standard form',
    characteristic: 'Characteristic equation',
    roots: 'Roots',
    homogeneous: 'Homogeneous solution',
    particular: 'Particular solution',
    general: 'General solution',
    constants: (count: number): string => (count === 1 ? 'The constant' : 'The constants'),
    solution: 'Solution',
    check: 'Check',
    ratio: 'One step',
    product: 'Product of the steps',
    sum: 'Sum of the inputs',
  },
  standard: (equation: string) => `Gather the terms of the sequence on the left:${display(equation)}`,
  characteristic: (trial: string, power: string, isForced: boolean, equation: string) =>
    `${isForced ? 'Set the right side to zero for now, try' : 'Try'} $${trial}$ and divide by $${power}$:${display(equation)}`,
  discriminant: (value: string, sign: number) =>
    `The discriminant is $${value}$, so ${['the roots are complex conjugates', 'there is one double root', 'there are two real roots'][sign + 1]}:`,
  roots: 'The roots are',
  numericRoots: 'The roots, found numerically, are',
  multiplicity: (count: number) => `multiplicity ${count}`,
  polar: (root: string, polar: string) => `The modulus and the angle of $${root}$ are${display(polar)}`,
  firstOrder: (factor: string, isForced: boolean) =>
    `${isForced ? 'Without the forcing term, each' : 'Each'} step multiplies the term by $${factor}$, so`,
  realRule: (power: string) => `Each real root $\\lambda$ gives a solution $${power}$.`,
  repeatedRule: (n: string) => `Each repetition of a root gives another solution, with one more factor $${n}$.`,
  complexRule: (cosine: string, sine: string) =>
    `A complex pair of modulus $r$ and angle $\\theta$ gives the real solutions $${cosine}$ and $${sine}$.`,
  zeroRule:
    'The root $0$ changes only the first terms: $0^0 = 1$, and $\\binom{0}{k}$ is $1$ for $k = 0$ and $0$ otherwise.',
  combination: 'Every solution is a combination of these:',
  trial: (forcing: string, trial: string) => `For the forcing term $${forcing}$, try $${trial}$.`,
  equilibriumTrial: (trial: string) => `The forcing term is constant, so look for an equilibrium, $${trial}$.`,
  resonantTrial: (forcing: string, root: string, count: number, factor: string, trial: string) =>
    `The forcing term $${forcing}$ is in resonance: $${root}$ is a characteristic root${count > 1 ? ` of multiplicity ${count}` : ''}. So multiply the usual trial by $${factor}$, and try $${trial}$.`,
  matching: (system: string) => `Substituting it and comparing the two sides gives${display(system)}`,
  hence: (values: string) => `so $${values}$.`,
  particular: (solution: string) => `A particular solution is${display(solution)}`,
  general: (solution: string) => `Add the particular solution to the homogeneous one:${display(solution)}`,
  conditions: (count: number, system: string) =>
    `Put the general solution into the ${count === 1 ? 'condition' : 'conditions'}:${display(system)}`,
  gives: 'This gives',
  manyConditions: 'The conditions form a linear system for the constants, whose solution is',
  free: (names: string) => `The conditions do not single out one solution: any value of $${names}$ will do.`,
  validity: (bound: string) => `This holds for $${bound}$.`,
  check: (formula: string, iteration: string) =>
    `The formula gives $${formula}$, and so does the recurrence:${display(iteration)}`,
  briefCheck: (terms: string) => `The formula and the recurrence both give $${terms}$.`,
  generalCheck: 'Substituted into the recurrence, the formula makes the two sides equal, whatever the constants.',
  ratio: (rule: string) =>
    `The coefficient varies, so there is no characteristic equation. Solve for the next term:${display(rule)}`,
  product: (isForced: boolean, product: string) =>
    `${isForced ? 'Without the forcing term, each' : 'Each'} step multiplies by one more factor, and together they make${display(product)}`,
  vanishing: (n: string, from: string) =>
    `The factor for $${n}$ is zero, so every term with $${from}$ is zero, as the binomial coefficient is.`,
  sum: (quotient: string, summand: string, sum: string) =>
    `Each step adds $${summand}$ to the quotient $${quotient}$, and these add up to${display(sum)}`,
  timesFirst: (first: string, isForced: boolean) =>
    isForced ? `Add $${first}$ to the sum, and multiply by the product:` : `Multiply the product by $${first}$:`,
};

export type Wording = typeof en;

const pt: Wording = {
  titles: {
    standard: 'Forma padrão',
    characteristic: 'Equação característica',
    roots: 'Raízes',
    homogeneous: 'Solução da homogênea',
    particular: 'Solução particular',
    general: 'Solução geral',
    constants: (count) => (count === 1 ? 'A constante' : 'As constantes'),
    solution: 'Solução',
    check: 'Verificação',
    ratio: 'Um passo',
    product: 'Produto dos passos',
    sum: 'Soma das entradas',
  },
  standard: (equation) => `Passe os termos da sequência para o lado esquerdo:${display(equation)}`,
  characteristic: (trial, power, isForced, equation) =>
    `${isForced ? 'Na equação homogênea associada, substitua' : 'Substitua'} $${trial}$ e divida por $${power}$:${display(equation)}`,
  discriminant: (value, sign) =>
    `O discriminante é $${value}$, logo ${['as raízes são complexas conjugadas', 'há uma raiz dupla', 'há duas raízes reais'][sign + 1]}:`,
  roots: 'As raízes são',
  numericRoots: 'As raízes, obtidas numericamente, são',
  multiplicity: (count) => `multiplicidade ${count}`,
  polar: (root, polar) => `O módulo e o argumento de $${root}$ são${display(polar)}`,
  firstOrder: (factor, isForced) =>
    `${isForced ? 'Sem o termo independente, cada' : 'Cada'} passo multiplica o termo por $${factor}$, logo`,
  realRule: (power) => `Cada raiz real $\\lambda$ fornece uma solução $${power}$.`,
  repeatedRule: (n) => `Cada repetição de uma raiz fornece outra solução, com mais um fator $${n}$.`,
  complexRule: (cosine, sine) =>
    `Um par complexo de módulo $r$ e argumento $\\theta$ fornece as soluções reais $${cosine}$ e $${sine}$.`,
  zeroRule:
    'A raiz $0$ só altera os primeiros termos: $0^0 = 1$, e $\\binom{0}{k}$ vale $1$ para $k = 0$ e $0$ nos demais casos.',
  combination: 'Toda solução é uma combinação delas:',
  trial: (forcing, trial) => `Para o termo independente $${forcing}$, tente $${trial}$.`,
  equilibriumTrial: (trial) => `Como o termo independente é constante, procure um equilíbrio, $${trial}$.`,
  resonantTrial: (forcing, root, count, factor, trial) =>
    `O termo independente $${forcing}$ está em ressonância: $${root}$ é raiz característica${count > 1 ? ` de multiplicidade ${count}` : ''}. Por isso, multiplique a tentativa usual por $${factor}$ e tente $${trial}$.`,
  matching: (system) => `Substituindo e comparando os dois lados, obtemos${display(system)}`,
  hence: (values) => `e portanto $${values}$.`,
  particular: (solution) => `Uma solução particular é${display(solution)}`,
  general: (solution) => `Some a solução particular à da homogênea:${display(solution)}`,
  conditions: (count, system) =>
    `Imponha ${count === 1 ? 'a condição' : 'as condições'} à solução geral:${display(system)}`,
  gives: 'Daí,',
  manyConditions: 'As condições formam um sistema linear nas constantes, cuja solução é',
  free: (names) => `As condições não determinam uma única solução: qualquer valor de $${names}$ serve.`,
  validity: (bound) => `A fórmula vale para $${bound}$.`,
  check: (formula, iteration) => `A fórmula dá $${formula}$, o mesmo que a recorrência:${display(iteration)}`,
  briefCheck: (terms) => `Tanto a fórmula quanto a recorrência dão $${terms}$.`,
  generalCheck: 'Substituída na recorrência, a fórmula iguala os dois lados, quaisquer que sejam as constantes.',
  ratio: (rule) => `Como o coeficiente varia, não há equação característica. Isole o termo seguinte:${display(rule)}`,
  product: (isForced, product) =>
    `${isForced ? 'Sem o termo independente, cada' : 'Cada'} passo multiplica por mais um fator, e o produto deles é${display(product)}`,
  vanishing: (n, from) =>
    `O fator com $${n}$ é zero; por isso, todo termo com $${from}$ se anula, assim como o coeficiente binomial.`,
  sum: (quotient, summand, sum) =>
    `Cada passo acrescenta $${summand}$ ao quociente $${quotient}$, e a soma dessas parcelas é${display(sum)}`,
  timesFirst: (first, isForced) =>
    isForced ? `Acrescente $${first}$ à soma e multiplique pelo produto:` : `Multiplique o produto por $${first}$:`,
};

export const WORDING: Localized<Wording> = { en, 'pt-BR': pt };
