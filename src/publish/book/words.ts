import type { Localized } from '../../common/language.js';

const EN = {
  subtitle: 'Lessons, exercises and answers',
  howToUse:
    'Each chapter ends with its exercises. Hints and answers are at the back, on the page named beside each exercise.',
  answers: 'Hints and answers',
  hint: 'Hint',
  answersOnPage: 'answers on p.',
  exerciseOnPage: 'p.',
};

export const BOOK_WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    subtitle: 'Lições, exercícios e respostas',
    howToUse:
      'Cada capítulo termina com seus exercícios. As dicas e as respostas estão no fim do livro, na página indicada ao lado de cada exercício.',
    answers: 'Dicas e respostas',
    hint: 'Dica',
    answersOnPage: 'respostas na p.',
    exerciseOnPage: 'p.',
  },
};
