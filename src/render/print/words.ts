import type { Language, Localized } from '../../common/language.js';

const ENGLISH = {
  name: 'Name',
  id: 'ID',
  sheet: 'Sheet',
  total: 'Total',
  answer: 'Answer',
  solution: 'Solution',
  solutions: 'Worked solutions',
  key: 'Answer key',
  students: 'Students',
  source: 'Source',
  page: 'Page',
  of: 'of',
  point: 'point',
  points: 'points',
};

export type Words = typeof ENGLISH;

export const WORDS: Localized<Words> = {
  en: ENGLISH,
  'pt-BR': {
    name: 'Nome',
    id: 'Matrícula',
    sheet: 'Folha',
    total: 'Valor',
    answer: 'Resposta',
    solution: 'Resolução',
    solutions: 'Resolução comentada',
    key: 'Gabarito',
    students: 'Estudantes',
    source: 'Fonte',
    page: 'Página',
    of: 'de',
    point: 'ponto',
    points: 'pontos',
  },
};

export function describePoints(points: number, lang: Language): string {
  const rounded = Math.round(points * 100) / 100;
  // Portuguese keeps the singular below two: 0,5 ponto, 1,5 ponto.
  const isSingular = lang === 'en' ? rounded === 1 : rounded > 0 && rounded < 2;
  const number = lang === 'en' ? String(rounded) : String(rounded).replace('.', ',');
  return `${number} ${isSingular ? WORDS[lang].point : WORDS[lang].points}`;
}
