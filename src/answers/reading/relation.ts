import { type Equation, type Expr, someNode } from '../../math/expression.js';
import { equation } from '../../math/nodes.js';
import { areIdentical } from './agreement.js';
import { readFormula } from './formula.js';
import { refuseDoubt, withoutNoun, withoutOpeningConditions, withoutRider } from './labels.js';
import type { Reading, Vocabulary } from './reading.js';
import { is, splitAt, type Tokens, textOf, topLevel, trimmed, withoutBreaks } from './tokens.js';
import { Unreadable } from './unreadable.js';
import { refuseAlternatives } from './value.js';

/** Two sides and an equals sign, perhaps after a heading or a label: `p(λ) = λ² - 1 = 0`. */
export function readEquation(written: Tokens, vocabulary: Vocabulary, reading: Reading): Equation {
  refuseDoubt(written);
  refuseAlternatives(trimmed(written), vocabulary);
  const heading = written.findIndex(({ type }) => type !== 'word');
  const tokens = withoutBreaks(trimmed(is(written[heading], ':') ? written.slice(heading + 1) : written));
  const signs = topLevel(tokens, (token) => is(token, '=', '≈'));
  const sides = splitAt(tokens, signs);
  const hasLabel = sides.length === 3 && !vocabulary.sequences && /^\p{L}+\([^=]+\)$/u.test(textOf(sides[0] ?? []));
  const members = hasLabel ? sides.slice(1) : sides;
  const fault = new Unreadable('not-an-equation', tokens[signs.at(-1) ?? 0]?.at);
  if (members.some(({ length }) => length === 0)) throw fault;
  // In P(n+1) = P(n) + P(n)/4 = 1.25 P(n), one of the signs only simplifies.
  const formulas = members.map((member) => readFormula(member, vocabulary, reading));
  const differs = (side: Expr, k: number): boolean =>
    k === formulas.length - 1 || !areIdentical(side, formulas[k + 1] ?? side);
  const [left, right, extra] = formulas.length > 2 ? formulas.filter(differs) : formulas;
  if (!left || !right || extra) throw fault;
  return equation(left, right);
}

/** An equation between terms of sequences. */
export function readTermEquation(tokens: Tokens, reading: Reading): Equation {
  const { variables } = reading.vocabulary(true);
  // As an index, i is a letter like any other.
  const indices = /\p{L}(?:_i|_?[([{]i(?:[+-]\d+)?[)\]}])/u.test(textOf(tokens)) ? ['i'] : [];
  const vocabulary = {
    variables: [...variables, ...indices],
    isOpen: true,
    sequences: reading.source.shape.sequences ?? [],
  };
  return readEquation(tokens, vocabulary, reading);
}

export function readRecurrence(reading: Reading): Equation {
  const { tokens, shape, isKey } = reading.source;
  const bare = trimmed(withoutRider(withoutOpeningConditions(tokens), ['n', 't', 'k'], true));
  const vocabulary = { ...reading.vocabulary(true), sequences: shape.sequences };
  refuseDoubt(bare);
  const recurrence = readTermEquation(isKey ? bare : withoutNoun(bare, vocabulary), reading);
  if ([recurrence.left, recurrence.right].some((side) => someNode(side, ({ type }) => type === 'term')))
    return recurrence;
  throw new Unreadable('not-a-recurrence', tokens[0]?.at);
}
