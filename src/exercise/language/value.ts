import Fraction from 'fraction.js';
import { UserError } from '../../common/user-error.js';
import type { Equation, Expr, Interval } from '../../math/expression.js';
import { fromDouble, integer, rational } from '../../math/nodes.js';

/** What an engine function returns: an object whose own properties an exercise may read. */
export type Result = { readonly [field: string]: unknown };

export type Value = Expr | Equation | Interval | boolean | string | readonly Value[] | Result;

/** A misspelt name. Unlike a division by zero, no other draw can mend it. */
export class NameError extends UserError {}

const EXPRESSION_TYPES = new Set(['number', 'term', 'constant', 'symbol', 'sum', 'product', 'power', 'call']);

function typeOf(value: Value): unknown {
  return typeof value === 'object' && 'type' in value ? value.type : undefined;
}

export function isFormula(value: Value): value is Expr {
  return EXPRESSION_TYPES.has(typeOf(value) as string);
}

export function isEquation(value: Value): value is Equation {
  return typeOf(value) === 'equation';
}

export function isInterval(value: Value): value is Interval {
  return typeOf(value) === 'interval';
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** Anything with fields: an engine's result, an equation or an interval. */
export function hasFields(value: Value): value is Result {
  return typeof value === 'object' && !isList(value) && !isFormula(value);
}

export function describeType(value: Value): string {
  if (typeof value === 'boolean') return 'true or false';
  if (typeof value === 'string') return `the text "${value}"`;
  if (isList(value)) return 'a list';
  if (isEquation(value)) return 'an equation';
  if (isInterval(value)) return 'an interval';
  if (isFormula(value)) return value.type === 'number' ? 'a number' : 'a formula';
  return `a result with the fields ${fieldsOf(value).join(', ')}`;
}

/** `steps` and `plot` are for the text helpers of those names. */
export function fieldsOf(result: Result): string[] {
  const isForText = (name: string): boolean =>
    (name === 'steps' || name === 'plot') && typeof result[name] === 'function';
  return Object.keys(result).filter((name) => name !== 'type' && !isForText(name));
}

/** What the engine gave, as a value of the exercise language. */
export function adopt(given: unknown, name: string): Value {
  if (given === undefined || given === null) throw new UserError(`"${name}" has no value in this case`);
  if (typeof given === 'function') throw new NameError(`"${name}" is a function: give it its arguments in brackets`);
  if (typeof given === 'number') return Number.isSafeInteger(given) ? integer(given) : fromDouble(given);
  if (typeof given === 'bigint') return integer(given);
  if (given instanceof Fraction) return rational(given);
  return Array.isArray(given) ? given.map((item) => adopt(item, name)) : (given as Value);
}
