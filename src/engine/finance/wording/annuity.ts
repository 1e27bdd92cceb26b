import type { Language } from '../../../common/language.js';
import { toDouble } from '../../../math/double.js';
import { isLiteral } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import { unfold } from '../../methods/sampling.js';
import { paragraphs, table, writerFor } from '../../methods/wording/writer.js';
import type { Chart, Point } from '../../plot.js';
import { annuityCurve, type Loan } from '../annuity.js';

const BISECTIONS_SHOWN = 5;

function factorTex(periods: number): string {
  return `\\frac{1 - (1 + r)^{-${periods}}}{r}`;
}

export function loanSteps({ debt, payment, rate, periods, factor }: Loan, lang: Language): Step[] {
  const { say, decimal, equals, cents } = writerFor(lang);
  const worth = isLiteral(rate, 0) ? `a = ${periods}` : `a = ${factorTex(periods)} ${equals(factor)}`;
  const body = paragraphs(
    say(
      `At the rate $r ${equals(rate)}$, ${periods} payments of 1 clear a debt of $a$, so`,
      `À taxa $r ${equals(rate)}$, ${periods} parcelas de valor 1 quitam uma dívida $a$; assim,`,
    ),
    `$$${worth}, \\qquad P = \\frac{${decimal(debt)}}{a} \\approx ${cents(payment)}.$$`,
  );
  return [{ title: say('The payment', 'A parcela'), body }];
}

/** The first halvings of the whole percentage point that holds the rate. */
function bisectionTable({ rate, periods }: Loan, lang: Language): string {
  const { say, column } = writerFor(lang);
  const root = toDouble(rate);
  const lowest = Math.floor(root * 100) / 100;
  const brackets = unfold({ low: lowest, high: lowest + 0.01 }, BISECTIONS_SHOWN - 1, ({ low, high }) => {
    const middle = (low + high) / 2;
    return middle < root ? { low: middle, high } : { low, high: middle };
  });
  const [lows, highs] = [brackets.map(({ low }) => low), brackets.map(({ high }) => high)];
  const middles = brackets.map(({ low, high }) => (low + high) / 2);
  return table(
    column(say('from', 'de'), lows),
    column(say('to', 'até'), highs),
    column(say('midpoint', 'ponto médio'), middles),
    column(say('left side there', 'lado esquerdo'), middles.map(annuityCurve(periods))),
  );
}

export function impliedRateSteps(loan: Loan, lang: Language): Step[] {
  const { say, decimal, equals, percent } = writerFor(lang);
  const { debt, payment, rate, periods, factor } = loan;
  const title = say('The rate', 'A taxa');
  if (isLiteral(rate, 0)) {
    const body = say(
      'The payments add up to the debt itself, so $r = 0$.',
      'A soma das parcelas é a própria dívida; logo, $r = 0$.',
    );
    return [{ title, body }];
  }
  const body = paragraphs(
    say('The payments clear the debt when', 'As parcelas quitam a dívida quando'),
    `$$${factorTex(periods)} = \\frac{${decimal(debt)}}{${decimal(payment)}} ${equals(factor)}.$$`,
    say(
      'The left side falls as $r$ rises, so there is just one root. Bisection finds it: where the left side is too large, keep the upper half.',
      'O lado esquerdo diminui quando $r$ aumenta, de modo que a raiz é única. A bissecção a encontra: se o lado esquerdo for grande demais no ponto médio, fique com a metade superior.',
    ),
    bisectionTable(loan, lang),
    say(
      `Going on gives $r ${equals(rate)}$, or $${percent(rate)}$.`,
      `Prosseguindo, chega-se a $r ${equals(rate)}$, ou $${percent(rate)}$.`,
    ),
  );
  return [{ title, body }];
}

export function debtChart({ payment, rate, periods }: Loan, lang: Language): Chart {
  const { say } = writerFor(lang);
  const owed = (n: number): Point => [n, toDouble(payment) * annuityCurve(periods - n)(toDouble(rate))];
  return {
    type: 'chart',
    description: say('The debt after each payment, down to zero.', 'A dívida após cada parcela, até chegar a zero.'),
    x: { label: 'n', wholeTicks: true },
    y: { label: 'D_n' },
    series: [{ style: 'linked-points', points: Array.from({ length: periods + 1 }, (_, n) => owed(n)) }],
  };
}
