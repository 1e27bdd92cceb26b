import { UserError } from '../../common/user-error.js';
import { toDouble } from '../../math/double.js';
import { type Equation, type Expr, isConstant, symbolsOf } from '../../math/expression.js';
import { isWhole } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { describeType, hasFields, isEquation, isFormula, isList, NameError, type Value } from '../language/value.js';

/** Evaluates a formula that an author put in quotes. */
export type Unquote = (source: string) => Value;

/** Checks one argument of a library function and converts it for the engine. */
export interface Argument<T> {
  readonly arity?: 'optional' | 'rest';
  read(value: Value, unquote?: Unquote): T;
}

function refuse(expected: string, value: Value): never {
  throw new UserError(`expected ${expected}, but got ${describeType(value)}`);
}

function unquoted(value: Value, unquote?: Unquote): Value {
  return typeof value === 'string' && unquote ? unquote(value) : value;
}

function readFormula(given: Value, unquote?: Unquote): Expr {
  const value = unquoted(given, unquote);
  return isFormula(value) ? value : refuse('a number or a formula', value);
}

function readNumber(value: Value, unquote?: Unquote): Expr {
  const formula = readFormula(value, unquote);
  if (isConstant(formula)) return formula;
  const unknowns = symbolsOf(formula).map((name) => `"${name}"`);
  throw new NameError(`expected a number, but ${unknowns.join(' and ') || toText(formula)} has no value here`);
}

function readDouble(value: Value, unquote?: Unquote): number {
  const number = readNumber(value, unquote);
  const double = toDouble(number);
  if (Number.isNaN(double)) throw new UserError(`expected a real number, but got ${toText(number)}`);
  return double;
}

function readWhole(value: Value, unquote?: Unquote): number {
  const number = readNumber(value, unquote);
  if (isWhole(number) && number.value.n <= Number.MAX_SAFE_INTEGER) return number.value.valueOf();
  throw new UserError(`expected a whole number, but got ${toText(number)}`);
}

function readEquation(given: Value, unquote?: Unquote): Equation {
  const value = unquoted(given, unquote);
  return isEquation(value) ? value : refuse('an equation', value);
}

function readTruth(value: Value): boolean {
  if (isEquation(value)) throw new NameError('"=" makes an equation. To test whether two values are equal, write "=="');
  return typeof value === 'boolean' ? value : refuse('a condition', value);
}

function readName(value: Value): string {
  if (typeof value === 'string') return value;
  return isFormula(value) && value.type === 'symbol' ? value.name : refuse('the name of a variable', value);
}

function list<T>(item: Argument<T>): Argument<T[]> {
  return {
    read: (value, unquote) => (isList(value) ? value.map((each) => item.read(each, unquote)) : refuse('a list', value)),
  };
}

export const arg = {
  anything: { read: (value: Value): Value => value },
  formula: { read: readFormula },
  /** A constant, kept exact. */
  number: { read: readNumber },
  double: { read: readDouble },
  whole: { read: readWhole },
  equation: { read: readEquation },
  /** A free symbol, or any name in quotes. */
  name: { read: readName },
  text: { read: (value: Value): string => (typeof value === 'string' ? value : refuse('text in quotes', value)) },
  truth: { read: readTruth },
  list,
  optional: <T>(inner: Argument<T>): Argument<T | undefined> => ({ arity: 'optional', read: inner.read }),
  /** All the remaining arguments. A list among them counts as its items. */
  rest: <T>(item: Argument<T>): Argument<T[]> => ({ arity: 'rest', read: list(item).read }),
  /** What another library function returned, recognised by one of its fields. */
  result: <T>(description: string, field: keyof T & string): Argument<T> => ({
    read: (value) => (hasFields(value) && Object.hasOwn(value, field) ? (value as T) : refuse(description, value)),
  }),
} as const;
