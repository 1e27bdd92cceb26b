import type { Language, Localized } from '../../../common/language.js';
import { multiply } from '../../../math/algebra.js';
import { type Expr, isConstant } from '../../../math/expression.js';
import { asWritten, equation, integer, isLiteral, symbol, term, termsOf, ZERO } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { listed, readable, signFor } from '../../maps/steps/notation.js';
import { columnTex, type Diagonalisation, matrixTex, pointTex } from '../../matrix/index.js';
import { combinationAt } from '../../recurrence/combination.js';
import { standardEquation } from '../../recurrence/linear-form.js';
import { shifted, splitLinear } from '../../recurrence/relation.js';
import { system as bracedTex, sideBySide } from '../../recurrence/steps/writer.js';
import type { Component } from '../components.js';
import { sequenceValues } from '../first-order.js';
import type { LinearSystem } from '../linear.js';
import { INDEX } from '../orbit.js';
import type { Reduction } from '../reduction.js';
import { eigenvalueStep } from './stability.js';
import { equalsMatrixTex, equalsPointTex } from './tex.js';

const MAX_ORDER_SHOWN = 3;

const EN = {
  matrixForm: 'Matrix form',
  withMatrix: (name: string) => `With $${name}$ for its matrix, the system reads`,
  form: 'Form of the solution',
  cayleyHamilton:
    'A matrix satisfies its own characteristic equation (the Cayley-Hamilton theorem), so each sequence obeys a single recurrence with those roots. For the first,',
  repeated: 'A repeated eigenvalue brings a factor $n$.',
  complex:
    'Complex eigenvalues $r(\\cos\\theta \\pm i \\sin\\theta)$ give the real solutions $r^n \\cos n\\theta$ and $r^n \\sin n\\theta$.',
  zero: 'The eigenvalue 0 affects only the first terms, with $0^0 = 1$.',
  general: 'So',
  others: 'Each sequence has this form, with constants of its own.',
  ownForm: 'With its own constants and its own particular solution,',
  constants: (name: string) => `Constants of $${name}$`,
  firstTerms: (terms: string) => `The system gives ${terms}.`,
  equations: 'So the constants satisfy',
  solution: 'With their values,',
  freeTitle: 'General solution',
  free: 'The constants $K$ are free: they are the starting values that no condition fixes.',
  check: 'Check',
  checked: (state: string) => `The formulas and one more step of the system agree: both give $${state}$.`,
  diagonalisation: 'Diagonalisation',
  diagonal: 'With an eigenvector for each eigenvalue as the columns of $P$, the matrix is $P \\Lambda P^{-1}$, where',
  uncoupled:
    'Its $n$-th power is then $P \\Lambda^n P^{-1}$: along each eigenvector, a step only multiplies by the eigenvalue.',
  defective: 'A repeated eigenvalue has too few independent eigenvectors, so the matrix cannot be diagonalised.',
  advance: 'One step on',
  advanced: 'The first equation holds for every index, so',
  combined: 'With the second equation put in,',
  eliminate: 'Elimination',
  isolated: (isolated: string) =>
    `The first equation also says that $${isolated}$. Substituting leaves a single sequence:`,
};

const WORDS: Localized<typeof EN> = {
  en: EN,
  'pt-BR': {
    matrixForm: 'Forma matricial',
    withMatrix: (name) => `Chamando sua matriz de $${name}$, o sistema se escreve`,
    form: 'Forma da solução',
    cayleyHamilton:
      'Toda matriz satisfaz a própria equação característica (teorema de Cayley-Hamilton); por isso, cada sequência obedece a uma única recorrência com essas raízes. Para a primeira,',
    repeated: 'Um autovalor repetido traz um fator $n$.',
    complex:
      'Autovalores complexos $r(\\cos\\theta \\pm i \\operatorname{sen}\\theta)$ dão as soluções reais $r^n \\cos n\\theta$ e $r^n \\operatorname{sen} n\\theta$.',
    zero: 'O autovalor 0 só afeta os primeiros termos, com $0^0 = 1$.',
    general: 'Assim,',
    others: 'Todas as sequências têm essa forma, cada uma com suas constantes.',
    ownForm: 'Com suas próprias constantes e sua própria solução particular,',
    constants: (name) => `Constantes de $${name}$`,
    firstTerms: (terms) => `O sistema fornece ${terms}.`,
    equations: 'Logo, as constantes satisfazem',
    solution: 'Com os valores delas,',
    freeTitle: 'Solução geral',
    free: 'As constantes $K$ são livres: são os valores iniciais que nenhuma condição determina.',
    check: 'Verificação',
    checked: (state) => `As fórmulas e mais um passo do sistema dão o mesmo resultado: $${state}$.`,
    diagonalisation: 'Diagonalização',
    diagonal:
      'Tomando como colunas de $P$ um autovetor para cada autovalor, a matriz se escreve $P \\Lambda P^{-1}$, em que',
    uncoupled:
      'Sua $n$-ésima potência é, então, $P \\Lambda^n P^{-1}$: na direção de cada autovetor, um passo apenas multiplica pelo autovalor.',
    defective:
      'Um autovalor repetido não tem autovetores independentes em número suficiente; logo, a matriz não é diagonalizável.',
    advance: 'Um passo adiante',
    advanced: 'A primeira equação vale para qualquer índice; logo,',
    combined: 'Usando a segunda equação,',
    eliminate: 'Eliminação',
    isolated: (isolated) => `A primeira equação também diz que $${isolated}$. Substituindo, resta uma só sequência:`,
  },
};

function statedTex(left: Expr, value: Expr, lang: Language): string {
  return `${toTex(left, lang)} ${signFor([value])} ${toTex(value, lang)}`;
}

function atIndex(name: string): Expr {
  return term(name, shifted(INDEX, 0));
}

function isForced({ forcing }: LinearSystem): boolean {
  return !forcing.every((each) => isLiteral(each, 0));
}

function matrixStep(system: LinearSystem, name: string, lang: Language): Step {
  const { slots, matrix, forcing } = system;
  const state = (step: number): string =>
    columnTex(
      slots.map(({ sequence, shift }) => term(sequence, shifted(INDEX, shift + step))),
      lang,
    );
  const added = isForced(system) ? ` + ${columnTex(forcing, lang)}` : '';
  const written = `${state(1)} = ${matrixTex(matrix, lang)} ${state(0)}${added}`;
  return { title: WORDS[lang].matrixForm, body: WORDS[lang].withMatrix(name) + display(written) };
}

function formStep(system: LinearSystem, first: Component, lang: Language): Step {
  const { roots, oscillates } = system;
  const words = WORDS[lang];
  const remarks = [
    roots.some(({ multiplicity, value }) => multiplicity > 1 && !isLiteral(value, 0)) && words.repeated,
    oscillates && words.complex,
    roots.some(({ value }) => isLiteral(value, 0)) && words.zero,
    words.general,
  ];
  const general = display(statedTex(atIndex(first.form.name), first.general, lang));
  const opening = words.cayleyHamilton + display(toTex(standardEquation(first.form), lang));
  const closing = isForced(system) ? '' : words.others;
  return { title: words.form, body: opening + remarks.filter(Boolean).join(' ') + general + closing };
}

/** With one term for each constant: (1 + sqrt(2)) C1, not C1 + sqrt(2) C1. */
function byConstant(sum: Expr, constants: readonly string[]): Expr {
  const grouped = constants.map((name) => multiply(splitLinear(sum, symbol(name))?.[0] ?? ZERO, symbol(name)));
  const rest = termsOf(sum).filter(isConstant);
  return asWritten.add(...[...grouped, ...rest].filter((each) => !isLiteral(each, 0)));
}

function constantsStep(component: Component, statesForm: boolean, lang: Language): Step {
  const { form, start, constants, initial = [], working, general, closedForm } = component;
  const words = WORDS[lang];
  const terms = initial.map((value, k) => `$${statedTex(term(form.name, integer(start + k)), readable(value), lang)}$`);
  const equations =
    working.method === 'characteristic' && initial.length <= MAX_ORDER_SHOWN
      ? initial.map((value, k) =>
          toTex(equation(byConstant(combinationAt(working.general, start + k), constants), readable(value)), lang),
        )
      : [];
  const fitting =
    equations.length > 0 ? words.equations + display(bracedTex(equations)) + words.solution : words.general;
  const opening = statesForm ? words.ownForm + display(statedTex(atIndex(form.name), general, lang)) : '';
  const result = display(statedTex(atIndex(form.name), closedForm, lang));
  return {
    title: words.constants(toTex(atIndex(form.name))),
    body: `${opening}${words.firstTerms(listed(terms, lang))} ${fitting}${result}`,
  };
}

function checkStep(system: LinearSystem, lang: Language): Step {
  const { sequences, variables, start } = system;
  if (!start.state.every(isConstant)) return { title: WORDS[lang].freeTitle, body: WORDS[lang].free };
  const index = integer(start.index + variables.length);
  const names = pointTex(
    sequences.map((name) => term(name, index)),
    lang,
  );
  const values = equalsPointTex(sequenceValues(system, system.stateAt(index)), lang);
  return { title: WORDS[lang].check, body: WORDS[lang].checked(`${names} ${values}`) };
}

export function linearSteps(system: LinearSystem, components: readonly Component[], lang: Language): Step[] {
  const name = system.sequences.includes('A') ? 'M' : 'A';
  return [
    matrixStep(system, name, lang),
    eigenvalueStep(system.matrix, system, name, lang),
    ...components.slice(0, 1).map((first) => formStep(system, first, lang)),
    ...components.map((component, k) => constantsStep(component, k > 0 && isForced(system), lang)),
    checkStep(system, lang),
  ];
}

export function diagonalisationSteps(found: Diagonalisation | undefined, lang: Language): Step[] {
  const words = WORDS[lang];
  if (!found) return [{ title: words.diagonalisation, body: words.defective }];
  const matrices = sideBySide([
    `P ${equalsMatrixTex(found.basis, lang)}`,
    `\\Lambda ${equalsMatrixTex(found.diagonal, lang)}`,
  ]);
  return [{ title: words.diagonalisation, body: words.diagonal + display(matrices) + words.uncoupled }];
}

export function reductionSteps(reduction: Reduction, lang: Language): Step[] {
  const words = WORDS[lang];
  const [advanced = '', combined = '', result = ''] = [reduction.advanced, reduction.combined, reduction.equation].map(
    (each) => display(toTex(each, lang)),
  );
  return [
    { title: words.advance, body: words.advanced + advanced + words.combined + combined },
    { title: words.eliminate, body: words.isolated(toTex(reduction.isolated, lang)) + result },
  ];
}
