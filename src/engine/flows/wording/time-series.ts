// A computed solution as a table and as a chart.
import type { Language } from '../../../common/language.js';
import { fromDouble, symbol } from '../../../math/nodes.js';
import { toTex, toText } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { listTex } from '../../matrix/tex.js';
import type { Chart, Point, Series } from '../../plot.js';
import type { Trajectory } from '../integrate.js';

export const PLOT_INTERVALS = 240;
const TABLE_INTERVALS = 5;
const TABLE_DIGITS = 5;

export interface Curve {
  readonly name: string;
  readonly points: readonly Point[];
}

export interface Guides {
  /** A limit, drawn as a horizontal line. */
  readonly level?: number | undefined;
  /** A time of blow-up, drawn as a vertical line. */
  readonly asymptote?: number | undefined;
}

const WORDS = {
  en: {
    title: 'Integrate numerically',
    method: (y: string, start: string, rate: string) =>
      `Write the equation as $y' = G(t, y)$, with $y = ${y}$. At the start $y = ${start}$ and $G = ${rate}$. A Runge–Kutta step of size $h$ is`,
    advice: 'Repeat it, and halve $h$ until the digits that you need stop changing. The values settle at:',
    goes: (name: string, from: string, to: string) => `${name} goes from ${from} to ${to}`,
    over: (from: string, to: string) => `Graph against time, for t from ${from} to ${to}`,
    limit: 'limit',
    blowUp: 'blow-up',
  },
  'pt-BR': {
    title: 'Integre numericamente',
    method: (y: string, start: string, rate: string) =>
      `Escreva o modelo como $y' = G(t, y)$, com $y = ${y}$. No início, $y = ${start}$ e $G = ${rate}$. Um passo de Runge–Kutta de tamanho $h$ é`,
    advice:
      'Repita o passo e reduza $h$ à metade até que os algarismos desejados parem de mudar. Os valores obtidos são:',
    goes: (name: string, from: string, to: string) => `${name} vai de ${from} a ${to}`,
    over: (from: string, to: string) => `Gráfico em função do tempo, para t de ${from} a ${to}`,
    limit: 'limite',
    blowUp: 'explosão',
  },
};

const RUNGE_KUTTA = String.raw`\begin{gathered} k_1 = G(t, y), \quad k_2 = G(t + \tfrac h2, y + \tfrac h2 k_1), \quad k_3 = G(t + \tfrac h2, y + \tfrac h2 k_2), \\ k_4 = G(t + h, y + h k_3), \quad y(t + h) \approx y + \tfrac h6 (k_1 + 2k_2 + 2k_3 + k_4). \end{gathered}`;

export function numericalSteps(names: readonly string[], path: Trajectory, lang: Language): Step[] {
  const words = WORDS[lang];
  const number = (value: number): string => toTex(fromDouble(value), lang, TABLE_DIGITS);
  const tuple = (items: readonly string[]): string => (items.length > 1 ? `(${listTex(items, lang)})` : items.join(''));
  const heads = names.map((name) => toTex(symbol(name), lang));
  const rows = path.sample(TABLE_INTERVALS).map(({ time, state }) => [time, ...state].map(number).join(' & '));
  const table = `\\begin{array}{r|${'l'.repeat(names.length)}} t & ${heads.join(' & ')} \\\\ \\hline ${rows.join(' \\\\ ')} \\end{array}`;
  const method = words.method(tuple(heads), tuple(path.start.state.map(number)), tuple(path.start.rate.map(number)));
  return [{ title: words.title, body: [method, `$$${RUNGE_KUTTA}$$`, words.advice, `$$${table}$$`].join('\n\n') }];
}

/** I1 as I_1, for the labels of a plot. */
export function withSubscripts(text: string): string {
  return text.replace(/\b([A-Za-z])(\d+)\b/g, (_, stem: string, digits: string) => `${stem}_{${digits}}`);
}

/** Then a guide of one point, which draws nothing, takes the axis to 0: one that stops just short of it misleads. */
function isNearZero(heights: readonly number[]): boolean {
  const lowest = Math.min(...heights);
  return lowest > 0 && lowest < Math.max(...heights) / 2;
}

export function timeChart(curves: readonly Curve[], { level, asymptote }: Guides, lang: Language): Chart {
  const words = WORDS[lang];
  const number = (value = 0): string => toText(fromDouble(value), lang, 3);
  const all = curves.flatMap(({ points }) => points);
  const [from = 0, to = 0] = [all[0]?.[0], all.at(-1)?.[0]];
  const guide = (label: string, ...points: Point[]): Series => ({ style: 'guide', label, points });
  const heights = all.map(([, y]) => y);
  const series = [
    ...curves.map(({ name, points }): Series => ({ style: 'line', label: withSubscripts(name), points })),
    ...(level ? [guide(words.limit, [from, level], [to, level])] : []),
    ...(asymptote
      ? [guide(words.blowUp, [asymptote, Math.min(0, ...heights)], [asymptote, Math.max(0, ...heights)])]
      : []),
    ...(isNearZero(heights) ? [{ style: 'guide', points: [[from, 0]] } satisfies Series] : []),
  ];
  const courses = curves.map(({ name, points }) =>
    words.goes(name, number(points[0]?.[1]), number(points.at(-1)?.[1])),
  );
  return {
    type: 'chart',
    description: `${words.over(number(from), number(to))}: ${courses.join('; ')}.`,
    x: { label: 't' },
    y: { label: curves.map(({ name }) => withSubscripts(name)).join(', ') },
    series,
  };
}
