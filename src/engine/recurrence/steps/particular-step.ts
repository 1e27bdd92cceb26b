import { power } from '../../../math/algebra.js';
import { type Expr, isConstant } from '../../../math/expression.js';
import { equation, integer, symbol, ZERO } from '../../../math/nodes.js';
import type { Step } from '../../explanation.js';
import type { Polynomial } from '../../polynomial/index.js';
import { range } from '../arithmetic.js';
import type { ModalSolution, Response } from '../constant-coefficients.js';
import { type Mode, modeOf, modesToExpr, oscillates, realAmplitudes } from '../mode.js';
import { applyOperator } from '../operator.js';
import { system, type Writer } from './writer.js';

export function particularStep(writer: Writer, { responses, characteristic }: ModalSolution): Step {
  const { words, tex, problem } = writer;
  const modes = responses.map(({ mode }) => mode);
  const particular = `${writer.term(undefined, 'p')} = ${tex(modesToExpr(modes, problem.form.variable))}`;
  const trials = responses.map((response) => explainTrial(writer, characteristic, response));
  return { title: words.titles.particular, body: `${trials.join('\n\n')} ${words.particular(particular)}` };
}

/** The coefficients of n^from, n^(from+1)... in the cosine's polynomial, then in the sine's. */
function coefficientsOf(mode: Mode, from: number, count: number): Expr[] {
  const polynomials = realAmplitudes(mode).slice(0, oscillates(mode.base) ? 2 : 1);
  return polynomials.flatMap((each) => range(from, count).map((k) => each[k] ?? ZERO));
}

function unknownsOf(count: number, sequence: string): Expr[] {
  const letters = ['A', 'B', 'D', 'F', 'G'].filter((letter) => letter !== sequence);
  return range(0, count).map((k) => symbol(count < letters.length ? (letters[k] ?? '') : `${letters[0]}${k + 1}`));
}

function explainTrial(writer: Writer, operator: Polynomial, { forcing, mode, resonance }: Response): string {
  const { words, tex, problem } = writer;
  const { name, variable } = problem.form;
  const count = forcing.amplitude.length;
  const values = coefficientsOf(mode, resonance, count);
  const unknowns = unknownsOf(values.length, name);
  const padding = range(0, resonance).map(() => ZERO);
  const trial = modeOf(mode.base, [...padding, ...unknowns.slice(0, count)], [...padding, ...unknowns.slice(count)]);
  const written = (each: Mode): string => tex(modesToExpr([each], variable));
  const guess = `${writer.term()} = ${written(trial)}`;
  const factor = tex(power(symbol(variable), integer(resonance)));
  const opening =
    resonance > 0
      ? words.resonantTrial(written(forcing), tex(mode.base.value), resonance, factor, guess)
      : words.trial(written(forcing), guess);
  const isEquilibrium = resonance === 0 && isConstant(problem.form.forcing);
  const targets = coefficientsOf(forcing, 0, count);
  const images = coefficientsOf(applyOperator(operator, trial), 0, count);
  const equations = images.map((image, k) => tex(equation(image, targets[k] ?? ZERO)));
  const solved = unknowns.map((unknown, k) => tex(equation(unknown, values[k] ?? ZERO)));
  const matching =
    words.matching(system(equations)) + (equations.join() === solved.join() ? '' : words.hence(solved.join('$, $')));
  return `${isEquilibrium ? words.equilibriumTrial(guess) : opening} ${matching}`;
}
