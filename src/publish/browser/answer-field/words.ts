import type { Status } from '../../../answers/types.js';
import type { Localized } from '../../../common/language.js';

interface FieldWords {
  readonly answer: string;
  readonly readAs: string;
  readonly notReadYet: string;
  readonly example: string;
  readonly statuses: Readonly<Record<Status, string>>;
  points(score: string, max: string): string;
}

export const FIELD_WORDS: Localized<FieldWords> = {
  en: {
    answer: 'Answer',
    readAs: 'Read as',
    notReadYet: 'Not readable yet.',
    example: 'e.g.',
    statuses: {
      correct: 'Correct.',
      partial: 'Partly right.',
      incorrect: 'Not right.',
      invalid: 'This could not be read.',
      blank: 'Not answered.',
    },
    points: (score, max) => `${score} of ${max} ${max === '1' ? 'point' : 'points'}.`,
  },
  'pt-BR': {
    answer: 'Resposta',
    readAs: 'Lido como',
    notReadYet: 'Ainda não dá para ler.',
    example: 'ex.:',
    statuses: {
      correct: 'Correto.',
      partial: 'Parcialmente correto.',
      incorrect: 'Incorreto.',
      invalid: 'Não foi possível ler.',
      blank: 'Sem resposta.',
    },
    points: (score, max) => `${score} de ${max} ${max === '1' ? 'ponto' : 'pontos'}.`,
  },
};
