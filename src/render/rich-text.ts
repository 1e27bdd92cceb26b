import MarkdownIt from 'markdown-it';
import type { Language } from '../common/language.js';
import { UserError } from '../common/user-error.js';
import type { Plot } from '../engine/plot.js';
import type { RichText } from '../exercise/variant.js';
import { escapeHtml } from './escape.js';
import { texToMathml } from './maths/mathml.js';
import { plotToSvg } from './plots/index.js';

/** How formulas and plots become HTML. By default they are inline MathML and SVG. */
export interface Emitters {
  readonly maths?: (tex: string, display: boolean) => string;
  readonly plot?: (plot: Plot, index: number) => string;
}

interface Context {
  readonly formulas: readonly string[];
  plot(index: number): string;
}

/** Code, escapes and currency signs come first, so that a dollar sign in them opens no formula. */
const FORMULA_OR_LITERAL =
  /(`+)[\s\S]*?\1|\\[\s\S]|\b(?:R|US)\$|\$\$((?:\\[\s\S]|[^\\])+?)\$\$|\$((?:\\[\s\S]|(?!\n\s*\n)[^\\$])+)\$(?!(?<=\s\$)\d)/g;

/** Rewrites each formula between `$` or `$$` in Markdown. */
export function replaceFormulas(markdown: string, rewrite: (tex: string, display: boolean) => string): string {
  return markdown.replace(FORMULA_OR_LITERAL, (match, _fence, display?: string, inline?: string) => {
    const tex = display ?? inline;
    return tex === undefined ? match : rewrite(tex.trim(), display !== undefined);
  });
}

// Formulas wait behind private-use marks while the Markdown is read, so that their `|`, `*` and `_` mean nothing to it.
const MARKS = /[\uE000\uE001]/g;
const PLACEHOLDER = /\uE000(\d+)\uE001/g;
const PUNCTUATED = /(\(?)\uE000(\d+)\uE001([.,;:!?)]*)/g;

const markdownIt = new MarkdownIt({ html: false }).disable('code');

markdownIt.renderer.rules.text = (tokens, index, _options, { formulas }: Context): string =>
  escapeHtml(tokens[index]?.content ?? '').replace(PUNCTUATED, (_match, before: string, at: string, after: string) => {
    const formula = formulas[Number(at)] ?? '';
    // A browser would break the line between a formula and its full stop.
    const isGlued = before + after !== '' && /^<math (?![^>]*display="block")/.test(formula);
    return isGlued ? `<span class="unbroken">${before}${formula}${after}</span>` : before + formula + after;
  });

markdownIt.renderer.rules.image = (tokens, index, _options, context: Context): string => {
  const source = tokens[index]?.attrGet('src') ?? '';
  const description = escapeHtml(tokens[index]?.content.replace(PLACEHOLDER, '') ?? '');
  if (/^plot:\d+$/.test(source)) return context.plot(Number(source.slice('plot:'.length)));
  if (source.startsWith('data:')) return `<img src="${escapeHtml(source)}" alt="${description}">`;
  // Showing a document never makes a request.
  return `<a href="${escapeHtml(source)}">${description || escapeHtml(source)}</a>`;
};

function prepare(text: RichText | string, lang: Language, emitters: Emitters): [source: string, context: Context] {
  const { markdown, plots } = typeof text === 'string' ? { markdown: text, plots: [] } : text;
  const emitMaths = emitters.maths ?? texToMathml;
  const formulas: string[] = [];
  const source = replaceFormulas(
    markdown.replace(MARKS, ''),
    (tex, display) => `\uE000${formulas.push(emitMaths(tex, display)) - 1}\uE001`,
  );
  function emitPlot(index: number): string {
    const plot = plots[index];
    if (!plot) throw new UserError(`The text shows plot:${index}, but there is no such plot.`);
    return emitters.plot ? emitters.plot(plot, index) : plotToSvg(plot, lang);
  }
  return [source, { formulas, plot: emitPlot }];
}

/** Markdown with tables, TeX and plots as HTML. Raw HTML stays text; TeX that does not render is a UserError. */
export function richTextToHtml(text: RichText | string, lang: Language, emitters: Emitters = {}): string {
  return markdownIt.render(...prepare(text, lang, emitters));
}

/** The same for a phrase, such as a title or an option: no paragraph is opened. */
export function inlineTextToHtml(text: RichText | string, lang: Language, emitters: Emitters = {}): string {
  return markdownIt.renderInline(...prepare(text, lang, emitters));
}
