import { LANGUAGES, type Language } from '../../common/language.js';
import { letterAt } from '../../common/letter.js';
import { RIGHT, WRONG } from '../judge/judgement.js';
import { withoutSubject } from '../reading/lead-in.js';
import { inside, isWord, splitOn, type Tokens, textOf, tokenize, trimmed } from '../reading/tokens.js';
import { Unreadable } from '../reading/unreadable.js';
import { OR } from '../reading/words.js';
import type { ChoiceOption } from '../types.js';
import type { Kind } from './kind.js';

const LETTER = /^(?:letra|letter|op[ct]i?[ao][on]|alternativa|item)?[([]?([a-z])[)\]]?$/;
/** As many as "letra (b)" has. */
const LETTER_TOKENS = 4;
const TEX_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

export const choice: Kind<string> = {
  read({ source: { text, tokens, shape, isKey } }) {
    const { options = [] } = shape;
    const id = isKey
      ? options.find((option) => option.id === text)?.id
      : (chosen(tokens, options) ?? chosen(withoutSubject(tokens, text), options));
    if (id !== undefined) return id;
    const offered = splitOn(tokens, (token) => isWord(token, OR) || /^(?:[,;/]|and|e)$/.test(token.text));
    const areOptions =
      offered.length > 1 &&
      offered.length <= options.length &&
      offered.every((each) => chosen(each, options) !== undefined);
    throw new Unreadable(areOptions ? 'several-answers' : 'unknown-option', tokens[0]?.at);
  },
  judge: (id, { reference }) => (id === reference() ? RIGHT : WRONG),
  print(id, lang, { options = [] }) {
    const position = options.findIndex((option) => option.id === id);
    const wording = wordingOf(options[position], lang) ?? id;
    const text = wording.replaceAll('$', '').replace(/\s+/g, ' ').trim();
    return { text: chosen(tokenize(text), options) === id ? text : letterAt(position), tex: wordingToTex(wording) };
  },
  map: (id) => id,
  spoil: (id, _change, { options = [] }) => options.find((option) => option.id !== id)?.id ?? '?',
};

function wordingOf(option: ChoiceOption | undefined, lang: Language): string | undefined {
  return option?.wording[lang] ?? Object.values(option?.wording ?? {})[0];
}

function wordingToTex(wording: string): string {
  const escaped = (text: string): string => text.replace(/[\\^~#$%&_{}]/g, (sign) => TEX_ESCAPES[sign] ?? `\\${sign}`);
  return wording
    .split(/\$([^$]+)\$/)
    .map((piece, k) => (k % 2 === 1 ? piece : piece && `\\text{${escaped(piece)}}`))
    .join('');
}

/** Without accents, spaces, commas, emphasis or the hyphens of compound words. Signs of mathematics stay. */
function gist(tokens: Tokens): string {
  return textOf(trimmed(tokens))
    .replace(/(?<=\p{L}{2})[-_](?=\p{L}{2})|(?<!\d),|!$|^[*^_]+|[*^_]+$/gu, '')
    .replace(/(?<=\d),/g, '.');
}

function chosen(tokens: Tokens, options: readonly ChoiceOption[]): string | undefined {
  const whole = named(tokens, options);
  if (whole !== undefined) return whole;
  const heading = tokens.findIndex(({ text }) => text === ':') + 1;
  if (/^(?:resposta|resp\.?|answer|r):$/i.test(textOf(tokens.slice(0, heading))))
    return chosen(tokens.slice(heading), options);
  // A letter with its wording, as in "b) stable" or "stable (b)".
  const cuts = [...tokens.keys()].filter((k) => k > 0 && (k <= LETTER_TOKENS || k >= tokens.length - LETTER_TOKENS));
  const agreed = cuts.map((cut) => {
    const head = named(tokens.slice(0, cut), options);
    const rest = tokens.slice(/^[.,:=-]$/.test(tokens[cut]?.text ?? '') ? cut + 1 : cut);
    return head !== undefined && head === named(inside(rest) ?? rest, options) ? head : undefined;
  });
  return agreed.find((id) => id !== undefined);
}

/** What the sheet shows comes first: a wording, then a letter, and only then an id. */
function named(tokens: Tokens, options: readonly ChoiceOption[]): string | undefined {
  const typed = gist(tokens);
  const folded = typed.toLowerCase();
  const wordings = ({ wording }: ChoiceOption): string[] =>
    LANGUAGES.flatMap((lang) => (wording[lang] ? [gist(tokenize(wording[lang]))] : []));
  const tests: ((option: ChoiceOption, position: number) => boolean)[] = [
    (option) => wordings(option).includes(typed),
    (option) => wordings(option).some((each) => each.toLowerCase() === folded),
    (_, position) => LETTER.exec(folded)?.[1] === letterAt(position),
    ({ id }) => gist(tokenize(id)).toLowerCase() === folded,
  ];
  for (const test of tests) {
    const [only, another] = options.filter(test);
    if (only && !another) return only.id;
  }
  return undefined;
}
