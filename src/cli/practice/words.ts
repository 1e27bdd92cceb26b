import type { Localized } from '../../common/language.js';

const EN = {
  keys: 'Type each answer and press Enter. An empty line skips the part.\n?  hint     !  worked solution     quit  (or Ctrl+C)',
  variant: (exercise: string, seed: string) => `${exercise}, seed ${seed}`,
  hint: 'Hint:',
  noHint: 'This exercise has no hint.',
  tryAgain: 'Try again, or press Enter to go on.',
  partsRight: (right: number, all: number) => `Parts right: ${right} of ${all}.`,
  another: 'Another variant? [Y/n] ',
  farewell: (solved: number, tried: number) => `Variants solved: ${solved} of ${tried}.`,
};

export const SESSION_WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    keys: 'Digite cada resposta e tecle Enter. Uma linha vazia pula o item.\n?  dica     !  resolução     sair  (ou Ctrl+C)',
    variant: (exercise, seed) => `${exercise}, semente ${seed}`,
    hint: 'Dica:',
    noHint: 'Este exercício não tem dica.',
    tryAgain: 'Tente de novo ou tecle Enter para seguir.',
    partsRight: (right, all) => `Itens certos: ${right} de ${all}.`,
    another: 'Outra variante? [S/n] ',
    farewell: (solved, tried) => `Variantes resolvidas: ${solved} de ${tried}.`,
  },
};

export type Request = 'hint' | 'solution' | 'skip' | 'quit';

/** No single letter is a request, since it may be an option or a formula. */
const REQUESTS: Readonly<Record<Request, readonly string[]>> = {
  hint: ['?', 'hint', 'dica'],
  solution: ['!', 'solution', 'resolução', 'resolucao'],
  skip: ['', 'skip', 'pular'],
  quit: ['quit', 'exit', 'sair'],
};

/** What a line asks for, in either language, if it is no answer. */
export function requestIn(line: string): Request | undefined {
  const typed = line.trim().toLowerCase();
  return (Object.keys(REQUESTS) as Request[]).find((request) => REQUESTS[request].includes(typed));
}

export function declines(line: string): boolean {
  return requestIn(line) === 'quit' || /^(n|no|n[aã]o|q)$/i.test(line.trim());
}
