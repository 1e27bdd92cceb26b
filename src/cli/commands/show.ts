import { Command } from 'commander';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { drawVariant, presentQuestion, presentSolution } from '../../exercise/index.js';
import { ownLanguage } from '../../exercise/text/wording.js';
import { loadExercise } from '../../files/catalogue.js';
import { questionToTerminal, solutionToTerminal } from '../../render/terminal/exercise.js';
import { collect, languageOption } from '../options.js';

interface ShowOptions {
  readonly lang?: Language;
  readonly preset?: string;
  readonly seed?: string;
  readonly set?: readonly string[];
  readonly solution?: boolean;
  readonly json?: boolean;
  readonly pdf?: string;
}

export function createCommand(): Command {
  return new Command('show')
    .description('show one variant of an exercise')
    .argument('<exercise>', 'an id from "lamerey list", or an exercise file')
    .option('--preset <name>', "a named set of parameters, such as the book's")
    .option('--seed <text>', 'which random variant', '1')
    .option('--set <name=value>', 'set a parameter by hand; may be repeated', collect)
    .option('--solution', 'add the answers and the worked solution')
    .option('--pdf <file>', 'print it to a PDF')
    .option('--json', 'print JSON')
    .addOption(languageOption())
    .action(show);
}

function readSetting(setting: string): [name: string, value: string] {
  const [, name, value] = /^\s*([^=]+?)\s*=(.+)$/.exec(setting) ?? [];
  if (!name || !value) throw new UserError(`--set ${setting}: write it as NAME=VALUE`);
  return [name, value];
}

async function show(idOrPath: string, options: ShowOptions): Promise<void> {
  const exercise = loadExercise(idOrPath);
  const { lang = ownLanguage(exercise), preset, seed, set = [] } = options;
  const variant = drawVariant(exercise, { preset, seed, params: Object.fromEntries(set.map(readSetting)) }, lang);
  const question = presentQuestion(exercise, variant, lang);
  const solution = options.solution ? presentSolution(exercise, variant, lang) : undefined;

  if (options.pdf) {
    const [{ printExercise }, { writeFileAtomically }] = await Promise.all([
      import('../../render/index.js'),
      import('../../files/write-file.js'),
    ]);
    writeFileAtomically(options.pdf, await printExercise({ question, ...(solution && { solution }), lang }));
  }
  if (options.json) {
    const parts = question.parts.map((part, k) => ({
      ...part,
      kind: variant.parts[k]?.key.kind,
      answer: solution?.answers[k]?.text,
    }));
    console.log(JSON.stringify({ ...question, params: variant.params, parts, solution: solution?.solution }, null, 2));
  } else if (options.pdf) console.log(options.pdf);
  else
    console.log([questionToTerminal(question), ...(solution ? [solutionToTerminal(solution, lang)] : [])].join('\n\n'));
}
