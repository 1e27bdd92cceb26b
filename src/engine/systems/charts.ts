// Time series and phase diagrams of systems.
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import type { Vector } from '../matrix/index.js';
import type { Chart, Point, Series } from '../plot.js';
import type { Time } from './stability.js';

type State = readonly number[];

/** With more terms than this, markers would run into each other. */
const MAX_MARKERS = 45;

const WORDS = {
  en: {
    timeSeries: (names: string, time: string) => `The values of ${names} against ${time}.`,
    phase: (x: string, y: string) => `Phase diagram: the path of the point (${x}, ${y}) as time goes on.`,
    start: 'start',
    equilibrium: 'equilibrium',
  },
  'pt-BR': {
    timeSeries: (names: string, time: string) => `Os valores de ${names} em função de ${time}.`,
    phase: (x: string, y: string) => `Diagrama de fase: o caminho do ponto (${x}, ${y}) ao longo do tempo.`,
    start: 'início',
    equilibrium: 'equilíbrio',
  },
};

function labelOf(name: string, time: Time): string {
  const subscripted = name.replace(/(?<=\p{L})(\d+)$/u, '_{$1}');
  return time === 'discrete' && !subscripted.includes('_') ? `${name}_n` : subscripted;
}

export function timeSeriesChart(
  variables: readonly string[],
  time: Time,
  moments: readonly (readonly [time: number, state: State])[],
  lang: Language,
): Chart {
  const isDiscrete = time === 'discrete';
  const clock = isDiscrete ? 'n' : 't';
  const labels = variables.map((name) => labelOf(name, time));
  return {
    type: 'chart',
    description: WORDS[lang].timeSeries(variables.join(', '), clock),
    x: { label: clock, wholeTicks: isDiscrete },
    y: { label: labels.join(', ') },
    series: labels.map((label, k) => ({
      style: isDiscrete && moments.length <= MAX_MARKERS ? 'linked-points' : 'line',
      label,
      points: moments.map(([at, state]): Point => [at, state[k] ?? Number.NaN]),
    })),
  };
}

export function phaseChart(
  [x, y]: readonly string[],
  time: Time,
  paths: readonly (readonly State[])[],
  equilibria: readonly Vector[],
  lang: Language,
): Chart {
  if (x === undefined || y === undefined) throw new UserError('a phase diagram needs two variables');
  const words = WORDS[lang];
  const toPoint = ([first = 0, second = 0]: State): Point => [first, second];
  const gap: Point = [Number.NaN, Number.NaN];
  const series: Series[] = [
    { style: 'path', points: paths.flatMap((path) => [gap, ...path.map(toPoint)]).slice(1) },
    { style: 'points', label: words.start, points: paths.flatMap((path) => path.slice(0, 1).map(toPoint)) },
    { style: 'points', label: words.equilibrium, points: equilibria.map((point) => toPoint(point.map(toDouble))) },
  ];
  return {
    type: 'chart',
    description: words.phase(x, y),
    x: { label: labelOf(x, time) },
    y: { label: labelOf(y, time) },
    series: series.filter(({ points }) => points.length > 0),
  };
}
