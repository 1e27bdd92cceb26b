import katex from 'katex';
import { messageOf, UserError } from '../../common/user-error.js';
import { escapeHtml } from '../escape.js';
import { adaptToBrowsers } from './adapt.js';
import { breakablePieces } from './spacing.js';
import { findNode, mathNode, readMarkup, writeMarkup } from './tree.js';

/** A class's sheets repeat most of their formulas. */
const rendered = new Map<string, string>();
const MOST_REMEMBERED = 4000;

function runKatex(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, { displayMode, output: 'mathml', strict: 'ignore', maxSize: 50 });
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : messageOf(error);
    throw new UserError(`The TeX "${tex}" does not render: ${cause}`);
  }
}

function render(tex: string, display: boolean): string {
  const body = findNode(readMarkup(runKatex(tex, display)), 'semantics')?.children[0] ?? mathNode('mrow');
  adaptToBrowsers(body);
  const pieces = breakablePieces(body);
  const math = mathNode('math', pieces, { alttext: escapeHtml(tex) });
  if (display) math.attributes.display = 'block';
  if (pieces.length > 1) math.attributes.class = 'breakable';
  return writeMarkup(math);
}

/** TeX as MathML Core, to be styled by templates/print/maths.css. TeX that does not render is a UserError. */
export function texToMathml(tex: string, display = false): string {
  const key = `${display}:${tex}`;
  const markup = rendered.get(key) ?? render(tex, display);
  if (rendered.size >= MOST_REMEMBERED) rendered.clear();
  rendered.set(key, markup);
  return markup;
}
