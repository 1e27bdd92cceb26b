import type { Language, Localized } from '../../common/language.js';
import type { PartResult, ReviewReason, StudentResult } from '../grading/result.js';

const ENGLISH = {
  student: 'Student',
  students: 'Students',
  id: 'ID',
  part: 'Part',
  score: 'Score',
  total: 'Total',
  mean: 'Mean',
  median: 'Median',
  exercise: 'Exercise',
  successRate: 'Success rate',
  reason: 'Reason',
  review: 'To review',
  problems: 'Problems',
  answer: 'Answer',
  yourAnswer: 'You typed',
  readAs: 'Read as',
  key: 'Expected',
  comment: 'Instructor’s comment',
  overridden: 'The instructor set this score.',
  feedback: 'Feedback',
  outOf: (score: string, max: string): string => `${score} of ${max}`,
  under: (percent: string): string => `Under ${percent}`,
  leftOut: (count: number): string => `And ${count} more, for which there is no room here.`,
  parts: {
    correct: 'Correct',
    partial: 'Partly correct',
    incorrect: 'Incorrect',
    invalid: 'Could not be read',
    blank: 'Blank',
    ungraded: 'Not graded yet',
  } satisfies Record<PartResult['status'], string>,
  sheets: {
    graded: 'Graded',
    missing: 'Not handed in',
    ungraded: 'Awaiting the instructor',
  } satisfies Record<StudentResult['status'], string>,
  explanations: {
    missing: 'No answers were received from you, so there is no score. If you handed them in, tell your instructor.',
    ungraded: 'Some parts wait for your instructor’s decision, so there is no total yet.',
  },
  reasons: {
    invalid: 'Unreadable answer',
    'second-reading': 'Accepted in a second reading',
    'several-lines': 'Several lines read as one answer',
    'changed-by-spreadsheet': 'Changed by a spreadsheet',
    'several-answers': 'Several different answers',
    'blank-in-latest': 'Blank in the latest response',
    'nothing-filled-in': 'Nothing filled in',
    'unreadable-file': 'File could not be read',
    identity: 'Sender in doubt',
    'unknown-student': 'Unknown student',
    'unknown-label': 'Unknown label',
    'other-sheet': 'Answers for another sheet',
    'faulty-key': 'Fault in the exercise',
    'answer-changed': 'Changed since the override',
  } satisfies Record<ReviewReason, string>,
};

export type ReportWords = typeof ENGLISH;

export const REPORT_WORDS: Localized<ReportWords> = {
  en: ENGLISH,
  'pt-BR': {
    student: 'Estudante',
    students: 'Estudantes',
    id: 'Matrícula',
    part: 'Item',
    score: 'Nota',
    total: 'Total',
    mean: 'Média',
    median: 'Mediana',
    exercise: 'Exercício',
    successRate: 'Aproveitamento',
    reason: 'Motivo',
    review: 'Para revisar',
    problems: 'Problemas',
    answer: 'Resposta',
    yourAnswer: 'Você digitou',
    readAs: 'Lido como',
    key: 'Gabarito',
    comment: 'Comentário do professor',
    overridden: 'Nota atribuída pelo professor.',
    feedback: 'Correção',
    outOf: (score, max) => `${score} de ${max}`,
    under: (percent) => `Abaixo de ${percent}`,
    leftOut: (count) => `E mais ${count}, sem espaço aqui.`,
    parts: {
      correct: 'Correto',
      partial: 'Parcialmente correto',
      incorrect: 'Incorreto',
      invalid: 'Não foi possível ler',
      blank: 'Em branco',
      ungraded: 'Ainda sem nota',
    },
    sheets: { graded: 'Com nota', missing: 'Sem entrega', ungraded: 'Aguardando o professor' },
    explanations: {
      missing: 'Não recebemos suas respostas, por isso não há nota. Se você as entregou, avise o professor.',
      ungraded: 'Alguns itens dependem de uma decisão do professor, por isso ainda não há nota final.',
    },
    reasons: {
      invalid: 'Resposta ilegível',
      'second-reading': 'Aceita na segunda leitura',
      'several-lines': 'Várias linhas lidas como uma resposta',
      'changed-by-spreadsheet': 'Alterada por uma planilha',
      'several-answers': 'Respostas divergentes',
      'blank-in-latest': 'Em branco no último envio',
      'nothing-filled-in': 'Nada preenchido',
      'unreadable-file': 'Não foi possível ler o arquivo',
      identity: 'Dúvida sobre quem enviou',
      'unknown-student': 'Estudante fora da lista',
      'unknown-label': 'Item inexistente',
      'other-sheet': 'Respostas de outra folha',
      'faulty-key': 'Defeito no exercício',
      'answer-changed': 'Mudou depois da nota manual',
    },
  },
};

function formatNumber(value: number, lang: Language, decimals = 2): string {
  const text = String(Number(value.toFixed(decimals)));
  return lang === 'en' ? text : text.replace('.', ',');
}

/** `share` is from 0 to 1. */
export function formatPercent(share: number, lang: Language): string {
  return `${formatNumber(100 * share, lang, 1)}%`;
}

/** Where there is no score there is a dash, never a zero. */
export function formatScore({ score, max }: Pick<PartResult, 'score' | 'max'>, lang: Language): string {
  return score === null ? '–' : REPORT_WORDS[lang].outOf(formatNumber(score, lang), formatNumber(max, lang));
}
