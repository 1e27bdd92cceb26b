import { Command, Option } from 'commander';
import { buildAutograder } from '../../classroom/reports/gradescope/autograder.js';
import { gradeSubmission } from '../../classroom/reports/gradescope/grade-submission.js';
import {
  formatResults,
  USUAL_VISIBILITY,
  VISIBILITIES,
  type Visibility,
} from '../../classroom/reports/gradescope/results.js';
import type { Language } from '../../common/language.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { languageOption } from '../options.js';
import { tellProblems } from '../problems.js';

interface Flags {
  readonly out: string;
  readonly visibility: Visibility;
  readonly release?: boolean;
  readonly lang?: Language;
  readonly gradeIn?: string;
}

export function createCommand(): Command {
  return new Command('autograder')
    .description("build a run's autograder zip for Gradescope")
    .argument('<run>', 'the folder that generate made')
    .requiredOption('--out <file>', 'the zip to write')
    .addOption(
      new Option('--visibility <when>', 'when students see verdicts and scores')
        .choices(VISIBILITIES)
        .default(USUAL_VISIBILITY),
    )
    .option('--release', 'show the key with the verdicts')
    .addOption(languageOption())
    .addOption(new Option('--grade-in <root>', "used by the zip's own run_autograder").hideHelp())
    .action((run: string, flags: Flags) => (flags.gradeIn ? gradeIn(flags.gradeIn, run, flags) : build(run, flags)));
}

async function build(run: string, flags: Flags): Promise<void> {
  tellProblems(await buildAutograder({ ...flags, run }));
  console.log(`Wrote ${flags.out}. It holds every answer: keep it from students.`);
}

async function gradeIn(root: string, run: string, flags: Flags): Promise<void> {
  const { out, visibility, release = false, lang = 'en' } = flags;
  writeFileAtomically(out, formatResults(await gradeSubmission(run, root, { visibility, release, lang })));
}
