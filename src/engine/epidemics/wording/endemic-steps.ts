import type { Language } from '../../../common/language.js';
import { add, divide } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { isLiteral, symbol, ZERO } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { substitute } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import { equals, starred } from '../../maps/steps/notation.js';
import { byName } from '../compartments.js';
import type { EndemicState } from '../endemic.js';
import type { Infection } from '../invasion.js';
import { aligned } from './model.js';

const WORDS = {
  en: {
    threshold: 'Find the susceptibles at the endemic state',
    replacement: (offspring: string) =>
      `A case causes ${offspring} new ones. Cases persist at a steady level only if each exactly replaces itself:`,
    balance: 'Balance the other compartments',
    linear: 'With this value, what remains is linear. No compartment may change',
    total: ', and the total stays as it was',
    solution: 'Therefore',
  },
  'pt-BR': {
    threshold: 'Encontre os suscetíveis no estado endêmico',
    replacement: (offspring: string) =>
      `Cada caso gera ${offspring} casos novos. A doença só se mantém em nível constante se cada caso gerar exatamente um:`,
    balance: 'Equilibre os outros compartimentos',
    linear: 'Com esse valor, o que resta é linear. Nenhum compartimento pode variar',
    total: ', e o total continua o mesmo',
    solution: 'Portanto,',
  },
};

export function endemicSteps(model: Infection, found: Omit<EndemicState, 'steps'>, lang: Language): Step[] {
  const words = WORDS[lang];
  const { susceptible, threshold, balances, total } = found;
  const tex = (expr: Expr): string => toTex(expr, lang);
  const sizes = byName(model, found.state);
  const solved = (name: string): string => `${starred(name)} ${equals(sizes[name] ?? ZERO, lang)}`;
  const offspring = tex(divide(symbol(susceptible), threshold));

  const lines = [...balances]
    .filter(([, rate]) => !isLiteral(rate, 0))
    .map(([name, rate]) => `${tex(symbol(`${name}'`))} = ${tex(rate)} &= 0`);
  const census = substitute(add(...model.names.map(symbol)), { [susceptible]: threshold });
  const system = aligned([...lines, ...(total ? [`${tex(census)} &= ${tex(total)}`] : [])]);
  const others = model.names.filter((name) => name !== susceptible).map(solved);
  return [
    {
      title: words.threshold,
      body: `${words.replacement(`$${offspring}$`)}\n\n$$${offspring} = 1 \\quad\\Longrightarrow\\quad ${solved(susceptible)}.$$`,
    },
    {
      title: words.balance,
      body: [
        `${words.linear}${total ? words.total : ''}:`,
        system,
        words.solution,
        `$$${others.join(', \\quad ')}.$$`,
      ].join('\n\n'),
    },
  ];
}
