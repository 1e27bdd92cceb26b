import type { Language } from '../../../common/language.js';
import { multiply, subtract } from '../../../math/algebra.js';
import { dependsOn, type Expr } from '../../../math/expression.js';
import { asWritten, factorsOf, isWhole, MINUS_ONE, symbol, termsOf } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { expand } from '../../../math/rewrite.js';
import {
  areClose,
  candidateZeros,
  collectPowers,
  derivative,
  factor,
  isolate,
  polynomialZeros,
  type Solutions,
  sortedDistinct,
  takeOutCommonFactor,
  tidy,
} from '../../calculus/index.js';
import type { Step } from '../../explanation.js';
import type { MapRule, Piece } from '../rule.js';
import type { Verdict } from '../stability.js';
import { chain, derivativeName, equals, inequalities, listed, nameTex, starred } from './notation.js';

const WORDS = {
  en: {
    title: 'Find the fixed points',
    definition: (x: string) => `A fixed point satisfies $f(${x}) = ${x}$.`,
    on: (condition: string) => `For $${condition}$:`,
    gives: 'gives',
    so: 'so',
    noRoot: 'has no real solution',
    outside: 'not a fixed point: this formula does not apply there',
    result: (points: string, count: number) =>
      count === 1 ? `The only fixed point is ${points}.` : `The fixed points are ${points}.`,
    none: 'The map has no real fixed point.',
    searched: (points: string) =>
      `No formula solves this equation, and a numerical search finds ${points || 'no fixed point'}. Such a search can miss a point.`,
    derivative: 'Differentiate',
    multiplier: (x: string) =>
      `Near a fixed point $${x}$, each step multiplies the distance from it by about $f'(${x})$, its multiplier.`,
  },
  'pt-BR': {
    title: 'Encontre os pontos fixos',
    definition: (x: string) => `Um ponto fixo satisfaz $f(${x}) = ${x}$.`,
    on: (condition: string) => `Para $${condition}$:`,
    gives: 'dá',
    so: 'logo',
    noRoot: 'não tem solução real',
    outside: 'não é ponto fixo, pois ali a fórmula não vale',
    result: (points: string, count: number) =>
      count === 1 ? `O único ponto fixo é ${points}.` : `Os pontos fixos são ${points}.`,
    none: 'A função não tem ponto fixo real.',
    searched: (points: string) =>
      `Nenhuma fórmula resolve essa equação, e uma busca numérica ${points ? `encontra ${points}` : 'não encontra ponto fixo'}. Uma busca assim pode deixar escapar algum ponto.`,
    derivative: 'Derive',
    multiplier: (x: string) =>
      `Perto de um ponto fixo $${x}$, cada passo multiplica o desvio em relação a ele por cerca de $f'(${x})$, o seu multiplicador.`,
  },
};

export function fixedPointStep(rule: MapRule, { values, isComplete }: Solutions, lang: Language): Step {
  const words = WORDS[lang];
  const points = listed(
    values.map((value) => `$${starred(rule.variable)} ${equals(value, lang)}$`),
    lang,
  );
  const result = values.length > 0 ? words.result(points, values.length) : words.none;
  const working = rule.pieces.flatMap((piece) => solvePiece(piece, rule.variable, { values, isComplete }, lang));
  const body = [words.definition(nameTex(rule.variable)), ...working, isComplete ? result : words.searched(points)];
  return { title: words.title, body: body.join('\n\n') };
}

function solvePiece({ formula, domain }: Piece, variable: string, found: Solutions, lang: Language): string[] {
  const x = symbol(variable);
  const condition = inequalities(variable, domain, lang);
  const factored = factorForSolving(subtract(formula, x), variable);
  const forms = chain([asWritten.add(formula, asWritten.multiply(MINUS_ONE, x)), factored], lang);
  const factors = found.isComplete
    ? factorsOf(factored).filter((each) => dependsOn(each, variable) && isAboveTheBar(each))
    : [];
  return [
    ...(condition ? [WORDS[lang].on(condition)] : []),
    `$$${forms} = 0.$$`,
    ...(factors.length > 0
      ? [factors.map((each) => `- ${solveFactor(each, variable, found.values, lang)}.`).join('\n')]
      : []),
  ];
}

/** x^5 = c is quicker solved by a root than by its factors. */
function factorForSolving(gap: Expr, variable: string): Expr {
  const isHighBinomial = termsOf(expand(gap)).length === 2 && (collectPowers(gap, variable)?.length ?? 0) > 4;
  return isHighBinomial ? multiply(...takeOutCommonFactor(expand(gap))) : factor(gap);
}

function isAboveTheBar(each: Expr): boolean {
  return each.type !== 'power' || each.exponent.type !== 'number' || each.exponent.value.s > 0n;
}

function solveFactor(repeated: Expr, variable: string, fixedPoints: readonly Expr[], lang: Language): string {
  const words = WORDS[lang];
  const base = repeated.type === 'power' && isWhole(repeated.exponent) ? repeated.base : repeated;
  const roots = sortedDistinct(candidateZeros(base, variable).values).map((root) => {
    const fixed = fixedPoints.find((point) => areClose(point, root));
    return `$${nameTex(variable)} ${equals(fixed ?? root, lang)}$${fixed ? '' : ` (${words.outside})`}`;
  });
  if (base.type === 'symbol') return roots.join('');
  const equation = `$${toTex(base, lang)} = 0$`;
  if (roots.length === 0) return `${equation} ${words.noRoot}`;
  const isolation = (collectPowers(base, variable)?.length ?? Infinity) <= 3 ? undefined : isolate(base, variable);
  const isolated = (isolation && isolation.kernel !== base ? polynomialZeros(isolation.coefficients) : []).map(
    (value) => `$${toTex(isolation?.kernel ?? base, lang)} = ${toTex(value, lang)}$`,
  );
  const middle = isolated.length > 0 ? `${listed(isolated, lang, 'disjunction')}, ${words.so} ` : '';
  return `${equation} ${words.gives} ${middle}${listed(roots, lang, 'disjunction')}`;
}

export function derivativeFormulas({ pieces, variable }: MapRule, lang: Language, order = 1): string {
  const lines = pieces.map(({ formula, domain }) => {
    // Each derivative starts from the tidy form of the one before, as it would by hand.
    const slope = derivative(order > 1 ? tidy(derivative(formula, variable, order - 1)) : formula, variable);
    const interior = inequalities(variable, { ...domain, includesFrom: false, includesTo: false }, lang);
    const condition = pieces.length > 1 ? ` \\qquad (${interior})` : '';
    return `$$${derivativeName('f', order)}(${nameTex(variable)}) = ${chain([slope, tidy(slope)], lang)}${condition}.$$`;
  });
  return lines.join('\n\n');
}

/** With the second and third derivatives too where a point needs them. */
export function derivativeStep(rule: MapRule, verdicts: readonly Verdict[], lang: Language): Step {
  const words = WORDS[lang];
  const orders = [1, 2, 3].filter(
    (order) => order === 1 || verdicts.some(({ criterion }) => order <= (criterion?.order ?? 1)),
  );
  const formulas = orders.map((order) => derivativeFormulas(rule, lang, order));
  return { title: words.derivative, body: [words.multiplier(starred(rule.variable)), ...formulas].join('\n\n') };
}
