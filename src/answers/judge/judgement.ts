import type { Localized } from '../../common/language.js';
import { WorkLimitError } from '../../math/precise/budget.js';
import { WORDING } from './wording.js';

export interface Judgement {
  /** From 0 to 1. */
  readonly score: number;
  readonly code?: string;
  readonly message?: Localized;
}

export const RIGHT: Judgement = { score: 1 };
export const WRONG: Judgement = { score: 0 };

type Details = { [Code in keyof typeof WORDING]: Parameters<(typeof WORDING)[Code]> };
const WRITERS: { [Code in keyof Details]: (...details: Details[Code]) => Localized } = WORDING;

export function wrongBecause<Code extends keyof Details>(code: Code, ...details: Details[Code]): Judgement {
  return { score: 0, code, message: WRITERS[code](...details) };
}

/** An answer already proved wrong stays wrong, even if finding out why costs too much. */
export function diagnosed(diagnose: () => Judgement | undefined): Judgement {
  try {
    return diagnose() ?? WRONG;
  } catch (error) {
    if (error instanceof WorkLimitError) return WRONG;
    throw error;
  }
}
