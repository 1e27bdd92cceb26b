import { stringify } from 'yaml';
import { parseExercise } from '../../src/exercise/index.js';

export const doubling = {
  id: 'doubling',
  params: { a: { from: 2, to: 40 }, q: { oneOf: [2, 3, 1.5] } },
  presets: { book: { a: 10, q: 2 } },
  let: { second: 'a q', third: 'second q' },
  statement: 'Start from {{a}} and multiply by {{q}}.',
  parts: [
    { id: 'second', kind: 'number', ask: 'The second term.', answer: 'second' },
    { id: 'third', kind: 'number', ask: 'The third term.', answer: 'third' },
  ],
};

/** A small exercise with some of its keys replaced. */
export function exerciseWith(changes = {}) {
  return parseExercise(stringify({ ...doubling, ...changes }), 'mine.yaml');
}
