// No finite precision proves that a difference is zero. A sum that cannot be told from zero is taken for zero, and the
// run is trusted only if that sum had cancelled far past the finest detail met anywhere in it; otherwise it is repeated.
import { OutOfReachError, withWorkBudget } from './budget.js';

const FIRST_PRECISION = 256;
const GUARD_BITS = 100;
/** Every run is taken to have this much detail, so a zero is always good to 228 bits, or 68 digits. */
export const LEAST_DETAIL = 64;

export interface Effort {
  /** Fractions longer than this become balls. */
  readonly exactBits: number;
  readonly maxPrecision: number;
  /** Detail past this raises the precision no further, and leaves the outcome unsure. */
  readonly maxDetail: number;
}

export const THOROUGH: Effort = { exactBits: 2 ** 17, maxPrecision: 2 ** 17, maxDetail: Number.POSITIVE_INFINITY };
export const QUICK: Effort = { exactBits: 2 ** 12, maxPrecision: 2 ** 11, maxDetail: LEAST_DETAIL };

export interface Run {
  readonly precision: number;
  readonly exactBits: number;
  /** In bits: the longest fraction rounded, the widest gap between two terms, the most extreme argument. */
  detail: number;
  /** The fewest bits that had cancelled in any sum taken for zero. */
  cancelled: number;
}

function newRun(precision: number, exactBits: number): Run {
  return { precision, exactBits, detail: LEAST_DETAIL, cancelled: Number.POSITIVE_INFINITY };
}

/** The run in progress. */
export let run: Run = newRun(FIRST_PRECISION, THOROUGH.exactBits);

export function noteDetail(bits: number): void {
  if (bits > run.detail) run.detail = bits;
}

export function noteZero(cancelledBits: number): void {
  if (cancelledBits < run.cancelled) run.cancelled = cancelledBits;
}

/** Thrown to abandon a run and repeat it with more bits. */
export class PrecisionLoss {
  readonly missingBits: number;

  constructor(missingBits = 0) {
    this.missingBits = missingBits;
  }
}

export interface Outcome<T> {
  readonly result: T;
  readonly detail: number;
  /** False if a sum was taken for zero on less evidence than the detail calls for. */
  readonly isSure: boolean;
}

function bitsForZero(detail: number): number {
  return GUARD_BITS + 2 * detail;
}

/** Runs the task, which must have no side effects, at rising precision until its zeros can be trusted. */
export function attempt<T>(task: () => T, effort: Effort): Outcome<T> {
  const outer = run;
  try {
    for (let precision = FIRST_PRECISION; precision <= effort.maxPrecision; ) {
      run = newRun(precision, effort.exactBits);
      let missing: number;
      try {
        const result = task();
        missing = bitsForZero(Math.min(run.detail, effort.maxDetail)) - run.cancelled;
        if (missing <= 0) return { result, detail: run.detail, isSure: run.cancelled >= bitsForZero(run.detail) };
      } catch (error) {
        if (!(error instanceof PrecisionLoss)) throw error;
        missing = Math.max(error.missingBits, precision);
      }
      precision += 64 * Math.ceil(Math.max(missing + 16, precision / 4) / 64);
    }
    throw new OutOfReachError();
  } finally {
    run = outer;
  }
}

export function decide<T>(task: () => T): T {
  return withWorkBudget(() => attempt(task, THOROUGH).result);
}

/** Computes a constant once for each precision, and tells each later run what the computation had noted. */
export function hoisted<T>(compute: () => T): () => T {
  const known: { value: T; notes: Run }[] = [];
  const computeApart = (): { value: T; notes: Run } => {
    const outer = run;
    run = newRun(outer.precision, outer.exactBits);
    try {
      const entry = { value: compute(), notes: run };
      known.push(entry);
      return entry;
    } catch (error) {
      outer.detail = Math.max(outer.detail, run.detail);
      outer.cancelled = Math.min(outer.cancelled, run.cancelled);
      throw error;
    } finally {
      run = outer;
    }
  };
  const fitsRun = ({ notes }: { notes: Run }): boolean =>
    notes.precision === run.precision && notes.exactBits === run.exactBits;
  return () => {
    const { value, notes } = known.find(fitsRun) ?? computeApart();
    noteDetail(notes.detail);
    noteZero(notes.cancelled);
    return value;
  };
}
