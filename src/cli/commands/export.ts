import { Command, Option } from 'commander';
import { writeFileAtomically } from '../../files/write-file.js';
import { EXPORT_TARGETS, type ExportOptions, exportSheet } from '../../publish/export/export-sheet.js';
import { languageOption, positiveInteger } from '../options.js';

export function createCommand(): Command {
  return new Command('export')
    .description('write a question bank for Moodle (XML) or Canvas (QTI zip)')
    .argument('<sheet>', 'the sheet file')
    .addOption(new Option('--to <platform>', 'moodle, or qti for Canvas').choices(EXPORT_TARGETS).makeOptionMandatory())
    .option('--variants <count>', 'variants of each exercise', positiveInteger, 10)
    .requiredOption('--out <file>', 'the file to write')
    .addOption(languageOption())
    .action((sheet: string, { out, ...options }: ExportOptions & { out: string }) => {
      const { content, notes } = exportSheet(sheet, { ...options, secret: process.env.LAMEREY_SECRET });
      writeFileAtomically(out, content);
      for (const { exercise, part, message } of notes)
        console.error(`${exercise}${part ? `, part ${part}` : ''}: ${message}`);
      console.log(out);
    });
}
