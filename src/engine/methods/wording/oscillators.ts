import type { Language } from '../../../common/language.js';
import { compile, toDouble } from '../../../math/double.js';
import type { Expr } from '../../../math/expression.js';
import type { Step } from '../../explanation.js';
import { integrate } from '../../flows/integrate.js';
import type { Chart } from '../../plot.js';
import type { MeanPair, Oscillator, Pendulum } from '../oscillators.js';
import { curvePoints, itemAt } from '../sampling.js';
import { indexColumn, paragraphs, table, writerFor } from './writer.js';

const PERIODS_SHOWN = 2;
/** Means that agree this closely print alike. */
const VISIBLE_GAP = 1e-6;

export function oscillatorSteps(result: Oscillator, cosine: Expr, sine: Expr, lang: Language): Step[] {
  const { say, tex, equals } = writerFor(lang);
  const omega = `\\omega = ${tex(result.frequency)}`;
  const constants = [`A = x(0) = ${tex(cosine)}`, `B = x'(0)/\\omega = ${tex(sine)}`];
  return [
    {
      title: say('The general solution', 'A solução geral'),
      body: say(
        `The equation is $x'' = -\\omega^2 x$ with $${omega}$. Differentiating $\\cos \\omega t$ or $\\sin \\omega t$ twice multiplies it by $-\\omega^2$, so $x(t) = A \\cos \\omega t + B \\sin \\omega t$.`,
        `A equação é $x'' = -\\omega^2 x$, com $${omega}$. Derivar $\\cos \\omega t$ ou $\\operatorname{sen} \\omega t$ duas vezes é o mesmo que multiplicar por $-\\omega^2$; logo, $x(t) = A \\cos \\omega t + B \\operatorname{sen} \\omega t$.`,
      ),
    },
    {
      title: say('The starting conditions', 'As condições iniciais'),
      body: paragraphs(
        say(`They give $${constants.join('$ and $')}$, so`, `Elas dão $${constants.join('$ e $')}$; portanto,`),
        `$$x(t) = ${tex(result.closedForm)}.$$`,
      ),
    },
    {
      title: say('The period', 'O período'),
      body: paragraphs(
        say(
          'The motion repeats when $\\omega t$ has grown by $2\\pi$:',
          'O movimento se repete quando $\\omega t$ aumenta de $2\\pi$:',
        ),
        `$$T = \\frac{2\\pi}{\\omega} = ${tex(result.period)} ${equals(result.period)}.$$`,
      ),
    },
  ];
}

export function oscillatorChart({ closedForm, period }: Oscillator, lang: Language): Chart {
  const x = compile(closedForm, ['t']);
  return {
    type: 'chart',
    description: writerFor(lang).say('The position over two periods.', 'A posição ao longo de dois períodos.'),
    x: { label: 't' },
    y: { label: 'x' },
    series: [{ style: 'line', points: curvePoints((t) => x([t]), 0, PERIODS_SHOWN * toDouble(period)) }],
  };
}

export function pendulumSteps(
  { smallPeriod, period }: Pendulum,
  { length, gravity, means }: { length: Expr; gravity: Expr; means: readonly MeanPair[] },
  lang: Language,
): Step[] {
  const { say, decimal, equals, column } = writerFor(lang);
  const shown = means.slice(0, means.findIndex(([a, b]) => a - b < VISIBLE_GAP) + 1);
  const sin = say('\\sin', '\\operatorname{sen}');
  return [
    {
      title: say('Small swings', 'Pequenas oscilações'),
      body: paragraphs(
        say(
          `With $${sin} \\theta \\approx \\theta$ the equation is that of a harmonic oscillator with $\\omega^2 = g/l$, so`,
          `Com $${sin} \\theta \\approx \\theta$, a equação é a de um oscilador harmônico com $\\omega^2 = g/l$; logo,`,
        ),
        `$$T_0 = 2\\pi \\sqrt{\\frac{l}{g}} = 2\\pi \\sqrt{\\frac{${decimal(length)}}{${decimal(gravity)}}} ${equals(smallPeriod)}.$$`,
      ),
    },
    {
      title: say('The exact period', 'O período exato'),
      body: paragraphs(
        say(
          `Conservation of energy gives $(\\theta')^2 = (2g/l)(\\cos\\theta - \\cos\\theta_0)$. Integrate $dt = d\\theta/\\theta'$ over a quarter of a period, putting $${sin}(\\theta/2) = ${sin}(\\theta_0/2) ${sin}\\varphi$:`,
          `A conservação da energia dá $(\\theta')^2 = (2g/l)(\\cos\\theta - \\cos\\theta_0)$. Integre $dt = d\\theta/\\theta'$ em um quarto de período, fazendo $${sin}(\\theta/2) = ${sin}(\\theta_0/2) ${sin}\\varphi$:`,
        ),
        `$$T = \\frac{2T_0}{\\pi} \\int_0^{\\pi/2} \\frac{d\\varphi}{\\sqrt{1 - ${sin}^2(\\theta_0/2) ${sin}^2\\varphi}}.$$`,
        say(
          "A quadrature rule will find this integral. Gauss's way is quicker: $T = T_0/M$, where $M$ is the common limit of $a_{n+1} = (a_n + b_n)/2$ and $b_{n+1} = \\sqrt{a_n b_n}$, from $a_0 = 1$ and $b_0 = \\cos(\\theta_0/2)$.",
          'Uma regra de quadratura calcula essa integral. O caminho de Gauss é mais rápido: $T = T_0/M$, em que $M$ é o limite comum de $a_{n+1} = (a_n + b_n)/2$ e $b_{n+1} = \\sqrt{a_n b_n}$, partindo de $a_0 = 1$ e $b_0 = \\cos(\\theta_0/2)$.',
        ),
        table(
          indexColumn('n', shown.length),
          column(
            '$a_n$',
            shown.map(([a]) => a),
          ),
          column(
            '$b_n$',
            shown.map(([, b]) => b),
          ),
        ),
        `$$T \\approx \\frac{${decimal(smallPeriod)}}{${decimal(itemAt(means, -1)[0])}} ${equals(period)}.$$`,
      ),
    },
  ];
}

export function pendulumChart({ smallPeriod, period }: Pendulum, amplitude: number, lang: Language): Chart {
  const { say } = writerFor(lang);
  const [omega, to] = [(2 * Math.PI) / toDouble(smallPeriod), PERIODS_SHOWN * toDouble(period)];
  const swing = integrate((_, [angle = 0, speed = 0]) => [speed, -(omega ** 2) * Math.sin(angle)], [amplitude, 0], {
    to,
    tolerance: 1e-9,
  });
  const inDegrees = (angle: (t: number) => number) => curvePoints((t) => (180 / Math.PI) * angle(t), 0, to);
  return {
    type: 'chart',
    description: say(
      "The pendulum's angle over two periods. The small-angle approximation runs ahead of it.",
      'O ângulo do pêndulo ao longo de dois períodos. A aproximação de pequenos ângulos se adianta a ele.',
    ),
    x: { label: 't' },
    y: { label: say('θ (degrees)', 'θ (graus)') },
    series: [
      { style: 'line', points: inDegrees((t) => itemAt(swing.at(t).state, 0)), label: say('pendulum', 'pêndulo') },
      {
        style: 'line',
        points: inDegrees((t) => amplitude * Math.cos(omega * t)),
        label: say('small angles', 'pequenos ângulos'),
      },
    ],
  };
}
