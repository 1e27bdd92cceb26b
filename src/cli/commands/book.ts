import { Command, Option } from 'commander';
import { type BookOptions, buildBook } from '../../publish/book/index.js';
import { PAPERS } from '../../render/documents.js';
import { languageOption } from '../options.js';

const EXAMPLES = `
Examples:
  lamerey book --out course.pdf
  lamerey book --out livro.pdf first-order higher-order my-exercises/ --lang pt-BR --solutions`;

export function createCommand(): Command {
  return new Command('book')
    .description('print the lessons and exercises as one course book, with answers at the back')
    .argument('[selection...]', 'exercise ids, topics, exercise files, folders or sheet files; by default, everything')
    .requiredOption('--out <file>', 'the PDF to write')
    .option('--title <text>', 'the name of the course')
    .option('--seed <text>', 'chooses the variant of every exercise', '1')
    .option('--solutions', 'add the worked solutions to the answers')
    .addOption(new Option('--paper <size>', 'the size of the pages').choices(PAPERS))
    .addOption(languageOption())
    .addHelpText('after', EXAMPLES)
    .action(async (selection: string[], options: BookOptions) => {
      await buildBook({ ...options, selection });
      console.log(options.out);
    });
}
