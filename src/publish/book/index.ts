// The course as one printable book. docs/book.md describes it.

import Handlebars from 'handlebars';
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { readTemplate } from '../../files/package-root.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { cssString } from '../../render/escape.js';
import { type Paper, withPrinter } from '../../render/index.js';
import { pagesOfAnchors } from '../../render/pdf/anchors.js';
import { WORDS } from '../../render/print/words.js';
import { chaptersOf } from '../site/course.js';
import { courseTitleOf, sourcesCitedIn } from '../site/headings.js';
import { selectExercises } from '../site/selection.js';
import { SITE_WORDS } from '../site/words.js';
import { chapterView } from './chapters.js';
import { BOOK_WORDS } from './words.js';

export interface BookOptions {
  /** The PDF file to write. */
  readonly out: string;
  /** Catalogue ids, topics, exercise files, folders of them and sheet files. By default, the whole catalogue. */
  readonly selection?: readonly string[] | undefined;
  /** By default, that of the first sheet selected, or else English. */
  readonly lang?: Language | undefined;
  /** Plain text. By default, the title of the first sheet selected, or else the subject's name. */
  readonly title?: string | undefined;
  readonly paper?: Paper | undefined;
  /** Chooses the variant of every exercise. */
  readonly seed?: string | undefined;
  /** Adds the worked solutions to the answers. */
  readonly solutions?: boolean | undefined;
}

export interface BuiltBook {
  readonly lessons: number;
  readonly exercises: number;
}

/** On the pages that have this name in CSS, the foot tells the reader where they are. */
function runningFoot(pageName: string, place: string): string {
  return `@page ${pageName} { @bottom-left { content: var(--footer) " · " ${cssString(place)} } }`;
}

export async function buildBook(options: BookOptions): Promise<BuiltBook> {
  const { out, selection = [], seed = '1', solutions = false } = options;
  if (!/\.pdf$/i.test(out)) throw new UserError('the book is a PDF, so its name must end in .pdf', { file: out });
  const { exercises, sheet } = selectExercises(selection);
  const [lang, paper] = [options.lang ?? sheet?.lang ?? 'en', options.paper ?? sheet?.paper];
  const title = courseTitleOf(options.title, sheet, lang);
  const chapters = chaptersOf(exercises);
  const view = {
    title,
    words: { ...WORDS[lang], ...SITE_WORDS[lang], ...BOOK_WORDS[lang] },
    chapters: chapters.map((chapter) => chapterView(chapter, { lang, seed, solutions })),
    sources: sourcesCitedIn(chapters),
  };
  const template = Handlebars.compile(readTemplate('book', 'book.hbs'));
  const css = [
    readTemplate('book', 'book.css'),
    ...view.chapters.map((chapter) => runningFoot(`chapter-${chapter.number}`, chapter.title)),
    runningFoot('back', BOOK_WORDS[lang].answers),
  ].join('\n');

  const pdf = await withPrinter(async (printer) => {
    const print = (pages: ReadonlyMap<string, number>): Promise<Uint8Array> => {
      const helpers = { pageOf: (kind: string, number: string) => pages.get(`${kind}-${number}`) ?? 0 };
      return printer.html({ title, lang, paper, css, footer: title, outline: true, body: template(view, { helpers }) });
    };
    // The browser cannot cite a page, so a first printing finds them. Page numbers have a fixed width and move nothing.
    return print(await pagesOfAnchors(await print(new Map())));
  });
  writeFileAtomically(out, pdf);
  return { lessons: chapters.filter(({ topic }) => topic).length, exercises: exercises.length };
}
