// The steps that a teacher would write.

import type { Language } from '../../../common/language.js';
import { type Expr, isApproximate, symbolsOf } from '../../../math/expression.js';
import { asWritten, equation, symbol, termsOf, ZERO } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { range } from '../arithmetic.js';
import { combinationAt, modeRoots } from '../combination.js';
import type { ModalSolution } from '../constant-coefficients.js';
import { orderOfForm, standardEquation } from '../linear-form.js';
import { product, realAmplitudes } from '../mode.js';
import type { SolvedProblem } from '../problem.js';
import { isZero, replaceTerms, splitLinear, wholeNumber } from '../relation.js';
import { checkStep } from './check-step.js';
import { particularStep } from './particular-step.js';
import { productSteps } from './product-steps.js';
import { characteristicStep, homogeneousStep, rootsStep } from './root-steps.js';
import { createWriter, sideBySide, system, type Writer } from './writer.js';

const MAX_EQUATIONS_SHOWN = 4;

export function explainSolution(problem: SolvedProblem, termAt: (index: number) => Expr, lang: Language): Step[] {
  const writer = createWriter(problem, lang);
  const { working } = problem;
  const steps = working.method === 'product' ? productSteps(writer, working) : modalSteps(writer, working);
  return [...steps, checkStep(writer, termAt)].map(({ title, body }) => ({
    title,
    body: body.replace(/\s*\n\n\s*/g, '\n\n').trim(),
  }));
}

function modalSteps(writer: Writer, working: ModalSolution): Step[] {
  const { words, tex, problem } = writer;
  const order = orderOfForm(problem.form);
  const isForced = working.responses.length > 0;
  const standard = tex(standardEquation(problem.form));
  const isRearranged = standard !== tex(problem.equation) && order > 1;
  const stated = (formula: Expr): string =>
    `${writer.term()} ${isApproximate(formula) ? '\\approx' : '='} ${tex(formula)}`;
  const steps = [
    isRearranged && { title: words.titles.standard, body: words.standard(standard) },
    order > 1 && characteristicStep(writer, working),
    order > 1 && rootsStep(writer, working),
    order > 0 && homogeneousStep(writer, working),
    isForced && particularStep(writer, working),
    isForced && order > 0 && { title: words.titles.general, body: words.general(stated(problem.general)) },
    problem.initial && order > 0 && constantsStep(writer, working),
    (problem.initial || order === 0) && { title: words.titles.solution, body: display(stated(problem.closedForm)) },
  ];
  return steps.filter((step) => typeof step === 'object');
}

function constantsStep(writer: Writer, working: ModalSolution): Step {
  const { words, tex, problem } = writer;
  const { conditions, constants, closedForm, form } = problem;
  const filled = (side: Expr): Expr =>
    byConstant(
      replaceTerms(side, (index) => combinationAt(working.general, wholeNumber(index) ?? 0)),
      constants,
    );
  const values = fittedConstants(working).map(
    (value, k) => `${tex(symbol(constants[k] ?? ''))} ${isApproximate(value) ? '\\approx' : '='} ${tex(value)}`,
  );
  const derivation = (): string => {
    const equations = conditions.map(({ equation: { left, right } }) => tex(equation(filled(left), filled(right))));
    const outcome = equations.join() === values.join() ? '' : words.gives + display(sideBySide(values));
    return words.conditions(conditions.length, system(equations)) + outcome;
  };
  const body =
    constants.length > MAX_EQUATIONS_SHOWN ? words.manyConditions + display(sideBySide(values)) : derivation();
  const given = conditions.flatMap(({ difference }) => symbolsOf(difference));
  const free = symbolsOf(closedForm).filter((name) => name !== form.variable && !given.includes(name));
  const note = free.length > 0 ? words.free(free.map((name) => tex(symbol(name))).join('$, $')) : '';
  return { title: words.titles.constants(constants.length), body: body + note };
}

/** With each constant written once. */
function byConstant(expr: Expr, constants: readonly string[]): Expr {
  let rest = expr;
  const terms = constants.map(symbol).map((constant) => {
    const [coefficient, others] = splitLinear(rest, constant) ?? [ZERO, rest];
    rest = others;
    return product(coefficient, constant);
  });
  return asWritten.add(...[...terms, rest].filter((each) => !isZero(each)).flatMap(termsOf));
}

function fittedConstants({ roots, fitted }: ModalSolution): Expr[] {
  const values = modeRoots(roots).flatMap((root, position) => {
    const mode = fitted.modes[position];
    const polynomials = mode ? realAmplitudes(mode).slice(0, root.isReal ? 1 : 2) : [];
    return polynomials.flatMap((each) => range(0, root.multiplicity).map((k) => each[k] ?? ZERO));
  });
  return [...values, ...fitted.impulses];
}
