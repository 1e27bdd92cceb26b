import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { inverse, multiplyMatrices } from '../../engine/matrix/index.js';
import { polynomialFromExpr } from '../../engine/polynomial/index.js';
import {
  analyseStability,
  analyseSystem,
  type Dynamics,
  firstOrderForm,
  firstPeak,
  isCondition,
  kojimaBound,
  leslieMatrix,
  lifeCycleDiagram,
  phaseDiagram,
  solveLinearSystem,
  startOf,
  stateAt,
  stepsWhilePositive,
  timeSeries,
  traceDeterminantTest,
} from '../../engine/systems/index.js';
import { type Equation, symbolsOf } from '../../math/expression.js';
import { toText } from '../../math/print.js';
import { arg } from './arguments.js';
import { define, type LibraryFunction } from './define.js';

const vector = arg.list(arg.number);
const matrix = arg.list(vector);
const equations = arg.rest(arg.equation);
const anySystem = arg.result<Dynamics>('a system', 'rules');

function inDiscreteTime(system: Dynamics): Dynamics {
  if (system.time !== 'discrete') throw new UserError('a system of difference equations is needed');
  return system;
}

function differentiatedVariable({ left }: Equation): string {
  const name = left.type === 'symbol' ? /^([^']+)'$/.exec(left.name)?.[1] : undefined;
  if (!name) throw new UserError(`the left of each equation must be a derivative such as x', not ${toText(left)}`);
  return name;
}

const PLANAR = 'x(n+1) = x(n) + y(n), y(n+1) = 2 x(n)';
const PREDATION = 'discreteSystem(x(n+1) = 2 x(n) - x(n) y(n), y(n+1) = x(n) y(n)/3)';

export const SYSTEM_FUNCTIONS: readonly LibraryFunction[] = [
  define({
    name: 'spectrum',
    parameters: { matrix },
    summary:
      'The distinct `eigenvalues` of a matrix, largest modulus first, its `spectralRadius`, `trace` and `determinant`, and whether the origin `isStable` when the matrix is applied again and again. It has steps.',
    example: ['spectrum([[1, 1], [2, 0]]).eigenvalues', '[2, -1]'],
    run: (inputs) => analyseStability(inputs.matrix, 'discrete'),
  }),
  define({
    name: 'matrixProduct',
    parameters: { left: arg.list(arg.list(arg.formula)), right: arg.list(arg.list(arg.formula)) },
    summary: 'The product of two matrices.',
    example: ['matrixProduct([[1, 2], [3, 4]], [[1], [1]])', '[[3], [7]]'],
    run: ({ left, right }) => multiplyMatrices(left, right),
  }),
  define({
    name: 'matrixInverse',
    parameters: { matrix },
    summary: 'The inverse of a matrix.',
    example: ['matrixInverse([[2, 1], [1, 1]])', '[[1, -1], [-1, 2]]'],
    run: (inputs) => inverse(inputs.matrix),
  }),
  define({
    name: 'traceDeterminantTest',
    parameters: { matrix },
    summary:
      'The test |trace| < 1 + determinant < 2 on a 2 by 2 matrix: `trace`, `determinant` and `isStable`. It has steps.',
    example: ['traceDeterminantTest([[0.5, 0.5], [-0.5, 0.5]]).determinant', '0.5'],
    run: (inputs) => traceDeterminantTest(inputs.matrix),
  }),
  define({
    name: 'leslieMatrix',
    parameters: { fecundities: vector, survivals: vector },
    summary:
      'The Leslie matrix of a population in age classes. With as many survivals as classes, the last is the share of the oldest class that stays in it.',
    example: ['leslieMatrix([0, 3], [0.5, 0.2])', '[[0, 3], [0.5, 0.2]]'],
    run: ({ fecundities, survivals }) => leslieMatrix(fecundities, survivals),
  }),
  define({
    name: 'lifeCycle',
    parameters: { matrix: arg.list(arg.list(arg.formula)), classes: arg.list(arg.name) },
    summary: 'The life-cycle diagram of a projection matrix, to plot. `classes` names its nodes.',
    example: ['count(lifeCycle([[0, 3], [0.5, 0]], [J, A]).classes)', '2'],
    run: (inputs) => ({ ...inputs, plot: (lang: Language) => lifeCycleDiagram(inputs.matrix, inputs.classes, lang) }),
  }),
  define({
    name: 'kojimaBound',
    parameters: { polynomial: arg.formula },
    summary: "Kojima's upper bound on the moduli of the roots of a polynomial in one variable.",
    example: ['kojimaBound(x^3 - x^2 - 8)', '3'],
    run: ({ polynomial }) => kojimaBound(polynomialFromExpr(polynomial, symbolsOf(polynomial)[0] ?? 'x') ?? []),
  }),
  define({
    name: 'linearSystem',
    parameters: { equations },
    summary:
      'Solves linear difference equations with their conditions. It has the fields of `spectrum`, and `matrix`, `closedForms` (a list, in the order of the equations), `stateAt(n)` and steps. `diagonalisation` (`basis`, `diagonal`) and, for two equations, `reduction` (one second-order `equation`) have steps of their own.',
    example: [`at(linearSystem(${PLANAR}, x(0) = 1, y(0) = 1).closedForms, 3)`, '[8, 8]'],
    run(inputs) {
      const form = firstOrderForm(inputs.equations.filter((each) => !isCondition(each)));
      return solveLinearSystem(form, startOf(form, inputs.equations.filter(isCondition), true));
    },
  }),
  define({
    name: 'discreteSystem',
    parameters: { equations },
    summary:
      'Nonlinear difference equations: their symbolic `jacobian`, `equilibria.points`, and steps. `positive()` and `at(point)` give one equilibrium, with its `point`, its Jacobian `matrix`, the fields of `spectrum`, `stability` (stable, unstable or borderline), `isSaddle`, `oscillates`, `period()` and steps.',
    example: [`${PREDATION}.positive().point`, '[3, 1]'],
    run: (inputs) => analyseSystem({ ...firstOrderForm(inputs.equations), time: 'discrete' }),
  }),
  define({
    name: 'continuousSystem',
    parameters: { equations },
    summary: "The same as `discreteSystem`, for differential equations written as `x' = ...`.",
    example: ["continuousSystem(x' = x (2 - y), y' = y * (x - 3)).positive().matrix", '[[0, -3], [2, 0]]'],
    run: (inputs) =>
      analyseSystem({
        time: 'continuous',
        variables: inputs.equations.map(differentiatedVariable),
        rules: inputs.equations.map(({ right }) => right),
      }),
  }),
  define({
    name: 'stateAfter',
    parameters: { system: anySystem, start: vector, steps: arg.number },
    summary: 'The state of a discrete system so many steps after a start. It is exact while the numbers stay short.',
    example: [`stateAfter(${PREDATION}, [6, 1], 2)`, '[0, 4]'],
    run: ({ system, start, steps }) => stateAt(inDiscreteTime(system), { index: 0, state: start }, steps),
  }),
  define({
    name: 'firstPeak',
    parameters: { system: anySystem, variable: arg.name, start: vector },
    summary:
      'The first step of a discrete system from which a variable does not rise: its `index`, the `state` there, and the states `before` and `after`.',
    example: [`firstPeak(${PREDATION}, y, [6, 1]).index`, '2'],
    run: ({ system, variable, start }) => firstPeak(inDiscreteTime(system), variable, start),
  }),
  define({
    name: 'stepsWhilePositive',
    parameters: { system: anySystem, start: vector, limit: arg.whole },
    summary: 'How many steps a discrete system takes, up to a limit, before a variable turns negative.',
    example: [`stepsWhilePositive(${PREDATION}, [6, 3], 10)`, '0'],
    run: ({ system, start, limit }) => stepsWhilePositive(inDiscreteTime(system), start, limit),
  }),
  define({
    name: 'timeSeries',
    parameters: { system: anySystem, start: vector, span: arg.number },
    summary: 'Every variable of a system against time, to plot. `span` is a number of steps or a length of time.',
    example: [`timeSeries(${PREDATION}, [3, 1], 10).span`, '10'],
    run: ({ system, start, span }) => ({ span, ...timeSeries(system, start, span) }),
  }),
  define({
    name: 'phaseDiagram',
    parameters: { system: anySystem, starts: matrix, span: arg.number, equilibria: arg.optional(matrix) },
    summary: 'The paths of the first two variables from a list of starts, to plot, with a list of equilibria marked.',
    example: [`phaseDiagram(${PREDATION}, [[3.1, 1]], 10, [[3, 1]]).span`, '10'],
    run: ({ system, starts, span, equilibria = [] }) => ({ span, ...phaseDiagram(system, starts, span, equilibria) }),
  }),
];
