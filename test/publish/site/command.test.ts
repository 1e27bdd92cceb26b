import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { lamerey, scratchFolder } from '../../support/cli.js';
import { writeOwnExercise } from './own-exercise.js';

function build(args: string[], cwd = scratchFolder()) {
  const out = join(cwd, 'out');
  const read = (path: string) => readFileSync(join(out, path), 'utf8');
  const list = (path: string) => readdirSync(join(out, path), { recursive: true, encoding: 'utf8' }).sort();
  return { ...lamerey(['site', '--out', 'out', ...args], { cwd }), out, read, list };
}

test('every address in the pages and styles leads to a file of the site', () => {
  const { status, stdout, out, read, list } = build(['first-order', 'fibonacci-hares', 'drug-dosing']);
  expect([status, stdout.trim()]).toEqual([0, join('out', 'index.html')]);
  expect(list('pt-BR/lessons')).toContain('first-order.html');
  expect(list('en/practice').filter((name) => name.startsWith('drug'))).toEqual(['drug-dosing.html']);
  expect(read('assets/fonts/OFL.txt')).toContain('SIL OPEN FONT LICENSE');
  const targets = list('.')
    .filter((path) => /\.(html|css)$/.test(path))
    .flatMap((path) =>
      [...read(path).matchAll(/(?:href=|src=|url\()"(?!data:)([^"#]+)/g)].map(([, to = '']) =>
        join(out, dirname(path), to),
      ),
    );
  expect(targets.length).toBeGreaterThan(200);
  expect(targets.filter((file) => !file.startsWith(out) || !existsSync(file))).toEqual([]);
});

test('a sheet gives the selection, the title and the language of the front page', () => {
  const cwd = scratchFolder();
  writeOwnExercise(join(cwd, 'course/own.yaml'));
  const sheet = 'title: Lista 1\nlang: pt-BR\nexercises: [own.yaml, {pick: 1, from: [cell-division, cell-fusion]}]';
  writeFileSync(join(cwd, 'course/sheet.yaml'), sheet);
  const { read, list } = build(['course/sheet.yaml', 'course'], cwd);
  expect(list('en/practice')).toEqual(['cell-division.html', 'cell-fusion.html', 'doubling.html']);
  expect(read('index.html')).toMatch(/<html lang="pt-BR">.*<title>Lista 1</s);
});

test('--lang builds one language alone', () => {
  const { read, list } = build(['cell-division', '--lang', 'pt-BR']);
  expect(list('.').filter((path) => path.startsWith('en'))).toEqual([]);
  expect(read('index.html')).toContain('Sumário');
  expect(read('index.html')).not.toContain('hreflang');
});

test('ids that clash, differ only in case or are reserved on Windows each get a page', () => {
  const cwd = scratchFolder();
  const ids = ['cell-division', 'Cell-Division', 'cell-division-2', 'CON'];
  for (const [k, id] of ids.entries()) writeOwnExercise(join(cwd, `own/${k}.yaml`), { id, statement: `Number ${k}.` });
  const { read, list } = build(['own', 'cell-division'], cwd);
  const names = ['cell-division-2', 'cell-division-3', 'cell-division-2-2', 'con-2'];
  expect(list('en/practice')).toHaveLength(5);
  expect(read('en/practice/cell-division.html')).toContain('<h1 lang="en">Cell division');
  for (const [k, name] of names.entries()) expect(read(`en/practice/${name}.html`)).toContain(`Number ${k}.`);
});

test.each([
  [['first-ordr'], /unknown exercise or topic "first-ordr".*first-order/],
  [['missing.yaml'], /missing\.yaml: there is no such file/],
  [['name.yaml'], /name\.yaml:\d+: hint.*unknown name "b"/],
  [['tex.yaml'], /tex\.yaml: The TeX/],
  [['cell-division', '--out', 'tex.yaml'], /tex\.yaml: this is a file/],
])('%j is refused with its cause, and nothing is written', (args, cause) => {
  const cwd = scratchFolder();
  writeOwnExercise(join(cwd, 'name.yaml'), { hint: '{{b}}' });
  writeOwnExercise(join(cwd, 'tex.yaml'), { solution: '$\\nosuch$' });
  const { status, stderr, out } = build(args, cwd);
  expect(stderr).toMatch(cause);
  expect([status, existsSync(out)]).toEqual([2, false]);
});
