import type { Localized } from '../../../../common/language.js';

const EN = {
  newVariant: 'New variant',
  presets: 'Examples',
  asInSource: 'As in the source',
  example: (number: number) => `Example ${number}`,
  copyLink: 'Copy link',
  copied: 'The link to this variant is copied.',
  linkToVariant: 'Link to this variant',
  solvedCount: (count: number) => `✓ ${count} ${count === 1 ? 'variant' : 'variants'} solved`,
  check: 'Check answers',
  allRight: 'Everything is right.',
  afterSolution: 'Everything is right. Now try a new variant without the solution.',
  someRight: (right: number, all: number) => `${right} of ${all} right so far.`,
  lookAgain: (letter: string) => `Look again at ${letter}`,
  showHint: 'Hint',
  showSolution: 'Worked solution',
  nextStep: (step: number, all: number) => `Next step (${step} of ${all})`,
  allSteps: 'Show all',
  answers: 'Answers.',
  cannotShow: 'This variant cannot be shown. Try a new one.',
  cannotMark: 'This variant cannot be checked. Try a new one.',
  howToType: 'How to type answers',
  typing: `| For | Type |
| --- | --- |
| $3 \\cdot 2^{n+1}$ | \`3*2^(n+1)\` |
| $\\frac{1 + \\sqrt{5}}{2}$ | \`(1 + sqrt(5))/2\` |
| $1.5\\,e^{-2t}$ | \`1.5 e^(-2t)\` |
| $y_{n+1} = 2y_n$ | \`y(n+1) = 2y(n)\` |
| a list or a set | \`1.5, -2, 3/4\` |
| $(0, 1] \\cup (2, \\infty)$ | \`(0, 1] U (2, inf)\` |
| a matrix, by rows | \`[[1, 2], [3, 4]]\` |`,
};

export const PRACTICE_WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    newVariant: 'Nova variante',
    presets: 'Exemplos',
    asInSource: 'Como na fonte',
    example: (number) => `Exemplo ${number}`,
    copyLink: 'Copiar link',
    copied: 'O link desta variante foi copiado.',
    linkToVariant: 'Link desta variante',
    solvedCount: (count) => `✓ ${count} ${count === 1 ? 'variante resolvida' : 'variantes resolvidas'}`,
    check: 'Conferir respostas',
    allRight: 'Está tudo certo.',
    afterSolution: 'Está tudo certo. Agora tente uma nova variante sem ver a resolução.',
    someRight: (right, all) => `Acertos até agora: ${right} de ${all}.`,
    lookAgain: (letter) => `Rever ${letter}`,
    showHint: 'Dica',
    showSolution: 'Resolução',
    nextStep: (step, all) => `Próximo passo (${step} de ${all})`,
    allSteps: 'Mostrar tudo',
    answers: 'Respostas.',
    cannotShow: 'Não foi possível mostrar esta variante. Tente uma nova.',
    cannotMark: 'Não foi possível corrigir esta variante. Tente uma nova.',
    howToType: 'Como digitar as respostas',
    typing: `| Para | Digite |
| --- | --- |
| $3 \\cdot 2^{n+1}$ | \`3*2^(n+1)\` |
| $\\frac{1 + \\sqrt{5}}{2}$ | \`(1 + raiz(5))/2\` |
| $1{,}5\\,e^{-2t}$ | \`1,5 e^(-2t)\` |
| $y_{n+1} = 2y_n$ | \`y(n+1) = 2y(n)\` |
| lista ou conjunto | \`1,5; -2; 3/4\` |
| $(0; 1] \\cup (2; \\infty)$ | \`(0; 1] U (2; inf)\` |
| matriz, por linhas | \`[[1; 2]; [3; 4]]\` |`,
  },
};
