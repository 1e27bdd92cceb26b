import Handlebars from 'handlebars';
import { LANGUAGES, type Language } from '../../common/language.js';
import { readTemplate } from '../../files/package-root.js';
import { escapeHtml } from '../../render/escape.js';
import { fontFaceCss } from '../../render/fonts.js';
import { mathsCss } from '../../render/print/page.js';
import { previewPanels } from './preview-panels.js';

export interface PreviewPage {
  readonly target: string;
  readonly lang: Language | undefined;
  /** From 1. */
  readonly page: number;
  readonly variants: number;
  /** Changes whenever a watched file does. */
  readonly stamp: string;
}

export const RELOAD_SCRIPT = `setInterval(async () => {
  const stamp = await fetch('/stamp').then((reply) => reply.text(), () => undefined);
  if (stamp && stamp !== document.body.dataset.stamp) location.reload();
}, 500);`;

export function previewStyles(): string {
  return [fontFaceCss(), mathsCss(), readTemplate('print', 'print.css'), readTemplate('preview', 'preview.css')].join(
    '\n',
  );
}

export function previewPage({ target, lang, page, variants, stamp }: PreviewPage): string {
  const panels = previewPanels({
    target,
    lang,
    seeds: Array.from({ length: variants }, (_, k) => (page - 1) * variants + k + 1),
  });
  const body = Handlebars.compile(readTemplate('preview', 'page.hbs'))({
    target,
    lang,
    page,
    nextPage: page + 1,
    more: lang === 'pt-BR' ? 'Outras variantes' : 'Other variants',
    languages: LANGUAGES.map((name) => ({ name, isCurrent: name === lang })),
    panels: panels.map((panel) => ({ ...panel, content: new Handlebars.SafeString(panel.html ?? '') })),
  });
  return `<!doctype html>
<html lang="${lang ?? 'en'}"><head><meta charset="utf-8"><title>${escapeHtml(target)}</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/preview.css"><script src="/reload.js"></script>
<style>${(panels[0]?.css ?? '').replaceAll('</', '<\\/')}</style></head>
<body data-stamp="${stamp}">${body}</body></html>`;
}
