import { Command } from 'commander';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { type Solved, solveText } from '../../exercise/solve-text.js';
import { markdownToTerminal } from '../../render/terminal.js';
import { languageOption } from '../options.js';

const EXAMPLES = `
Examples:
  lamerey solve "y(n+2) = y(n+1) + y(n)" "y(0) = 0" "y(1) = 1"
  lamerey solve "x(n+1) = 3x(n) + 2y(n); y(n+1) = x(n) + 4y(n)" "x(0) = 1" "y(0) = 2"
  lamerey solve "x(n+1) = 2.5 x(n) (1 - x(n))" "x(0) = 0.1"`;

/** Unlike an equation that starts with a minus sign. */
const LOOKS_LIKE_OPTION = /^(--[a-z]|-[a-z]+$)/i;

export function createCommand(): Command {
  return new Command('solve')
    .description('solve a difference equation or a system, step by step')
    .argument('<equation>', 'an equation, or several parted by semicolons')
    .argument('[conditions...]', 'conditions such as "y(0) = 1", and further equations')
    .option('--json', 'print the result as JSON')
    .addOption(languageOption())
    .allowUnknownOption()
    .addHelpText('after', EXAMPLES)
    .action((first: string, others: string[], { json, lang = 'en' }: { json?: boolean; lang?: Language }) => {
      const option = [first, ...others].find((each) => LOOKS_LIKE_OPTION.test(each));
      if (option) throw new UserError(`unknown option "${option}"; solve takes --json and --lang`);
      const solved = solveText([first, ...others], lang);
      console.log(json ? JSON.stringify(solved, null, 2) : asText(solved));
    });
}

function asText({ steps }: Solved): string {
  return steps.map(({ title, body }, k) => markdownToTerminal(`${k + 1}. ${title}\n${body.trim()}`)).join('\n\n');
}
