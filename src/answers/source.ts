import type { Language } from '../common/language.js';
import { UserError } from '../common/user-error.js';
import type { Equation, Expr } from '../math/expression.js';
import { integer, term } from '../math/nodes.js';
import { withoutLeadIn, withoutSubject } from './reading/lead-in.js';
import { Reading, type Source } from './reading/reading.js';
import { readTermEquation } from './reading/relation.js';
import { MAX_LENGTH, tokenize } from './reading/tokens.js';
import { Unreadable } from './reading/unreadable.js';
import type { AnswerShape } from './shape.js';
import { NUMERIC_KINDS } from './types.js';
import { explainInvalid } from './wording/invalid.js';

/** A student's text, ready to be read. It is undefined for a blank. */
export function sourceOf(text: string, shape: AnswerShape, lang: Language): Source | undefined {
  if (text.length > MAX_LENGTH && text.trim() !== '') throw new Unreadable('too-long', MAX_LENGTH);
  const tokens = tokenize(text.slice(0, MAX_LENGTH));
  if (tokens.every((token) => token.text === '\n')) return undefined;
  // The wording of an option may itself be a sentence.
  if (shape.kind === 'choice') return { text, tokens, shape, lang };
  const answer = withoutSubject(tokens, text);
  return { text, tokens: NUMERIC_KINDS.includes(shape.kind) ? withoutLeadIn(answer, lang) : answer, shape, lang };
}

/** A recurrence, or a condition such as `y(0) = 1` or `y0 = 1`, built as written. It throws a UserError. */
export function readRelation(text: string, lang: Language): Equation {
  const shape: AnswerShape = { kind: 'recurrence' };
  try {
    const source = sourceOf(text, shape, lang);
    if (!source) throw new Unreadable('incomplete');
    const relation = readTermEquation(source.tokens, new Reading(source));
    return { ...relation, left: asInitialTerm(relation.left) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new UserError(`"${text.slice(0, 80)}": ${explainInvalid(error, text, shape, lang)}`);
  }
}

function asInitialTerm(side: Expr): Expr {
  const [, name, index] = (side.type === 'symbol' && /^(\p{L}+)(\d+)$/u.exec(side.name)) || [];
  return name && index ? term(name, integer(BigInt(index))) : side;
}
