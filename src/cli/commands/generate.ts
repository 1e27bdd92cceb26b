import { Command } from 'commander';
import { type GenerateOptions, generate } from '../../classroom/generation/generate.js';
import { notice, type Problem } from '../../classroom/problems.js';
import { runPaths } from '../../classroom/run/paths.js';
import { parseShard } from '../../classroom/shard.js';
import { languageOption, positiveInteger } from '../options.js';
import { tellProblems } from '../problems.js';
import { withProgress } from '../progress.js';
import { summaryWords } from '../summaries.js';

type Flags = Omit<GenerateOptions, 'sheet' | 'secret' | 'webSheet' | 'onProgress'> & { readonly web?: boolean };

export function createCommand(): Command {
  return new Command('generate')
    .description('give each student their own variant of a sheet, as PDFs')
    .argument('<sheet>', 'the sheet file')
    .option('--roster <file>', 'the class list: CSV, TSV or XLSX')
    .option('--variants <count>', 'numbered sheets, in place of a roster', positiveInteger)
    .requiredOption('--out <run>', 'the folder of the run; one that exists is resumed or added to')
    .option('--solutions', "also print each student's worked solutions")
    .option('--web', 'also write each sheet as one HTML file, in which the student types the answers')
    .option('--shard <I/N>', 'make only part I of N of the class, for merge to join', parseShard)
    .option('--replace', 'discard the variants that the run has issued, and draw again')
    .addOption(languageOption())
    .action(run);
}

async function loadWebSheet(warnings: Problem[]): Promise<GenerateOptions['webSheet']> {
  const { webSheetMaker } = await import('../../publish/web-sheet/index.js');
  return webSheetMaker({ onWarning: (message) => warnings.push(notice(message)) });
}

async function run(sheet: string, { web, ...flags }: Flags): Promise<void> {
  const secret = process.env.LAMEREY_SECRET;
  const warnings: Problem[] = [];
  const webSheet = web ? await loadWebSheet(warnings) : undefined;
  const { manifest, kept, problems } = await withProgress((onProgress) =>
    generate({ ...flags, sheet, secret, webSheet, onProgress }),
  );
  tellProblems([...problems, ...warnings]);
  const total = manifest.students.length;
  const words = summaryWords(flags.lang);
  console.log(words.issued(total - kept, kept));
  if (total === 0) return;
  const paths = runPaths(flags.out);
  console.log(
    `${words.toHandOut} ${paths.students}\n${words.toPrint} ${paths.print}\n${words.toKeep} ${paths.instructor}`,
  );
}
