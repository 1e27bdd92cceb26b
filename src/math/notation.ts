// How each piece of a formula is spelt, as typed text and as TeX. print.ts decides the structure.
import type { Language } from '../common/language.js';
import type { ConstantName, FunctionName } from './expression.js';

export interface Notation {
  readonly numbers: 'text' | 'tex';
  symbol(name: string): string;
  constant(name: ConstantName): string;
  brackets(inner: string): string;
  /** What stands between two factors, given how they are written. */
  times(left: string, right: string): string;
  /** Whether a quotient and an exponent group their operands by layout, with no need of brackets. */
  readonly isStacked: boolean;
  quotient(above: string, below: string): string;
  power(base: string, exponent: string): string;
  root(inner: string): string;
  scientific(mantissa: string, exponent: number): string;
  term(name: string, index: string): string;
  call(name: FunctionName, args: readonly string[], lang: Language): string;
}

export const TEXT: Notation = {
  numbers: 'text',
  symbol: (name) => name,
  constant: (name) => name,
  brackets: (inner) => `(${inner})`,
  times: () => '*',
  isStacked: false,
  quotient: (above, below) => `${above}/${below}`,
  power: (base, exponent) => `${base}^${exponent}`,
  root: (inner) => `sqrt(${inner})`,
  scientific: (mantissa, exponent) => `${mantissa}e${exponent}`,
  term: (name, index) => `${name}(${index.replaceAll(' ', '')})`,
  call: (name, args, lang) => `${name}(${args.join(lang === 'en' ? ', ' : '; ')})`,
};

export const GREEK_LETTERS: ReadonlySet<string> = new Set(
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega
   Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega`.split(/\s+/),
);

const PORTUGUESE_NAMES: Readonly<Record<string, string>> = { sin: 'sen', tan: 'tg', cot: 'cotg', csc: 'cossec' };

function texName(name: string): string {
  if (name === 'eps') return '\\varepsilon';
  if (GREEK_LETTERS.has(name)) return `\\${name}`;
  return name.length === 1 || /^\d+$/.test(name) ? name : `\\mathrm{${name.replace(/[^\p{L}\d]/gu, '')}}`;
}

function texSymbol(name: string): string {
  if (name.length === 1) return name;
  if (name.endsWith("'")) return `${texSymbol(name.slice(0, -1))}'`;
  const [, stem, digits, suffix] = /^(\p{L}+)(?:(\d+)|_(\w+))$/u.exec(name) ?? [];
  if (stem === undefined) return texName(name);
  return suffix === 'star' ? `{${texName(stem)}^{*}}` : `${texName(stem)}_{${texName(digits ?? suffix ?? '')}}`;
}

function texBrackets(inner: string): string {
  return /\\frac|\\sqrt|\\binom|\^|\\left/.test(inner) ? `\\left(${inner}\\right)` : `(${inner})`;
}

function texCall(name: FunctionName, [first = '', second = '']: readonly string[], lang: Language): string {
  if (name === 'abs') return `\\left|${first}\\right|`;
  if (name === 'floor' || name === 'ceil') return `\\left\\l${name} ${first}\\right\\r${name}`;
  if (name === 'binomial') return `\\binom{${first}}{${second}}`;
  if (name === 'factorial') return `${/^\w+$/.test(first) ? first : texBrackets(first)}!`;
  if (name === 'log10') return `\\log_{10}${texBrackets(first)}`;
  const [, inverse, stem = name, hyperbolic = ''] = /^(a)?(sin|cos|tan|cot|sec|csc)(h)?$/.exec(name) ?? [];
  const spelt = (inverse ? 'arc' : '') + ((lang === 'pt-BR' && PORTUGUESE_NAMES[stem]) || stem) + hyperbolic;
  const argument = texBrackets(first);
  return `\\operatorname{${spelt}}${argument.startsWith('(') ? '' : '\\!'}${argument}`;
}

export const TEX: Notation = {
  numbers: 'tex',
  symbol: texSymbol,
  constant: (name) => ({ e: 'e', i: 'i', pi: '\\pi', inf: '\\infty' })[name],
  brackets: texBrackets,
  times(left, right) {
    if (/^(\d|\\frac)/.test(right)) return ' \\cdot ';
    return left.startsWith('\\sqrt') ? '\\,' : ' ';
  },
  isStacked: true,
  quotient: (above, below) => `\\frac{${above}}{${below}}`,
  power: (base, exponent) => `${base}^{${exponent}}`,
  root: (inner) => `\\sqrt{${inner}}`,
  scientific: (mantissa, exponent) => `${mantissa} \\times 10^{${exponent}}`,
  term(name, index) {
    const stem = texSymbol(name);
    return stem.includes('_') ? `${stem}(${index})` : `${stem}_{${index}}`;
  },
  call: texCall,
};
