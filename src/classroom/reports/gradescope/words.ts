import type { Localized } from '../../../common/language.js';
import type { ReviewReason } from '../../grading/result.js';

const ENGLISH = {
  notGraded: 'This submission was not graded. The 0 shown only holds its place.',
  noSender: 'Gradescope did not say who submitted it. Tell your instructor.',
  group: 'Each student has their own sheet, so a group cannot hand in together. Submit again, without group members.',
  unknownStudent: (email: string): string =>
    `The address ${email} matches no student on the class list. Ask your instructor to put it there.`,
  unmatched: 'It matches no student on the class list. Check the id on its "student:" line, or ask your instructor.',
  noAnswers: 'No answers were found. Upload your answers file as plain text (.txt), with lines such as "1a: 42".',
  otherSheet: (code: string): string =>
    `The answers are for another sheet. Yours has the code ${code}: upload the answers file that came with it.`,
  received: (read: number, total: number): string =>
    `Answers read: ${read} of ${total}. Below is how each was read, which says nothing of whether it is right.`,
  mendAndResubmit: 'You can correct the file and submit it again.',
  cautions: {
    identity: 'The id in the file is not yours. The answers were graded against your own sheet.',
    'unknown-label': 'Your sheet has no such part.',
    'several-answers': 'There are different answers to this part, so it has no score. Submit just one.',
    'changed-by-spreadsheet': 'A spreadsheet turned this answer into a date or an error. Submit a text file.',
    'other-sheet': 'A file for another sheet was set aside.',
  } as Partial<Record<ReviewReason, string>>,
};

export const GRADESCOPE_WORDS: Localized<typeof ENGLISH> = {
  en: ENGLISH,
  'pt-BR': {
    notGraded: 'Este envio não foi corrigido. O 0 exibido é apenas provisório.',
    noSender: 'O Gradescope não informou quem fez o envio. Avise o professor.',
    group: 'Cada estudante tem a sua própria folha, então não há entrega em grupo. Envie de novo, individualmente.',
    unknownStudent: (email) =>
      `O endereço ${email} não corresponde a ninguém na lista da turma. Peça ao professor que o inclua.`,
    unmatched:
      'Ele não corresponde a ninguém da turma. Confira a matrícula na linha "student:" ou fale com o professor.',
    noAnswers: 'Nenhuma resposta foi encontrada. Envie um arquivo de texto simples (.txt), com linhas como "1a: 42".',
    otherSheet: (code) =>
      `As respostas são de outra folha. O código da sua é ${code}: envie o arquivo de respostas que veio com ela.`,
    received: (read, total) =>
      `Respostas lidas: ${read} de ${total}. Veja abaixo como cada uma foi lida; isso não indica se está certa.`,
    mendAndResubmit: 'Você pode corrigir o arquivo e enviá-lo de novo.',
    cautions: {
      identity: 'A matrícula no arquivo não é a sua. As respostas foram corrigidas pela sua própria folha.',
      'unknown-label': 'Sua folha não tem este item.',
      'several-answers': 'Há respostas diferentes para este item, que ficou sem nota. Envie apenas uma.',
      'changed-by-spreadsheet': 'Uma planilha transformou esta resposta em data ou em erro. Envie um arquivo de texto.',
      'other-sheet': 'Um arquivo de outra folha foi desconsiderado.',
    },
  },
};
