import type { Language } from '../../../common/language.js';
import { toTex } from '../../../math/print.js';
import { derivative, tidy } from '../../calculus/index.js';
import type { Step } from '../../explanation.js';
import type { Bifurcation, Family } from '../bifurcation.js';
import type { Branch } from '../family.js';
import { equals, inequalities, listed, nameTex, starred } from './notation.js';

const WORDS = {
  en: {
    vary: (parameter: string, points: string) => `Follow ${points} as $${parameter}$ varies`,
    cycle: 'the 2-cycle',
    slope: (slope: string) => `With $${slope}$, the multiplier is`,
    inside: (range: string) => `It lies strictly between $-1$ and $1$ for ${range}.`,
    never: 'It never lies strictly between $-1$ and $1$.',
    always: 'every value',
    at: (value: string) => `The bifurcation at $${value}$`,
    flip: (point: string) =>
      `The multiplier of $${point}$ passes through $-1$, and a 2-cycle branches off it: a **flip** (period-doubling) bifurcation.`,
    fold: (point: string) =>
      `Two fixed points merge at $${point}$, with multiplier $1$, and vanish: a **fold** (saddle-node) bifurcation.`,
    transcritical: (point: string) =>
      `Two fixed points cross at $${point}$, with multiplier $1$, and exchange their stability: a **transcritical** bifurcation.`,
    pitchfork: (point: string) =>
      `The multiplier of $${point}$ passes through $1$, and two more fixed points branch off it: a **pitchfork** bifurcation.`,
    degenerate: (point: string) =>
      `The multiplier of $${point}$ has modulus $1$, but this is none of the standard bifurcations.`,
  },
  'pt-BR': {
    vary: (parameter: string, points: string) => `Acompanhe ${points} quando $${parameter}$ varia`,
    cycle: 'o 2-ciclo',
    slope: (slope: string) => `Com $${slope}$, o multiplicador é`,
    inside: (range: string) => `Ele fica estritamente entre $-1$ e $1$ para ${range}.`,
    never: 'Ele nunca fica estritamente entre $-1$ e $1$.',
    always: 'qualquer valor',
    at: (value: string) => `A bifurcação em $${value}$`,
    flip: (point: string) =>
      `O multiplicador de $${point}$ passa por $-1$, e desse ponto nasce um 2-ciclo: é uma bifurcação **flip** (de duplicação de período).`,
    fold: (point: string) =>
      `Dois pontos fixos se fundem em $${point}$, com multiplicador $1$, e desaparecem: é uma bifurcação **sela-nó**.`,
    transcritical: (point: string) =>
      `Dois pontos fixos se cruzam em $${point}$, com multiplicador $1$, e trocam de estabilidade: é uma bifurcação **transcrítica**.`,
    pitchfork: (point: string) =>
      `O multiplicador de $${point}$ passa por $1$, e desse ponto nascem outros dois pontos fixos: é uma bifurcação **de forquilha**.`,
    degenerate: (point: string) =>
      `O multiplicador de $${point}$ tem módulo $1$, mas não se trata de nenhuma das bifurcações usuais.`,
  },
};

export function branchStep({ formula, variable, parameter }: Family, branch: Branch, lang: Language): Step {
  const words = WORDS[lang];
  const [point, ...others] = branch.points;
  const isFixed = point !== undefined && others.length === 0;
  const subject = isFixed ? `$${starred(variable)} = ${toTex(point, lang)}$` : words.cycle;
  const slope = `f'(${nameTex(variable)}) = ${toTex(tidy(derivative(formula, variable)), lang)}`;
  const multiplier = `${isFixed ? `f'(${starred(variable)})` : "f'(p_1)\\,f'(p_2)"} = ${toTex(tidy(branch.multiplier), lang)}`;
  const ranges = branch.stableRange.map((each) => inequalities(parameter, each, lang));
  const where = listed(
    ranges.map((each) => (each ? `$${each}$` : words.always)),
    lang,
  );
  return {
    title: words.vary(nameTex(parameter), subject),
    body: `${words.slope(slope)} $$${multiplier}.$$ ${ranges.length > 0 ? words.inside(where) : words.never}`,
  };
}

export function bifurcationStep(
  { variable, parameter }: Family,
  { at, point, kind }: Bifurcation,
  lang: Language,
): Step {
  const words = WORDS[lang];
  return {
    title: words.at(`${nameTex(parameter)} = ${toTex(at, lang)}`),
    body: words[kind](`${starred(variable)} ${equals(point, lang)}`),
  };
}
