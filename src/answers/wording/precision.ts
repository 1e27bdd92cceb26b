import type { Language, Localized } from '../../common/language.js';
import { formatFixed } from '../../math/format-number.js';
import { decimalPlaces, fromDecimal } from '../../math/rational.js';
import type { AnswerKey, AnswerKind, Tolerance } from '../types.js';

const FORMS: Readonly<Partial<Record<AnswerKind, Localized>>> = {
  sequence: { en: 'In order, separated by commas', 'pt-BR': 'Em ordem, separados por ponto e vírgula' },
  set: { en: 'All values, separated by commas', 'pt-BR': 'Todos os valores, separados por ponto e vírgula' },
  matrix: { en: 'Row by row, as [[a, b], [c, d]]', 'pt-BR': 'Linha por linha, como [[a; b]; [c; d]]' },
  interval: { en: 'An interval or inequalities', 'pt-BR': 'Intervalo ou desigualdades' },
  formula: { en: 'A formula', 'pt-BR': 'Uma fórmula' },
  equation: { en: 'An equation', 'pt-BR': 'Uma equação' },
  recurrence: { en: 'An equation between terms', 'pt-BR': 'Uma equação entre termos' },
  'particular-solution': { en: 'Any one solution', 'pt-BR': 'Uma solução qualquer' },
  'general-solution': { en: 'A formula with arbitrary constants', 'pt-BR': 'Uma fórmula com constantes arbitrárias' },
};
const WHOLE_SENTENCES: Readonly<Partial<Record<AnswerKind, Localized>>> = {
  choice: {
    en: 'Write the letter or the words of one option.',
    'pt-BR': 'Escreva a letra ou o texto de uma alternativa.',
  },
  example: { en: 'Any answer that meets the conditions.', 'pt-BR': 'Qualquer resposta que atenda às condições.' },
};

interface Phrases {
  readonly evaluated: string;
  readonly exact: string;
  either(margins: readonly string[]): string;
  within(errors: readonly string[]): string;
  enough(digits: number): string;
  decimals(places: number): string;
  significant(digits: number): string;
}

const PHRASES: Localized<Phrases> = {
  en: {
    evaluated: 'worked out',
    exact: 'exact, with no rounding',
    either: (margins) => `exact, or ${margins.join(' or ')}`,
    within: (errors) => `within ${errors.join(' or ')}`,
    enough: (digits) => `(${digits} significant digits are enough)`,
    decimals: (places) =>
      places === 0 ? 'to the nearest whole number' : `to ${places} decimal place${places > 1 ? 's' : ''}`,
    significant: (digits) => `to ${digits} significant digit${digits > 1 ? 's' : ''}`,
  },
  'pt-BR': {
    evaluated: 'com as contas feitas',
    exact: 'sem arredondar',
    either: (margins) => `sem arredondar ou ${margins.join(' ou ')}`,
    within: (errors) => `com erro de até ${errors.join(' ou ')}`,
    enough: (digits) => `(bastam ${digits} algarismos significativos)`,
    decimals: (places) =>
      places === 0 ? 'até o inteiro mais próximo' : `com ${places} ${places > 1 ? 'casas decimais' : 'casa decimal'}`,
    significant: (digits) => `com ${digits} ${digits > 1 ? 'algarismos significativos' : 'algarismo significativo'}`,
  },
};

/** One sentence for the sheet on the form and precision wanted. It never looks at the reference. */
export function describePrecision({ kind, tolerance = {}, form }: AnswerKey, lang: Language): string {
  const whole = WHOLE_SENTENCES[kind];
  if (whole) return whole[lang];
  const phrases = PHRASES[lang];
  const margins = describeMargins(tolerance, lang);
  const precision = margins.length > 0 ? phrases.either(margins) : phrases.exact;
  const sentence = [FORMS[kind]?.[lang], form && phrases.evaluated, precision].filter(Boolean).join('; ');
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}

function describeMargins({ relative, absolute, decimals, significant }: Tolerance, lang: Language): string[] {
  const phrases = PHRASES[lang];
  const written = (margin: number, scale: number): string => {
    const value = fromDecimal(String(margin)).mul(scale);
    return formatFixed(value, decimalPlaces(value) ?? 0, 'prose', lang);
  };
  // Rounding to d digits errs by at most 5 parts in 10^d.
  const digits = (margin: number): number => Math.max(2, Math.ceil(Math.log10(5 / margin) - 1e-9));
  const errors = [
    ...(absolute ? [written(absolute, 1)] : []),
    ...(relative ? [`${written(relative, 100)}% ${phrases.enough(digits(relative))}`] : []),
  ];
  return [
    ...(decimals === undefined ? [] : [phrases.decimals(decimals)]),
    ...(significant === undefined ? [] : [phrases.significant(significant)]),
    ...(errors.length > 0 ? [phrases.within(errors)] : []),
  ];
}
