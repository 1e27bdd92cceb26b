import { join } from 'node:path';
import { expect, it } from 'vitest';
import { generatedFiles } from '../../scripts/reference.js';
import { projectRoot } from '../support/cli.js';

it.each(generatedFiles())('%s is up to date (`npm run docs` writes it)', async (path, text) => {
  await expect(text).toMatchFileSnapshot(join(projectRoot, path));
});
