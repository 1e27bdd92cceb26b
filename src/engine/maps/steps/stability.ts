import type { Language } from '../../../common/language.js';
import type { Expr } from '../../../math/expression.js';
import { compare } from '../../../math/measure.js';
import { asWritten, integer, ZERO } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import type { FixedPoint } from '../fixed-point.js';
import { derivativeName, equals, nameTex, starred } from './notation.js';

const WORDS = {
  en: {
    title: (point: string) => `Test $${point}$`,
    multiplier: (value: string) => `The multiplier is $${value}$.`,
    stable: 'Its modulus is less than 1, so the point is **stable**: nearby orbits approach it',
    unstable: 'Its modulus is greater than 1, so the point is **unstable**: nearby orbits move away from it',
    monotone: ', keeping to one side.',
    oscillating: ', changing sides at each step.',
    borderline: 'With modulus 1 it does not decide, and higher derivatives do.',
    leading: (derivatives: string, step: string) =>
      `Here $${derivatives}$, so close to the point Taylor's formula gives $$${step}.$$`,
    twice: 'Orbits change sides at each step, so take two steps at a time: $g = f \\circ f$ has multiplier 1 there.',
    both: 'On both sides the movement is towards the point: it is **stable**, though the approach is slow.',
    neither: 'On both sides the movement is away from the point: it is **unstable**.',
    left: 'Every step goes up: orbits approach **from the left** and leave on the right. The point is semi-stable, which counts as unstable.',
    right:
      'Every step goes down: orbits approach **from the right** and leave on the left. The point is semi-stable, which counts as unstable.',
    neutral:
      'Two steps bring every point back to itself, so nearby orbits neither approach nor leave: the point is **neutrally stable**.',
    undecided: 'Its modulus is 1, or too close to 1 to tell, and these tests leave the stability **undecided**.',
    corner: 'The map has no derivative here. Judged by the slopes of its graph beside the point, ',
    corners: {
      stable: 'it is **stable**.',
      unstable: 'it is **unstable**.',
      undecided: 'the stability is **undecided**.',
    },
  },
  'pt-BR': {
    title: (point: string) => `Analise $${point}$`,
    multiplier: (value: string) => `O multiplicador é $${value}$.`,
    stable: 'Como o módulo é menor que 1, o ponto é **estável**: as órbitas vizinhas se aproximam dele',
    unstable: 'Como o módulo é maior que 1, o ponto é **instável**: as órbitas vizinhas se afastam dele',
    monotone: ', sem trocar de lado.',
    oscillating: ', trocando de lado a cada passo.',
    borderline: 'Com módulo 1 ele nada decide, e recorremos às derivadas de ordem superior.',
    leading: (derivatives: string, step: string) =>
      `Aqui $${derivatives}$, e perto do ponto a fórmula de Taylor dá $$${step}.$$`,
    twice:
      'As órbitas trocam de lado a cada passo; por isso, andamos de dois em dois: $g = f \\circ f$ tem ali multiplicador 1.',
    both: 'Dos dois lados o movimento é em direção ao ponto: ele é **estável**, embora a aproximação seja lenta.',
    neither: 'Dos dois lados o movimento é para longe do ponto: ele é **instável**.',
    left: 'Todo passo é para cima: as órbitas se aproximam **pela esquerda** e se afastam pela direita. O ponto é semiestável, o que conta como instável.',
    right:
      'Todo passo é para baixo: as órbitas se aproximam **pela direita** e se afastam pela esquerda. O ponto é semiestável, o que conta como instável.',
    neutral:
      'Dois passos levam cada ponto de volta a si mesmo, e as órbitas vizinhas não se aproximam nem se afastam: o ponto é **neutramente estável**.',
    undecided: 'O módulo é 1, ou próximo demais de 1, e estes testes são **inconclusivos**.',
    corner: 'A função não é derivável aqui. Pelas inclinações do gráfico junto ao ponto, ',
    corners: {
      stable: 'ele é **estável**.',
      unstable: 'ele é **instável**.',
      undecided: 'a análise é **inconclusiva**.',
    },
  },
};

export function stabilityStep(point: FixedPoint, variable: string, lang: Language): Step {
  const words = WORDS[lang];
  const { value, multiplier, stability } = point;
  const title = words.title(`${starred(variable)} ${equals(value, lang).replace(/(?<=.) \\approx.*/, '')}`);
  if (!multiplier)
    return { title, body: words.corner + words.corners[stability === 'neutral' ? 'undecided' : stability] };
  const opening = words.multiplier(`f'(${starred(variable)}) ${equals(multiplier, lang)}`);
  return { title, body: `${opening} ${reasoning(point, multiplier, variable, lang)}` };
}

function reasoning(point: FixedPoint, multiplier: Expr, variable: string, lang: Language): string {
  const words = WORDS[lang];
  const { stability, criterion, approach, attractsFrom = 'neither' } = point;
  if (stability === 'neutral' || stability === 'undecided') return words[stability];
  if (!criterion) return words[stability] + (approach ? words[approach] : '.');

  const [x, at] = [nameTex(variable), starred(variable)];
  const isReversing = compare(multiplier, ZERO) < 0;
  const name = isReversing ? 'g' : 'f';
  const { order, value } = criterion;
  const vanishing = Array.from({ length: order - 2 }, (_, k) => `${derivativeName(name, k + 2)}(${at}) = `).join('');
  const deciding = `${derivativeName(name, order)}(${at}) ${equals(value, lang)}`;
  const derivatives = vanishing ? `${vanishing}0$ ${lang === 'en' ? 'and' : 'e'} $${deciding}` : deciding;
  const step = `${name}(${x}) - ${x} \\approx \\frac{${toTex(value, lang)}}{${order}!}\\,(${x} - ${at})^{${order}}`;
  const lead = isReversing ? [words.twice, `$$${schwarzianCriterion(point, at, lang)}.$$`] : [];
  return [words.borderline, ...lead, words.leading(derivatives, step), words[attractsFrom]].join('\n\n');
}

function schwarzianCriterion(
  { secondDerivative = ZERO, thirdDerivative = ZERO }: FixedPoint,
  at: string,
  lang: Language,
): string {
  const { add, multiply, power } = asWritten;
  const numbers = add(
    multiply(integer(-2), thirdDerivative),
    multiply(integer(-3), power(secondDerivative, integer(2))),
  );
  return `g'''(${at}) = -2f'''(${at}) - 3f''(${at})^2 = ${toTex(numbers, lang)}`;
}
