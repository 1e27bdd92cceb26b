import type { Language } from '../../common/language.js';
import { compile, toDouble } from '../../math/double.js';
import type { Expr } from '../../math/expression.js';
import { toText } from '../../math/print.js';
import { evenGrid, type ScalarFunction } from '../calculus/roots.js';
import type { Chart, Point, Series } from '../plot.js';
import type { QExponential, QLogarithm } from './index.js';
import { WORDS } from './words.js';

function curve(f: ScalarFunction, [from, to]: readonly [number, number], label: string): Series {
  return { style: 'line', points: evenGrid(from, to, 300).map((x): Point => [x, f(x)]), label };
}

export function logarithmChart(q: Expr, at: Expr, { formula, value, finiteLimit }: QLogarithm, lang: Language): Chart {
  const f = compile(formula, ['x']);
  const point: Point = [toDouble(at), toDouble(value)];
  const range = [0, Math.max(4, 1.25 * point[0])] as const;
  const limits = finiteLimit ? [toDouble(finiteLimit)] : [];
  const heights = [f([range[1]]), Math.log(range[1]), point[1], -1, ...limits];
  const margin = (Math.max(...heights) - Math.min(...heights)) / 8;
  return {
    type: 'chart',
    description: WORDS[lang].logarithmChart(toText(q, lang)),
    x: { label: 'x', range },
    y: { label: 'ln_q(x)', range: [Math.min(...heights) - margin, Math.max(...heights) + margin] },
    series: [
      curve((x) => f([x]), range, `q = ${toText(q, lang)}`),
      curve(Math.log, range, 'ln(x)'),
      ...limits.map(
        (y): Series => ({ style: 'guide', points: range.map((x) => [x, y]), label: WORDS[lang].limitLine }),
      ),
      { style: 'points', points: [point] },
    ],
  };
}

export function exponentialChart(q: Expr, at: Expr, { formula, value }: QExponential, lang: Language): Chart {
  const f = compile(formula, ['x']);
  const index = toDouble(q);
  const point: Point = [toDouble(at), toDouble(value)];
  const range = [Math.min(-2, point[0] - 1), Math.max(2, point[0] + 1)] as const;
  // A gap keeps the curve from joining its pole to the zeros beyond it.
  const isBesidePole = (x: number): boolean => index < 0 && x + 1 / index < (range[1] - range[0]) / 250;
  const cutOff = (x: number): number => {
    if (1 + index * x > 0) return f([x]);
    return isBesidePole(x) ? Number.NaN : 0;
  };
  return {
    type: 'chart',
    description: WORDS[lang].exponentialChart(toText(q, lang)),
    x: { label: 'x', range },
    y: { label: 'e_q(x)', range: [0, Math.max(5, 1.4 * point[1])] },
    series: [
      curve(cutOff, range, `q = ${toText(q, lang)}`),
      curve(Math.exp, range, 'e^x'),
      { style: 'points', points: [point] },
    ],
  };
}
