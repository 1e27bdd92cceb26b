// What the reports in HTML share. Templates escape every field that is not marked as ready.

import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import type { Language } from '../../common/language.js';
import { readTemplate } from '../../files/package-root.js';
import { type FontFile, fontFiles } from '../../render/fonts.js';
import { mathsCss } from '../../render/print/page.js';
import { readyHtml } from '../../render/print/templates.js';

export interface Page {
  readonly title: string;
  readonly lang: Language;
  readonly body: string;
  readonly css: string;
}

export function compileReportTemplate(name: string): Handlebars.TemplateDelegate {
  return Handlebars.compile(readTemplate('reports', name), { preventIndent: true });
}

/** Without it, brackets and roots do not stretch on systems that have no maths font, such as Android. */
export function readMathsFont(): Buffer {
  return readFileSync((fontFiles().find(({ family }) => family === 'STIX Two Math') as FontFile).path);
}

/** Makes pages that run no script. They hold the maths font, unless it is given an address beside them. */
export function pageMaker(
  fontUrl = `data:font/woff2;base64,${readMathsFont().toString('base64')}`,
): (page: Page) => string {
  const template = compileReportTemplate('page.hbs');
  const shared = `@font-face{font-family:"STIX Two Math";src:url("${fontUrl}")}\n${mathsCss()}`;
  return ({ title, lang, body, css }) =>
    template({ title, lang, styles: readyHtml(`<style>${shared}${css}</style>`), body: readyHtml(body) });
}
