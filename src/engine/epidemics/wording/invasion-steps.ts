import type { Language } from '../../../common/language.js';
import { isLiteral, symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { equals, nameTex } from '../../maps/steps/notation.js';
import { entry, listTex, matrixTex, multiplyMatrices } from '../../matrix/index.js';
import { type Polynomial, polynomialToExpr } from '../../polynomial/index.js';
import type { EarlyGrowth, Infection, Reproduction } from '../invasion.js';

const WORDS = {
  en: {
    count: 'Count the infections that one case causes',
    oneCase: (place: string, rate: string, exit: string) =>
      `At ${place}, a case infects others at the rate ${rate}. It stops being infectious at the rate ${exit}, whose inverse is the mean length of the infection. So`,
    split: 'Separate new infections from other changes',
    matrices: (place: string, x: string) =>
      `Near ${place}, the infected compartments $x = ${x}$ obey $x' = (F - V)x$, where $F$ holds the new infections and $V$ the departures and the passages between compartments:`,
    generation: 'Follow one generation of cases',
    durations:
      'The entries of $V^{-1}$ are the mean times spent in each compartment, so $FV^{-1}$ counts the infections that a case causes.',
    entries: (names: string) => `New cases enter only ${names}, so only the rows and columns of ${names} matter:`,
    radius: 'The basic reproduction number is the spectral radius of this next-generation matrix:',
    linearise: 'Linearise while cases are rare',
    linear: (place: string, x: string) => `While ${place}, the infected compartments $x = ${x}$ obey a linear system:`,
    dominant: 'Take the largest eigenvalue',
    exponentials:
      'Its solutions combine exponentials $e^{\\lambda t}$, and the one with the largest $\\lambda$ soon dominates:',
  },
  'pt-BR': {
    count: 'Conte as infecções causadas por um caso',
    oneCase: (place: string, rate: string, exit: string) =>
      `Com ${place}, um caso gera novas infecções à taxa ${rate}. Ele deixa de transmitir à taxa ${exit}, cujo inverso é a duração média do período infeccioso. Logo,`,
    split: 'Separe as novas infecções das outras mudanças',
    matrices: (place: string, x: string) =>
      `Perto de ${place}, os compartimentos infectados $x = ${x}$ obedecem a $x' = (F - V)x$, em que $F$ reúne as novas infecções, e $V$, as saídas e as passagens entre compartimentos:`,
    generation: 'Acompanhe uma geração de casos',
    durations:
      'As entradas de $V^{-1}$ são os tempos médios de permanência em cada compartimento; assim, $FV^{-1}$ conta as infecções causadas por um caso.',
    entries: (names: string) =>
      `Os casos novos só entram em ${names}, e por isso só importam as linhas e colunas de ${names}:`,
    radius: 'O número básico de reprodução é o raio espectral dessa matriz de próxima geração:',
    linearise: 'Linearize enquanto os casos são raros',
    linear: (place: string, x: string) =>
      `Enquanto ${place}, os compartimentos infectados $x = ${x}$ obedecem a um sistema linear:`,
    dominant: 'Tome o maior autovalor',
    exponentials: 'As soluções combinam exponenciais $e^{\\lambda t}$, e a de maior $\\lambda$ logo predomina:',
  },
};

function placeOf({ names, diseaseFree }: Infection, lang: Language): string {
  const sizes = diseaseFree.flatMap((size, k) =>
    isLiteral(size, 0) ? [] : [`${nameTex(names[k] ?? '')} = ${toTex(size, lang)}`],
  );
  return `$${listTex(sizes, lang)}$`;
}

function namesTex(names: readonly string[], lang: Language): string {
  return listTex(names.map(nameTex), lang);
}

function vanishes(characteristic: Polynomial, lang: Language): string {
  return `${toTex(polynomialToExpr(characteristic, symbol('lambda')), lang)} = 0 \\quad\\Longrightarrow\\quad`;
}

export function reproductionSteps(model: Infection, found: Omit<Reproduction, 'steps'>, lang: Language): Step[] {
  const words = WORDS[lang];
  const { infections, transitions, durations, entries, nextGeneration, characteristic } = found;
  const [place, R0] = [placeOf(model, lang), equals(found.R0, lang)];
  if (model.infected.length === 1) {
    const [rate, exit] = [infections, transitions].map((matrix) => toTex(entry(matrix, 0, 0), lang));
    const body = `${words.oneCase(place, `$${rate}$`, `$${exit}$`)}\n\n$$R_0 = \\frac{${rate}}{${exit}} ${R0}.$$`;
    return [{ title: words.count, body }];
  }
  const whole = multiplyMatrices(infections, durations);
  const [F, V, inverse, product, K] = [infections, transitions, durations, whole, nextGeneration].map((matrix) =>
    matrixTex(matrix, lang),
  );
  const isCut = entries.length < model.infected.length;
  const cut = [
    words.entries(`$${namesTex(entries, lang)}$`),
    entries.length === 1 ? `$$R_0 ${R0}.$$` : `$$K = ${K}.$$`,
  ];
  const generation = [
    words.durations,
    `$$F V^{-1} = ${F} ${inverse} = ${product}.$$`,
    ...(isCut ? cut : []),
    ...(entries.length > 1 ? [words.radius, `$$${vanishes(characteristic, lang)} R_0 ${R0}.$$`] : []),
  ];
  return [
    {
      title: words.split,
      body: `${words.matrices(place, `(${namesTex(model.infected, lang)})`)}\n\n$$F = ${F}, \\qquad V = ${V}.$$`,
    },
    { title: words.generation, body: generation.join('\n\n') },
  ];
}

export function earlyGrowthSteps(model: Infection, found: Omit<EarlyGrowth, 'steps'>, lang: Language): Step[] {
  const words = WORDS[lang];
  const system = words.linear(placeOf(model, lang), `(${namesTex(model.infected, lang)})`);
  const root = `${vanishes(found.characteristic, lang)} \\lambda ${equals(found.rate, lang)}`;
  return [
    { title: words.linearise, body: `${system}\n\n$$x' = ${matrixTex(found.matrix, lang)} x.$$` },
    { title: words.dominant, body: `${words.exponentials}\n\n$$${root}.$$` },
  ];
}
