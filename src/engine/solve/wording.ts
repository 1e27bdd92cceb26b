import type { Language, Localized } from '../../common/language.js';
import type { Equation, Expr } from '../../math/expression.js';
import { toApproximate } from '../../math/measure.js';
import { equation, integer, isWhole, symbol, term } from '../../math/nodes.js';
import { toTex, toText } from '../../math/print.js';
import { substitute } from '../../math/rewrite.js';
import type { Step } from '../explanation.js';
import { listed } from '../maps/steps/notation.js';
import { shifted } from '../recurrence/relation.js';
import type { FirstOrderForm } from '../systems/index.js';
import { INDEX } from '../systems/orbit.js';
import type { Solution, Terms } from './solution.js';

/** Why no closed form is given. */
export type Obstacle = 'nonlinear' | 'linear' | 'unknown';

const MAX_EXACT_LENGTH = 12;
const MAX_WHOLE_LENGTH = 20;
const ROUNDED_DIGITS = 8;

const EN = {
  noClosedForm: 'No closed form',
  obstacles: {
    nonlinear: 'The problem is not linear, and Lamerey finds no formula for its terms.',
    linear: 'The problem is linear, but Lamerey has no method for these coefficients or this forcing term.',
    unknown: 'Lamerey has no method for an equation of this kind.',
  },
  analysed: 'Its equilibria and their stability can still be studied.',
  firstOrder: 'As a first-order system',
  auxiliaries: (definitions: string) => `Write ${definitions}, so that each state depends on the one before it alone.`,
  renumber: 'Count from the start',
  renumbering: (start: number) =>
    `To keep the numbers short, give the index $0$ to the term of index $${start}$. The problem becomes`,
  originalIndex: 'Back to the original index',
  restoring: (letter: string, replacement: string) => `Replace $${letter}$ by $${replacement}$:`,
  terms: 'First terms',
  endsEarly: 'The next term is undefined, or too large or too sensitive to rounding to be computed.',
  noTerms: (names: string) => `To see the terms, give ${names}.`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    noClosedForm: 'Sem fórmula fechada',
    obstacles: {
      nonlinear: 'O problema não é linear, e o Lamerey não encontra uma fórmula para seus termos.',
      linear:
        'O problema é linear, mas o Lamerey não tem um método para esses coeficientes ou para esse termo independente.',
      unknown: 'O Lamerey não tem um método para equações desse tipo.',
    },
    analysed: 'Ainda assim, é possível estudar seus equilíbrios e a estabilidade deles.',
    firstOrder: 'Como sistema de primeira ordem',
    auxiliaries: (definitions) => `Escreva ${definitions}, para que cada estado dependa apenas do anterior.`,
    renumber: 'Conte a partir do início',
    renumbering: (start) =>
      `Para evitar números enormes, dê o índice $0$ ao termo de índice $${start}$. O problema passa a ser`,
    originalIndex: 'De volta ao índice original',
    restoring: (letter, replacement) => `Troque $${letter}$ por $${replacement}$:`,
    terms: 'Primeiros termos',
    endsEarly:
      'O termo seguinte não está definido, ou é grande demais ou sensível demais a arredondamentos para ser calculado.',
    noTerms: (names) => `Para ver os termos, informe ${names}.`,
  },
};

function inSentence(formulas: readonly (Expr | Equation)[], lang: Language): string {
  return listed(
    formulas.map((each) => `$${toTex(each, lang)}$`),
    lang,
  );
}

export function obstacleStep(obstacle: Obstacle, isAnalysed: boolean, lang: Language): Step {
  const words = WORDS[lang];
  const reason = words.obstacles[obstacle];
  return { title: words.noClosedForm, body: isAnalysed ? `${reason} ${words.analysed}` : reason };
}

export function firstOrderStep({ slots }: FirstOrderForm, index: string, lang: Language): Step {
  const definitions = slots
    .filter(({ shift }) => shift > 0)
    .map(({ variable, sequence, shift }) =>
      equation(term(variable, symbol(index)), term(sequence, shifted(index, shift))),
    );
  return { title: WORDS[lang].firstOrder, body: WORDS[lang].auxiliaries(inSentence(definitions, lang)) };
}

function displayed(equations: readonly Equation[], lang: Language): string {
  return equations.map((each) => `\n$$${toTex(each, lang)}$$`).join('');
}

export function renumberingStep(start: number, relations: readonly Equation[], lang: Language): Step {
  return { title: WORDS[lang].renumber, body: WORDS[lang].renumbering(start) + displayed(relations, lang) };
}

export function originalIndexStep(
  start: number,
  { sequences, closedForms, indexLetter }: Solution,
  lang: Language,
): Step {
  const index = symbol(indexLetter);
  const solutions = closedForms.map((each, k) =>
    equation(term(sequences[k] ?? '', index), substitute(each, { [INDEX]: index })),
  );
  const instruction = WORDS[lang].restoring(toTex(index), toTex(shifted(indexLetter, -start)));
  return { title: WORDS[lang].originalIndex, body: instruction + displayed(solutions, lang) };
}

export function noTermsStep({ slots }: FirstOrderForm, lang: Language): Step {
  const needed = slots.map(({ sequence, shift }) => term(sequence, integer(shift)));
  return { title: WORDS[lang].terms, body: WORDS[lang].noTerms(inSentence(needed, lang)) };
}

function cell(value: Expr, lang: Language): string {
  const isShort = toText(value).length <= (isWhole(value) ? MAX_WHOLE_LENGTH : MAX_EXACT_LENGTH);
  return `$${toTex(isShort ? value : toApproximate(value), lang, ROUNDED_DIGITS)}$`;
}

export function termsStep(sequences: readonly string[], terms: Terms, lang: Language, index: string): Step {
  const heading = [symbol(index), ...sequences.map((name) => term(name, symbol(index)))].map(
    (each) => `$${toTex(each)}$`,
  );
  const rows = terms.rows.map((row, k) => [`$${terms.firstIndex + k}$`, ...row.map((value) => cell(value, lang))]);
  const table = [heading, heading.map(() => '--:'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  return { title: WORDS[lang].terms, body: terms.endsEarly ? `${table}\n\n${WORDS[lang].endsEarly}` : table };
}
