// The SIR model, in shares of the population, with some vaccinated from the start.
import type { Language, Localized } from '../../../../common/language.js';
import { integrate, type State, type Trajectory } from '../../../../engine/flows/integrate.js';
import type { Chart, Point } from '../../../../engine/plot.js';
import { decimal, decimalTex, type Explorer, type Picture, type Values } from './model.js';

const EN = {
  contact: 'contacts a day',
  recovery: 'recovery rate',
  vaccinated: '% vaccinated',
  examples: ['Fast outbreak', 'Fewer contacts', 'Herd immunity'],
  compartments: ['susceptible', 'infectious', 'recovered or vaccinated'],
  days: 'days',
  share: '% of the population',
  course: 'The course of the epidemic',
  courseDescription: 'The susceptible, infectious and immune shares of the population against time.',
  phase: 'Cases rise only to the right of the threshold',
  phaseDescription: 'The infectious share against the susceptible share, as the epidemic runs.',
  threshold: 'threshold, S = ν/β',
  reproduction: (basic: string) =>
    `At the start, one person in a thousand is infectious. Were all the others susceptible, each case would cause $R_0 = \\beta/\\nu \\approx ${basic}$ new ones.`,
  herd: (share: string) => `Cases cannot rise once a share $1 - 1/R_0$ is immune: here, ${share}%.`,
  rises: (peak: string, day: string) => `**There is an outbreak.** It peaks on day ${day}, with ${peak}% infectious.`,
  falls: '**There is no outbreak:** cases fall from the start.',
  total: (share: string) => `In the end ${share}% of the population have had the disease.`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    contact: 'contatos por dia',
    recovery: 'taxa de recuperação',
    vaccinated: '% de vacinados',
    examples: ['Surto rápido', 'Menos contatos', 'Imunidade coletiva'],
    compartments: ['suscetíveis', 'infecciosos', 'recuperados ou vacinados'],
    days: 'dias',
    share: '% da população',
    course: 'O curso da epidemia',
    courseDescription: 'As frações de suscetíveis, infecciosos e imunes ao longo do tempo.',
    phase: 'Os casos só aumentam à direita do limiar',
    phaseDescription: 'A fração de infecciosos em função da de suscetíveis, no decorrer da epidemia.',
    threshold: 'limiar, S = ν/β',
    reproduction: (basic) =>
      `No início, uma pessoa em cada mil está infecciosa. Se todas as outras fossem suscetíveis, cada caso geraria $R_0 = \\beta/\\nu \\approx ${basic}$ novos casos.`,
    herd: (share) => `Os casos deixam de aumentar quando uma fração $1 - 1/R_0$ está imune: aqui, ${share}%.`,
    rises: (peak, day) => `**Há um surto.** O pico ocorre no dia ${day}, com ${peak}% de infecciosos.`,
    falls: '**Não há surto:** os casos diminuem desde o início.',
    total: (share) => `No final, ${share}% da população terá tido a doença.`,
  },
};

const EXAMPLES = [{ beta: 0.6 }, { beta: 0.18 }, { p: 70 }];
const FIRST_CASES = 0.001;
const DAYS_SHOWN = 200;
/** So few cases change no figure that is shown. */
const OVER = 1e-8;

function outbreak(beta: number, nu: number, vaccinated: number): Trajectory {
  const rates = (_: number, [S = 0, I = 0]: State): State => [-beta * S * I, beta * S * I - nu * I, nu * I];
  return integrate(rates, [1 - vaccinated - FIRST_CASES, FIRST_CASES, vaccinated], {
    to: 1e5,
    tolerance: 1e-8,
    until: ({ time, state: [, cases = 0] }) => time > DAYS_SHOWN && cases < OVER,
  });
}

function percent(state: State, compartment: number): number {
  return 100 * (state[compartment] ?? 0);
}

function courseChart(trajectory: Trajectory, lang: Language): Chart {
  const words = WORDS[lang];
  const states = Array.from({ length: DAYS_SHOWN + 1 }, (_, day) => trajectory.at(day).state);
  return {
    type: 'chart',
    description: words.courseDescription,
    x: { label: words.days, range: [0, DAYS_SHOWN] },
    y: { label: words.share, range: [0, 100] },
    series: words.compartments.map((label, k) => ({
      style: 'line',
      label,
      points: states.map((state, day): Point => [day, percent(state, k)]),
    })),
  };
}

function phaseChart({ moments }: Trajectory, threshold: number, lang: Language): Chart {
  const words = WORDS[lang];
  return {
    type: 'chart',
    description: words.phaseDescription,
    x: { label: 'S (%)', range: [0, 100] },
    y: { label: 'I (%)', range: [0, 100] },
    series: [
      { style: 'guide', label: words.threshold, points: [0, 100].map((I) => [100 * threshold, I]) },
      { style: 'path', points: moments.map(({ state }) => [percent(state, 0), percent(state, 1)]) },
    ],
    square: true,
  };
}

function picture(value: Values, lang: Language): Picture {
  const words = WORDS[lang];
  const basic = value('beta') / value('nu');
  const trajectory = outbreak(value('beta'), value('nu'), value('p') / 100);
  const peak = trajectory.maximum(1);
  const everIll = 100 - value('p') - percent(trajectory.end.state, 0);
  const herd = basic > 1 ? words.herd(decimal(100 - 100 / basic, 1, lang)) : '';
  const course =
    peak.time > 0 ? words.rises(decimal(percent(peak.state, 1), 1, lang), decimal(peak.time, 0, lang)) : words.falls;
  return {
    figures: [
      { caption: words.course, chart: courseChart(trajectory, lang) },
      { caption: words.phase, chart: phaseChart(trajectory, 1 / basic, lang) },
    ],
    findings: `${words.reproduction(decimalTex(basic, 2, lang))} ${herd}\n\n${course} ${words.total(decimal(everIll, 1, lang))}`,
  };
}

export function epidemicExplorer(lang: Language): Explorer {
  const words = WORDS[lang];
  return [
    {
      id: 'sir',
      name: 'SIR',
      tex: "\\begin{aligned} S' &= -\\beta S I \\\\ I' &= \\beta S I - \\nu I \\\\ R' &= \\nu I \\end{aligned}",
      sliders: [
        { name: 'beta', tex: '\\beta', meaning: words.contact, min: 0.05, max: 1, step: 0.01, initial: 0.3 },
        { name: 'nu', tex: '\\nu', meaning: words.recovery, min: 0.05, max: 0.5, step: 0.01, initial: 0.1 },
        { name: 'p', tex: 'p', meaning: words.vaccinated, min: 0, max: 95, step: 1, initial: 0 },
      ],
      examples: Object.fromEntries(words.examples.map((name, k) => [name, EXAMPLES[k] ?? {}])),
      picture: (value) => picture(value, lang),
    },
  ];
}
