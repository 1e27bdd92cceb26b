// The equilibria of an autonomous equation y' = f(y), and their stability from the sign of f on each side.
import { UserError } from '../../common/user-error.js';
import { compile, toDouble } from '../../math/double.js';
import { dependsOn, type Equation, type Expr } from '../../math/expression.js';
import { isLiteral } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { expand } from '../../math/rewrite.js';
import type { Explained } from '../explanation.js';
import { readRateLaw, TIME } from './problem.js';
import { zerosOf } from './symbolic/zeros.js';
import { phaseLineSteps } from './wording/phase-line-steps.js';

export interface RestPoint {
  readonly value: Expr;
  /** The sign of the rate just below and just above: NaN on a side where it is undefined. */
  readonly signs: readonly [below: number, above: number];
  readonly stability: 'stable' | 'unstable' | 'semistable';
}

export interface PhaseLine extends Explained {
  /** In increasing order, as are the other lists. */
  readonly equilibria: readonly Expr[];
  readonly points: readonly RestPoint[];
  readonly stable: readonly Expr[];
  /** The semistable ones are among them. */
  readonly unstable: readonly Expr[];
}

export function phaseLine(equation: Equation): PhaseLine {
  const law = readRateLaw(equation);
  if (dependsOn(law.rate, TIME)) throw new UserError(`"${toText(equation)}" has no phase line: its rate depends on t`);
  if (isLiteral(expand(law.rate), 0)) throw new UserError(`every value is an equilibrium of "${toText(equation)}"`);
  const equilibria = zerosOf(law.rate, law.unknown);
  const places = equilibria.map(toDouble);
  const rate = compile(law.rate, [law.unknown]);
  const points = equilibria.map((value, k): RestPoint => {
    const here = toDouble(value);
    const signTowards = (side: number): number => {
      const neighbour = places[k + side] ?? here + side * (Math.abs(here) || 1);
      // Close by, lest a pole lie between the two.
      return Math.sign(rate([here + (neighbour - here) / 256]));
    };
    const signs = [signTowards(-1), signTowards(1)] as const;
    return { value, signs, stability: stabilityFrom(signs) };
  });
  const where = (isStable: boolean): Expr[] =>
    points.filter(({ stability }) => (stability === 'stable') === isStable).map(({ value }) => value);
  return {
    equilibria,
    points,
    stable: where(true),
    unstable: where(false),
    steps: (lang) => phaseLineSteps(law, points, lang),
  };
}

function stabilityFrom([below, above]: RestPoint['signs']): RestPoint['stability'] {
  if (below === above) return 'semistable';
  return below < 0 || above > 0 ? 'unstable' : 'stable';
}
