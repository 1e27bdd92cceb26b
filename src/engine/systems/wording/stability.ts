import type { Language, Localized } from '../../../common/language.js';
import { add } from '../../../math/algebra.js';
import type { Expr } from '../../../math/expression.js';
import { call } from '../../../math/functions.js';
import { ONE } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { equals, readable, signFor } from '../../maps/steps/notation.js';
import { determinant, entry, type Matrix, type Spectrum, trace } from '../../matrix/index.js';
import type { StabilityAnalysis, TraceDeterminantTest } from '../stability.js';
import { alignedTex, characteristicTex, eigenvaluesTex, factoredTex } from './tex.js';

const EN = {
  eigenvalues: 'Eigenvalues',
  planar: (trace: string, determinant: string) =>
    `The matrix has trace $T ${trace}$ and determinant $D ${determinant}$, so its characteristic equation $\\lambda^2 - T\\lambda + D = 0$ is`,
  larger: (name: string) => `The characteristic equation $\\det(\\lambda I - ${name}) = 0$ is`,
  factored: 'Trying simple numbers finds one root, and division gives',
  roots: 'and its roots are',
  stability: 'Stability',
  radius: (radius: string) => `The spectral radius, the largest modulus of an eigenvalue, is $|\\lambda_1| ${radius}$.`,
  reasons: {
    discrete: {
      stable: 'It is below 1, so small disturbances die out: the equilibrium is **stable**.',
      unstable: 'It is above 1, so some small disturbances grow: the equilibrium is **unstable**.',
      borderline:
        'This is the borderline case: the eigenvalues show neither that small disturbances die out nor that they grow.',
    },
    continuous: {
      stable:
        'Every eigenvalue has a negative real part, so small disturbances die out: the equilibrium is **stable**.',
      unstable:
        'An eigenvalue has a positive real part, so some small disturbances grow: the equilibrium is **unstable**.',
      borderline:
        'The largest real part of an eigenvalue is 0. This is the borderline case: the eigenvalues show neither that small disturbances die out nor that they grow.',
    },
  },
  saddle: 'It is a saddle: it attracts along some directions and repels along others.',
  turning: {
    stable: 'Nearby orbits spiral inwards.',
    unstable: 'Nearby orbits spiral outwards.',
    borderline: 'Nearby orbits turn around it.',
  },
  invariants: 'Trace and determinant',
  test: 'The test',
  criterion: 'Both eigenvalues have modulus below 1 exactly when $|T| < 1 + D < 2$. Here',
  passes: 'Both inequalities hold, so the equilibrium is **stable**.',
  fails: (broken: string) =>
    `The condition ${broken} fails, so some eigenvalue has modulus 1 or more, and the equilibrium is **not stable**.`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    eigenvalues: 'Autovalores',
    planar: (trace, determinant) =>
      `A matriz tem traço $T ${trace}$ e determinante $D ${determinant}$; logo, a equação característica $\\lambda^2 - T\\lambda + D = 0$ fica`,
    larger: (name) => `A equação característica $\\det(\\lambda I - ${name}) = 0$ fica`,
    factored: 'Testando números simples, acha-se uma raiz; dividindo, a equação fica',
    roots: 'e suas raízes são',
    stability: 'Estabilidade',
    radius: (radius) => `O raio espectral, isto é, o maior módulo de um autovalor, é $|\\lambda_1| ${radius}$.`,
    reasons: {
      discrete: {
        stable: 'Como é menor que 1, pequenas perturbações desaparecem: o equilíbrio é **estável**.',
        unstable: 'Como é maior que 1, há pequenas perturbações que crescem: o equilíbrio é **instável**.',
        borderline:
          'Este é o caso limite: os autovalores não garantem que pequenas perturbações desapareçam, nem que cresçam.',
      },
      continuous: {
        stable:
          'Todos os autovalores têm parte real negativa, de modo que pequenas perturbações desaparecem: o equilíbrio é **estável**.',
        unstable:
          'Um autovalor tem parte real positiva, de modo que há pequenas perturbações que crescem: o equilíbrio é **instável**.',
        borderline:
          'A maior parte real de um autovalor é 0. Este é o caso limite: os autovalores não garantem que pequenas perturbações desapareçam, nem que cresçam.',
      },
    },
    saddle: 'Trata-se de um ponto de sela, que atrai em algumas direções e repele em outras.',
    turning: {
      stable: 'As órbitas vizinhas se aproximam em espiral.',
      unstable: 'As órbitas vizinhas se afastam em espiral.',
      borderline: 'As órbitas vizinhas giram em torno dele.',
    },
    invariants: 'Traço e determinante',
    test: 'O critério',
    criterion: 'Os dois autovalores têm módulo menor que 1 se, e somente se, $|T| < 1 + D < 2$. Aqui,',
    passes: 'As duas desigualdades valem; portanto, o equilíbrio é **estável**.',
    fails: (broken) =>
      `A condição ${broken} falha; portanto, algum autovalor tem módulo maior ou igual a 1, e o equilíbrio **não é estável**.`,
  },
};

export function eigenvalueStep(matrix: Matrix, spectrum: Spectrum, name: string, lang: Language): Step {
  const words = WORDS[lang];
  const opening =
    matrix.length === 2
      ? words.planar(equals(trace(matrix), lang), equals(determinant(matrix), lang))
      : words.larger(name);
  const factored = factoredTex(spectrum, lang);
  const equation =
    display(characteristicTex(spectrum.characteristic, lang)) + (factored ? words.factored + display(factored) : '');
  return {
    title: words.eigenvalues,
    body: opening + equation + words.roots + display(eigenvaluesTex(spectrum.roots, lang)),
  };
}

export function verdictStep(analysis: StabilityAnalysis, lang: Language): Step {
  const words = WORDS[lang];
  const { time, stability, matrix } = analysis;
  const isRotation = analysis.oscillates && matrix.length === 2;
  const sentences = [
    time === 'discrete' && words.radius((isRotation ? '= \\sqrt{D} ' : '') + equals(analysis.spectralRadius, lang)),
    words.reasons[time][stability],
    analysis.isSaddle && words.saddle,
    isRotation && words.turning[stability],
  ];
  return { title: words.stability, body: sentences.filter(Boolean).join(' ') };
}

export function stabilitySteps(analysis: StabilityAnalysis, lang: Language): Step[] {
  return [eigenvalueStep(analysis.matrix, analysis, 'A', lang), verdictStep(analysis, lang)];
}

export function traceTestSteps(test: TraceDeterminantTest, lang: Language): Step[] {
  const words = WORDS[lang];
  const at = (row: number, column: number): string => operandTex(readable(entry(test.matrix, row, column)), lang);
  const sign = signFor(test.matrix.flat().map(readable));
  const invariants = alignedTex([
    `T &${sign} ${at(0, 0)} + ${at(1, 1)} ${equals(test.trace, lang)}`,
    `D &${sign} ${at(0, 0)} \\cdot ${at(1, 1)} - ${at(0, 1)} \\cdot ${at(1, 0)} ${equals(test.determinant, lang)}`,
  ]);
  const sides = `|T| ${equals(call('abs', test.trace), lang)}, \\qquad 1 + D ${equals(add(ONE, test.determinant), lang)}.`;
  const outcome = test.isStable ? words.passes : words.fails(test.meetsUpperBound ? '$|T| < 1 + D$' : '$1 + D < 2$');
  return [
    { title: words.invariants, body: display(invariants).trim() },
    { title: words.test, body: words.criterion + display(sides) + outcome },
  ];
}

function operandTex(value: Expr, lang: Language): string {
  const tex = toTex(value, lang);
  return tex.startsWith('-') || value.type === 'sum' ? `\\left(${tex}\\right)` : tex;
}
