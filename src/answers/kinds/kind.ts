import type { Language } from '../../common/language.js';
import type { Equation, Expr } from '../../math/expression.js';
import type { Judgement } from '../judge/index.js';
import type { Reading } from '../reading/reading.js';
import type { AnswerShape } from '../shape.js';
import type { AnswerValue, ExampleProperty, Printed, Tolerance } from '../types.js';

/** A key, read. */
export interface Expected<Value extends AnswerValue = AnswerValue> {
  /** For a set it holds the size too, which `shapeOf` keeps back. */
  readonly shape: AnswerShape;
  /** Throws a UserError if the key has no reference, which the solution kinds can do without. */
  readonly reference: () => Value;
  readonly tolerance: Tolerance | undefined;
  readonly equation: Equation | undefined;
  readonly conditions: readonly Equation[];
}

export type Change = (formula: Expr) => Expr;

/** All that differs from one kind of answer to another. */
export interface Kind<Value extends AnswerValue = AnswerValue> {
  /** Throws Unreadable. */
  read(reading: Reading): Value;
  judge(value: Value, expected: Expected<Value>, properties?: readonly ExampleProperty[]): Judgement;
  print(value: Value, lang: Language, shape: AnswerShape): Printed;
  /** The value with each of its numbers or formulas changed. */
  map(value: Value, change: Change): Value;
  /** A different answer, where changing each number does not give one. */
  spoil?(value: Value, change: Change, shape: AnswerShape): Value;
  /** What the reference tells about the shape of an answer. */
  measure?(reference: Value): Partial<AnswerShape>;
}
