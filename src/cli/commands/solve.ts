import { Command } from 'commander';
import { readRelation } from '../../answers/index.js';
import type { Language } from '../../common/language.js';
import type { Vector } from '../../engine/matrix/index.js';
import { type Solution, solve, splitStatements } from '../../engine/solve/index.js';
import { toText } from '../../math/print.js';
import { markdownToTerminal } from '../../render/terminal.js';
import { languageOption } from '../options.js';

const EXAMPLES = `
Examples:
  lamerey solve "y(n+2) = y(n+1) + y(n)" "y(0) = 0" "y(1) = 1"
  lamerey solve "x(n+1) = 3x(n) + 2y(n); y(n+1) = x(n) + 4y(n)" "x(0) = 1" "y(0) = 2"
  lamerey solve "x(n+1) = 2.5 x(n) (1 - x(n))" "x(0) = 0.1"
  lamerey solve -- "-y(n+1) = 2y(n)"    (after --, an equation may start with a minus sign)`;

export function createCommand(): Command {
  return new Command('solve')
    .description('solve a difference equation or a system, step by step')
    .argument('<equation>', 'an equation, or several parted by semicolons')
    .argument('[conditions...]', 'conditions such as "y(0) = 1", and further equations')
    .option('--json', 'print the result as JSON')
    .addOption(languageOption())
    .addHelpText('after', EXAMPLES)
    .action((first: string, others: string[], { json, lang = 'en' }: { json?: boolean; lang?: Language }) => {
      const statements = [first, ...others].flatMap(splitStatements);
      const solution = solve(statements.map((text) => readRelation(text, lang)));
      console.log(json ? JSON.stringify(asJson(solution, lang), null, 2) : asText(solution, lang));
    });
}

function asText(solution: Solution, lang: Language): string {
  const steps = solution.steps(lang).map(({ title, body }, k) => `${k + 1}. ${title}\n${body.trim()}`);
  return steps.map((step) => markdownToTerminal(step)).join('\n\n');
}

function asJson({ kind, sequences, closedForms, equilibria, terms, steps }: Solution, lang: Language): object {
  const named = (values: Vector): Record<string, string> =>
    Object.fromEntries(values.map((value, k) => [sequences[k], toText(value)]));
  return {
    kind,
    sequences,
    closedForm: closedForms[0] ? toText(closedForms[0]) : null,
    closedForms: named(closedForms),
    equilibria: equilibria.map(({ point, stability }) => ({ point: named(point), stability })),
    terms: terms?.rows.map((row, k) => ({ index: terms.firstIndex + k, values: named(row) })) ?? [],
    steps: steps(lang),
  };
}
