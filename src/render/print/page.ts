// The HTML page around a document's body.

import type { Language } from '../../common/language.js';
import { readTemplate } from '../../files/package-root.js';
import type { Paper } from '../documents.js';
import { cssString, escapeHtml } from '../escape.js';
import { fontFaceCss } from '../fonts.js';
import { WORDS } from './words.js';

/** Any HTML to print with the fonts and base styles of a sheet. Scripts do not run, and nothing is fetched. */
export interface HtmlDocument {
  readonly title: string;
  readonly lang: Language;
  /** The content of `<body>`. */
  readonly body: string;
  readonly css?: string | undefined;
  readonly paper?: Paper | undefined;
  /** Plain text at the foot of every page, beside the page number. */
  readonly footer?: string | undefined;
  /** Makes bookmarks from the headings. */
  readonly outline?: boolean | undefined;
  /** Promises that no style narrows the text or enlarges it, so that short formulas need no measuring. */
  readonly hasUsualColumn?: boolean | undefined;
}

export interface PrintJob {
  readonly title: string;
  readonly lang: Language;
  readonly body: string;
  readonly css: string;
  /** As a CSS string. */
  readonly footer: string;
  readonly hasUsualColumn: boolean;
  readonly outline: boolean;
  readonly tagged: boolean;
}

const PAPER_WIDTHS: Readonly<Record<Paper, string>> = { A4: '210mm', Letter: '8.5in' };
const SIDE_MARGIN = '18mm';
const POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

/** The styles that the MathML of rich text needs, wherever it is shown. */
export function mathsCss(): string {
  return readTemplate('print', 'maths.css');
}

/**
 * The browser would tag every symbol apart, which hides a formula's structure and doubles the file. Each formula becomes
 * one figure that reads as its TeX. The first symbol stays tagged, since a figure with nothing in it is dropped.
 */
function tagFormulasWhole(html: string): string {
  return html.replace(/<math alttext=([^>]*)>(.*?)<\/math>/gs, (_math, attributes: string, content: string) => {
    const firstSymbol = content.search(/<m(?:[ino]|text)\b[^>]*>[^<]/);
    const hidden = content.replace(/<m\w+/g, (tag, at: number) =>
      at > firstSymbol ? `${tag} aria-hidden="true"` : `${tag} role="none"`,
    );
    return `<math role="img" aria-label=${attributes}>${hidden}</math>`;
  });
}

export function jobFor({
  title,
  lang,
  body,
  css = '',
  paper = 'A4',
  footer = '',
  outline = false,
  hasUsualColumn = false,
}: HtmlDocument): PrintJob {
  const { page, of } = WORDS[lang];
  // On screen the body is as wide as in print, so that what overflows can be measured before printing.
  const pageCss = `@page { size: ${paper}; margin: 16mm ${SIDE_MARGIN} 20mm;
  @bottom-left { content: var(--footer) }
  @bottom-right { content: "${page} " counter(page) " ${of} " counter(pages) } }
@media screen { body { width: calc(${PAPER_WIDTHS[paper]} - 2 * ${SIDE_MARGIN}); margin: auto } .unmeasured { display: none } }
`;
  return {
    ...{ title, lang, outline, hasUsualColumn, tagged: true },
    body: tagFormulasWhole(body),
    css: pageCss + css,
    footer: cssString(footer),
  };
}

let sharedStyles: string | undefined;

/** A whole page, fonts included. Without a job it is the empty page that a tab reuses. */
export function pageShell({
  title = '',
  lang = 'en',
  body = '',
  css = '',
  footer = '""',
}: Partial<PrintJob> = {}): string {
  sharedStyles ??= `<style>${fontFaceCss()}</style><style>${mathsCss()}${readTemplate('print', 'print.css')}</style>`;
  return `<!doctype html>
<html lang="${lang}" style="--footer: ${escapeHtml(footer)}"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>${sharedStyles}<style id="document-style">${css.replaceAll('</', '<\\/')}</style></head>
<body>${body}</body></html>`;
}
