// The package as users get it. Its dependencies are linked rather than fetched, so that no network is needed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { lamerey, projectRoot, scratchFolder } from './support/cli.js';

const cwd = scratchFolder();
const installed = join(cwd, 'node_modules', 'lamerey');
const manual = readFileSync(join(projectRoot, 'docs/library.md'), 'utf8');
const example = /```js\n(.*?)```/s.exec(manual)[1];

beforeAll(() => {
  const { files, dependencies } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  for (const name of [...files, 'package.json'])
    cpSync(join(projectRoot, name), join(installed, name), { recursive: true });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(join(projectRoot, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  }
});

it('generates and grades away from the checkout', () => {
  const run = (command) =>
    spawnSync(process.execPath, [join(installed, 'dist/cli.js'), ...command.split(' ')], { cwd, encoding: 'utf8' });
  const samples = 'node_modules/lamerey/examples/class';
  expect(run(`generate ${samples}/sheet.yaml --roster ${samples}/roster.csv --out run`).status).toBe(0);
  expect(run(`grade run ${samples}/submissions`).status).toBe(0);
  const { students } = JSON.parse(readFileSync(join(cwd, 'run/grades/grades.json'), 'utf8'));
  // The second has five parts right, half of a carried error and two terms of three.
  expect(students.map(({ score }) => score)).toEqual([10, expect.closeTo(5 + 1 / 2 + 2 / 3), 0, null]);
  expect(new Set(Object.values(students[2].parts).map(({ status }) => status))).toEqual(new Set(['invalid']));
});

it("runs the manual's example, with the values that it states", () => {
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, 'assert.equal($1, $2);');
  writeFileSync(join(cwd, 'example.mjs'), `import assert from 'node:assert/strict';\n${checked}`);
  expect(spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

it('marks without a code cache, and never opens that of another Node', () => {
  const dist = join(installed, 'dist');
  const caches = readdirSync(dist).filter((name) => name.endsWith('.cache'));
  expect(caches).toEqual([expect.stringContaining(`${process.version}-${process.platform}-${process.arch}`)]);
  renameSync(join(dist, caches[0]), join(dist, caches[0].replace(process.version, 'v20.0.0')));
  const input = JSON.stringify({ kind: 'number', reference: '1/2', answer: '0.5' });
  const { stdout } = spawnSync(process.execPath, [join(dist, 'cli.js'), 'mark'], { input, encoding: 'utf8' });
  expect(JSON.parse(stdout).status).toBe('correct');
});

it('has types', () => {
  const misuse = "// @ts-expect-error\ndrawVariant(whales, {}, 'fr');\n";
  writeFileSync(join(cwd, 'example.mts'), example.replace(/(const key = .*);/, '$1 as const;') + misuse);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'example.mts'];
  expect(
    spawnSync(process.execPath, [join(projectRoot, 'node_modules/typescript/bin/tsc'), ...flags], {
      cwd,
      encoding: 'utf8',
    }).stdout,
  ).toBe('');
});

it("gives the manual's replies to its requests", () => {
  const pairs = [...manual.matchAll(/```json\n(.*)\n(.*)\n```/g)];
  const replies = lamerey(['mark'], { input: pairs.map(([, request]) => request).join('\n') })
    .stdout.trim()
    .split('\n');
  expect(pairs).toHaveLength(2);
  expect(replies.map((line) => JSON.parse(line))).toMatchObject(pairs.map(([, , reply]) => JSON.parse(reply)));
});
