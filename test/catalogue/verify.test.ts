// Through the built command, which is several times quicker. `lamerey verify --runs 200` is the full check.
import { expect, it } from 'vitest';
import { listCatalogue, loadExercise, TOPICS } from '../../src/files/catalogue.js';
import { lamerey } from '../support/cli.js';

it.each(TOPICS)('%s passes verify', (topic) => {
  const count = listCatalogue().filter((entry) => entry.topic === topic).length;
  expect(lamerey(['verify', topic, '--runs', '3']).stdout).toContain(`\n${count} passed, 0 failed`);
});

it.each(listCatalogue())('$id is complete in both languages', ({ id }) => {
  const { definition } = loadExercise(id);
  const bilingual = { en: expect.any(String), 'pt-BR': expect.any(String) };
  expect(definition).toMatchObject({
    id,
    source: expect.anything(),
    difficulty: expect.any(String),
    title: bilingual,
    statement: bilingual,
    hint: bilingual,
    solution: bilingual,
    parts: definition.parts.map(() => ({ ask: bilingual })),
  });
});
