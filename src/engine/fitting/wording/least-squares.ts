import type { Language } from '../../../common/language.js';
import { toDouble } from '../../../math/double.js';
import type { Step } from '../../explanation.js';
import { dataPoints } from '../../methods/sampling.js';
import { paragraphs, writerFor } from '../../methods/wording/writer.js';
import type { Chart, Point } from '../../plot.js';
import type { FittedLine, LineData } from '../least-squares.js';

export function lineSteps({ slope, intercept }: FittedLine, data: LineData, lang: Language): Step[] {
  const { say, equals } = writerFor(lang);
  const [x, y] = data.names;
  const [line, m] = [`${y} = \\alpha + \\beta ${x}`, data.xs.length];
  const body = paragraphs(
    say(
      `The line $${line}$ with the least sum of squared errors at the ${m} points comes from`,
      `A reta $${line}$ que minimiza a soma dos quadrados dos erros nos ${m} pontos sai de`,
    ),
    `$$\\begin{gathered} \\bar{${x}} ${equals(data.meanX)}, \\qquad \\bar{${y}} ${equals(data.meanY)}, \\\\[0.3em] ` +
      `\\textstyle\\sum ${x}^2 ${equals(data.sumXX)}, \\qquad \\sum ${x} ${y} ${equals(data.sumXY)}: \\end{gathered}$$`,
    `$$\\beta = \\frac{\\sum ${x} ${y} - ${m}\\,\\bar{${x}}\\,\\bar{${y}}}{\\sum ${x}^2 - ${m}\\,\\bar{${x}}^2} ${equals(slope)}, ` +
      `\\qquad \\alpha = \\bar{${y}} - \\beta \\bar{${x}} ${equals(intercept)}.$$`,
  );
  return [{ title: say('Least squares', 'Mínimos quadrados'), body }];
}

export function lineChart({ slope, intercept }: FittedLine, { xs, ys, names }: LineData, lang: Language): Chart {
  const { say } = writerFor(lang);
  const places = xs.map(toDouble);
  const ends = [Math.min(...places), Math.max(...places)];
  return {
    type: 'chart',
    description: say('The data and their least-squares line.', 'Os dados e a reta de mínimos quadrados.'),
    x: { label: names[0] },
    y: { label: names[1] },
    series: [
      { style: 'points', points: dataPoints(xs, ys), label: say('data', 'dados') },
      {
        style: 'line',
        points: ends.map((x): Point => [x, toDouble(intercept) + toDouble(slope) * x]),
        label: say('fitted line', 'reta ajustada'),
      },
    ],
  };
}
