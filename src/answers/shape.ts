import { allNodes, type Equation, type Expr, symbolsOf } from '../math/expression.js';
import { asWritten } from '../math/nodes.js';
import type { AnswerKind, ChoiceOption, Domain } from './types.js';

/** What is needed to read an answer, as plain JSON. It gives away nothing that the question does not. */
export interface AnswerShape {
  readonly kind: AnswerKind;
  /** The letters that the question gives a meaning. */
  readonly variables?: Readonly<Record<string, Domain>> | undefined;
  /** The unknown sequences of a recurrence. */
  readonly sequences?: readonly string[] | undefined;
  /** How many items a list has, or a matrix has in a row. An `example` without it is one number. */
  readonly length?: number | undefined;
  readonly rows?: number | undefined;
  readonly options?: readonly ChoiceOption[] | undefined;
}

export function variableNames({ variables = {} }: AnswerShape): string[] {
  return Object.keys(variables);
}

/** The symbols of the formulas, each with the domain that its letter suggests. */
export function usualDomains(formulas: readonly Expr[]): Record<string, Domain> {
  const domainOf = (name: string): Domain => (name === 'n' ? 'natural' : name === 't' ? 'positive' : 'real');
  const names = symbolsOf(asWritten.add(...formulas)).sort();
  return Object.fromEntries(names.map((name) => [name, domainOf(name)]));
}

/** The letters and the sequences of an equation. */
export function termShape({ left, right }: Equation): Pick<AnswerShape, 'variables' | 'sequences'> {
  const names = [left, right].flatMap(allNodes).flatMap((node) => (node.type === 'term' ? [node.name] : []));
  return { variables: usualDomains([left, right]), sequences: [...new Set(names)].sort() };
}
