import type { Language, Localized } from '../../common/language.js';
import { partLetter } from '../../common/letter.js';
import type { PresentedPart, Question, RichText, WorkedSolution } from '../../exercise/variant.js';
import { markdownToTerminal } from '../terminal.js';

const HEADINGS: Localized<{ answers: string; solution: string }> = {
  en: { answers: 'Answers', solution: 'Solution' },
  'pt-BR': { answers: 'Respostas', solution: 'Resolução' },
};

export function richTextToTerminal({ markdown, plots }: RichText): string {
  return markdownToTerminal(markdown, plots);
}

export function statementToTerminal({ title, source, statement }: Question): string {
  return `${title}${source ? ` · ${source}` : ''}\n\n${richTextToTerminal(statement)}`;
}

export function partToTerminal({ ask, options = [], precision }: PresentedPart, position: number): string {
  const choices = options.map(({ letter, wording }) => `${letter}. ${markdownToTerminal(wording)}`).join('   ');
  return [`${partLetter(position)} ${richTextToTerminal(ask)}`, choices, precision].filter(Boolean).join('\n    ');
}

export function questionToTerminal(question: Question): string {
  return [statementToTerminal(question), ...question.parts.map(partToTerminal)].join('\n\n');
}

export function solutionToTerminal({ answers, solution }: WorkedSolution, lang: Language): string {
  const keys = answers.map(({ text }, k) => `${partLetter(k)} ${text}`).join('\n');
  const worked = solution.markdown ? `\n\n${HEADINGS[lang].solution}\n\n${richTextToTerminal(solution)}` : '';
  return `${HEADINGS[lang].answers}\n\n${keys}${worked}`;
}
