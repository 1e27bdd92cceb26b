// Runs one check over sample points, quickly where it can and thoroughly where it must.
import { OutOfReachError } from '../../math/precise/budget.js';
import type { Point } from '../../math/precise/compile.js';
import { attempt, type Effort, type Outcome, QUICK, THOROUGH } from '../../math/precise/precision.js';

/** `silent`: the point says nothing, as where the key is undefined. */
export type Finding = 'agrees' | 'silent' | 'differs' | 'undefined';

export interface Survey {
  readonly agreements: number;
  /** The first point at which the check failed. */
  readonly failure?: { readonly point: Point; readonly finding: Finding };
}

/** Past this, a second look is paid for only if nothing else has been established. */
const AFFORDABLE_DETAIL = 3000;
/** A check with margins gains nothing from long fractions, whose length would pass for detail and hide its failures. */
export const WITH_MARGINS: Effort = { ...QUICK, exactBits: 2 ** 8 };

export function passed({ agreements, failure }: Survey): boolean {
  return agreements > 0 && !failure;
}

/** What the task gives, or undefined if a value is out of reach. */
export function withinReach<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof OutOfReachError) return undefined;
    throw error;
  }
}

/** Stops at the first proven failure. Points out of reach are passed over, unless no other point says anything. */
export function survey(points: readonly Point[], check: (point: Point) => Finding, effort = QUICK): Survey {
  let [agreements, sureAgreements, unreached] = [0, 0, 0];
  let doubt: { point: Point; detail: number } | undefined;
  for (const point of points) {
    const outcome = withinReach(() => examine(() => check(point), effort));
    if (!outcome) unreached++;
    if (!outcome || outcome.result === 'silent') continue;
    if (outcome.result !== 'agrees') return { agreements, failure: { point, finding: outcome.result } };
    agreements++;
    if (outcome.isSure) sureAgreements++;
    else if (!doubt || outcome.detail < doubt.detail) doubt = { point, detail: outcome.detail };
  }
  if (agreements === 0 && unreached > 0) throw new OutOfReachError();
  if (!doubt || (doubt.detail > AFFORDABLE_DETAIL && sureAgreements > 0)) return { agreements };
  // A term too small for the quick runs shows at the cheapest of the points where they were unsure.
  const { point } = doubt;
  const finding = attempt(() => check(point), doubt.detail > AFFORDABLE_DETAIL ? THOROUGH : secondLook(effort)).result;
  return isFailure(finding) ? { agreements, failure: { point, finding } } : { agreements };
}

function isFailure(finding: Finding): boolean {
  return finding === 'differs' || finding === 'undefined';
}

/** Long fractions stay balls, as in the first run: 1.302775637732^366 as a fraction would eat the whole budget. */
function secondLook({ exactBits }: Effort): Effort {
  return { ...THOROUGH, exactBits };
}

function examine(check: () => Finding, effort: Effort): Outcome<Finding> {
  const quick = attempt(check, effort);
  if (quick.isSure || !isFailure(quick.result)) return quick;
  if (quick.detail > AFFORDABLE_DETAIL) throw new OutOfReachError();
  return attempt(check, secondLook(effort));
}
