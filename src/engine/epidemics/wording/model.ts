// A compartment model as equations and as a diagram.
import type { Language } from '../../../common/language.js';
import { isLiteral, symbol, ZERO } from '../../../math/nodes.js';
import { toTex, toText } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { withSubscripts } from '../../flows/wording/time-series.js';
import type { Arrow, Diagram } from '../../plot.js';
import type { Compartments } from '../compartments.js';

const WORDS = {
  en: {
    title: 'Write the equations with these rates',
    rule: 'Each compartment gains what flows in and loses what flows out:',
    diagram: 'Compartment diagram, with these flows',
    flow: ({ from, to, label }: Arrow) => `${label} from ${from ?? 'outside'} to ${to ?? 'outside'}`,
  },
  'pt-BR': {
    title: 'Escreva as equações com as taxas dadas',
    rule: 'Cada compartimento ganha o que entra e perde o que sai:',
    diagram: 'Diagrama de compartimentos, com os fluxos',
    flow: ({ from, to, label }: Arrow) => `${label} de ${from ?? 'fora'} para ${to ?? 'fora'}`,
  },
};

/** Equations one under another, aligned at their first `&`. */
export function aligned(lines: readonly string[]): string {
  return `$$\\begin{aligned} ${lines.join(' \\\\ ')} \\end{aligned}$$`;
}

export function equationSteps({ names, rates }: Compartments, lang: Language): Step[] {
  const lines = names.map((name, k) => `${toTex(symbol(`${name}'`), lang)} &= ${toTex(rates[k] ?? ZERO, lang)}`);
  return [{ title: WORDS[lang].title, body: `${WORDS[lang].rule}\n\n${aligned(lines)}` }];
}

export function compartmentDiagram(model: Compartments, lang: Language): Diagram {
  const arrows = model.transfers
    .filter(({ rate }) => !isLiteral(rate, 0))
    .map(({ from, to, rate }) => ({
      ...(from && { from: withSubscripts(from) }),
      ...(to && { to: withSubscripts(to) }),
      label: withSubscripts(toText(rate, lang, 4).replaceAll('*', ' ')),
    }));
  return {
    type: 'diagram',
    shape: 'compartments',
    description: `${WORDS[lang].diagram}: ${arrows.map(WORDS[lang].flow).join('; ')}.`.replace(/_\{(\d+)\}/g, '$1'),
    rows: chainsOf(model).map((chain) => chain.map(withSubscripts)),
    arrows,
  };
}

/** Each row follows the flows for as long as they lead somewhere new. */
function chainsOf({ names, transfers }: Compartments): string[][] {
  const waiting = new Set(names);
  const chainFrom = (name: string | undefined): string[] => {
    if (name === undefined || !waiting.delete(name)) return [];
    return [name, ...chainFrom(transfers.find(({ from, to = '' }) => from === name && waiting.has(to))?.to)];
  };
  return names.map(chainFrom).filter((chain) => chain.length > 0);
}
