import type { Language, Localized } from '../../../common/language.js';
import { multiply } from '../../../math/algebra.js';
import { compile, toDouble } from '../../../math/double.js';
import { symbol } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import type { Chart, Point } from '../../plot.js';
import type { Integral, Quadrature, QuadratureRule } from '../quadrature.js';
import { curvePoints, dataPoints, itemAt } from '../sampling.js';
import { paragraphs, table, writerFor } from './writer.js';

const MAX_WRITTEN_TERMS = 5;
const NAMES: Readonly<Record<QuadratureRule, Localized>> = {
  trapezoid: { en: 'Trapezoid rule', 'pt-BR': 'Regra do trapézio' },
  simpson: { en: "Simpson's rule", 'pt-BR': 'Regra de Simpson' },
  'three-eighths': { en: "Simpson's 3/8 rule", 'pt-BR': 'Regra 3/8 de Simpson' },
  boole: { en: "Boole's rule", 'pt-BR': 'Regra de Boole' },
};

function titleOf({ rule, panels }: Quadrature, lang: Language): string {
  const composite = writerFor(lang).say(`, composite (${panels} panels)`, ` composta (${panels} painéis)`);
  return NAMES[rule][lang] + (panels > 1 ? composite : '');
}

export function quadratureSteps(result: Quadrature, lang: Language): Step[] {
  const { say, tex, equals, operand, column } = writerFor(lang);
  const { weights, values, nodes, step, estimate } = result;
  const scale = tex(multiply(result.scale, symbol('h')));
  const lead = say(`With $h ${equals(step)}$:`, `Com $h ${equals(step)}$:`);
  const weighted = (write: (k: number) => string, times: string): string =>
    weights.map((weight, k) => (weight === 1 ? '' : weight + times) + write(k)).join(' + ');
  const blocks =
    weights.length > MAX_WRITTEN_TERMS
      ? [
          table(column('$x_k$', nodes), column('$f_k$', values), column('$w_k$', weights)),
          `$$${scale} \\sum_k w_k f_k ${equals(estimate)}.$$`,
        ]
      : [
          `$$\\begin{gathered} ${scale} (${weighted((k) => `f_${k}`, '')}) \\\\[0.3em] ` +
            `= ${scale} (${weighted((k) => operand(itemAt(values, k)), ' \\cdot ')}) ${equals(estimate)}. \\end{gathered}$$`,
        ];
  return [{ title: titleOf(result, lang), body: paragraphs(lead, ...blocks) }];
}

/** Lagrange's polynomial through the points. */
function interpolate(points: readonly Point[], x: number): number {
  const basis = (own: number): number =>
    points.reduce((product, [other]) => (other === own ? product : (product * (x - other)) / (own - other)), 1);
  return points.reduce((total, [node, value]) => total + value * basis(node), 0);
}

export function quadratureChart(result: Quadrature, { formula, variable, from, to }: Integral, lang: Language): Chart {
  const { say } = writerFor(lang);
  const f = compile(formula, [variable]);
  const points = dataPoints(result.nodes, result.values);
  const [left, right, width] = [toDouble(from), toDouble(to), (points.length - 1) / result.panels];
  const piecewise = (x: number): number => {
    const panel = Math.min(result.panels - 1, Math.floor(((x - left) / (right - left)) * result.panels));
    return interpolate(points.slice(panel * width, (panel + 1) * width + 1), x);
  };
  return {
    type: 'chart',
    description: say(
      'The integrand, and the curve through its nodes that the rule integrates instead.',
      'O integrando e a curva, traçada pelos nós, que a regra integra no lugar dele.',
    ),
    x: { label: variable },
    y: { label: `f(${variable})` },
    series: [
      { style: 'line', points: curvePoints((x) => f([x]), left, right), label: say('integrand', 'integrando') },
      { style: 'line', points: curvePoints(piecewise, left, right), label: titleOf(result, lang) },
      { style: 'points', points },
    ],
  };
}
