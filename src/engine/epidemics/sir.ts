// The peak and the final size of a closed SIR epidemic, from the quantity that it conserves.
import { UserError } from '../../common/user-error.js';
import { add, divide, multiply, negate, subtract } from '../../math/algebra.js';
import { toDouble } from '../../math/double.js';
import { type Expr, isConstant } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { fromDouble, symbol, ZERO } from '../../math/nodes.js';
import { expand } from '../../math/rewrite.js';
import { bracketedRoot } from '../calculus/roots.js';
import type { Explained } from '../explanation.js';
import { byName, positionOf } from './compartments.js';
import { type Infection, isNewInfection } from './invasion.js';
import type { Outbreak } from './outbreak.js';
import { sirSteps } from './wording/sir-steps.js';

export interface SirCourse extends Explained {
  readonly susceptible: string;
  readonly infectious: string;
  readonly startingSusceptible: Expr;
  readonly startingInfectious: Expr;
  /** The size of the susceptible compartment below which the cases fall. */
  readonly threshold: Expr;
  /** Whether the cases rise at first. If not, their peak is the start. */
  readonly rises: boolean;
  readonly peak: Expr;
  readonly finalSusceptible: Expr;
}

const AGREEMENT = 1e-7;

export function sirCourseOf(outbreak: Outbreak): SirCourse {
  const { susceptible, infectious, threshold } = recogniseSir(outbreak.model);
  const { [susceptible]: S0 = ZERO, [infectious]: I0 = ZERO } = byName(outbreak.model, outbreak.start);
  if (compare(S0, ZERO) <= 0 || compare(I0, ZERO) <= 0)
    throw new UserError('an SIR epidemic starts with both susceptible and infectious people');
  const rises = compare(S0, threshold) > 0;
  const total = add(S0, I0);
  const peak = rises
    ? subtract(subtract(total, threshold), multiply(threshold, call('ln', divide(S0, threshold))))
    : I0;
  const left = finalSize(toDouble(S0), toDouble(I0), toDouble(threshold));

  const integrated = toDouble(outbreak.finalState[positionOf(outbreak.model, susceptible)] ?? ZERO);
  if (!(Math.abs(integrated - left) <= AGREEMENT * toDouble(total)))
    throw new UserError('the final size of the epidemic could not be confirmed by numerical integration');
  const found = {
    ...{ susceptible, infectious, threshold, rises, peak },
    ...{ startingSusceptible: S0, startingInfectious: I0, finalSusceptible: fromDouble(left) },
  };
  return { ...found, steps: (lang) => sirSteps(found, lang) };
}

/** Solved for x = ln(S0/S), which keeps both a tiny loss and a tiny remainder accurate. */
function finalSize(S0: number, I0: number, threshold: number): number {
  const cases = (x: number): number => I0 - S0 * Math.expm1(-x) - threshold * x;
  return S0 * Math.exp(-bracketedRoot(cases, 0, (2 * (S0 + I0)) / threshold));
}

function recogniseSir(model: Infection): Pick<SirCourse, 'susceptible' | 'infectious' | 'threshold'> {
  const { from: susceptible, to: infectious } = model.transfers.find((each) => isNewInfection(model, each)) ?? {};
  if (susceptible && infectious) {
    const { [susceptible]: dS = ZERO, [infectious]: dI = ZERO } = byName(model, model.rates);
    const contact = divide(negate(dS), multiply(symbol(susceptible), symbol(infectious)));
    const recovery = divide(negate(expand(add(dS, dI))), symbol(infectious));
    if ([contact, recovery].every((rate) => isConstant(rate) && compare(rate, ZERO) > 0))
      return { susceptible, infectious, threshold: divide(recovery, contact) };
  }
  throw new UserError("this is not a closed SIR model, S' = -b S I and I' = b S I - c I with b and c positive");
}
