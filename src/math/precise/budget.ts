// Work is counted in operations, never timed, so that a refusal is the same on every machine.
import { UserError } from '../../common/user-error.js';

const BUDGET = 500_000;
const BITS_PER_UNIT = 512;

export class WorkLimitError extends UserError {
  override readonly name: string = 'WorkLimitError';

  constructor(reason = 'the formula needs too much work to evaluate') {
    super(reason);
  }
}

/** One value is out of reach. Unlike a spent budget, this leaves the formula usable at other points. */
export class OutOfReachError extends WorkLimitError {
  constructor() {
    super('a value is too large, too small or too finely balanced to evaluate');
  }
}

let remaining: number | undefined;

/** Everything that the task evaluates shares one budget. A nested call joins the budget already open. */
export function withWorkBudget<T>(task: () => T): T {
  if (remaining !== undefined) return task();
  remaining = BUDGET;
  try {
    return task();
  } finally {
    remaining = undefined;
  }
}

export function isBudgetSpent(): boolean {
  return remaining !== undefined && remaining < 0;
}

/** Pays in advance for `count` multiplications of numbers of this length. */
export function spend(bits: number, count = 1): void {
  if (remaining === undefined) return;
  const length = Math.floor(bits / BITS_PER_UNIT);
  remaining -= count * (length === 0 ? 1 : 1 + length * Math.floor(Math.sqrt(length)));
  if (remaining < 0) throw new WorkLimitError();
}
