import type { Language } from '../../../common/language.js';
import { subtract } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { symbol } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import type { FiniteDifferences } from '../differences.js';
import { paragraphs, table, writerFor } from './writer.js';

export function differenceSteps(result: FiniteDifferences, variable: string, lang: Language): Step[] {
  const { say, tex, equals, decimal, column } = writerFor(lang);
  const t = tex(symbol(variable));
  const line = (formula: string, value: Expr, exact: Expr): string =>
    `$$${formula} ${equals(value)}, \\qquad \\text{${say('error', 'erro')}} \\approx ${decimal(subtract(value, exact), 3)}.$$`;
  const { exactFirst, exactSecond } = result;
  return [
    {
      title: say('The values', 'Os valores'),
      body: paragraphs(
        say(`Write $f_k$ for $f(${t}_0 + kh)$.`, `Escreva $f_k$ para $f(${t}_0 + kh)$.`),
        table(['$k$', ['-2', '-1', '0', '1', '2']], column(`$${t}_0 + kh$`, result.nodes), [
          '$f_k$',
          result.values.map((value) => decimal(value, 8)),
        ]),
      ),
    },
    {
      title: say('The first derivative', 'A derivada primeira'),
      body: paragraphs(
        say(
          `Its true value is $f'(${t}_0) ${equals(exactFirst)}$. By Taylor's formula, the forward difference has an error of order $h$:`,
          `O valor exato é $f'(${t}_0) ${equals(exactFirst)}$. Pela fórmula de Taylor, a diferença progressiva tem erro da ordem de $h$:`,
        ),
        line('\\frac{f_1 - f_0}{h}', result.forward, exactFirst),
        say(
          'In the central difference the even powers of $h$ cancel, which leaves an error of order $h^2$:',
          'Na diferença central, as potências pares de $h$ se cancelam, e o erro fica da ordem de $h^2$:',
        ),
        line('\\frac{f_1 - f_{-1}}{2h}', result.central, exactFirst),
        say(
          'Combining the central differences of steps $h$ and $2h$ cancels that term too, and leaves order $h^4$:',
          'Combinando as diferenças centrais de passos $h$ e $2h$, esse termo também some, e resta a ordem de $h^4$:',
        ),
        line('\\frac{f_{-2} - 8f_{-1} + 8f_1 - f_2}{12h}', result.fourPoint, exactFirst),
      ),
    },
    {
      title: say('The second derivative', 'A derivada segunda'),
      body: paragraphs(
        say(
          `Its true value is $f''(${t}_0) ${equals(exactSecond)}$. Adding the expansions of $f_1$ and $f_{-1}$ gives it with an error of order $h^2$:`,
          `O valor exato é $f''(${t}_0) ${equals(exactSecond)}$. Somando as expansões de $f_1$ e $f_{-1}$, chega-se a ela com erro da ordem de $h^2$:`,
        ),
        line('\\frac{f_{-1} - 2f_0 + f_1}{h^2}', result.second, exactSecond),
      ),
    },
  ];
}
