// The many ways to write one sign. Each entry is the plain spelling, then the others.
import { GREEK_LETTERS } from '../../math/notation.js';

/** Ends a word without counting as a space. */
export const BOUNDARY = '\u0001';

export function spellingTable(rows: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(rows).flatMap(([plain, others]) => others.split(' ').map((other) => [other, plain])));
}

const GREEK = [...'αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΣΦΨΩ'];
const GREEK_NAMES = [...GREEK_LETTERS];

export const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ...GREEK.map((letter, k): [string, string] => [letter, GREEK_NAMES[k] ?? letter]),
  ...spellingTable({
    '-': '− – — ‐ ‑ ‒ ― ﹣ ➖',
    '*': '× · ⋅ ∙ • ∗ ✕ ✖ ⨯ ⋆ \u2062',
    '/': '÷ ⁄ ∕',
    '^': 'ˆ',
    '(': '〖 ⟨ 〈',
    ')': '〗 ⟩ 〉',
    '°': 'º ˚ ∘',
    "'": '′ ’ ‘ ´ `',
    '"': '“ ” « »',
    '|': '∣ │',
    '<=': '≤ ⩽ ≦',
    '>=': '≥ ⩾ ≧',
    '≈': '≅ ≃ ∼ ~ ≐',
    '=': '→ ⟶ ≡ ≔',
    '∈': 'є ∊',
    '∅': 'Ø ø ⌀',
    '...': '… ⋯',
    '\n': '\r \u2028 \u2029 \u0085',
    '\\': '∖',
    [BOUNDARY]: '$ € £ ¥ \u2061',
    pi: 'π',
    inf: '∞',
    sqrt: '√',
    cbrt: '∛',
    Delta: '∆',
  }),
]);

/** LaTeX commands, without the backslash. Any other command stands for its own name: `\sin`, `\pi`, `\frac`. */
export const COMMANDS: ReadonlyMap<string, string> = spellingTable({
  [BOUNDARY]: 'left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle limits ! ( ) [ ] $',
  ' ': ', ; : quad qquad',
  '\n': '\\',
  '*': 'cdot times ast star',
  '/': 'div',
  '±': 'pm',
  '∓': 'mp',
  '<=': 'le leq leqslant',
  '>=': 'ge geq geqslant',
  '<': 'lt',
  '>': 'gt',
  '≠': 'ne neq',
  '≈': 'approx simeq cong sim',
  '=': 'to rightarrow',
  '∪': 'cup',
  '∩': 'cap',
  '∨': 'lor vee',
  '∧': 'land wedge',
  '∈': 'in',
  '∅': 'emptyset varnothing',
  '°': 'circ degree',
  '%': '%',
  '(': 'langle',
  ')': 'rangle',
  '{': '{ lbrace',
  '}': '} rbrace',
  '|': 'mid vert lvert rvert',
  '⌊': 'lfloor',
  '⌋': 'rfloor',
  '⌈': 'lceil',
  '⌉': 'rceil',
  '...': 'dots ldots cdots',
  '\\': 'setminus backslash',
  inf: 'infty',
  frac: 'dfrac tfrac cfrac',
  binom: 'dbinom tbinom',
  epsilon: 'varepsilon',
  phi: 'varphi',
  theta: 'vartheta',
});
