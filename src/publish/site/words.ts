import type { Localized } from '../../common/language.js';

const EN = {
  languageName: 'English',
  courseTitle: 'Difference equations and population models',
  introduction:
    'Read a short lesson, then practise on as many variants as you like. Your answers are checked right here, and nothing leaves your browser.',
  skip: 'Skip to the content',
  siteLinks: 'Course',
  contents: 'Contents',
  explore: 'Explore',
  sources: 'Sources',
  chapter: 'Chapter',
  exercise: 'Exercise',
  exercises: 'Exercises',
  ownExercises: 'More exercises',
  neighbours: 'Previous and next page',
  previous: 'Previous',
  next: 'Next',
  needsScripts: 'This page needs JavaScript. The lessons can be read without it.',
  otherLanguage: 'This exercise is written in Portuguese only. Type numbers as in English, with a decimal point.',
  madeWith: 'Made with Lamerey. Set in STIX Two',
  fontLicence: 'font licence',
  difficulties: { easy: 'easy', medium: 'medium', hard: 'hard' },
  tools: {
    cobweb: {
      title: 'Cobwebs and chaos',
      summary: 'Raise the growth rate, and watch an equilibrium give way to cycles and then to chaos.',
    },
    'planar-system': {
      title: 'A system in the plane',
      summary: 'Change a matrix, and see how its eigenvalues shape the orbits.',
    },
    epidemic: {
      title: 'An epidemic',
      summary: 'Find out how contact, recovery and vaccination decide the size of an outbreak.',
    },
    solver: {
      title: 'Solver',
      summary: 'Type a recurrence or a system, and follow its solution step by step.',
    },
  },
};

export const SITE_WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    languageName: 'Português',
    courseTitle: 'Equações de diferenças e modelos populacionais',
    introduction:
      'Leia uma lição curta e depois pratique com quantas variantes quiser. As respostas são corrigidas aqui mesmo, e nada sai do seu navegador.',
    skip: 'Ir para o conteúdo',
    siteLinks: 'Curso',
    contents: 'Sumário',
    explore: 'Explore',
    sources: 'Fontes',
    chapter: 'Capítulo',
    exercise: 'Exercício',
    exercises: 'Exercícios',
    ownExercises: 'Mais exercícios',
    neighbours: 'Página anterior e próxima',
    previous: 'Anterior',
    next: 'Próximo',
    needsScripts: 'Esta página precisa de JavaScript. As lições podem ser lidas sem ele.',
    otherLanguage: 'Este exercício só existe em inglês. Digite os números como em português, com vírgula decimal.',
    madeWith: 'Feito com o Lamerey. Composto em STIX Two',
    fontLicence: 'licença da fonte',
    difficulties: { easy: 'fácil', medium: 'médio', hard: 'difícil' },
    tools: {
      cobweb: {
        title: 'Teias de aranha e caos',
        summary: 'Aumente a taxa de crescimento e veja o equilíbrio dar lugar a ciclos e, depois, ao caos.',
      },
      'planar-system': {
        title: 'Um sistema no plano',
        summary: 'Altere uma matriz e veja como os autovalores dão forma às órbitas.',
      },
      epidemic: {
        title: 'Uma epidemia',
        summary: 'Descubra como o contato, a recuperação e a vacinação determinam o tamanho de um surto.',
      },
      solver: {
        title: 'Resolvedor',
        summary: 'Digite uma recorrência ou um sistema e acompanhe a resolução passo a passo.',
      },
    },
  },
};
