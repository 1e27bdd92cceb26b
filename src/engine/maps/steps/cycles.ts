import type { Language } from '../../../common/language.js';
import { type Expr, isConstant, someNode } from '../../../math/expression.js';
import { toApproximate } from '../../../math/measure.js';
import { asWritten, isWhole } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { rewrite } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import type { Cycle } from '../cycles.js';
import type { MapRule } from '../rule.js';
import { derivativeFormulas } from './fixed-points.js';
import { equals, listed, nameTex, signFor } from './notation.js';

const LARGEST_LEGIBLE = 999n;

const WORDS = {
  en: {
    find: (period: number) => `Find the ${period}-cycle`,
    condition: (equation: string) => `Its points satisfy $${equation}$, and so do the fixed points.`,
    divided: (fixed: string) => `Dividing out the factor $${fixed}$, which gives those, leaves`,
    points: (points: string) => `The cycle visits ${points} in turn.`,
    test: 'Test the cycle',
    chainRule:
      "By the chain rule, one turn of the cycle multiplies a small displacement by the product of $f'$ over its points.",
    corner: 'The map has no derivative at a point of the cycle.',
    stable: 'The modulus is less than 1, so the cycle is **stable**.',
    unstable: 'The modulus is greater than 1, so the cycle is **unstable**.',
    finer: (isStable: boolean) =>
      `A closer look at the iterated map shows that the cycle is **${isStable ? 'stable' : 'unstable'}**.`,
    undecided: 'These tests leave its stability **undecided**.',
  },
  'pt-BR': {
    find: (period: number) => `Encontre o ${period}-ciclo`,
    condition: (equation: string) => `Seus pontos satisfazem $${equation}$, assim como os pontos fixos.`,
    divided: (fixed: string) => `Dividindo pelo fator $${fixed}$, que corresponde a estes, resta`,
    points: (points: string) => `O ciclo passa sucessivamente por ${points}.`,
    test: 'Analise o ciclo',
    chainRule:
      "Pela regra da cadeia, uma volta no ciclo multiplica um pequeno desvio pelo produto de $f'$ nos seus pontos.",
    corner: 'A função não é derivável em um dos pontos do ciclo.',
    stable: 'Como o módulo é menor que 1, o ciclo é **estável**.',
    unstable: 'Como o módulo é maior que 1, o ciclo é **instável**.',
    finer: (isStable: boolean) =>
      `Um exame mais fino da função iterada mostra que o ciclo é **${isStable ? 'estável' : 'instável'}**.`,
    undecided: 'Estes testes são **inconclusivos**.',
  },
};

interface Working {
  /** The polynomial whose roots are the periodic points, for a rational map. */
  readonly equation: Expr | undefined;
  readonly slopes: readonly Expr[];
}

export function cycleSteps(rule: MapRule, cycle: Cycle, { equation, slopes }: Working, lang: Language): Step[] {
  const words = WORDS[lang];
  const x = nameTex(rule.variable);
  const { points, multiplier } = cycle;
  const finding = [
    words.condition(`${'f('.repeat(points.length)}${x}${')'.repeat(points.length)} - ${x} = 0`),
    ...(equation && points.length === 2
      ? [words.divided(`f(${x}) - ${x}`), `$$${toTex(legible(equation), lang)} ${signFor([legible(equation)])} 0.$$`]
      : []),
    words.points(
      listed(
        points.map((point, k) => `$p_{${k + 1}} ${equals(point, lang)}$`),
        lang,
      ),
    ),
  ];
  const factors = legible(asWritten.multiply(...slopes));
  const product = `${points.map((_, k) => `f'(p_{${k + 1}})`).join('\\,')} ${signFor([factors])} ${toTex(factors, lang)}`;
  const testing = multiplier
    ? [words.chainRule, derivativeFormulas(rule, lang), `$$${product} ${equals(multiplier, lang)}.$$`]
    : [words.corner];
  return [
    { title: words.find(points.length), body: finding.join(' ') },
    { title: words.test, body: [...testing, conclusion(cycle, lang)].join('\n\n') },
  ];
}

/** Fractions and roots of large numbers say less than their decimals. */
function legible(expr: Expr): Expr {
  if (!someNode(expr, (node) => node.type === 'number' && node.value.n > LARGEST_LEGIBLE)) return expr;
  const inDecimals = (node: Expr): Expr | undefined =>
    node !== expr && isConstant(node) && !isWhole(node) ? toApproximate(node) : undefined;
  return rewrite(expr, inDecimals, asWritten);
}

function conclusion({ stability, criterion, multiplier }: Cycle, lang: Language): string {
  const words = WORDS[lang];
  if (stability !== 'stable' && stability !== 'unstable') return words.undecided;
  return criterion || !multiplier ? words.finer(stability === 'stable') : words[stability];
}
