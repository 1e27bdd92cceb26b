// KaTeX writes MathML 3, of which browsers implement only the Core. This says the rest in Unicode and CSS.
import { spaceRow } from './spacing.js';
import { addStyle, type MathNode, mathNode } from './tree.js';

/** Where each mathematical alphabet starts in Unicode. */
const ALPHABETS: Readonly<Record<string, number>> = {
  bold: 0x1d400,
  'bold-italic': 0x1d468,
  script: 0x1d49c,
  fraktur: 0x1d504,
  'double-struck': 0x1d538,
  'sans-serif': 0x1d5a0,
  monospace: 0x1d670,
};
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Letters that Unicode had before those alphabets, and left out of them. */
const OLDER_LETTERS: Readonly<Record<string, string>> = {
  script: 'ℬℰℱℋℐℒℳℛℯℊℴ',
  fraktur: 'ℭℌℑℜℨ',
  'double-struck': 'ℂℍℕℙℚℝℤ',
};

function letterIn(variant: string, start: number, letter: string): string {
  const older = [...(OLDER_LETTERS[variant] ?? '')].find((candidate) => candidate.normalize('NFKC') === letter);
  return older ?? String.fromCodePoint(start + LETTERS.indexOf(letter));
}

function adaptVariant(node: MathNode): void {
  const variant = node.attributes.mathvariant;
  if (variant === undefined || variant === 'normal') return;
  const start = ALPHABETS[variant];
  if (node.tag === 'mi' && start !== undefined && /^[A-Za-z]+$/.test(node.text)) {
    node.text = [...node.text].map((letter) => letterIn(variant, start, letter)).join('');
  } else if (variant.includes('bold')) addStyle(node, 'font-weight:600');
  else if (variant === 'italic' && node.tag === 'mtext') addStyle(node, 'font-style:italic');
  delete node.attributes.mathvariant;
}

function adaptTable(table: MathNode): void {
  const { columnalign = 'center', columnspacing = '1em', columnlines = '', rowlines = '' } = table.attributes;
  const [alignments, gaps] = [columnalign.split(' '), columnspacing.split(' ')];
  table.children.forEach((row, rowIndex) => {
    row.children.forEach((cell, column) => {
      const classes = [alignments[column] ?? alignments.at(-1)];
      const gap = Number.parseFloat(gaps[column - 1] ?? gaps.at(-1) ?? '1');
      if (column > 0 && gap === 0) classes.push('joined');
      if (/solid|dashed/.test(columnlines.split(' ')[column - 1] ?? '')) classes.push('rule-before');
      if (/solid|dashed/.test(rowlines.split(' ')[rowIndex - 1] ?? '')) classes.push('rule-above');
      cell.attributes.class = classes.join(' ');
    });
  });
  const isDisplayed = table.children[0]?.children[0]?.children[0]?.attributes.displaystyle === 'true';
  table.attributes = isDisplayed ? { class: 'lines' } : {};
}

/** Browsers stretch no bar over a formula, so a border draws it. */
function adaptBar(node: MathNode): void {
  const [base, mark] = node.children;
  if (!base || mark?.text !== '‾') return;
  Object.assign(node, {
    tag: 'mrow',
    children: [base],
    attributes: { class: node.tag === 'mover' ? 'over' : 'under' },
  });
}

/** Browsers stretch only the combining accents, and place only the spacing ones well. */
const WIDE_ACCENTS: Readonly<Record<string, string>> = { '^': '\u0302', '~': '\u0303' };
const SMALL_ACCENTS: Readonly<Record<string, string>> = { '^': 'ˆ', '~': '˜', '\u20d7': '→' };

function adaptAccent(node: MathNode): void {
  const mark = node.children[1];
  if (!mark || node.attributes.accent !== 'true') return;
  const isWide = mark.attributes.stretchy === 'true';
  mark.text = (isWide ? WIDE_ACCENTS : SMALL_ACCENTS)[mark.text] ?? mark.text;
  mark.attributes.stretchy = String(isWide);
  if (!isWide && mark.text === '→') mark.attributes.mathsize = '65%';
}

function primesIn(script: MathNode | undefined): string | undefined {
  const text = script?.text || script?.children.map((child) => child.text || '?').join('');
  return text && /^′+$/.test(text) ? text : undefined;
}

/** The font's prime is raised already, so it goes beside its letter and not in a superscript. */
function adaptPrimes(node: MathNode): void {
  const primes = primesIn(node.children.at(-1));
  const [base, subscript] = node.children;
  if (!primes || !base || !subscript) return;
  const mark = { ...mathNode('mo', [], { lspace: '0.08em', rspace: '0' }), text: primes };
  if (node.tag === 'msup') Object.assign(node, { tag: 'mrow', children: [base, mark] });
  else Object.assign(node, { tag: 'msub', children: [mathNode('mrow', [base, mark]), subscript] });
}

/** Browsers hang a subscript from the foot of its letter, which would put that of y lower than that of x. */
function levelSubscript(node: MathNode): void {
  const base = node.children[0];
  if (base?.tag === 'mi' && /^[fgjpqyJQβγζημξρφϕχψ]$/.test(base.text)) {
    node.children[0] = mathNode('mpadded', [base], { depth: '0' });
  }
}

const TALL = new Set(['mfrac', 'mtable', 'msqrt', 'mroot', 'munder', 'munderover']);

function isTall(node: MathNode): boolean {
  return TALL.has(node.tag) || /^[∑∏∫]$/.test(node.text) || node.children.some(isTall);
}

/** Brackets grow only around what is tall: the next size up is much wider. */
function adaptFences(row: MathNode): void {
  for (const fence of row.children.filter(({ attributes }) => attributes.fence === 'true')) {
    fence.attributes.stretchy = String(isTall(row));
  }
}

/** KaTeX's bars are the relations "divides" and "parallel", which neither stretch nor hug. */
function adaptVerticalBar(node: MathNode): void {
  if (node.attributes.fence === undefined && node.attributes.stretchy === undefined) return;
  node.text = node.text === '∣' ? '|' : '‖';
  Object.assign(node.attributes, { lspace: '0.05em', rspace: '0.05em', symmetric: 'true' });
}

const SCRIPTED = new Set(['msub', 'msup', 'msubsup', 'munder', 'mover', 'munderover']);
const ROWS = new Set(['mrow', 'mstyle', 'msqrt', 'mtd', 'mpadded']);

export function adaptToBrowsers(node: MathNode, inScript = false): void {
  adaptVariant(node);
  if (node.tag === 'mtable') adaptTable(node);
  if (node.tag === 'mover' || node.tag === 'munder') adaptBar(node);
  if (node.tag === 'mover') adaptAccent(node);
  if (node.tag === 'menclose')
    Object.assign(node, { tag: 'mrow', attributes: { class: node.attributes.notation ?? '' } });
  if (node.tag === 'mo' && /^[∣∥]$/.test(node.text)) adaptVerticalBar(node);
  if (node.tag === 'mrow') adaptFences(node);
  if (node.tag === 'msup' || node.tag === 'msubsup') adaptPrimes(node);
  if (node.tag === 'msub' || node.tag === 'msubsup') levelSubscript(node);
  node.children.forEach((child, index) => {
    adaptToBrowsers(child, inScript || (index > 0 && SCRIPTED.has(node.tag)));
  });
  if (ROWS.has(node.tag)) spaceRow(node, inScript);
}
