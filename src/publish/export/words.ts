import type { Localized } from '../../common/language.js';

const ENGLISH = {
  variant: 'variant',
  realPart: 'real part',
  imaginaryPart: 'imaginary part',
  item: (position: number): string => `value ${position}`,
  entry: (row: number, column: number): string => `row ${row}, column ${column}`,
  end: (position: number): string => `finite end ${position}`,
  valueAt: (point: string): string => `value at ${point}`,
  nextTerm: (next: string, given: string): string => `$${next}$ when ${given}`,
  coefficient: (degree: number): string => (degree === 0 ? 'constant term' : `coefficient of degree ${degree}`),
  units: (exponent: number): string => `in units of $10^{${exponent}}$`,
  increasing: 'List the distinct values in increasing order.',
  increasingComplex: 'List the distinct values in increasing order of real part, then of imaginary part.',
  ends: 'Give the finite ends, from left to right.',
  formula: 'Find the formula, then work out its value.',
  recurrence: 'Find the equation, then use it for one step.',
  monic: 'Write the equation as a polynomial equal to zero, with leading coefficient 1.',
  context: 'The steps before this question, which you need not hand in:',
  unmarked: 'Work this part out on paper: it is not marked here.',
  answer: 'Answer',
  typing:
    'Type each number as a plain decimal, such as 1234.5: no fractions, units or separators of thousands. The sign % is not read: for 5%, type 0.05.',
  exact: 'exact',
  digits: (count: number): string => `at least ${count} significant digits`,
  places: (count: number): string =>
    count === 0 ? 'to the nearest whole number, or better' : `at least ${count} decimal place${count === 1 ? '' : 's'}`,
};

export type ExportWords = typeof ENGLISH;

export const EXPORT_WORDS: Localized<ExportWords> = {
  en: ENGLISH,
  'pt-BR': {
    variant: 'variante',
    realPart: 'parte real',
    imaginaryPart: 'parte imaginária',
    item: (position) => `${position}º valor`,
    entry: (row, column) => `linha ${row}, coluna ${column}`,
    end: (position) => `${position}º extremo finito`,
    valueAt: (point) => `valor em ${point}`,
    nextTerm: (next, given) => `$${next}$ quando ${given}`,
    coefficient: (degree) => (degree === 0 ? 'termo constante' : `coeficiente de grau ${degree}`),
    units: (exponent) => `em unidades de $10^{${exponent}}$`,
    increasing: 'Liste os valores distintos em ordem crescente.',
    increasingComplex: 'Liste os valores distintos em ordem crescente da parte real e, depois, da parte imaginária.',
    ends: 'Dê os extremos finitos, da esquerda para a direita.',
    formula: 'Encontre a fórmula e calcule o valor dela.',
    recurrence: 'Encontre a equação e use-a para dar um passo.',
    monic: 'Escreva a equação como um polinômio igualado a zero, com coeficiente líder 1.',
    context: 'As etapas anteriores a esta pergunta, que você não precisa entregar:',
    unmarked: 'Resolva este item no papel: ele não é corrigido aqui.',
    answer: 'Resposta',
    typing:
      'Digite cada número na forma decimal, como 1234,5: sem frações, unidades nem separador de milhar. O sinal % não é lido: para 5%, digite 0,05.',
    exact: 'exato',
    digits: (count) => `pelo menos ${count} algarismos significativos`,
    places: (count) =>
      count === 0
        ? 'até a unidade, pelo menos'
        : `pelo menos ${count} ${count === 1 ? 'casa decimal' : 'casas decimais'}`,
  },
};
