// The course as a static site. docs/site.md describes it.
import { join } from 'node:path';
import { LANGUAGES, type Language } from '../../common/language.js';
import { blamingFile, UserError } from '../../common/user-error.js';
import { assets } from './assets.js';
import { chaptersOf } from './course.js';
import { courseTitleOf } from './headings.js';
import { pageHtml } from './layout.js';
import { type SiteFile, writeSiteFiles } from './output.js';
import { coursePages } from './pages.js';
import { rehearse } from './rehearse.js';
import { selectExercises } from './selection.js';

export interface SiteOptions {
  readonly out: string;
  /** Catalogue ids, topics, exercise files, folders of them and sheet files. By default, the whole catalogue. */
  readonly selection?: readonly string[] | undefined;
  /** Builds this language alone. By default, both. */
  readonly lang?: Language | undefined;
  /** Plain text. By default, the title of the first sheet selected, or else the subject's name. */
  readonly title?: string | undefined;
}

export interface BuiltSite {
  /** The file to open. */
  readonly frontPage: string;
  readonly languages: readonly Language[];
  readonly lessons: number;
  readonly exercises: number;
}

/** Writes nothing unless the whole site can be built, and never replaces or removes a file that is not its own. */
export function buildSite({ out, selection = [], lang: only, title }: SiteOptions): BuiltSite {
  if (out === '') throw new UserError('the name of the folder to write into is empty');
  const { exercises, sheet } = selectExercises(selection);
  const languages = only ? [only] : [...new Set([sheet?.lang ?? 'en', ...LANGUAGES])];
  const chapters = chaptersOf(exercises);

  const pages = languages.flatMap((lang, rank): SiteFile[] => {
    for (const { exercise, topic } of exercises) if (!topic) blamingFile(exercise.file, () => rehearse(exercise, lang));
    const courseTitle = courseTitleOf(title, sheet, lang);
    const edition = { lang, courseTitle, otherLanguages: languages.filter((other) => other !== lang) };
    return coursePages(chapters, lang).flatMap((page) => {
      const isFrontPage = rank === 0 && page.template === 'contents';
      const places = [`${lang}/${page.path}`, ...(isFrontPage ? [page.path] : [])];
      return places.map((path) => ({ path, content: pageHtml(page, edition, path) }));
    });
  });
  writeSiteFiles(out, [...assets(), ...pages]);
  const lessons = chapters.filter(({ topic }) => topic).length;
  return { frontPage: join(out, 'index.html'), languages, lessons, exercises: exercises.length };
}
