import { Command, Option } from 'commander';
import type { Language } from '../../common/language.js';
import { titleOf } from '../../exercise/index.js';
import { wordingOf } from '../../exercise/text/wording.js';
import { type CatalogueEntry, listCatalogue, loadCatalogueExercise, TOPICS } from '../../files/catalogue.js';
import { SITE_WORDS } from '../../publish/site/words.js';
import { languageOption } from '../options.js';

interface ListOptions {
  readonly lang: Language;
  readonly topic?: string;
  readonly json?: boolean;
}

interface Summary {
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly source: string;
  readonly difficulty: string;
  readonly presets: readonly string[];
  readonly params: readonly string[];
  readonly parts: readonly { readonly id: string; readonly kind: string }[];
}

export function createCommand(): Command {
  return new Command('list')
    .description('list the exercises of the catalogue')
    .addOption(new Option('--topic <topic>', 'one topic only').choices(TOPICS))
    .option('--json', 'print JSON')
    .addOption(languageOption().default('en'))
    .action(({ lang, topic, json }: ListOptions) => {
      const summaries = listCatalogue()
        .filter((entry) => !topic || entry.topic === topic)
        .map((entry) => summarise(entry, lang));
      console.log(json ? JSON.stringify(summaries, null, 2) : tabulate(summaries, lang));
    });
}

function summarise({ id, topic }: CatalogueEntry, lang: Language): Summary {
  const exercise = loadCatalogueExercise(id);
  const { source = '', difficulty = '', presets = {}, params = {}, parts } = exercise.definition;
  return {
    id,
    topic,
    title: titleOf(exercise, lang),
    source: wordingOf(source, lang),
    difficulty,
    presets: Object.keys(presets),
    params: Object.keys(params),
    parts: parts.map((part) => ({ id: part.id, kind: part.kind })),
  };
}

function tabulate(summaries: readonly Summary[], lang: Language): string {
  const difficulties: Readonly<Record<string, string>> = SITE_WORDS[lang].difficulties;
  const width = Math.max(...summaries.map(({ id }) => id.length));
  const lines = summaries.map(({ id, topic, title, difficulty }, k) => {
    const heading = topic === summaries[k - 1]?.topic ? '' : `\n${topic}\n`;
    return `${heading}  ${id.padEnd(width)}  ${(difficulties[difficulty] ?? '').padEnd(7)}  ${title}`;
  });
  return lines.join('\n').trimStart();
}
