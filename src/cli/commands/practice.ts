import { randomInt } from 'node:crypto';
import { Command } from 'commander';
import type { Language } from '../../common/language.js';
import { languageOption } from '../options.js';
import { openDialogue } from '../practice/dialogue.js';
import { roundsOf } from '../practice/rounds.js';
import { practise } from '../practice/session.js';

export function createCommand(): Command {
  return new Command('practice')
    .description('practise on fresh variants, with hints and worked solutions')
    .argument('[exercise]', 'an id or a topic from "lamerey list", or a file; by default, the whole catalogue')
    .option('--seed <text>', 'repeat the same run of variants')
    .addOption(languageOption().default('en'))
    .action(async (name: string | undefined, { lang, seed }: { lang: Language; seed?: string }) => {
      const rounds = roundsOf(name, seed ?? String(randomInt(1e6)), lang);
      const dialogue = openDialogue(process.stdin, process.stdout);
      try {
        await practise(rounds, dialogue, lang);
      } finally {
        dialogue.close();
      }
    });
}
