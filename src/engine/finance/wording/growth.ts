import type { Language } from '../../../common/language.js';
import { add, multiply } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { integer, ONE } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import type { Vector } from '../../matrix/index.js';
import { sequencePoints } from '../../methods/sampling.js';
import { indexColumn, paragraphs, table, writerFor } from '../../methods/wording/writer.js';
import type { Chart } from '../../plot.js';
import type { Compounding, CompoundingTerms, VariableReturns } from '../growth.js';

const MAX_WRITTEN_FACTORS = 7;

export function compoundingSteps(result: Compounding, terms: CompoundingTerms, lang: Language): Step[] {
  const { say, decimal, operand, cents } = writerFor(lang);
  const { capital, rate, parts, periods } = terms;
  const amount = (general: string, factor: string, value: Expr): string =>
    `$$x_0 ${general} = ${decimal(capital)} \\cdot ${factor} \\approx ${cents(value)}.$$`;
  const inParts = `\\left(1 + \\frac{${decimal(rate)}}{${parts}}\\right)^{${decimal(multiply(integer(parts), periods))}}`;
  return [
    {
      title: say('Once a period', 'Uma vez por período'),
      body: paragraphs(
        say('Each period multiplies the capital by $1 + R$:', 'Cada período multiplica o capital por $1 + R$:'),
        amount('(1 + R)^N', `${operand(add(ONE, rate))}^{${decimal(periods)}}`, result.once),
      ),
    },
    {
      title: say('In parts', 'Em partes'),
      body: paragraphs(
        say(
          'There are now $mN$ payments of interest, each at the rate $R/m$:',
          'Agora os juros são creditados $mN$ vezes, cada uma à taxa $R/m$:',
        ),
        amount('\\left(1 + \\frac{R}{m}\\right)^{mN}', inParts, result.inParts),
      ),
    },
    {
      title: say('Continuously', 'Continuamente'),
      body: paragraphs(
        say('As $m$ grows, $(1 + R/m)^m$ tends to $e^R$:', 'Quando $m$ cresce, $(1 + R/m)^m$ tende a $e^R$:'),
        amount('e^{RN}', `e^{${decimal(multiply(rate, periods))}}`, result.continuously),
      ),
    },
  ];
}

export function variableReturnSteps(result: VariableReturns, deposit: Expr, lang: Language): Step[] {
  const { say, decimal, operand, equals, cents, percent } = writerFor(lang);
  const { factors, balances, gain, meanReturn } = result;
  const written = factors.map((factor) => decimal(factor));
  const product = written.length > MAX_WRITTEN_FACTORS ? '\\prod_n (1 + r_n)' : written.join(' \\cdot ');
  const rule = `x_n = (1 + r_n)\\,x_{n-1} + ${operand(deposit)}`;
  return [
    {
      title: say('The balance', 'O saldo'),
      body: paragraphs(
        say(`Apply $${rule}$ one period at a time.`, `Aplique $${rule}$ período a período.`),
        table(indexColumn('n', balances.length), ['$1 + r_n$', ['', ...written]], ['$x_n$', balances.map(cents)]),
      ),
    },
    {
      title: say('The gain', 'O ganho'),
      body: paragraphs(
        say('With no deposits, the factors simply multiply:', 'Sem depósitos, os fatores apenas se multiplicam:'),
        `$$G = ${product} - 1 ${equals(gain)}.$$`,
      ),
    },
    {
      title: say('The mean return', 'O retorno médio'),
      body: paragraphs(
        say(
          'A constant return has the same effect if its factor is the geometric mean of the factors:',
          'Um retorno constante tem o mesmo efeito se o seu fator for a média geométrica dos fatores:',
        ),
        `$$\\bar{r} = (1 + G)^{1/${factors.length}} - 1 ${equals(meanReturn)} \\approx ${percent(meanReturn)}.$$`,
      ),
    },
  ];
}

export function balanceChart(balances: Vector, lang: Language): Chart {
  return {
    type: 'chart',
    description: writerFor(lang).say('The balance at the end of each period.', 'O saldo ao fim de cada período.'),
    x: { label: 'n', wholeTicks: true },
    y: { label: 'x_n' },
    series: [{ style: 'linked-points', points: sequencePoints(balances) }],
  };
}
