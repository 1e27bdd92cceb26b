import { Command } from 'commander';
import { buildSite, type SiteOptions } from '../../publish/site/index.js';
import { languageOption } from '../options.js';

const EXAMPLES = `
Without --lang the site is in both languages.

Examples:
  lamerey site --out course
  lamerey site --out course first-order fibonacci-hares my-exercises/ --title "Biomathematics I"
  lamerey site --out course homework.yaml --lang pt-BR`;

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function createCommand(): Command {
  return new Command('site')
    .description('build a course of lessons and self-checking practice, as a static site')
    .argument('[selection...]', 'exercise ids, topics, exercise files, folders or sheet files; by default, everything')
    .requiredOption('--out <folder>', 'where to write the site')
    .option('--title <text>', 'the name of the course')
    .addOption(languageOption())
    .addHelpText('after', EXAMPLES)
    .action((selection: string[], options: SiteOptions) => {
      const { frontPage, languages, lessons, exercises } = buildSite({ ...options, selection });
      console.error(
        `${counted(lessons, 'lesson')} and ${counted(exercises, 'exercise')}, in ${languages.join(' and ')}.`,
      );
      console.log(frontPage);
    });
}
