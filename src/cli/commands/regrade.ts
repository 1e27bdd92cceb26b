import { Command } from 'commander';
import { type GradeChange, regrade, type ScoreChange } from '../../classroom/grading/regrade.js';
import { roundPoints } from '../../classroom/grading/result.js';
import { oneLine } from '../../classroom/problems.js';
import { type GradingFlags, tellOutcome, withGradingFlags } from '../grading.js';
import { collect } from '../options.js';
import { withProgress } from '../progress.js';
import { summaryWords } from '../summaries.js';

interface Flags extends GradingFlags {
  readonly exercise: readonly string[];
  readonly dryRun?: boolean;
}

export function createCommand(): Command {
  return withGradingFlags(
    new Command('regrade').description('grade again with corrected exercises, and list the grades that change'),
  )
    .requiredOption('--exercise <id-or-file>', 'a corrected exercise; may be repeated', collect)
    .option('--dry-run', 'list the changes, and write nothing')
    .action(async (run: string, submissions: string[], flags: Flags) => {
      const options = { ...flags, run, submissions, formats: flags.format, exercises: flags.exercise };
      const outcome = await withProgress((onProgress) => regrade({ ...options, onProgress }));
      const words = summaryWords(flags.lang);
      console.log(`${flags.dryRun ? words.wouldChange : words.changed}: ${outcome.changes.length}`);
      for (const change of outcome.changes) console.log(`  ${describeChange(change, words.noScore)}`);
      tellOutcome(outcome, flags);
    });
}

function describeChange(change: GradeChange, noScore: string): string {
  const parts = change.parts.map((part) => `${part.label} ${fromTo(part, noScore)}`).join(', ');
  return oneLine(`${`${change.id} ${change.name}`.trim()}: ${fromTo(change, noScore)} (${parts})`);
}

function fromTo({ before, after }: ScoreChange, noScore: string): string {
  return [before, after].map((score) => (score === null ? noScore : roundPoints(score))).join(' -> ');
}
