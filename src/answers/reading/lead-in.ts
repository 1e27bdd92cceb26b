// The words with which a sentence opens before it comes to the answer.
import type { Language } from '../../common/language.js';
import { is, isWord, type Token, type Tokens } from './tokens.js';
import { COPULAS, DOUBTFUL, LEAD_INS, OR, ROUGHLY, SIGNS } from './words.js';

/** Drops "the answer is" or "as raízes são". Only the text as typed tells "é" from "e". */
export function withoutSubject(tokens: Tokens, typed: string): Tokens {
  const stop = tokens.findIndex(
    (token) => token.type !== 'word' || isWord(token, DOUBTFUL) || isWord(token, SIGNS) || isWord(token, OR),
  );
  const isCopula = (token: Token, k: number): boolean =>
    tokens[k + 1]?.followsSpace === true &&
    (isWord(token, COPULAS) ||
      (token.text.length === 1 && /^é/i.test(typed.slice(token.at, token.at + 2).normalize())));
  return tokens.slice((stop < 0 ? tokens : tokens.slice(0, stop)).findLastIndex(isCopula) + 1);
}

/** Drops "after", "daqui a" or "stable if". In a formula such words could be products of letters. */
export function withoutLeadIn(tokens: Tokens, lang: Language): Tokens {
  const leadsIn = (token: Token, k: number): boolean =>
    (isWord(token, LEAD_INS) && !(lang === 'en' && /^no$/i.test(token.text))) ||
    isWord(token, ROUGHLY) ||
    (is(token, 'a') && /^(?:daqui|igual)$/i.test(tokens[k - 1]?.text ?? '')) ||
    (is(token, '.') && isWord(tokens[k - 1], ROUGHLY));
  const start = tokens.findIndex((token, k) => !leadsIn(token, k));
  // In "no solution" and "ano = 5" the words are no lead-in.
  const isValueNext =
    tokens[start]?.followsSpace &&
    !is(tokens[start], '=', '≈', ':', '<', '>', '<=', '>=', '∈', '≠') &&
    tokens.slice(start).some(({ type }) => type !== 'word');
  // In "year 3: 120" the number is part of a label.
  const isLabel = tokens[start]?.type === 'digits' && tokens.some((token) => is(token, '=', ':'));
  return isValueNext && !isLabel ? tokens.slice(start) : tokens;
}
