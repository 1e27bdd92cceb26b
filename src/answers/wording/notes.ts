import type { Language, Localized } from '../../common/language.js';

const MAX_NOTED = 3;
const READ_AS: Localized<(written: string, meaning: string) => string> = {
  en: (written, meaning) => `“${written}” was read as ${meaning}.`,
  'pt-BR': (written, meaning) => `“${written}” foi lido como ${meaning}.`,
};

/** Which of two honest readings was taken. */
export function noteOnReading(settled: ReadonlyMap<string, string>, lang: Language): string {
  return [...settled]
    .slice(0, MAX_NOTED)
    .map(([written, meaning]) => READ_AS[lang](written, meaning))
    .join(' ');
}

export const WARNINGS = {
  point: {
    en: 'This point could mark decimals or thousands. Either reading is accepted.',
    'pt-BR': 'Este ponto pode ser decimal ou de milhar. As duas leituras são aceitas; prefira a vírgula nos decimais.',
  },
  log: {
    en: '“log” could have base e or base 10. Either is accepted; ln and log10 leave no doubt.',
    'pt-BR': '“log” pode ter base e ou base 10. As duas são aceitas; ln e log10 não deixam dúvida.',
  },
  brackets: {
    en: 'Check that this reads as you mean it. If it does not, add brackets.',
    'pt-BR': 'Confira se a leitura é a que você pretendia. Se não for, use parênteses.',
  },
  times: {
    en: 'This point is read as a decimal mark. To multiply, use *.',
    'pt-BR': 'Este ponto é lido como separador decimal. Para multiplicar, use *.',
  },
  power: {
    en: 'This digit is not read as an exponent. For a power, use ^.',
    'pt-BR': 'Este algarismo não é lido como expoente. Para uma potência, use ^.',
  },
  order: {
    en: 'The terms are read in rising order of their indices.',
    'pt-BR': 'Os termos são lidos em ordem crescente de índice.',
  },
  comma: {
    en: 'This comma could separate items or belong to a number. Put a space after a comma that separates.',
    'pt-BR': 'Esta vírgula pode ser decimal ou separar itens. Separe os itens com ponto e vírgula.',
  },
} as const satisfies Record<string, Localized>;
export type WarningCode = keyof typeof WARNINGS;
