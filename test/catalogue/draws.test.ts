// A record of what released seeds draw. A new exercise adds a line; no line may ever change.
import { expect, it } from 'vitest';
import { drawParameters } from '../../src/exercise/draw-parameters.js';
import { listCatalogue, loadExercise } from '../../src/files/catalogue.js';

it('draws the same variants as every earlier release', async () => {
  const lines = listCatalogue().map(({ id }) =>
    JSON.stringify([id, ...['1', '2', '3'].map((seed) => drawParameters(loadExercise(id), seed))]),
  );
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('../fixtures/draws.jsonl');
});
