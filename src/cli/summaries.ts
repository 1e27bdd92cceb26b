// What generate, grade and regrade say when they finish.
import type { Language, Localized } from '../common/language.js';

const EN = {
  issued: (count: number, kept: number) =>
    `Issued ${count} ${count === 1 ? 'sheet' : 'sheets'}${kept > 0 ? `, and kept ${kept} issued before` : ''}.`,
  toHandOut: 'To hand out:',
  toPrint: 'To print:   ',
  toKeep: 'To keep:    ',
  graded: (count: number, total: number) => `Graded ${count} of ${total} students.`,
  missing: 'Handed in nothing',
  ungraded: 'Waiting for your decision',
  under: 'Under',
  overrides: 'Overrides applied',
  toReview: 'To review',
  wrote: 'Wrote',
  changed: 'Grades that changed',
  wouldChange: 'Grades that would change',
  noScore: 'ungraded',
};

const SUMMARIES: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    issued: (count, kept) => `Listas emitidas: ${count}${kept > 0 ? `; mantidas de antes: ${kept}` : ''}.`,
    toHandOut: 'Para distribuir:',
    toPrint: 'Para imprimir:  ',
    toKeep: 'Para guardar:   ',
    graded: (count, total) => `Estudantes com nota: ${count} de ${total}.`,
    missing: 'Sem entrega',
    ungraded: 'À espera da sua decisão',
    under: 'Abaixo de',
    overrides: 'Ajustes aplicados',
    toReview: 'Para revisar',
    wrote: 'Gravado:',
    changed: 'Notas que mudaram',
    wouldChange: 'Notas que mudariam',
    noScore: 'sem nota',
  },
};

export function summaryWords(lang: Language = 'en'): typeof EN {
  return SUMMARIES[lang];
}
