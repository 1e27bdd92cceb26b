import type { Language } from '../../../common/language.js';
import { add, divide } from '../../../math/algebra.js';
import { toDouble } from '../../../math/double.js';
import type { Expr } from '../../../math/expression.js';
import { fromDouble, ONE, symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { equals } from '../../maps/steps/notation.js';
import { listTex } from '../../matrix/index.js';
import type { SirCourse } from '../sir.js';

const SHOWN_ITERATES = 4;

const WORDS = {
  en: {
    eliminate: 'Eliminate time',
    divide: 'Divide the second equation by the first, and integrate from the starting state:',
    peak: 'Find the peak',
    rises: (threshold: string) => `The cases rise until ${threshold}, where their derivative vanishes. There`,
    falls: (threshold: string) => `The cases could rise only above ${threshold}. They fall from the start, so`,
    end: 'Find the final size',
    noCases: 'The epidemic ends when no case is left. Setting the formula for the cases to zero gives',
    iterate: (values: string) =>
      `No elementary formula solves this. Iterating its right side from 0 gives ${values}, which tends to`,
  },
  'pt-BR': {
    eliminate: 'Elimine o tempo',
    divide: 'Divida a segunda equação pela primeira e integre a partir do estado inicial:',
    peak: 'Encontre o pico',
    rises: (threshold: string) => `Os casos aumentam até ${threshold}, quando sua derivada se anula. Nesse instante,`,
    falls: (threshold: string) => `Os casos só aumentariam acima de ${threshold}. Como diminuem desde o início,`,
    end: 'Encontre o tamanho final',
    noCases: 'A epidemia termina quando não resta nenhum caso. Igualando a zero a fórmula dos casos, obtemos',
    iterate: (values: string) =>
      `Não há fórmula elementar para a raiz. Iterando o lado direito a partir de 0, obtemos ${values}, que tende a`,
  },
};

export function sirSteps(course: Omit<SirCourse, 'steps'>, lang: Language): Step[] {
  const words = WORDS[lang];
  const tex = (expr: Expr): string => toTex(expr, lang, 5);
  const { threshold, startingSusceptible, startingInfectious } = course;
  const total = add(startingSusceptible, startingInfectious);
  const [S, I] = [course.susceptible, course.infectious].map((name) => tex(symbol(name)));
  const [rho, S0, N] = [threshold, startingSusceptible, total].map(tex);

  const next = (size: number): number =>
    toDouble(startingSusceptible) * Math.exp((size - toDouble(total)) / toDouble(threshold));
  const iterates = [next(0)];
  while (iterates.length < SHOWN_ITERATES) iterates.push(next(iterates.at(-1) ?? 0));
  const values = listTex([...iterates.map((value) => tex(fromDouble(value))), '\\ldots'], lang);

  const orbit = `\\frac{d${I}}{d${S}} = -1 + ${rho} \\cdot \\frac{1}{${S}} \\quad\\Longrightarrow\\quad ${I} = ${N} - ${S} + ${rho} \\ln\\frac{${S}}{${S0}}`;
  const balance = `${S} = ${S0} \\exp\\left(-${tex(divide(ONE, threshold))}\\,(${N} - ${S})\\right)`;
  const turn = (course.rises ? words.rises : words.falls)(`$${S} = ${rho}$`);
  return [
    { title: words.eliminate, body: `${words.divide}\n\n$$${orbit}.$$` },
    { title: words.peak, body: `${turn}\n\n$$${I}_{\\max} ${equals(course.peak, lang)}.$$` },
    {
      title: words.end,
      body: `${words.noCases}\n\n$$${balance}.$$\n\n${words.iterate(`$${values}$`)} $${S}_\\infty \\approx ${tex(course.finalSusceptible)}$.`,
    },
  ];
}
