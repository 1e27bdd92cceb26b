import type { Language, Localized } from '../../common/language.js';
import { type AnswerShape, variableNames } from '../shape.js';

const ITEMS = ['1.5', '-2', '3/4', '5'];
const MAX_SHOWN = 12;

/** A well-formed answer of this shape, made up without the key. */
export function exampleAnswer(shape: AnswerShape, lang: Language): string {
  const english = englishExample(shape);
  return lang === 'en' ? english : english.replaceAll(',', ';').replace(/(?<=\d)\.(?=\d)/g, ',');
}

export const EXAMPLE_LEAD: Localized = { en: 'Example:', 'pt-BR': 'Exemplo:' };

function listOf(length: number): string {
  return Array.from({ length }, (_, k) => ITEMS[k % ITEMS.length]).join(', ');
}

function englishExample(shape: AnswerShape): string {
  const names = variableNames(shape);
  const variable = ['n', 't', 'x'].find((name) => names.includes(name)) ?? names[0];
  const [sequence = 'y'] = shape.sequences ?? [];
  switch (shape.kind) {
    case 'number':
      return '1.5';
    case 'example':
      return listOf(shape.length ?? 1);
    case 'sequence':
      return listOf(Math.min(shape.length || 3, MAX_SHOWN));
    case 'set':
      return `{${listOf(3)}}`;
    case 'matrix':
      return '[[1.5, -2], [0, 4]]';
    case 'interval':
      return '(-inf, 1.5) U [4, 7]';
    case 'formula':
    case 'particular-solution':
      return variable ? `7*1.5^(${variable} + 1) - 4` : '7*sqrt(1.5)';
    case 'general-solution':
      return `A*1.5^${variable ?? 'n'} + B*(-7)^${variable ?? 'n'}`;
    case 'equation':
      return 'x^2 - 1.5*x + 7 = 0';
    case 'recurrence':
      return `${sequence}(n+1) = 1.7*${sequence}(n) - 4`;
    case 'choice':
      return 'A';
  }
}
