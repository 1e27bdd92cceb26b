import type { Plot } from '../engine/plot.js';
import { texToText } from './terminal/tex-to-text.js';

const MATHS_OR_ESCAPE = /\\([$*_|])|\s*\$\$((?:\\.|[^\\$])+)\$\$\s*|\$((?:\\.|[^\\$])+)\$|\*\*/gs;
const EMPHASIS = /(?<=^|[\s(])\*(\p{L}[^*$\n]*)\*(?!\*)/gu;
const INDENT = '    ';

/** Markdown with TeX as plain text. A plot is given by its description. */
export function markdownToTerminal(markdown: string, plots: readonly Plot[] = []): string {
  const text = markdown
    .replace(EMPHASIS, '$1')
    .replace(MATHS_OR_ESCAPE, (_, escaped?: string, display?: string, inline?: string) => {
      if (display) return `\n${texToText(display).replace(/^/gm, INDENT)}\n`;
      return inline ? texToText(inline).replaceAll('|', '∣') : (escaped ?? '');
    });
  return text
    .replace(/!\[\]\(plot:(\d+)\)/g, (_, index: string) => `[${plots[Number(index)]?.description ?? ''}]`)
    .replace(/(?:^\|.*\|$\n?)+/gm, alignTable)
    .trimEnd();
}

function alignTable(table: string): string {
  const lines = table
    .trimEnd()
    .split('\n')
    .filter((line) => !/^[|:\s-]+$/.test(line));
  const rows = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `${INDENT}${row.map((cell, k) => cell.padStart(widthOf(k))).join('  ')}\n`).join('');
}
