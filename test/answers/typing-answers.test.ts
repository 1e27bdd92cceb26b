// Every example in the tables of docs/typing-answers.md is marked as the page says.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { markAnswer, readAnswer } from '../../src/answers/index.js';
import { ANSWER_KINDS, type AnswerKey, type AnswerKind } from '../../src/answers/types.js';
import { LANGUAGES } from '../../src/common/language.js';
import { toDouble } from '../../src/math/double.js';
import type { Expr } from '../../src/math/expression.js';

const PORTUGUESE_KINDS =
  'número,sequência,conjunto,matriz,intervalo,fórmula,equação,recorrência,solução particular,solução geral,alternativa,exemplo'.split(
    ',',
  );
const OPTIONS = [
  { id: 'stable', wording: { en: 'stable', 'pt-BR': 'estável' } },
  { id: 'unstable', wording: { en: 'unstable', 'pt-BR': 'instável' } },
];
const halves = readFileSync(new URL('../../docs/typing-answers.md', import.meta.url), 'utf8').split(/\n(?=# )/);

function keyOf(kind: AnswerKind, written: string): AnswerKey {
  if (kind === 'choice') return { kind, reference: 'stable', options: OPTIONS };
  return kind.endsWith('-solution') ? { kind, equation: written } : { kind, reference: written };
}

describe.each(LANGUAGES)('in %s', (lang) => {
  const names: readonly string[] = lang === 'en' ? ANSWER_KINDS : PORTUGUESE_KINDS;
  const rows = [...(halves[LANGUAGES.indexOf(lang)] ?? '').matchAll(/^\| ([^|]+) \| `([^`]+)` \| ([^|]+) \|(.*)$/gm)];
  const examples = rows.flatMap(([, name = '', written = '', cell = '', reason]) =>
    [...cell.matchAll(/`([^`]+)`/g)].map(([, answer = '']) => ({
      key: keyOf(ANSWER_KINDS[names.indexOf(name)] as AnswerKind, written),
      answer,
      status: reason ? 'invalid' : 'correct',
    })),
  );

  test('every kind is shown', () => {
    expect([...new Set(examples.map(({ key }) => key.kind))]).toEqual(ANSWER_KINDS);
  });

  test.each(examples)('$answer is $status', ({ key, answer, status }) => {
    const holds = (value: unknown): boolean =>
      toDouble(value as Expr) === toDouble(readAnswer(key, key.reference ?? '', 'en') as Expr);
    expect(markAnswer(key, answer, { lang, properties: [{ description: 'The value shown.', holds }] }).status).toBe(
      status,
    );
  });
});
