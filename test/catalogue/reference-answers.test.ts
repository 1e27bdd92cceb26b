// The answers in catalogue.jsonl were computed with SymPy and SciPy, apart from this code.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { listCatalogue } from '../../src/files/catalogue.js';
import { expectRight, marksFor } from '../support/catalogue.js';

const rows = readFileSync(new URL('../fixtures/catalogue.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

it('covers the whole catalogue', () => {
  expect(new Set(rows.map(({ exercise }) => exercise))).toEqual(new Set(listCatalogue().map(({ id }) => id)));
});

it.each(rows)('$exercise $preset', ({ exercise, preset, params, right, wrong }) => {
  expectRight(exercise, preset ?? params, right);
  for (const [part, answer] of Object.entries(wrong)) {
    expect(['incorrect', 'partial'], `${part}: ${answer}`).toContain(
      marksFor(exercise, params, { ...right, [part]: answer })[part].status,
    );
  }
});
