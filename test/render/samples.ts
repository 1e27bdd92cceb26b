import type { Language } from '../../src/common/language.js';
import type { Plot } from '../../src/engine/plot.js';
import type { Question, RichText } from '../../src/exercise/variant.js';
import type { SolutionsDocument, SolvedQuestion } from '../../src/render/documents.js';

export function rich(markdown: string, plots: Plot[] = []): RichText {
  return { markdown, plots };
}

export function sampleQuestion(stock: number): Question {
  return {
    exercise: 'sample-harvest',
    title: 'A harvested stock',
    source: 'Sample source, 1.2',
    statement: rich(
      `A stock of ${stock} whales grows by 25% a year, and then 300 are caught. Let $P_n$ be the stock after $n$ years, so that $$P_{n+1} = \\frac{5}{4} P_n - 300.$$`,
    ),
    parts: [
      {
        id: 'closed',
        points: 1.5,
        ask: rich('Find $P_n$.'),
        prompt: 'P_n =',
        precision: 'Give an exact formula.',
        space: 2,
      },
      {
        id: 'fate',
        points: 1,
        ask: rich('What happens as $n \\to \\infty$?'),
        precision: 'Write one letter.',
        options: [
          { id: 'grows', letter: 'A', wording: 'It grows' },
          { id: 'ends', letter: 'B', wording: 'It reaches $0$' },
        ],
        space: 0,
      },
    ],
  };
}

function solved(number: number, stock: number): SolvedQuestion {
  const answers = [
    { id: 'closed', text: '1200 - 987*1.25^n', tex: '1200 - 987 \\cdot 1.25^n' },
    { id: 'fate', text: 'B', tex: '\\text{B}' },
  ];
  const solution = { solution: rich('Subtract the equilibrium $P^* = 1200$.'), answers };
  return { number, question: sampleQuestion(stock), labels: [`${number}a`, `${number}b`], solution };
}

/** Serves as a sheet too. */
export function sampleDocument(student: number, questionCount = 4, lang: Language = 'en'): SolutionsDocument {
  return {
    title: 'Sample list',
    lang,
    student: { id: `S${student}`, name: `Sample Student ${student}`, code: '7K3F' },
    questions: Array.from({ length: questionCount }, (_, index) => solved(index + 1, 1000 + 10 * student + index)),
  };
}
