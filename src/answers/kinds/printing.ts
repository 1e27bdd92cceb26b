import type { Language, Localized } from '../../common/language.js';
import type { Equation, Expr } from '../../math/expression.js';
import { toTex, toText } from '../../math/print.js';
import type { Printed } from '../types.js';

export const SEPARATOR: Localized = { en: ',', 'pt-BR': ';' };

export function printFormula(formula: Expr | Equation, lang: Language): Printed {
  return { text: toText(formula, lang), tex: toTex(formula, lang) };
}

/** The items between two brackets, which are given as they are typed. */
export function printList(items: readonly Expr[], lang: Language, opener: string, closer: string): Printed {
  const printed = items.map((item) => printFormula(item, lang));
  const tex = (bracket: string): string => bracket.replace(/[{}]/, '\\$&');
  const content = printed.map((item) => item.tex).join(`${SEPARATOR[lang]}\\allowbreak\\ `);
  return {
    text: opener + printed.map((item) => item.text).join(`${SEPARATOR[lang]} `) + closer,
    // \left and \right would keep a long list on one line.
    tex:
      opener && /\\frac/.test(content)
        ? `\\left${tex(opener)}${content}\\right${tex(closer)}`
        : tex(opener) + content + tex(closer),
  };
}
