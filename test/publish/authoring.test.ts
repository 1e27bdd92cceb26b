import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse, stringify } from 'yaml';
import { z } from 'zod';
import { listCatalogue } from '../../src/files/catalogue.js';
import { jsonSchema } from '../../src/publish/authoring/json-schema.js';
import { startPreview } from '../../src/publish/authoring/preview-server.js';
import { launchBrowser } from '../../src/render/index.js';
import { lamerey, scratchFolder } from '../support/cli.js';
import { doubling } from '../support/exercise.js';

describe.each(['en', 'pt-BR'])('a new course in %s', (lang) => {
  it('verifies, prints and grades at once', () => {
    const cwd = scratchFolder();
    const run = (command) => lamerey(command.split(' '), { cwd });
    expect(run(`init --lang ${lang}`).status).toBe(0);
    expect(run('verify exercises --runs 5').stdout).toContain('1 passed, 0 failed');
    expect(run('generate sheet.yaml --roster roster.csv --out run').status).toBe(0);
    const [{ id, questions }] = JSON.parse(readFileSync(join(cwd, 'run/instructor/manifest.json'), 'utf8')).students;
    const { added, loss } = questions[2].params;
    writeFileSync(join(cwd, 'submissions/a.txt'), `student: ${id}\n3b: ${Math.round(added / loss)}\n`);
    expect(run('grade run submissions').status).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, 'run/grades/grades.json'), 'utf8')).students[0].score).toBe(1);
  });
});

it("never replaces a user's files", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'sheet.yaml'), 'mine');
  for (const args of [['init'], ['copy', 'ricker', 'sheet.yaml']]) {
    expect(lamerey(args, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('exists already') });
  }
  expect(readFileSync(join(cwd, 'sheet.yaml'), 'utf8')).toBe('mine');
});

it('copies an exercise under a new id', () => {
  const cwd = scratchFolder();
  lamerey(['copy', 'whale-harvest', 'baleias-jubarte.yaml'], { cwd });
  const shown = JSON.parse(lamerey(['show', 'baleias-jubarte.yaml', '--preset', 'book', '--json'], { cwd }).stdout);
  expect(shown).toMatchObject({ exercise: 'baleias-jubarte', params: { P0: '1000' } });
});

it('has a JSON Schema that takes the catalogue and refuses a misspelt key', () => {
  const schema = z.fromJSONSchema(jsonSchema('exercise'));
  for (const { id, file } of listCatalogue())
    expect(schema.safeParse(parse(readFileSync(file, 'utf8'))).error, id).toBeUndefined();
  expect(schema.safeParse({ ...doubling, hnit: 'x' }).success).toBe(false);
});

it('previews variants, reloads on save and shows an error in place', async () => {
  const file = join(scratchFolder(), 'mine.yaml');
  writeFileSync(file, stringify({ ...doubling, solution: 'Because.' }));
  const { server, url } = await startPreview(file, { variants: 2 });
  const browser = await launchBrowser({ allowLoopback: true });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  await page.goto(url);
  expect(await page.$$eval('.solution p', (all) => all.map(({ textContent }) => textContent))).toEqual(
    Array(3).fill('Because.'),
  );

  writeFileSync(file, stringify({ ...doubling, solution: '{{secnd}}' }));
  const faultyLine = await page.waitForSelector('.at-fault', { timeout: 0 });
  expect(await faultyLine.evaluate(({ textContent }) => textContent)).toContain('{{secnd}}');
  expect(await page.$eval('.fault p', ({ textContent }) => textContent)).toContain('Did you mean "second"?');
});
