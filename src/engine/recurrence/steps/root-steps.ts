import { multiply, power, subtract } from '../../../math/algebra.js';
import { isApproximate } from '../../../math/expression.js';
import { call } from '../../../math/functions.js';
import { compare } from '../../../math/measure.js';
import { asWritten, I, integer, symbol, TWO, ZERO } from '../../../math/nodes.js';
import { expand } from '../../../math/rewrite.js';
import type { Step } from '../../explanation.js';
import { display } from '../../explanation.js';
import { coefficientOf, degreeOf, polynomialToExpr, type Root } from '../../polynomial/index.js';
import { combinationToExpr, modeRoots, zeroMultiplicity } from '../combination.js';
import type { ModalSolution } from '../constant-coefficients.js';
import { sideBySide, type Writer } from './writer.js';

const LAMBDA = symbol('lambda');

export function characteristicStep(writer: Writer, { characteristic, responses }: ModalSolution): Step {
  const { words, tex, problem } = writer;
  const trial = tex(power(LAMBDA, symbol(problem.form.variable)));
  const equation = `${tex(polynomialToExpr(characteristic, LAMBDA))} = 0`;
  return {
    title: words.titles.characteristic,
    body: words.characteristic(`${writer.term()} = ${trial}`, trial, responses.length > 0, equation),
  };
}

export function rootsStep(writer: Writer, working: ModalSolution): Step {
  const { words, valued } = writer;
  const listed = working.roots.filter((root) => compare(root.im, ZERO) >= 0);
  let count = 0;
  const named = listed.map((root) => {
    const label = root.isReal ? `${++count}` : `${++count},${++count}`;
    return { root, name: working.roots.length === 1 ? '\\lambda' : `\\lambda_{${label}}` };
  });
  const lines = named.map(({ root, name }) => {
    const note = root.multiplicity > 1 ? ` \\ \\text{(${words.multiplicity(root.multiplicity)})}` : '';
    return (root.isReal ? valued(name, root.value) : pairTex(writer, name, root)) + note;
  });
  const polar = named
    .filter(({ root }) => !root.isReal)
    .map(({ root, name }) =>
      words.polar(name.replace(/,\d+/, ''), sideBySide([valued('r', root.modulus), valued('\\theta', root.angle)])),
    );
  return {
    title: words.titles.roots,
    body: introduceRoots(writer, working) + display(sideBySide(lines)) + polar.join(''),
  };
}

function pairTex({ tex }: Writer, name: string, { re, im, value }: Root): string {
  const centre = compare(re, ZERO) === 0 ? '' : `${tex(re)} `;
  return `${name} ${isApproximate(value) ? '\\approx' : '='} ${centre}\\pm ${tex(multiply(im, I))}`;
}

function introduceRoots({ words, tex }: Writer, { characteristic, roots }: ModalSolution): string {
  if (degreeOf(characteristic) !== 2)
    return roots.some((root) => isApproximate(root.value)) ? words.numericRoots : words.roots;
  const at = (k: number) => coefficientOf(characteristic, k);
  const discriminant = expand(subtract(power(at(1), TWO), multiply(integer(4), at(0), at(2))));
  return words.discriminant(`\\Delta = ${tex(discriminant)}`, compare(discriminant, ZERO));
}

export function homogeneousStep(writer: Writer, { roots, responses, homogeneous }: ModalSolution): Step {
  const { words, tex, problem } = writer;
  const isForced = responses.length > 0;
  const [only] = problem.constants.length === 1 ? modeRoots(roots) : [];
  const reason = only ? words.firstOrder(tex(only.value), isForced) : rulesFor(writer, roots);
  const solution = combinationToExpr(homogeneous, problem.form.variable);
  return {
    title: isForced ? words.titles.homogeneous : words.titles.general,
    body: reason + display(`${writer.term(undefined, isForced ? 'h' : undefined)} = ${tex(solution)}`),
  };
}

function rulesFor({ words, tex, problem }: Writer, roots: readonly Root[]): string {
  const n = symbol(problem.form.variable);
  const wave = (name: 'cos' | 'sin'): string =>
    tex(asWritten.multiply(power(symbol('r'), n), call(name, asWritten.multiply(n, symbol('theta')))));
  const nonzero = modeRoots(roots);
  const rules = [
    nonzero.some((root) => root.isReal) && words.realRule(tex(power(LAMBDA, n))),
    nonzero.some((root) => !root.isReal) && words.complexRule(wave('cos'), wave('sin')),
    nonzero.some((root) => root.multiplicity > 1) && words.repeatedRule(tex(n)),
    zeroMultiplicity(roots) > 0 && words.zeroRule,
    words.combination,
  ];
  return rules.filter(Boolean).join(' ');
}
