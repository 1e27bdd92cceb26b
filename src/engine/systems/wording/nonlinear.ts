import type { Language, Localized } from '../../../common/language.js';
import { symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { matrixTex, pointTex, type Vector } from '../../matrix/index.js';
import type { Equilibrium, NonlinearSystem } from '../nonlinear.js';
import { unlessUndefined } from '../values.js';
import { eigenvalueStep, verdictStep } from './stability.js';
import { alignedTex, eigenvaluesTex, equalsMatrixTex, equalsPointTex } from './tex.js';

const EN = {
  equilibria: 'Equilibria',
  conditions: {
    discrete: 'At an equilibrium, each variable keeps its value from one step to the next:',
    continuous: 'At an equilibrium, every derivative is zero:',
  },
  solutions: 'The real solutions are',
  searched: 'A numerical search, which can miss some solutions, finds',
  none: 'These equations have no real solution.',
  noneFound: 'A numerical search, which can miss some solutions, finds none.',
  families:
    'A letter in a solution stands for any value. Such equilibria are not isolated, so none of them attracts all nearby orbits.',
  jacobian: 'Jacobian matrix',
  slopes: 'Each row holds the partial derivatives of one right-hand side:',
  atPoint: (point: string) => `At $${point}$ it is`,
  equilibrium: (number: number) => `Equilibrium ${number}`,
  matrixAt: (point: string) => `At $${point}$ the Jacobian matrix and its eigenvalues are`,
  noMatrix: (point: string) =>
    `At $${point}$ the Jacobian matrix is undefined, so this method says nothing of stability.`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    equilibria: 'Equilíbrios',
    conditions: {
      discrete: 'Em um equilíbrio, cada variável mantém seu valor de um passo para o outro:',
      continuous: 'Em um equilíbrio, todas as derivadas se anulam:',
    },
    solutions: 'As soluções reais são',
    searched: 'Uma busca numérica, que pode deixar escapar algumas soluções, encontra',
    none: 'Essas equações não têm solução real.',
    noneFound: 'Uma busca numérica, que pode deixar escapar soluções, não encontra nenhuma.',
    families:
      'Uma letra em uma solução representa um valor qualquer. Esses equilíbrios não são isolados e, por isso, nenhum deles atrai todas as órbitas vizinhas.',
    jacobian: 'Matriz jacobiana',
    slopes: 'Cada linha traz as derivadas parciais do lado direito de uma equação:',
    atPoint: (point) => `Em $${point}$, ela vale`,
    equilibrium: (number) => `Equilíbrio ${number}`,
    matrixAt: (point) => `Em $${point}$, a matriz jacobiana e seus autovalores são`,
    noMatrix: (point) =>
      `Em $${point}$, a matriz jacobiana não está definida, e este método nada diz sobre a estabilidade.`,
  },
};

function namedPoint({ variables }: NonlinearSystem, point: Vector, lang: Language): string {
  return `${pointTex(variables.map(symbol), lang)} ${equalsPointTex(point, lang)}`;
}

function equilibriaStep(system: NonlinearSystem, lang: Language): Step {
  const words = WORDS[lang];
  const { points, families, isComplete } = system.equilibria;
  const conditions = system.rules.map((rule, k) => {
    const left = system.time === 'discrete' ? toTex(symbol(system.variables[k] ?? '')) : '0';
    return `${left} &= ${toTex(rule, lang)}`;
  });
  const found = [...points, ...families].map((point) => `&${namedPoint(system, point, lang)}`);
  const [some, none] = isComplete ? [words.solutions, words.none] : [words.searched, words.noneFound];
  const outcome = found.length > 0 ? some + display(alignedTex(found)) : none;
  const body = words.conditions[system.time] + display(alignedTex(conditions)) + outcome;
  return { title: words.equilibria, body: body + (families.length > 0 ? words.families : '') };
}

function jacobianStep(system: NonlinearSystem, lang: Language): Step {
  return { title: WORDS[lang].jacobian, body: WORDS[lang].slopes + display(`J = ${matrixTex(system.jacobian, lang)}`) };
}

function summaryAt(system: NonlinearSystem, point: Vector, lang: Language): string {
  const words = WORDS[lang];
  const place = namedPoint(system, point, lang);
  const equilibrium = unlessUndefined(() => system.at(point));
  if (!equilibrium) return words.noMatrix(place);
  const matrix = display(`J ${equalsMatrixTex(equilibrium.matrix, lang)}`).trimEnd();
  return (
    words.matrixAt(place) +
    matrix +
    display(eigenvaluesTex(equilibrium.roots, lang)) +
    verdictStep(equilibrium, lang).body
  );
}

/** Every equilibrium, briefly. */
export function systemSteps(system: NonlinearSystem, lang: Language): Step[] {
  const summaries = system.equilibria.points.map((point, k) => ({
    title: WORDS[lang].equilibrium(k + 1),
    body: summaryAt(system, point, lang),
  }));
  return [equilibriaStep(system, lang), ...(summaries.length > 0 ? [jacobianStep(system, lang)] : []), ...summaries];
}

/** One equilibrium, in full. */
export function equilibriumSteps(system: NonlinearSystem, equilibrium: Equilibrium, lang: Language): Step[] {
  const { title, body } = jacobianStep(system, lang);
  const atPoint = WORDS[lang].atPoint(namedPoint(system, equilibrium.point, lang));
  return [
    { title, body: body + atPoint + display(`J ${equalsMatrixTex(equilibrium.matrix, lang)}`) },
    eigenvalueStep(equilibrium.matrix, equilibrium, 'J', lang),
    verdictStep(equilibrium, lang),
  ];
}
