// Autonomous systems, in discrete or continuous time: their equilibria, and the linearisation at each.
import { UserError } from '../../common/user-error.js';
import { subtract } from '../../math/algebra.js';
import { type Expr, symbolsOf } from '../../math/expression.js';
import { compare } from '../../math/measure.js';
import { isLiteral, symbol, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand } from '../../math/rewrite.js';
import { jacobian } from '../calculus/index.js';
import type { Explained } from '../explanation.js';
import { type Matrix, mapMatrix, type Vector } from '../matrix/index.js';
import { type CommonZeros, commonZeros, isCommonZero } from './equilibria/index.js';
import type { Dynamics } from './pictures.js';
import { analyseStability, type StabilityAnalysis } from './stability.js';
import { inOneStyle, valueAt, valuesOf } from './values.js';
import { equilibriumSteps, systemSteps } from './wording/nonlinear.js';

/** Its `matrix` is the Jacobian at the point. */
export interface Equilibrium extends StabilityAnalysis {
  readonly point: Vector;
}

export interface NonlinearSystem extends Dynamics, Explained {
  /** In terms of the variables. */
  readonly jacobian: Matrix;
  /** What is zero at an equilibrium: each rate, or each change over one step. */
  readonly changes: readonly Expr[];
  readonly equilibria: CommonZeros;
  /** The one equilibrium at which every variable is positive. */
  positive(): Equilibrium;
  at(point: Vector): Equilibrium;
}

export function analyseSystem(dynamics: Dynamics): NonlinearSystem {
  checkVariables(dynamics);
  const { time, variables, rules } = dynamics;
  const changes = rules.map((rule, k) => (time === 'discrete' ? subtract(rule, symbol(variables[k] ?? '')) : rule));
  let equilibria: CommonZeros | undefined;
  const system: NonlinearSystem = {
    ...dynamics,
    changes,
    jacobian: mapMatrix(jacobian(rules.map(expand), variables), expand),
    get equilibria() {
      equilibria ??= commonZeros(changes, variables);
      return equilibria;
    },
    positive: () => system.at(positivePoint(system.equilibria)),
    at: (point) => linearise(system, point),
    steps: (lang) => systemSteps(system, lang),
  };
  return system;
}

function checkVariables({ variables, rules }: Dynamics): void {
  if (rules.length === 0 || rules.length !== new Set(variables).size || rules.length !== variables.length)
    throw new UserError('a system needs one equation for each of its variables');
  const stranger = rules.flatMap(symbolsOf).find((name) => !variables.includes(name));
  if (stranger) throw new UserError(`"${stranger}" is not a variable of the system, and has no value`);
}

function positivePoint({ points, families }: CommonZeros): Vector {
  if (families.some((family) => !family.some((coordinate) => isLiteral(coordinate, 0))))
    throw new UserError('the equilibria are not isolated: they fill a curve');
  const positive = points.filter((point) => point.every((coordinate) => compare(coordinate, ZERO) > 0));
  const [only] = positive;
  if (only && positive.length === 1) return inOneStyle([only]).flat();
  throw new UserError(`one equilibrium with every variable positive is needed, but there are ${positive.length}`);
}

function linearise(system: NonlinearSystem, point: Vector): Equilibrium {
  const values = valuesOf(system.variables, point);
  if (!isCommonZero(system.changes, system.variables, point))
    throw new UserError(`(${point.map((each) => toText(each)).join(', ')}) is not an equilibrium of the system`);
  const matrix = inOneStyle(mapMatrix(system.jacobian, (slope) => valueAt(slope, values)));
  const analysis = analyseStability(matrix, system.time);
  const equilibrium: Equilibrium = { ...analysis, point, steps: (lang) => equilibriumSteps(system, equilibrium, lang) };
  return equilibrium;
}
