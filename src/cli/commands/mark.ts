import { Command } from 'commander';
import type { Language } from '../../common/language.js';
import { markStream } from '../mark/stream.js';
import { languageOption } from '../options.js';

export function createCommand(): Command {
  return new Command('mark')
    .description('mark answers: one JSON request a line in, one reply a line out')
    .addOption(languageOption().default('en'))
    .action(({ lang }: { lang: Language }) => markStream(lang, () => import('../mark/whole-exercise.js')));
}
