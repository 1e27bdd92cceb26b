import type { Language } from '../../../common/language.js';
import { symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import type { RestPoint } from '../phase-line.js';
import type { RateLaw } from '../problem.js';

const WORDS = {
  en: {
    equilibria: 'Find the equilibria',
    setToZero: 'A solution is constant where its derivative vanishes:',
    none: 'This never happens, so there is no equilibrium.',
    stability: 'Read the stability from the sign of the derivative',
    sides: ['just below it', 'just above it'],
    and: 'and',
    stable: 'Nearby solutions move towards it: it is **stable**.',
    unstable: 'Nearby solutions move away: it is **unstable**.',
    semistable: 'It attracts on one side and repels on the other: it is **semistable**.',
  },
  'pt-BR': {
    equilibria: 'Encontre os equilíbrios',
    setToZero: 'Uma solução é constante quando a derivada se anula:',
    none: 'Isso nunca acontece, logo não há equilíbrio.',
    stability: 'Decida a estabilidade pelo sinal da derivada',
    sides: ['logo abaixo', 'logo acima'],
    and: 'e',
    stable: 'As soluções vizinhas se aproximam: o equilíbrio é **estável**.',
    unstable: 'As soluções vizinhas se afastam: o equilíbrio é **instável**.',
    semistable: 'O equilíbrio atrai de um lado e repele do outro: é **semiestável**.',
  },
};

export function phaseLineSteps({ unknown, rate }: RateLaw, points: readonly RestPoint[], lang: Language): Step[] {
  const words = WORDS[lang];
  const y = toTex(symbol(unknown), lang);
  const named = ({ value }: RestPoint): string => `${y}^* = ${toTex(value, lang)}`;
  const condition = `${toTex(rate, lang)} = 0`;
  if (points.length === 0)
    return [{ title: words.equilibria, body: `${words.setToZero}\n\n$$${condition}.$$\n\n${words.none}` }];
  const verdicts = points.map((point) => {
    const sides = point.signs.flatMap((sign, k) =>
      sign ? [`$${y}' ${sign > 0 ? '>' : '<'} 0$ ${words.sides[k]}`] : [],
    );
    return `- $${named(point)}$: ${sides.join(` ${words.and} `)}. ${words[point.stability]}`;
  });
  const solutions = points.map(named).join(`\\ \\text{ ${words.and} }\\ `);
  return [
    {
      title: words.equilibria,
      body: `${words.setToZero}\n\n$$${condition} \\quad\\Longrightarrow\\quad ${solutions}.$$`,
    },
    { title: words.stability, body: verdicts.join('\n') },
  ];
}
