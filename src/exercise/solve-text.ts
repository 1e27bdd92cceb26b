import { readRelation } from '../answers/index.js';
import type { Language } from '../common/language.js';
import type { Step } from '../engine/explanation.js';
import type { Vector } from '../engine/matrix/index.js';
import { type SolutionKind, solve, splitStatements } from '../engine/solve/index.js';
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

/** Solves equations and conditions that are typed as a student would type them. */
export function solveText(statements: readonly string[], lang: Language = 'en'): Solved {
  const relations = statements.flatMap(splitStatements).map((text) => readRelation(text, lang));
  const { kind, sequences, closedForms, equilibria, terms, steps } = solve(relations);
  const named = (values: Vector): Values => Object.fromEntries(values.map((value, k) => [sequences[k], toText(value)]));
  return {
    kind,
    sequences,
    closedForm: closedForms[0] ? toText(closedForms[0]) : null,
    closedForms: named(closedForms),
    equilibria: equilibria.map(({ point, stability }) => ({ point: named(point), stability })),
    terms: terms?.rows.map((row, k) => ({ index: terms.firstIndex + k, values: named(row) })) ?? [],
    steps: steps(lang),
  };
}
