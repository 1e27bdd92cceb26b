import type { Language } from '../../../common/language.js';
import { compile, toDouble } from '../../../math/double.js';
import type { Step } from '../../explanation.js';
import { curvePoints, dataPoints, itemAt } from '../../methods/sampling.js';
import { paragraphs, table, writerFor } from '../../methods/wording/writer.js';
import type { Chart, Point } from '../../plot.js';
import type { Censuses, LogisticFit } from '../logistic.js';

/** The curve runs on past the last census for this share of the time that the censuses cover. */
const LOOK_AHEAD = 0.8;

export function logisticSteps(fit: LogisticFit, { years, populations }: Censuses, lang: Language): Step[] {
  const { say, decimal, operand, equals, column } = writerFor(lang);
  const rates = paragraphs(
    say(
      "The logistic equation says that $z = P'/P = r - (r/K) P$ is a linear function of $P$. At each inner census, estimate $z$ by the mean of the forward and the backward difference:",
      "A equação logística diz que $z = P'/P = r - (r/K) P$ é uma função afim de $P$. Em cada censo intermediário, estime $z$ pela média das diferenças progressiva e regressiva:",
    ),
    '$$g_n = \\frac{P_{n+1} - P_n}{P_n (t_{n+1} - t_n)}, \\qquad h_n = \\frac{P_n - P_{n-1}}{P_n (t_n - t_{n-1})}, \\qquad z_n = \\frac{g_n + h_n}{2}.$$',
    table(
      column('$t_n$', years.slice(1, -1)),
      column('$P_n$', populations.slice(1, -1)),
      column('$g_n$', fit.forward),
      column('$h_n$', fit.backward),
      column('$z_n$', fit.growthRates),
    ),
  );
  const [year, population] = [itemAt(years, -2), decimal(itemAt(populations, -2))];
  const constants = [`r = \\alpha ${equals(fit.r)}`, `K = -\\alpha/\\beta ${equals(fit.K)}`];
  const curve = paragraphs(
    say(
      `Comparing the two lines gives $${constants.join('$ and $')}$. The solution with $P(${decimal(year)}) = ${population}$ is`,
      `Comparando as duas retas, $${constants.join('$ e $')}$. A solução com $P(${decimal(year)}) = ${population}$ é`,
    ),
    `$$P(t) = \\frac{K}{1 + A e^{-r (t - ${operand(year)})}}, \\qquad A = \\frac{K}{${population}} - 1 ${equals(fit.curve.coefficient)}.$$`,
  );
  return [
    { title: say('The growth rates', 'As taxas de crescimento'), body: rates },
    ...fit.line.steps(lang),
    { title: say('The curve', 'A curva'), body: curve },
  ];
}

export function logisticChart({ curve, K }: LogisticFit, { years, populations }: Censuses, lang: Language): Chart {
  const { say } = writerFor(lang);
  const population = compile(curve.closedForm, ['t']);
  const [from, last] = [toDouble(itemAt(years, 0)), toDouble(itemAt(years, -1))];
  const to = last + LOOK_AHEAD * (last - from);
  // A curve that comes down to K from above has a pole in its past.
  const fitted = curvePoints((t) => (population([t]) > 0 ? population([t]) : Number.NaN), from, to);
  return {
    type: 'chart',
    description: say(
      'The censuses and the fitted logistic curve, which levels off at K.',
      'Os censos e a curva logística ajustada, que se estabiliza em K.',
    ),
    x: { label: say('year', 'ano'), wholeTicks: true },
    y: { label: say('population', 'população') },
    series: [
      { style: 'points', points: dataPoints(years, populations), label: say('censuses', 'censos') },
      { style: 'line', points: fitted, label: say('logistic curve', 'curva logística') },
      { style: 'guide', points: [from, to].map((t): Point => [t, toDouble(K)]), label: 'K' },
    ],
  };
}
