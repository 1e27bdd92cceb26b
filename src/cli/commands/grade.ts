import { Command } from 'commander';
import { grade } from '../../classroom/grading/grade.js';
import { parseShard, type Shard } from '../../classroom/shard.js';
import { type GradingFlags, tellOutcome, withGradingFlags } from '../grading.js';
import { withProgress } from '../progress.js';

interface Flags extends GradingFlags {
  readonly shard?: Shard;
  readonly sender?: string;
}

export function createCommand(): Command {
  return withGradingFlags(new Command('grade').description('mark what a class handed in'))
    .option('--sender <account>', 'the e-mail or user name that a platform says handed in these files')
    .option('--shard <I/N>', 'grade only part I of N of the class, for merge to join', parseShard)
    .action(async (run: string, submissions: string[], flags: Flags) => {
      const identity = flags.sender === undefined ? undefined : { email: flags.sender };
      const options = { ...flags, run, submissions, formats: flags.format, identity };
      tellOutcome(await withProgress((onProgress) => grade({ ...options, onProgress })), flags);
    });
}
