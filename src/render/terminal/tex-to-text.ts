// TeX as one readable line of Unicode. It goes through KaTeX's MathML, so it knows every command that a sheet does.
import katex from 'katex';

interface Element {
  readonly tag: string;
  readonly attributes: string;
  readonly children: (Element | string)[];
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', '#x27': "'" };
const SPACED_OPERATORS = /^[=<>≤≥≠≈≡∼→⟶⇒⟹⇔⟺↦∈∪∩+−±×]$/;
// biome-ignore format: a table
const ACCENTS: Readonly<Record<string, string>> = {
  '˙': '′', ˊ: '\u0301', ˋ: '\u0300', '^': '\u0302', ˆ: '\u0302', '~': '\u0303', '˜': '\u0303', '¨': '\u0308', '¸': '\u0327',
};
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function texToText(tex: string): string {
  const mathml = katex.renderToString(tex, { output: 'mathml', displayMode: true, throwOnError: false, strict: false });
  return write(parseMarkup(mathml))
    .replace(/\u2061[\s\u2063]*(\(?)/g, (_, bracket: string) => bracket || ' ')
    .replace(/[\u2061-\u2063\u200b]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/([([{]) | ([)\]},;])/g, '$1$2')
    .replace(/(^|[([{|\n]|[=<>≤≥≠≈,;] ) ?([−±]) /g, '$1$2')
    .replace(/ *\n */g, '\n')
    .trim();
}

/** KaTeX's output is regular enough to need no XML parser. */
function parseMarkup(markup: string): Element {
  const open: Element[] = [{ tag: '', attributes: '', children: [] }];
  for (const [, closing, tag, attributes = '', text] of markup.matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    const element = { tag: tag ?? '', attributes, children: [] };
    if (closing) open.pop();
    else open.at(-1)?.children.push(text?.replace(/&([#\w]+);/g, (_, name) => ENTITIES[name] ?? '') ?? element);
    if (tag && !closing && !attributes.endsWith('/')) open.push(element);
  }
  return open[0] as Element;
}

function grouped(text: string): string {
  const bare = text.trim();
  return /^[\p{L}\p{N}.,∗′]*$|^\([^()]*\)$/u.test(bare) ? bare : `(${bare.replace(/^− /, '−')})`;
}

function script(text: string, digits: string, mark: string): string {
  const bare = text.replace(/\s/g, '');
  if (/^\d+$/.test(bare)) return bare.replace(/\d/g, (digit) => digits.charAt(Number(digit)));
  if (/^[∗′]+$/.test(bare)) return bare.replace('∗', '*');
  return `${mark}${/^(?:.|\([^()]*\))$/u.test(bare) ? bare : `(${bare})`} `;
}

/** Entries with decimal commas need other separators. */
function matrixLine(rows: readonly string[]): string {
  const [betweenRows, betweenEntries] = rows.some((row) => row.includes(',')) ? [' | ', '; '] : ['; ', ', '];
  return rows.join(betweenRows).replaceAll('\t', betweenEntries);
}

function write(node: Element | string): string {
  if (typeof node === 'string') return node;
  const parts = node.children.map(write);
  const [first = '', second = '', third = ''] = parts;
  switch (node.tag) {
    case 'annotation':
      return '';
    case 'mo':
      return SPACED_OPERATORS.test(first) ? ` ${first} ` : first + (node.attributes.includes('separator') ? ' ' : '');
    case 'mi':
      return first.length > 1 ? ` ${first}` : first;
    case 'mtext':
    case 'mspace':
      return /\S/.test(first) ? first : ' ';
    case 'mfrac':
      return node.attributes.includes('linethickness="0')
        ? `${first} over ${second}`
        : ` ${grouped(first)}/${grouped(second)} `;
    case 'msqrt':
      return `√${grouped(parts.join(''))} `;
    case 'mroot':
      return `${grouped(first)}^(1/${second})`;
    case 'msub':
    case 'munder':
      return first + script(second, SUBSCRIPTS, '_');
    case 'msup':
      return first + script(second, SUPERSCRIPTS, '^');
    case 'mover':
      return (first + (ACCENTS[second] ?? '\u0304')).normalize();
    case 'msubsup':
    case 'munderover':
      return first + script(second, SUBSCRIPTS, '_').trimEnd() + script(third, SUPERSCRIPTS, '^');
    case 'mtable':
      // A matrix is centred and fits a line; aligned equations and cases get a line each.
      return node.attributes.includes('columnalign="center')
        ? matrixLine(parts)
        : parts.join('\n').replaceAll('\t', ' ');
    case 'mtr':
      return parts.join('\t');
    default:
      return parts.join('');
  }
}
