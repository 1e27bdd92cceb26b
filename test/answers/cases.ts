import { expect, test } from 'vitest';
import { markAnswer } from '../../src/answers/index.js';
import type { AnswerKey, AnswerKind, Status } from '../../src/answers/types.js';
import type { Language } from '../../src/common/language.js';

export const NEAR = { relative: 0.001 };

/** Answers by the verdict that they must get: a status, or a status and a code. All are model-labelled. */
type Expectations = Partial<Record<Status | `${Status} ${string}`, readonly string[]>>;

export function marks(key: AnswerKey, lang: Language, expectations: Expectations): void {
  for (const [expected, answers = []] of Object.entries(expectations)) {
    const [status, code] = expected.split(' ');
    for (const answer of answers) {
      test(`${lang}: ${JSON.stringify(answer.slice(0, 70))} for ${key.reference ?? key.equation} is ${expected}`, () => {
        const verdict = markAnswer(key, answer, { lang });
        expect(verdict, JSON.stringify(verdict)).toMatchObject({ status, ...(code && { code }) });
      });
    }
  }
}

export function near(kind: AnswerKind, reference: string): AnswerKey {
  return { kind, reference, tolerance: NEAR };
}

export function exact(kind: AnswerKind, reference: string): AnswerKey {
  return { kind, reference };
}
