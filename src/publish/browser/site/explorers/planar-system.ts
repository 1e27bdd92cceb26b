// A linear system in the plane, in discrete or continuous time, beside its eigenvalues.
import type { Language, Localized } from '../../../../common/language.js';
import { integrate } from '../../../../engine/flows/integrate.js';
import type { Chart, Point, Series } from '../../../../engine/plot.js';
import { phaseChart, timeSeriesChart } from '../../../../engine/systems/charts.js';
import { analyseStability, type Time } from '../../../../engine/systems/stability.js';
import { toDouble } from '../../../../math/double.js';
import { ZERO } from '../../../../math/nodes.js';
import { parse } from '../../../../math/parse.js';
import { decimal, type Explorer, type Model, type Slider } from './model.js';

const EN = {
  times: { discrete: 'Discrete time', continuous: 'Continuous time' },
  examples: { spiral: 'Spiral', node: 'Node', saddle: 'Saddle', centre: 'Centre', source: 'Outward spiral' },
  phase: 'Phase plane',
  timeSeries: 'Time series',
  directions: 'eigenvectors',
  eigenvalues: {
    discrete: 'Eigenvalues: stable inside the circle',
    continuous: 'Eigenvalues: stable left of the vertical axis',
  },
  describe: (values: string) => `The eigenvalues in the complex plane, at ${values}.`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    times: { discrete: 'Tempo discreto', continuous: 'Tempo contínuo' },
    examples: { spiral: 'Espiral', node: 'Nó', saddle: 'Sela', centre: 'Centro', source: 'Espiral para fora' },
    phase: 'Plano de fase',
    timeSeries: 'Série temporal',
    directions: 'autovetores',
    eigenvalues: {
      discrete: 'Autovalores: estável dentro do círculo',
      continuous: 'Autovalores: estável à esquerda do eixo vertical',
    },
    describe: (values) => `Os autovalores no plano complexo, em ${values}.`,
  },
};

type Entries = Readonly<Record<'a' | 'b' | 'c' | 'd', number>>;
type Moment = readonly [time: number, state: readonly number[]];

const EXAMPLES: Readonly<Record<Time, Readonly<Record<keyof typeof EN.examples, Entries>>>> = {
  discrete: {
    spiral: { a: 0.8, b: -0.45, c: 0.45, d: 0.8 },
    node: { a: 0.7, b: -0.2, c: -0.1, d: 0.6 },
    saddle: { a: 0.85, b: -0.3, c: -0.3, d: 0.85 },
    centre: { a: 0.8, b: -0.6, c: 0.6, d: 0.8 },
    source: { a: 0.9, b: -0.5, c: 0.5, d: 0.9 },
  },
  continuous: {
    spiral: { a: -0.2, b: -1, c: 1, d: -0.2 },
    node: { a: -0.6, b: -0.3, c: -0.3, d: -0.6 },
    saddle: { a: -0.2, b: -0.6, c: -0.6, d: -0.2 },
    centre: { a: 0, b: -1, c: 1, d: 0 },
    source: { a: 0.05, b: -1, c: 1, d: 0.05 },
  },
};

const EQUATIONS: Readonly<Record<Time, string>> = {
  discrete: '\\begin{aligned} x_{n+1} &= a x_n + b y_n \\\\ y_{n+1} &= c x_n + d y_n \\end{aligned}',
  continuous: "\\begin{aligned} x' &= a x + b y \\\\ y' &= c x + d y \\end{aligned}",
};

const VIEW = 4;
const DURATION = 30;
const GAP: Point = [Number.NaN, Number.NaN];

function isFar(state: readonly number[]): boolean {
  return Math.hypot(...state) > 5 * VIEW;
}

function orbitOf({ a, b, c, d }: Entries, start: readonly number[], time: Time): Moment[] {
  const apply = ([x = 0, y = 0]: readonly number[]): number[] => [a * x + b * y, c * x + d * y];
  if (time === 'continuous') {
    const options = { to: DURATION, tolerance: 1e-7 };
    const trajectory = integrate((_, state) => apply(state), start, { ...options, until: ({ state }) => isFar(state) });
    return trajectory.sample(600).map((moment) => [moment.time, moment.state]);
  }
  const moments: Moment[] = [[0, start]];
  for (let state = start; moments.length <= DURATION && !isFar(state); ) {
    state = apply(state);
    moments.push([moments.length, state]);
  }
  return moments;
}

/** The line of a real eigenvalue's eigenvectors, or nothing where every direction is one. */
function eigenline({ a, b, c, d }: Entries, eigenvalue: number): Point[] {
  const candidates: Point[] = [
    [b, eigenvalue - a],
    [eigenvalue - d, c],
  ];
  const [x, y] = candidates.find((vector) => Math.hypot(...vector) > 1e-9) ?? [];
  if (x === undefined || y === undefined) return [];
  const stretch = (2 * VIEW) / Math.hypot(x, y);
  return [[-stretch * x, -stretch * y], [stretch * x, stretch * y], GAP];
}

function eigenvalueChart(eigenvalues: readonly Point[], time: Time, lang: Language): Chart {
  const reach = Math.max(1.5, Math.ceil(Math.max(...eigenvalues.flat().map(Math.abs))));
  const circle = Array.from(
    { length: 73 },
    (_, k): Point => [Math.cos((k * Math.PI) / 36), Math.sin((k * Math.PI) / 36)],
  );
  const boundary: Point[] =
    time === 'discrete'
      ? circle
      : [
          [0, -reach],
          [0, reach],
        ];
  const named = eigenvalues.map(
    ([re, im]) => `${decimal(re, 2, lang)} ${im < 0 ? '−' : '+'} ${decimal(Math.abs(im), 2, lang)}i`,
  );
  return {
    type: 'chart',
    description: WORDS[lang].describe(named.join('; ')),
    x: { label: 'Re', range: [-reach, reach] },
    y: { label: 'Im', range: [-reach, reach] },
    series: [
      { style: 'line', points: boundary },
      { style: 'points', points: eigenvalues },
    ],
    square: true,
  };
}

function portrait(orbit: readonly Moment[], eigenlines: readonly Point[], time: Time, lang: Language): Chart {
  const chart = phaseChart(['x', 'y'], time, [orbit.map(([, state]) => state)], [[ZERO, ZERO]], lang);
  const guides: Series[] =
    eigenlines.length > 0 ? [{ style: 'guide', points: eigenlines, label: WORDS[lang].directions }] : [];
  const range = [-VIEW, VIEW] as const;
  return {
    ...chart,
    x: { ...chart.x, range },
    y: { ...chart.y, range },
    series: [...guides, ...chart.series],
    square: true,
  };
}

function modelOf(time: Time, lang: Language): Model {
  const words = WORDS[lang];
  const entry = ([name, initial]: [string, number]): Slider => ({
    name,
    tex: name,
    min: -2,
    max: 2,
    step: 0.05,
    initial,
  });
  const start = (name: string, initial: number): Slider => ({
    name: `${name}0`,
    tex: `${name}_0`,
    min: -VIEW,
    max: VIEW,
    step: 0.1,
    initial,
  });
  const kinds = Object.keys(EN.examples) as (keyof typeof EN.examples)[];
  return {
    id: time,
    name: words.times[time],
    tex: EQUATIONS[time],
    sliders: [...Object.entries(EXAMPLES[time].spiral).map(entry), start('x', 2.5), start('y', 2)],
    examples: Object.fromEntries(kinds.map((kind) => [words.examples[kind], EXAMPLES[time][kind]])),
    picture(value) {
      const entries = { a: value('a'), b: value('b'), c: value('c'), d: value('d') };
      const matrix = [
        ['a', 'b'],
        ['c', 'd'],
      ].map((row) => row.map((name) => parse(String(value(name)))));
      const analysis = analyseStability(matrix, time);
      const eigenvalues = analysis.roots.map(({ re, im }): Point => [toDouble(re), toDouble(im)]);
      const eigenlines = eigenvalues.flatMap(([re, im]) => (im === 0 ? eigenline(entries, re) : []));
      const orbit = orbitOf(entries, [value('x0'), value('y0')], time);
      return {
        figures: [
          { caption: words.phase, chart: portrait(orbit, eigenlines, time, lang) },
          { caption: words.eigenvalues[time], chart: eigenvalueChart(eigenvalues, time, lang) },
          { caption: words.timeSeries, chart: timeSeriesChart(['x', 'y'], time, orbit, lang) },
        ],
        findings: analysis
          .steps(lang)
          .map(({ title, body }) => `**${title}.** ${body}`)
          .join('\n\n'),
      };
    },
  };
}

export function planarExplorer(lang: Language): Explorer {
  return [modelOf('discrete', lang), modelOf('continuous', lang)];
}
