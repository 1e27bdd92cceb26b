import { dependsOn, type Equation } from '../../math/expression.js';
import { asWritten, ONE, term, termsOf } from '../../math/nodes.js';
import { expand, rewrite } from '../../math/rewrite.js';
import { range } from './arithmetic.js';
import { hasTerms, readRecurrence, shifted, splitLinear } from './relation.js';

export interface RecurrenceClass {
  /** The highest index minus the lowest. */
  readonly order: number;
  readonly isLinear: boolean;
  /** Every term holds the sequence. */
  readonly isHomogeneous: boolean;
  /** The index appears in subscripts alone. */
  readonly isAutonomous: boolean;
}

export function classifyRecurrence(equation: Equation): RecurrenceClass {
  const { name, variable, difference, low, high } = readRecurrence(equation);
  const splits = range(low, high - low + 1).map((k) => splitLinear(difference, term(name, shifted(variable, k))));
  const withoutTerms = rewrite(difference, (node) => (node.type === 'term' ? ONE : undefined), asWritten);
  return {
    order: high - low,
    isLinear: splits.every((split) => split && !hasTerms(split[0])),
    get isHomogeneous() {
      return termsOf(expand(difference)).every(hasTerms);
    },
    isAutonomous: !dependsOn(withoutTerms, variable),
  };
}
