import type { Localized } from '../../../common/language.js';

const ENGLISH = {
  report: 'Class report',
  audience: 'For the instructor: it names students and quotes their answers.',
  distribution: 'Scores',
  distributionNote: 'Students by percentage of the points. Those with no score are left out.',
  byPart: 'Success by part',
  byPartNote: 'The success rate is the share of the points earned by those who handed in.',
  verdicts: 'Verdicts',
  mistakes: 'Commonest mistakes',
  mistakesNote: 'Those that marking could name, each with one student’s answer and feedback.',
  mistake: 'Mistake',
  example: 'Example',
  matches: 'Answers that fit another variant',
  matchesNote:
    'These answers are wrong on the student’s own sheet and right on a classmate’s. That is something to look at, not proof: sheets get swapped, and students study together. It says nothing about the classmate. Matches that chance could explain are not listed.',
  variantOf: 'Fits the variant of',
  answers: 'Answers',
  detail: 'Detail',
  none: 'None.',
};

export const CLASS_REPORT_WORDS: Localized<typeof ENGLISH> = {
  en: ENGLISH,
  'pt-BR': {
    report: 'Relatório da turma',
    audience: 'Para o professor: traz nomes e respostas de estudantes.',
    distribution: 'Notas',
    distributionNote: 'Estudantes por porcentagem dos pontos. Quem está sem nota fica de fora.',
    byPart: 'Desempenho por item',
    byPartNote: 'O aproveitamento é a fração dos pontos obtida por quem entregou.',
    verdicts: 'Resultados',
    mistakes: 'Erros mais comuns',
    mistakesNote: 'Os que a correção identificou, cada um com a resposta e o comentário de um dos casos.',
    mistake: 'Erro',
    example: 'Exemplo',
    matches: 'Respostas que servem em outra variante',
    matchesNote:
      'Estas respostas estão erradas na folha de quem as entregou e certas na de um colega. Vale conferir, mas não é prova: folhas se trocam e estudantes estudam juntos. Nada se conclui sobre o colega. Coincidências que o acaso explicaria não aparecem.',
    variantOf: 'Servem na variante de',
    answers: 'Respostas',
    detail: 'Detalhe',
    none: 'Nada consta.',
  },
};
