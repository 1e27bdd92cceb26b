import type { Language } from '../../../common/language.js';
import { compile, toDouble } from '../../../math/double.js';
import { ZERO } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import { curvePoints, dataPoints } from '../../methods/sampling.js';
import { paragraphs, table, writerFor } from '../../methods/wording/writer.js';
import type { Chart } from '../../plot.js';
import type { AibiData, AibiProjection, MalthusData, MalthusFit } from '../two-censuses.js';

const GAPS_SHOWN = 3;

export function malthusSteps({ rate }: MalthusFit, { first, second, gap }: MalthusData, lang: Language): Step[] {
  const { say, decimal, equals, percent } = writerFor(lang);
  const condition = `${decimal(second)} = ${decimal(first)} (1 + \\alpha)^{${decimal(gap)}}`;
  const body = paragraphs(
    say(
      `The model must pass through the second census, $${condition}$, so`,
      `O modelo deve passar pelo segundo censo, $${condition}$; logo,`,
    ),
    `$$\\alpha = \\left(\\frac{${decimal(second)}}{${decimal(first)}}\\right)^{1/${decimal(gap)}} - 1 ${equals(rate)},$$`,
    say(`or $${percent(rate)}$ a year.`, `ou $${percent(rate)}$ ao ano.`),
  );
  return [{ title: say('The rate', 'A taxa'), body }];
}

export function malthusChart({ closedForm }: MalthusFit, { first, second, gap }: MalthusData, lang: Language): Chart {
  const { say } = writerFor(lang);
  const population = compile(closedForm, ['t']);
  return {
    type: 'chart',
    description: say(
      'Two censuses, and the exponential curve through them carried into the future.',
      'Dois censos e a curva exponencial que passa por eles, prolongada para o futuro.',
    ),
    x: { label: say('years after the first census', 'anos após o primeiro censo') },
    y: { label: say('population', 'população') },
    series: [
      { style: 'line', points: curvePoints((t) => population([t]), 0, GAPS_SHOWN * toDouble(gap)), label: 'Malthus' },
      { style: 'points', points: dataPoints([ZERO, gap], [first, second]), label: say('censuses', 'censos') },
    ],
  };
}

export function aibiSteps({ a, b, projections }: AibiProjection, data: AibiData, lang: Language): Step[] {
  const { say, decimal, operand, equals, column } = writerFor(lang);
  const { part, whole, future } = data;
  const [rise, run] = [part, whole].map(([first, second]) => `${decimal(second)} - ${operand(first)}`);
  const coefficients = paragraphs(
    say(
      'Write $p = aP + b$ at both censuses. Subtracting one equation from the other removes $b$:',
      'Escreva $p = aP + b$ para os dois censos. Subtraindo uma equação da outra, $b$ desaparece:',
    ),
    `$$a = \\frac{${rise}}{${run}} ${equals(a)}, \\qquad b = ${decimal(part[0])} - ${operand(whole[0])}\\,a ${equals(b)}.$$`,
  );
  const projected = paragraphs(
    say('Put each future total into the same line.', 'Substitua cada total futuro na mesma reta.'),
    table(column('$P$', future), column('$p = aP + b$', projections)),
  );
  return [
    { title: say('The coefficients', 'Os coeficientes'), body: coefficients },
    { title: say('The projections', 'As projeções'), body: projected },
  ];
}

export function aibiChart({ projections }: AibiProjection, { part, whole, future }: AibiData, lang: Language): Chart {
  const { say } = writerFor(lang);
  const [counted, projected] = [dataPoints(whole, part), dataPoints(future, projections)];
  return {
    type: 'chart',
    description: say(
      'The smaller population against the larger: the projections lie on the line through the two censuses.',
      'A população menor em função da maior: as projeções ficam sobre a reta que passa pelos dois censos.',
    ),
    x: { label: 'P' },
    y: { label: 'p' },
    series: [
      { style: 'guide', points: [...counted, ...projected].toSorted(([left], [right]) => left - right) },
      { style: 'points', points: counted, label: say('censuses', 'censos') },
      { style: 'points', points: projected, label: say('projections', 'projeções') },
    ],
  };
}
