import type { Language } from '../../../common/language.js';
import { symbol, term } from '../../../math/nodes.js';
import { parse } from '../../../math/parse.js';
import { toTex } from '../../../math/print.js';
import { substitute } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import type { Vector } from '../../matrix/index.js';
import type { Chart } from '../../plot.js';
import { dataPoints, itemAt } from '../sampling.js';
import type { EulerProblem, VerletProblem } from '../stepping.js';
import { indexColumn, paragraphs, table, writerFor } from './writer.js';

function indexed(name: string, index: string): string {
  return toTex(term(name, parse(index)));
}

export function eulerSteps(
  { rates, variables, step }: EulerProblem,
  times: Vector,
  values: readonly Vector[],
  slopes: readonly Vector[],
  lang: Language,
): Step[] {
  const { say, tex, equals, column } = writerFor(lang);
  const atStep = Object.fromEntries(['t', ...variables].map((name) => [name, term(name, symbol('n'))]));
  const rules = variables.map((name, j) => {
    const rate = itemAt(rates, j);
    const slope = tex(substitute(rate, atStep));
    return `${indexed(name, 'n + 1')} = ${indexed(name, 'n')} + h ${rate.type === 'symbol' ? slope : `\\left(${slope}\\right)`}`;
  });
  const body = paragraphs(
    say(
      `Each step, of size $h ${equals(step)}$, follows the slope found at its own beginning:`,
      `Cada passo, de tamanho $h ${equals(step)}$, segue a inclinação calculada no seu início:`,
    ),
    `$$${rules.join(', \\qquad ')}.$$`,
    table(
      indexColumn('n', times.length),
      column('$t_n$', times),
      ...variables.map((name, j) => column(`$${indexed(name, 'n')}$`, itemAt(values, j))),
      ...variables.map((name, j) => column(`$${tex(symbol(name))}'$`, itemAt(slopes, j))),
    ),
  );
  return [{ title: say("Euler's method", 'O método de Euler'), body }];
}

export function verletSteps(
  { variable, position, velocity, step }: VerletProblem,
  run: Readonly<Record<'times' | 'positions' | 'velocities' | 'accelerations', Vector>>,
  lang: Language,
): Step[] {
  const { say, equals, decimal, operand, column } = writerFor(lang);
  const x = (index: string): string => indexed(variable, index);
  const h = operand(step);
  const start = `${decimal(position)} + ${h} \\cdot ${operand(velocity)} + \\frac{${h}^2}{2} \\cdot ${operand(itemAt(run.accelerations, 0))}`;
  return [
    {
      title: say('The first step', 'O primeiro passo'),
      body: paragraphs(
        say(
          "The method needs two positions to start. With $a_n$ for the acceleration, Taylor's formula gives the second:",
          'O método precisa de duas posições para começar. Sendo $a_n$ a aceleração, a fórmula de Taylor dá a segunda:',
        ),
        `$$${x('1')} = ${x('0')} + h v_0 + \\frac{h^2}{2} a_0 = ${start} ${equals(itemAt(run.positions, 1))}.$$`,
      ),
    },
    {
      title: say("Verlet's method", 'O método de Verlet'),
      body: paragraphs(
        say(
          'Putting central differences in place of the derivatives gives',
          'Trocando as derivadas por diferenças centrais, obtém-se',
        ),
        `$$${x('n + 1')} = 2${x('n')} - ${x('n - 1')} + h^2 a_n, \\qquad v_n = \\frac{${x('n + 1')} - ${x('n - 1')}}{2h}.$$`,
        table(
          indexColumn('n', run.times.length),
          column('$t_n$', run.times),
          column(`$${x('n')}$`, run.positions),
          column('$a_n$', run.accelerations),
          column('$v_n$', [velocity, ...run.velocities]),
        ),
      ),
    },
  ];
}

export function steppingChart(method: string, variable: string, times: Vector, values: Vector, lang: Language): Chart {
  return {
    type: 'chart',
    description: writerFor(lang).say(
      `The values of ${variable} by ${method}'s method, against time.`,
      `Os valores de ${variable} pelo método de ${method}, em função do tempo.`,
    ),
    x: { label: 't' },
    y: { label: variable },
    series: [{ style: 'linked-points', points: dataPoints(times, values), label: method }],
  };
}
