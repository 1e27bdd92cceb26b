import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { stringify } from 'yaml';

/** Writes an instructor's exercise, in English alone, whose answer is twice `a`. */
export function writeOwnExercise(file: string, changes: object = {}) {
  const exercise = {
    id: 'doubling',
    title: { en: 'Doubling' },
    params: { a: { from: 2, to: 90 } },
    presets: { small: { a: 1.25 } },
    statement: { en: 'Start from {{a}}.' },
    parts: [{ id: 'twice', kind: 'number', ask: { en: 'Double it.' }, answer: '2 a' }],
    ...changes,
  };
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, stringify(exercise));
  return file;
}
