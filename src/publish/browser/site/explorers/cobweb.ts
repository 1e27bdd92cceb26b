// One-dimensional maps: the cobweb, the time series and the bifurcation diagram.
import type { Language, Localized } from '../../../../common/language.js';
import { analyseMap } from '../../../../engine/maps/analysis.js';
import { bifurcationChart, cobwebChart, iterate, type Range, timeSeriesChart } from '../../../../engine/maps/charts.js';
import { mapRule } from '../../../../engine/maps/rule.js';
import type { Chart } from '../../../../engine/plot.js';
import { compile, toDouble } from '../../../../math/double.js';
import { numeral } from '../../../../math/nodes.js';
import { parse } from '../../../../math/parse.js';
import { substitute } from '../../../../math/rewrite.js';
import { decimal, decimalTex, type Explorer, type Model } from './model.js';

const EN = {
  families: { logistic: 'Logistic', ricker: 'Ricker', 'beverton-holt': 'Beverton–Holt' },
  examples: {
    extinction: 'Extinction',
    equilibrium: 'Equilibrium',
    two: '2-cycle',
    four: '4-cycle',
    three: '3-cycle',
    chaos: 'Chaos',
  },
  rate: 'growth rate',
  start: 'first value',
  steps: 'steps',
  cobweb: 'Cobweb diagram',
  timeSeries: 'Time series',
  bifurcation: 'Bifurcation diagram: the long run for each rate',
  table: "| Fixed point $x^*$ | Slope $f'(x^*)$ | Stability |",
  stabilities: { stable: 'stable', unstable: 'unstable', neutral: 'neutral', undecided: 'undecided' },
  rule: "A fixed point attracts when $|f'(x^*)| < 1$ and repels when $|f'(x^*)| > 1$.",
  settles: (value: string) => `**In the long run** this orbit settles at ${value}.`,
  repeats: (period: number) => `**In the long run** this orbit repeats every ${period} steps.`,
  wanders:
    '**In the long run** no short cycle appears: the orbit is chaotic, has a long period, or settles very slowly.',
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    families: { logistic: 'Logístico', ricker: 'Ricker', 'beverton-holt': 'Beverton–Holt' },
    examples: {
      extinction: 'Extinção',
      equilibrium: 'Equilíbrio',
      two: '2-ciclo',
      four: '4-ciclo',
      three: '3-ciclo',
      chaos: 'Caos',
    },
    rate: 'taxa de crescimento',
    start: 'valor inicial',
    steps: 'passos',
    cobweb: 'Diagrama de Lamerey (teia de aranha)',
    timeSeries: 'Série temporal',
    bifurcation: 'Diagrama de bifurcação: o longo prazo para cada taxa',
    table: "| Ponto fixo $x^*$ | Inclinação $f'(x^*)$ | Estabilidade |",
    stabilities: { stable: 'estável', unstable: 'instável', neutral: 'neutro', undecided: 'indefinida' },
    rule: "Um ponto fixo atrai quando $|f'(x^*)| < 1$ e repele quando $|f'(x^*)| > 1$.",
    settles: (value) => `**A longo prazo**, esta órbita se estabiliza em ${value}.`,
    repeats: (period) => `**A longo prazo**, esta órbita se repete a cada ${period} passos.`,
    wanders:
      '**A longo prazo**, não aparece nenhum ciclo curto: a órbita é caótica, tem período longo ou converge muito devagar.',
  },
};

interface Family {
  readonly id: keyof typeof EN.families;
  readonly formula: string;
  readonly tex: string;
  readonly rates: Range;
  readonly initialRate: number;
  /** The orbits stay between 0 and this. */
  readonly top: number;
  readonly examples: readonly (readonly [name: keyof typeof EN.examples, rate: number])[];
}

const LOGISTIC: Family = {
  ...{ id: 'logistic', formula: 'r x (1 - x)', tex: 'r x_n (1 - x_n)', rates: [0.5, 4], initialRate: 2.9, top: 1 },
  examples: [
    ['extinction', 0.8],
    ['equilibrium', 2.7],
    ['two', 3.2],
    ['four', 3.5],
    ['three', 3.83],
    ['chaos', 3.9],
  ],
};
const RICKER: Family = {
  ...{
    id: 'ricker',
    formula: 'x exp(r * (1 - x))',
    tex: 'x_n e^{r(1 - x_n)}',
    rates: [0.5, 3.5],
    initialRate: 1.8,
    top: 3.5,
  },
  examples: [
    ['equilibrium', 1.5],
    ['two', 2.3],
    ['four', 2.6],
    ['chaos', 3],
  ],
};
const BEVERTON_HOLT: Family = {
  ...{
    id: 'beverton-holt',
    formula: 'r x/(1 + x)',
    tex: '\\frac{r x_n}{1 + x_n}',
    rates: [0.5, 4],
    initialRate: 3,
    top: 4,
  },
  examples: [
    ['extinction', 0.8],
    ['equilibrium', 3],
  ],
};

const LONG_RUN_STEPS = 20_000;
const LONGEST_PERIOD = 64;
/** Tight enough that an orbit which creeps towards a point of slope -1 does not pass for a cycle. */
const SAME_VALUE = 1e-11;

function longRun(f: (x: number) => number, start: number, lang: Language): string {
  const [last = 0, ...before] = iterate(f, start, LONG_RUN_STEPS)
    .slice(-LONGEST_PERIOD - 1)
    .reverse();
  const period = before.findIndex((x) => Math.abs(x - last) < SAME_VALUE) + 1;
  if (period === 0) return WORDS[lang].wanders;
  return period === 1 ? WORDS[lang].settles(decimal(last, 3, lang)) : WORDS[lang].repeats(period);
}

/** The diagram is the same for every rate, and slow to compute, so only its marker moves. */
function withMarker(diagram: Chart, rate: number, top: number): Chart {
  const marker = {
    style: 'guide',
    points: [
      [rate, top],
      [rate, 0],
    ],
  } as const;
  return { ...diagram, y: { ...diagram.y, range: [0, top] }, series: [...diagram.series, marker] };
}

function modelOf({ id, formula, tex, rates, initialRate, top, examples }: Family, lang: Language): Model {
  const words = WORDS[lang];
  const rule = parse(formula);
  const compiled = compile(rule, ['x', 'r']);
  let diagram: Chart | undefined;
  return {
    id,
    name: words.families[id],
    tex: `x_{n+1} = ${tex}`,
    sliders: [
      { name: 'r', tex: 'r', meaning: words.rate, min: rates[0], max: rates[1], step: 0.01, initial: initialRate },
      { name: 'x0', tex: 'x_0', meaning: words.start, min: 0, max: top, step: 0.01, initial: 0.1 },
      { name: 'n', tex: 'n', meaning: words.steps, min: 1, max: 100, step: 1, initial: 30 },
    ],
    examples: Object.fromEntries(examples.map(([name, r]) => [words.examples[name], { r }])),
    picture(value) {
      const f = (x: number): number => compiled([x, value('r')]);
      const orbit = iterate(f, value('x0'), value('n'));
      const { points } = analyseMap(mapRule(substitute(rule, { r: numeral(String(value('r'))) }), 'x'));
      const populations = points.filter((point) => toDouble(point.value) >= 0);
      const rows = populations.map(({ value: at, multiplier, stability, attractsFrom }) => {
        const cells = [at, multiplier].map((cell) => (cell ? `$${decimalTex(toDouble(cell), 3, lang)}$` : ''));
        // No population is negative, so at 0 only the right side counts.
        const verdict = toDouble(at) === 0 && attractsFrom === 'right' ? 'stable' : stability;
        return `| ${[...cells, words.stabilities[verdict]].join(' | ')} |`;
      });
      const marked = populations.map((point) => toDouble(point.value));
      const timeSeries = timeSeriesChart(orbit, {}, lang);
      diagram ??= bifurcationChart((x, r) => compiled([x, r]), { range: rates, start: 0.3 }, lang);
      return {
        figures: [
          { caption: words.cobweb, chart: cobwebChart(f, orbit, { range: [0, top], marked }, lang) },
          { caption: words.timeSeries, chart: { ...timeSeries, y: { ...timeSeries.y, range: [0, top] } } },
          { caption: words.bifurcation, chart: withMarker(diagram, value('r'), top) },
        ],
        findings: [words.rule, [words.table, '|-|-|-|', ...rows].join('\n'), longRun(f, value('x0'), lang)].join(
          '\n\n',
        ),
      };
    },
  };
}

export function cobwebExplorer(lang: Language): Explorer {
  return [modelOf(LOGISTIC, lang), modelOf(RICKER, lang), modelOf(BEVERTON_HOLT, lang)];
}
