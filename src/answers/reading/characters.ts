// Turns typed or pasted text into plain signs and unaccented words, remembering where each came from.
import { BOUNDARY, CHARACTERS, COMMANDS } from './spellings.js';

export interface PlainText {
  readonly text: string;
  /** For each character, its offset in the text as typed. Absent if nothing was changed. */
  readonly offsets?: readonly number[];
}

type Rule = readonly [pattern: RegExp, replace: (match: RegExpExecArray) => string];

const RULES: readonly Rule[] = [
  [/(?:R|US|U)\\?\$(?=\s{0,3}[-−\d])|(?<=\d ?)R\$/y, () => BOUNDARY],
  [/(?<=\d) (?=E[+-]?\d|e\d)/y, () => ''],
  [/\{,\}/y, () => ','],
  [/(?<=\d)(?:\\,|[\u2009\u202f])(?=\d{3}(?!\d))/y, () => ''],
  [/\^(?:\\circ|\{\\circ\}|[°∘])/y, () => '°'],
  [/[°º] ?[CF]\b|℃/y, () => ' celsius'],
  // An ordinal, as in "9º mês". Before anything else º is the degree sign of a Brazilian keyboard.
  [/[ºª°](?= ?(?:ano|m[eê]s|dia|gera|semana|termo|per[ií]odo|hora))|ª/y, () => ' '],
  [/\\begin\{\w{0,5}matrix\}|\\begin\{array\}\{\w{1,20}\}/y, () => '['],
  [/\\end\{(?:\w{0,5}matrix|array)\}/y, () => ']'],
  [
    /\\(?:text|textrm|mathrm|mathit|mathbf|mathbb|mbox|operatorname|bar|hat|vec|tilde)\s?\{((?:[^{}\\]|\\[a-zA-Z$]){0,60})\}/y,
    ([, inner = '']) => BOUNDARY + toPlainText(inner).text + BOUNDARY,
  ],
  [/arco? (?=sen|sin|cos|tg|tan|cot|sec)/y, () => 'arc'],
  // The reals without a set, as in R \ {1}.
  [/(?<=[Rℝ] ?)\\(?= ?[[\]({])/y, () => '\\'],
  [/\\boxed(?=\{)/y, () => BOUNDARY],
  [/\\([a-zA-Z]+|[\\,;:!()[\]{}%$])/y, ([, name = '']) => bounded(COMMANDS.get(name) ?? name)],
  [/\\ /y, () => ' '],
  [/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱᵀᵃ-ᵛˣʸʳˢʰ]+/uy, ([run]) => `^(${plainScript(run)})`],
  [/[₀-₎ₐ-ₜᵢ-ᵥ]+/uy, ([run]) => `_(${plainScript(run)})`],
  // A mixed number is left as two numbers, which is refused: as a product it would be silently wrong.
  [/(?<=\d ?)[¼-¾⅐-⅞]/y, ([sign]) => ` ${plainScript(sign)}`],
  [/[¼-¾⅐-⅞]/y, ([sign]) => `(${plainScript(sign)})`],
  [/(\p{L})\p{M}{0,4}/uy, ([, letter = '']) => plainCharacter(letter)],
  [/./suy, ([character]) => plainCharacter(character)],
];

/** No rule changes such text, which is most of what is typed. */
const ALREADY_PLAIN = /^(?!.*(?:\d [eE]|arco? |\{,\}))[ -#%-[\]-_a-}]*$/;

export function toPlainText(typed: string): PlainText {
  if (ALREADY_PLAIN.test(typed)) return { text: typed };
  let text = '';
  const offsets: number[] = [];
  for (let at = 0; at < typed.length; ) {
    const [length, plain] = replacementAt(typed, at);
    text += plain;
    while (offsets.length < text.length) offsets.push(at);
    at += length;
  }
  return { text, offsets };
}

function replacementAt(typed: string, at: number): [length: number, plain: string] {
  for (const [pattern, replace] of RULES) {
    pattern.lastIndex = at;
    const match = pattern.exec(typed);
    if (match) return [match[0].length, replace(match)];
  }
  return [1, ''];
}

function bounded(plain: string): string {
  return /^[a-z]/i.test(plain) ? BOUNDARY + plain + BOUNDARY : plain;
}

function plainScript(run: string): string {
  return [...run.normalize('NFKC')].map(plainCharacter).join('');
}

function plainCharacter(character: string): string {
  if (/^[ -#%-_a-}\n]$/.test(character)) return character;
  const compatible = character.normalize('NFKC');
  const known = CHARACTERS.get(character) ?? CHARACTERS.get(compatible);
  if (known !== undefined) return bounded(known);
  if (/\s/.test(character) && character !== '\ufeff') return ' ';
  if (/[\p{Default_Ignorable_Code_Point}\p{Cc}]/u.test(character)) return '';
  return /\p{L}/u.test(character) ? compatible.normalize('NFD').replace(/\p{M}/gu, '') : compatible;
}
