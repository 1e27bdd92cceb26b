// The frame that every page of the site shares.

import Handlebars from 'handlebars';
import type { Language } from '../../common/language.js';
import { readTemplate } from '../../files/package-root.js';
import { readyHtml } from '../../render/print/templates.js';
import { embeddedJson } from '../embedded-json.js';
import type { PageData } from './page-data.js';
import { SITE_WORDS } from './words.js';

export interface Link {
  /** From the folder of a language. */
  readonly path: string;
  readonly label: string | Handlebars.SafeString;
}

export interface Page extends Link {
  readonly template: 'contents' | 'lesson' | 'practice' | 'tool';
  /** Plain text, for the browser's tab. The contents have none but the course's. */
  readonly title?: string;
  readonly view: object;
  /** Makes the page interactive. */
  readonly data?: PageData;
  readonly previous?: Link | undefined;
  readonly next?: Link | undefined;
}

/** The course in one language. */
export interface Edition {
  readonly lang: Language;
  readonly courseTitle: string;
  readonly otherLanguages: readonly Language[];
}

const compiled = new Map<string, Handlebars.TemplateDelegate>();

function templateOf(name: string): Handlebars.TemplateDelegate {
  const template =
    compiled.get(name) ?? Handlebars.compile(readTemplate('site', `${name}.hbs`), { preventIndent: true });
  compiled.set(name, template);
  return template;
}

/** `place` is where the file goes, from the site's root. Every link is relative to it, so the site can be moved. */
export function pageHtml(page: Page, { lang, courseTitle, otherLanguages }: Edition, place: string): string {
  const root = '../'.repeat(place.split('/').length - 1);
  const view = {
    ...page,
    ...page.view,
    ...{ lang, courseTitle, root, base: `${root}${lang}/`, words: SITE_WORDS[lang] },
    translations: otherLanguages.map((other) => ({
      lang: other,
      name: SITE_WORDS[other].languageName,
      href: `${root}${other}/${page.path}`,
    })),
    data: page.data && readyHtml(embeddedJson(page.data)),
  };
  const partials = {
    content: templateOf(page.template),
    exerciseList: templateOf('exercise-list'),
    toolList: templateOf('tool-list'),
  };
  return templateOf('layout')(view, { partials });
}
