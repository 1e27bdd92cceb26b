import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { drawQuestions } from '../../src/classroom/sheet/draw.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { TOPICS } from '../../src/files/catalogue.js';
import { projectRoot } from '../support/cli.js';

const questionsOf = (name) =>
  drawQuestions({ sheet: readSheet(join(projectRoot, 'examples', name)), secret: '', studentId: '1' });

it.each(TOPICS)('has a sheet of %s', (topic) => {
  const own = readdirSync(join(projectRoot, 'exercises', topic));
  expect(own).toEqual(
    expect.arrayContaining(questionsOf(`topics/${topic}.yaml`).map(({ exercise }) => `${exercise.id}.yaml`)),
  );
});

it("has every problem of Diniz's two review lists", () => {
  expect([questionsOf('diniz-review-1.yaml').length, questionsOf('diniz-review-2.yaml').length]).toEqual([
    10 + 2 + 2 + 4 + 4 + 3,
    8,
  ]);
});
