// Reads a key with the reader of answers, in English. Its faults are the author's, so they throw.
import { UserError } from '../common/user-error.js';
import type { Equation } from '../math/expression.js';
import { withWorkBudget } from './judge/index.js';
import { KINDS } from './kinds/index.js';
import type { Expected } from './kinds/kind.js';
import { Reading } from './reading/reading.js';
import { readTermEquation } from './reading/relation.js';
import { tokenize } from './reading/tokens.js';
import { Unreadable } from './reading/unreadable.js';
import { type AnswerShape, termShape } from './shape.js';
import type { AnswerKey, AnswerValue } from './types.js';
import { describeFault } from './wording/invalid.js';

const MAX_CACHED_KEYS = 500;
const cache = new Map<string, Expected>();

export function readKey(key: AnswerKey): Expected {
  const id = JSON.stringify(key);
  const expected = cache.get(id) ?? withWorkBudget(() => readFreshKey(key));
  // A Map keeps its order, so the first entry is the one least recently used.
  cache.delete(id);
  cache.set(id, expected);
  if (cache.size > MAX_CACHED_KEYS) cache.delete(cache.keys().next().value ?? id);
  return expected;
}

/** What a page needs in order to preview answers. The size of a set is kept back. */
export function shapeOf(key: AnswerKey): AnswerShape {
  const { length, ...shape } = readKey(key).shape;
  return key.kind === 'set' || length === undefined ? shape : { ...shape, length };
}

function readFreshKey(key: AnswerKey): Expected {
  const { kind, reference, variables, options, tolerance } = key;
  const isSolution = kind.endsWith('-solution');
  if (isSolution ? key.equation === undefined : reference === undefined)
    throw new UserError(`a key of kind ${kind} needs ${isSolution ? 'an equation' : 'a reference'}`);

  const equation = key.equation === undefined ? undefined : readCondition(key.equation, 'equation');
  const letters = isSolution && equation ? { ...termShape(equation).variables, ...variables } : variables;
  const declared: AnswerShape = { kind, ...(letters && { variables: letters }), ...(options && { options }) };
  const value = reference === undefined ? undefined : readPart(reference, 'reference', declared, KINDS[kind].read);
  return {
    shape: { ...(value !== undefined && KINDS[kind].measure?.(value)), ...declared },
    reference(): AnswerValue {
      if (value === undefined) throw new UserError('the key has no reference');
      return value;
    },
    tolerance,
    equation,
    conditions: key.conditions?.map((condition) => readCondition(condition, 'condition')) ?? [],
  };
}

function readCondition(text: string, field: string): Equation {
  return readPart(text, field, { kind: 'recurrence' }, (reading) => readTermEquation(reading.source.tokens, reading));
}

function readPart<T>(text: string, field: string, shape: AnswerShape, read: (reading: Reading) => T): T {
  try {
    return read(new Reading({ text, tokens: tokenize(text), shape, lang: 'en', isKey: true }));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new UserError(`the ${field} "${text}" cannot be read. ${describeFault(error, text, shape, 'en')}`);
  }
}
