import { Command } from 'commander';
import type { Language, Localized } from '../../common/language.js';
import { initCourse } from '../../publish/authoring/init-course.js';
import { languageOption } from '../options.js';
import { shellQuote } from '../shell-quote.js';

const NEXT: Localized = { en: 'To print the sample class:', 'pt-BR': 'Para imprimir a turma de exemplo:' };

export function createCommand(): Command {
  return new Command('init')
    .description('start a course folder: a sheet, a sample roster, an exercise and a CI workflow')
    .argument('[folder]', 'where to put it', '.')
    .addOption(languageOption().default('en'))
    .action((folder: string, { lang }: { lang: Language }) => {
      console.log(initCourse(folder, lang).join('\n'));
      const enter = folder === '.' ? '' : `  cd ${shellQuote(folder)}\n`;
      console.error(`\n${NEXT[lang]}\n${enter}  lamerey generate sheet.yaml --roster roster.csv --out run`);
    });
}
