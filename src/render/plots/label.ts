// The plain-text labels of plots, set like mathematics: variables in italics, with subscripts and superscripts.
import type { Point } from '../../engine/plot.js';
import { escapeHtml } from '../escape.js';
import { type Attributes, element } from './svg.js';

export const FONT_SIZE = 13;
const SCRIPT_SCALE = 0.74;
const SHIFTS: Readonly<Record<string, number>> = { _: 3, '^': -5 };

interface Run {
  readonly text: string;
  /** How far below the baseline. */
  readonly shift: number;
}

function runsOf(label: string): Run[] {
  const pieces = label.replace(/(?<=^|[ ({])-/g, '−').matchAll(/([_^])(?:\{([^}]*)\}|(\d+|\S))|[^_^]+|./gu);
  return [...pieces].map(([whole, mark = '', braced, single]) => ({
    text: braced ?? single ?? whole,
    shift: SHIFTS[mark] ?? 0,
  }));
}

/** A lone letter that is no article or conjunction, or a product of symbols such as βSI or rN. */
function isSymbol(letters: string, before: string, after: string): boolean {
  if (letters.length > 1) return letters.length <= 4 && /\p{Script=Greek}|.\p{Lu}/u.test(letters);
  const isWord = /^[aeoAOéà]$/.test(letters) && /(?:^|\s)$/.test(before) && /^ [\p{L}\d]/u.test(after);
  return !isWord && !after.startsWith('$') && !/\p{L}['’]$/u.test(before);
}

function withItalics(text: string): string {
  return text.replace(/(\p{L}+)|\P{L}+/gu, (piece, letters: string | undefined, at: number) =>
    letters && isSymbol(letters, text.slice(0, at), text.slice(at + letters.length))
      ? `<tspan font-style="italic">${letters}</tspan>`
      : escapeHtml(piece),
  );
}

function widthInEms(character: string): number {
  if (/[\s.,;:'()[\]|fijlrt]/.test(character)) return 0.32;
  return /[\p{Lu}mw=+−<>%]/u.test(character) ? 0.72 : 0.51;
}

/** An estimate, a little generous: no font is at hand to measure with. */
export function labelWidth(label: string): number {
  const widths = runsOf(label).flatMap(({ text, shift }) =>
    [...text].map((character) => widthInEms(character) * (shift === 0 ? 1 : SCRIPT_SCALE)),
  );
  return FONT_SIZE * widths.reduce((sum, width) => sum + width, 0);
}

/** Draws a label whose vertical middle is at the point. */
export function drawLabel(label: string, [x, y]: Point, anchor = 'middle', attributes: Attributes = {}): string {
  if (label === '') return '';
  const spans = runsOf(label).map(({ text, shift }, index, runs) => {
    const dy = shift - (runs[index - 1]?.shift ?? 0);
    if (dy === 0 && shift === 0) return withItalics(text);
    return element('tspan', { dy, 'font-size': shift === 0 ? undefined : FONT_SIZE * SCRIPT_SCALE }, withItalics(text));
  });
  return element('text', { x, y: y + FONT_SIZE * 0.3, 'text-anchor': anchor, ...attributes }, spans.join(''));
}
