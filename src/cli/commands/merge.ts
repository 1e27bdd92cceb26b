import { Command } from 'commander';
import { mergeRuns } from '../../classroom/generation/merge-runs.js';
import { isGradesShard, mergeGrades } from '../../classroom/grading/merge-grades.js';
import { UserError } from '../../common/user-error.js';
import { type OutputFlags, tellOutcome, withOutputFlags } from '../grading.js';
import { withProgress } from '../progress.js';

export function createCommand(): Command {
  const command = new Command('merge')
    .description('join the shards of generate, or those of grade')
    .argument('<shards...>', 'the --out folder of every shard')
    .requiredOption('--out <folder>', 'where to write the whole run, or the whole grades');
  return withOutputFlags(command).action(run);
}

async function run(shards: string[], { out, ...flags }: OutputFlags & { readonly out: string }): Promise<void> {
  if (shards.some(isGradesShard)) {
    const options = { ...flags, shards, out, formats: flags.format };
    return tellOutcome(await withProgress((onProgress) => mergeGrades({ ...options, onProgress })), flags);
  }
  if (Object.keys(flags).length > 0) throw new UserError('these are no shards of "grade", so only --out applies');
  const { students } = await withProgress((onProgress) => mergeRuns({ shards, out, onProgress }));
  console.log(`Joined the sheets of ${students.length} students in ${out}`);
}
