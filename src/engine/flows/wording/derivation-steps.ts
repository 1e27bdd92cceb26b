// The steps of each method, as a teacher would write them.
import type { Language, Localized } from '../../../common/language.js';
import { add, multiply, negate } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { expand, substitute } from '../../../math/rewrite.js';
import { derivative } from '../../calculus/derivative.js';
import type { Step } from '../../explanation.js';
import type { Derivation } from '../derivation.js';

type By<M extends Derivation['method']> = Derivation & { readonly method: M };

/** The pieces of TeX that every method needs. */
interface Writer {
  readonly y: string;
  readonly t: string;
  readonly start: string;
  readonly solution: string;
  tex(expr: Expr): string;
  /** The integral from the start to the present. */
  integral(integrand: Expr): string;
  step(title: Localized, ...paragraphs: readonly (Localized | string)[]): Step;
}

function writerFor({ problem, formula }: Derivation, lang: Language): Writer {
  const tex = (expr: Expr): string => toTex(expr, lang);
  const [y, t] = [tex(symbol(problem.unknown)), tex(symbol(problem.time))];
  const dummy = symbol(problem.unknown === 's' ? 'x' : 's');
  return {
    y,
    t,
    tex,
    start: `${y}(${tex(problem.startTime)}) = ${tex(problem.startValue)}`,
    solution: `${y}(${t}) = ${tex(formula)}`,
    integral(integrand) {
      const inner = substitute(integrand, { [problem.time]: dummy });
      const needsBrackets = inner.type === 'sum' || tex(inner).startsWith('-');
      const written = needsBrackets ? `\\left(${tex(inner)}\\right)` : tex(inner);
      return `\\int_{${tex(problem.startTime)}}^{${t}} ${written}\\,d${tex(dummy)}`;
    },
    // A plain string is a displayed formula.
    step: (title, ...paragraphs) => ({
      title: title[lang],
      body: paragraphs.map((each) => (typeof each === 'string' ? `$$${each}$$` : each[lang])).join('\n\n'),
    }),
  };
}

export function derivationSteps(derivation: Derivation, lang: Language): Step[] {
  const writer = writerFor(derivation, lang);
  switch (derivation.method) {
    case 'rest':
      return [restStep(writer)];
    case 'integration':
      return [integrationStep(derivation, writer)];
    case 'separation':
      return [separationStep(derivation, writer)];
    case 'integrating-factor':
      return integratingFactorSteps(derivation, writer);
    case 'clock':
      return [
        clockStep(derivation, writer),
        ...derivationSteps(derivation.inner, lang),
        returnStep(derivation, writer),
      ];
    default: {
      const first = substitutionStep(derivation, writer, writerFor(derivation.inner, lang));
      return [first, ...derivationSteps(derivation.inner, lang), returnStep(derivation, writer)];
    }
  }
}

function restStep({ step, start, solution }: Writer): Step {
  return step(
    { en: 'Notice the equilibrium', 'pt-BR': 'Observe o equilíbrio' },
    {
      en: `With $${start}$ the derivative is zero at all times, so nothing changes:`,
      'pt-BR': `Com $${start}$ a derivada é sempre nula, e nada muda:`,
    },
    `${solution}.`,
  );
}

function integrationStep({ problem, formula }: By<'integration'>, { step, tex, integral, y, t }: Writer): Step {
  return step(
    { en: 'Integrate the rate', 'pt-BR': 'Integre a taxa' },
    {
      en: `The rate does not depend on $${y}$, so its integral is added to the starting value:`,
      'pt-BR': `A taxa não depende de $${y}$; basta somar sua integral ao valor inicial:`,
    },
    `${y}(${t}) = ${tex(problem.startValue)} + ${integral(problem.rate)} = ${tex(formula)}.`,
  );
}

function separationStep({ problem, coefficient, exponent }: By<'separation'>, writer: Writer): Step {
  const { step, tex, integral, y, t, start, solution } = writer;
  return step(
    { en: 'Separate the variables', 'pt-BR': 'Separe as variáveis' },
    {
      en: `Divide by $${y}$ to get $${y}'/${y} = ${tex(coefficient)}$, and integrate from $${start}$:`,
      'pt-BR': `Dividindo por $${y}$, obtemos $${y}'/${y} = ${tex(coefficient)}$. Integramos a partir de $${start}$:`,
    },
    `\\ln\\frac{${y}(${t})}{${tex(problem.startValue)}} = ${integral(coefficient)} = ${tex(exponent)}.`,
    { en: 'Take the exponential of both sides:', 'pt-BR': 'Tomando a exponencial dos dois lados:' },
    `${solution}.`,
  );
}

function integratingFactorSteps(derivation: By<'integrating-factor'>, writer: Writer): Step[] {
  const { problem, coefficient, source, factor } = derivation;
  const { step, tex, integral, y, start, solution } = writer;
  const unknown = symbol(problem.unknown);
  const standard = `${tex(add(symbol(`${problem.unknown}'`), multiply(negate(coefficient), unknown)))} = ${tex(source)}`;
  const [product, integrand] = [multiply(factor, unknown), multiply(source, factor)];
  return [
    step(
      { en: 'Multiply by an integrating factor', 'pt-BR': 'Multiplique por um fator integrante' },
      {
        en: `The equation is linear: $${standard}$. The factor $${tex(factor)}$, the exponential of the integral of the coefficient of $${y}$, turns its left side into one derivative:`,
        'pt-BR': `A equação é linear: $${standard}$. O fator $${tex(factor)}$, exponencial da integral do coeficiente de $${y}$, transforma o lado esquerdo em uma só derivada:`,
      },
      `\\left(${tex(product)}\\right)' = ${tex(integrand)}.`,
    ),
    step(
      { en: 'Integrate both sides', 'pt-BR': 'Integre os dois lados' },
      { en: `Since $${start}$,`, 'pt-BR': `Como $${start}$,` },
      `${tex(add(product, negate(problem.startValue)))} = ${integral(integrand)} = ${tex(derivation.integral)}.`,
      { en: `Solve for $${y}$:`, 'pt-BR': `Isolando $${y}$:` },
      `${solution}.`,
    ),
  ];
}

const SUBSTITUTIONS: Readonly<Record<'bernoulli' | 'logarithm' | 'shift', { title: Localized; reason: Localized }>> = {
  bernoulli: {
    title: { en: 'Make the equation linear', 'pt-BR': 'Torne a equação linear' },
    reason: { en: 'is a Bernoulli equation', 'pt-BR': 'é uma equação de Bernoulli' },
  },
  logarithm: {
    title: { en: 'Pass to logarithms', 'pt-BR': 'Passe aos logaritmos' },
    reason: { en: 'is linear in the logarithm', 'pt-BR': 'é linear no logaritmo' },
  },
  shift: {
    title: { en: 'Measure from an equilibrium', 'pt-BR': 'Meça a partir de um equilíbrio' },
    reason: {
      en: 'loses its constant term when an equilibrium is the origin',
      'pt-BR': 'perde o termo constante quando a origem é um equilíbrio',
    },
  },
};

function substitutionStep(derivation: By<keyof typeof SUBSTITUTIONS>, { step, tex, y }: Writer, inner: Writer): Step {
  const { problem, replacement } = derivation;
  const { title, reason } = SUBSTITUTIONS[derivation.method];
  const [law, change] = [`${y}' = ${tex(expand(problem.rate))}`, `${inner.y} = ${tex(replacement)}`];
  const chainRule = multiply(derivative(replacement, problem.unknown), symbol(`${problem.unknown}'`));
  return step(
    title,
    {
      en: `$${law}$ ${reason.en}. Put $${change}$. By the chain rule,`,
      'pt-BR': `$${law}$ ${reason['pt-BR']}. Fazendo $${change}$, a regra da cadeia dá`,
    },
    `${inner.y}' = ${tex(chainRule)} = ${tex(derivation.inner.problem.rate)}, \\qquad ${inner.start}.`,
  );
}

function clockStep({ speed, clock, inner }: By<'clock'>, { step, tex, integral, y }: Writer): Step {
  const tau = tex(symbol(inner.problem.time));
  const reading = `${tau} = ${integral(speed)} = ${tex(clock)}`;
  return step(
    { en: 'Change the clock', 'pt-BR': 'Troque de relógio' },
    {
      en: `Time enters only through the factor $${tex(speed)}$. On the clock $${reading}$ the equation is autonomous:`,
      'pt-BR': `O tempo só aparece no fator $${tex(speed)}$. No relógio $${reading}$, a equação é autônoma:`,
    },
    `\\frac{d${y}}{d${tau}} = ${tex(inner.problem.rate)}.`,
  );
}

function returnStep(derivation: By<'clock' | keyof typeof SUBSTITUTIONS>, { step, tex, solution }: Writer): Step {
  const { unknown, time } = derivation.inner.problem;
  const [name, meaning] = derivation.method === 'clock' ? [time, derivation.clock] : [unknown, derivation.replacement];
  const change = `${tex(symbol(name))} = ${tex(meaning)}`;
  return step(
    { en: 'Undo the substitution', 'pt-BR': 'Desfaça a substituição' },
    { en: `From $${change}$,`, 'pt-BR': `De $${change}$ vem` },
    `${solution}.`,
  );
}
