import type { Language } from '../../../common/language.js';
import { subtract } from '../../../math/algebra.js';
import { toDouble } from '../../../math/double.js';
import type { Expr } from '../../../math/expression.js';
import { isLiteral, ONE } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import { curvePoints, itemAt } from '../../methods/sampling.js';
import { paragraphs, writerFor } from '../../methods/wording/writer.js';
import type { Chart, Point, Series } from '../../plot.js';
import type { FlooredReturns, Gamble, RandomReturns } from '../random-returns.js';

const DEVIATIONS_SHOWN = 4;

/** The mean, the deviation of the logarithm and so on are those of a single factor. */
interface OnePeriod extends Gamble {
  readonly periods: number;
  readonly drift: Expr;
  readonly deviation: Expr;
  readonly meanFactor: Expr;
}

/** The mean of something of the factor, written out. */
function meanTex({ up, down, chance }: Gamble, of: (factor: string) => string, lang: Language): string {
  const { decimal } = writerFor(lang);
  return `${decimal(chance)} ${of(decimal(up))} + ${decimal(subtract(ONE, chance))} ${of(decimal(down))}`;
}

function simulationStep({ simulation }: RandomReturns, lang: Language): Step {
  const { say, decimal, percent } = writerFor(lang);
  const { runs, logMean, logDeviation, losingShare } = simulation;
  const [mean, deviation, losing] = [decimal(logMean, 3), decimal(logDeviation, 3), percent(losingShare)];
  return {
    title: say('A simulation', 'Uma simulação'),
    body: say(
      `In ${runs} simulated runs, $\\ln g$ had mean $${mean}$ and standard deviation $${deviation}$, and $${losing}$ of the runs ended with a loss.`,
      `Em ${runs} trajetórias simuladas, $\\ln g$ teve média $${mean}$ e desvio padrão $${deviation}$, e $${losing}$ delas terminaram em prejuízo.`,
    ),
  };
}

export function randomReturnSteps(result: RandomReturns, one: OnePeriod, lang: Language): Step[] {
  const { say, decimal, equals } = writerFor(lang);
  const { periods, up, down, chance } = one;
  const spread = `\\sqrt{${decimal(chance)} \\cdot ${decimal(subtract(ONE, chance))}}\\, \\left|\\ln \\frac{${decimal(up)}}{${decimal(down)}}\\right|`;
  const logarithm = paragraphs(
    say(
      `The logarithm turns the product into a sum of ${periods} independent terms. Each has mean and standard deviation`,
      `O logaritmo transforma o produto em uma soma de ${periods} parcelas independentes. Cada uma tem média e desvio padrão`,
    ),
    `$$\\begin{gathered} \\mu = ${meanTex(one, (factor) => `\\ln ${factor}`, lang)} ${equals(one.drift)}, \\\\[0.3em] ` +
      `\\sigma = \\sqrt{p(1 - p)}\\, \\left|\\ln \\frac{u}{d}\\right| = ${spread} ${equals(one.deviation)}. \\end{gathered}$$`,
    say(
      `Means add, and so do variances. So $\\ln g$ has mean $${periods}\\mu ${equals(result.logMean)}$ and standard deviation $\\sigma\\sqrt{${periods}} ${equals(result.logDeviation)}$.`,
      `As médias se somam, e as variâncias também. Logo, $\\ln g$ tem média $${periods}\\mu ${equals(result.logMean)}$ e desvio padrão $\\sigma\\sqrt{${periods}} ${equals(result.logDeviation)}$.`,
    ),
  );
  const mean = paragraphs(
    say(
      'The mean of a product of independent factors is the product of their means:',
      'A média de um produto de fatores independentes é o produto das médias:',
    ),
    `$$(${meanTex(one, (factor) => `\\cdot ${factor}`, lang)})^{${periods}} = ${decimal(one.meanFactor)}^{${periods}} ${equals(result.meanGain)}.$$`,
  );
  return [
    { title: say('The logarithm of the gain', 'O logaritmo do ganho'), body: logarithm },
    { title: say('The mean gain', 'O ganho médio'), body: mean },
    ...(isLiteral(result.logDeviation, 0) ? [] : [simulationStep(result, lang)]),
  ];
}

export function histogramChart({ logMean, logDeviation, simulation }: RandomReturns, lang: Language): Chart {
  const { say } = writerFor(lang);
  const [mean, deviation] = [toDouble(logMean), toDouble(logDeviation)];
  const density = (x: number): number =>
    Math.exp(-(((x - mean) / deviation) ** 2) / 2) / (deviation * Math.sqrt(2 * Math.PI));
  const normal: Series = {
    style: 'line',
    points: curvePoints(density, mean - DEVIATIONS_SHOWN * deviation, mean + DEVIATIONS_SHOWN * deviation),
    label: say('normal curve', 'curva normal'),
  };
  return {
    type: 'chart',
    description: say(
      'A histogram of the simulated logarithms of the gain, with the normal curve of the exact mean and deviation.',
      'Histograma dos logaritmos simulados do ganho, com a curva normal de média e desvio padrão exatos.',
    ),
    x: { label: 'ln g' },
    y: { label: say('density', 'densidade') },
    series: [
      { style: 'bars', points: simulation.histogram, label: say('simulation', 'simulação') },
      ...(deviation > 0 ? [normal] : []),
    ],
  };
}

export function tailSteps({ drift, tailExponent }: FlooredReturns, gamble: Gamble, lang: Language): Step[] {
  const { say, equals } = writerFor(lang);
  const mean = `${meanTex(gamble, (factor) => `\\ln ${factor}`, lang)} ${equals(drift)}`;
  const exponent = paragraphs(
    say(
      'Well above the floor, the chance $S(x)$ that $g \\ge x$ obeys $S(x) = p\\,S(x/u) + (1 - p)\\,S(x/d)$. A power $S(x) = C x^{-a}$ does so if',
      'Bem acima do piso, a probabilidade $S(x)$ de que $g \\ge x$ satisfaz $S(x) = p\\,S(x/u) + (1 - p)\\,S(x/d)$. Uma potência $S(x) = C x^{-a}$ é solução se',
    ),
    `$$${meanTex(gamble, (factor) => `\\cdot ${factor}^a`, lang)} = 1.$$`,
    say(
      `The left side is convex, starts at 1 with a negative slope and grows without bound, so there is just one positive root. Bisection gives $a ${equals(tailExponent)}$.`,
      `O lado esquerdo é convexo, parte de 1 com inclinação negativa e cresce sem limite; há, portanto, uma única raiz positiva. A bissecção dá $a ${equals(tailExponent)}$.`,
    ),
  );
  return [
    {
      title: say('The drift', 'A tendência'),
      body: say(
        `The mean of $\\ln k$ is $${mean}$. It is negative, so without the floor $g$ would tend to zero. With it, $g$ keeps coming back to the floor, and its distribution settles down.`,
        `A média de $\\ln k$ é $${mean}$. Como ela é negativa, sem o piso $g$ tenderia a zero. Com ele, $g$ sempre volta ao piso, e a sua distribuição se estabiliza.`,
      ),
    },
    { title: say('The tail', 'A cauda'), body: exponent },
  ];
}

export function tailChart({ tail, tailExponent }: FlooredReturns, lang: Language): Chart {
  const { say } = writerFor(lang);
  const [level, share] = itemAt(tail, Math.floor(tail.length / 3));
  const powerLaw = tail.map(([x]): Point => [x, share * (x / level) ** -toDouble(tailExponent)]);
  return {
    type: 'chart',
    description: say(
      'On logarithmic axes, the share of a simulated run spent above each level, beside a straight line of slope −a.',
      'Em eixos logarítmicos, a fração de uma trajetória simulada passada acima de cada nível, ao lado de uma reta de inclinação −a.',
    ),
    x: { label: 'x', scale: 'log' },
    y: { label: 'S(x)', scale: 'log' },
    series: [
      { style: 'points', points: tail, label: say('simulation', 'simulação') },
      { style: 'line', points: powerLaw, label: say('slope −a', 'inclinação −a') },
    ],
  };
}
