import type { Language } from '../common/language.js';
import { RIGHT } from './judge/judgement.js';
import { findOutcome, invalid, verdictOf } from './mark.js';
import type { Reading } from './reading/reading.js';
import { is, isBareComma } from './reading/tokens.js';
import { Unreadable } from './reading/unreadable.js';
import type { AnswerShape } from './shape.js';
import type { Verdict } from './types.js';
import { WARNINGS, type WarningCode } from './wording/notes.js';

export interface PreviewWarning {
  readonly code: WarningCode;
  readonly message: string;
  readonly position: number;
}

/** How an answer reads, with no word on whether it is right. Plain JSON. */
export interface Preview extends Pick<Verdict, 'readAs' | 'readAsTex' | 'code' | 'message' | 'position'> {
  readonly status: 'read' | 'invalid' | 'blank';
  /** Text that could be read in another way: at most one warning of each code. */
  readonly warnings: readonly PreviewWarning[];
}

export function previewAnswer(shape: AnswerShape, answer: string, lang: Language): Preview {
  try {
    const outcome = findOutcome(shape, answer, lang, () => RIGHT);
    if (!outcome) return { status: 'blank', warnings: [] };
    return previewOf(verdictOf(outcome), warningsOn(outcome.reading));
  } catch (error) {
    if (error instanceof Unreadable) return previewOf(invalid(error, answer, shape, lang), []);
    throw error;
  }
}

function previewOf({ status, score: _score, note: _note, ...rest }: Verdict, warnings: PreviewWarning[]): Preview {
  return status === 'invalid' ? { ...rest, status, warnings: [] } : { ...rest, status: 'read', warnings };
}

function warningsOn({ doubts, source: { tokens, shape, lang } }: Reading): PreviewWarning[] {
  const places = new Map<WarningCode, number>();
  for (const { kind, position } of doubts.values())
    if (kind !== 'spelling' && !places.has(kind)) places.set(kind, position);
  // The size of a set is not known here, and it is what settles a bare comma.
  const comma = tokens.find((_, k) => isBareComma(tokens, k));
  if (shape.kind === 'set' && comma && !tokens.some((token) => is(token, ';'))) places.set('comma', comma.at);
  return [...places].map(([code, position]) => ({ code, message: WARNINGS[code][lang], position }));
}
