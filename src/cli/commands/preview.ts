import { Command } from 'commander';
import { type PreviewOptions, startPreview } from '../../publish/authoring/preview-server.js';
import { languageOption, positiveInteger } from '../options.js';

export function createCommand(): Command {
  return new Command('preview')
    .description('show variants and solutions in your browser, again at every save')
    .argument('<file>', 'an exercise file, a sheet file or a catalogue id')
    .option('--variants <count>', 'variants on a page', positiveInteger, 3)
    .option('--port <number>', 'a port of 127.0.0.1; any free one by default', positiveInteger)
    .addOption(languageOption())
    .action(async (target: string, options: PreviewOptions) => {
      console.log((await startPreview(target, options)).url);
      console.error('Open that address in a browser. Ctrl+C stops the preview.');
    });
}
