import { readRelation } from '../answers/index.js';
import type { Language } from '../common/language.js';
import { UserError } from '../common/user-error.js';
import type { Step } from '../engine/explanation.js';
import type { Vector } from '../engine/matrix/index.js';
import { refusalIn, type Solution, type SolutionKind, solve, splitStatements } from '../engine/solve/index.js';
import type { Equation } from '../math/expression.js';
import { toText } from '../math/print.js';

/** A value for each sequence, by its name, in English notation. */
type Values = Readonly<Record<string, string>>;

/** Plain JSON. */
export interface Solved {
  readonly kind: SolutionKind;
  readonly sequences: readonly string[];
  /** The first sequence's, in n: exact, or to 15 digits. */
  readonly closedForm: string | null;
  readonly closedForms: Values;
  readonly equilibria: readonly { readonly point: Values; readonly stability: string }[];
  readonly terms: readonly { readonly index: number; readonly values: Values }[];
  readonly steps: readonly Step[];
}

export type WordedSolution = Omit<Solution, 'steps'> & { readonly steps: readonly Step[] };

export function readProblem(statements: readonly string[], lang: Language): Equation[] {
  return statements.flatMap(splitStatements).map((text) => readRelation(text, lang));
}

/** Both the steps and a refusal are in the language given. */
export function solveTyped(statements: readonly string[], lang: Language): WordedSolution {
  const relations = readProblem(statements, lang);
  try {
    const solution = solve(relations);
    return { ...solution, steps: solution.steps(lang) };
  } catch (error) {
    throw error instanceof UserError ? new UserError(refusalIn(lang, error.reason)) : error;
  }
}

/** Solves equations and conditions that are typed as a student would type them. */
export function solveText(statements: readonly string[], lang: Language = 'en'): Solved {
  const { kind, sequences, closedForms, equilibria, terms, steps } = solveTyped(statements, lang);
  const named = (values: Vector): Values => Object.fromEntries(values.map((value, k) => [sequences[k], toText(value)]));
  return {
    kind,
    sequences,
    closedForm: closedForms[0] ? toText(closedForms[0]) : null,
    closedForms: named(closedForms),
    equilibria: equilibria.map(({ point, stability }) => ({ point: named(point), stability })),
    terms: terms?.rows.map((row, k) => ({ index: terms.firstIndex + k, values: named(row) })) ?? [],
    steps,
  };
}
