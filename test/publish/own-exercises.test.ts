// examples/own: two exercises that were written from the manual alone, and a sheet with a template.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { drawVariant, markVariant } from '../../src/exercise/index.js';
import { loadExercise } from '../../src/files/catalogue.js';
import { previewPanels } from '../../src/publish/authoring/preview-panels.js';
import { lamerey, projectRoot, scratchFolder } from '../support/cli.js';
import { readPdf } from '../support/pdf.js';

const folder = join(projectRoot, 'examples', 'own');

function copied() {
  const cwd = scratchFolder();
  cpSync(folder, cwd, { recursive: true });
  return cwd;
}

function edit(file, from, to) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

it('verifies the exercises of a folder and of a sheet, each once', () => {
  const { stdout } = lamerey(['verify', '.', 'sheet.yaml', '--runs', '3'], { cwd: folder });
  expect(stdout).toBe('ok    hanoi.yaml\nok    weather.yaml\nok    whale-harvest\n3 passed, 0 failed\n');
});

it('prints the sheet with its overrides, and grades it', async () => {
  const cwd = copied();
  expect(lamerey(['generate', 'sheet.yaml', '--variants', '1', '--out', 'run'], { cwd }).status).toBe(0);
  const [{ id, questions }] = JSON.parse(readFileSync(join(cwd, 'run/instructor/manifest.json'), 'utf8')).students;
  const { pages } = await readPdf(join(cwd, `run/students/${id}.pdf`));
  expect(pages[0]).toMatch(/Department of Mathematics.*Name: \(001\).*Show your working.*Sun and rain/i);
  expect(pages.map((page) => page.includes('Whaling'))).toEqual([false, true]);
  expect(questions[1].parts.map((part) => part.id)).toEqual(['model', 'solution']);

  const [p, q] = [Number(questions[0].params.p), Number(questions[0].params.q)];
  expect(p).toBeLessThanOrEqual(0.3);
  const answers = [`[[1 - ${p}, ${q}], [${p}, 1 - ${q}]]`, ((1 - p) ** 2 + p * q).toFixed(4), (q / (p + q)).toFixed(5)];
  const lines = [...answers, q > p ? 'A' : 'B'].map((answer, k) => `1${'abcd'[k]}: ${answer}`);
  writeFileSync(join(cwd, 'a.txt'), [`student: ${id}`, ...lines].join('\n'));
  expect(lamerey(['grade', 'run', 'a.txt'], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'run/grades/grades.json'), 'utf8')).students[0].score).toBe(4);
});

it("recognises the weather's mistake, and carries a wrong matrix", () => {
  const exercise = loadExercise('weather.yaml', folder);
  const variant = drawVariant(exercise, { params: { p: 0.2, q: 0.5 } });
  const marks = (answers) => markVariant(exercise, variant, answers, { lang: 'en' }).parts;
  expect(marks({ matrix: '[[0.8, 0.2], [0.5, 0.5]]' }).matrix.feedback).toContain('swapped');
  expect(marks({ matrix: '[[0.2, 0.5], [0.8, 0.5]]', 'two-days': '0.44' })['two-days'].score).toBe(0.5);
});

it('shows the Tower of Hanoi in its only language', () => {
  const set = ['--set', 'discos=4', '--set', 'segundos=1.5'];
  const { stdout } = lamerey(['show', 'hanoi.yaml', ...set, '--solution'], { cwd: folder });
  expect(stdout).toMatch(/A 1,5 segundos.*Respostas.*\(b\) 80\n\(c\) 2\n/s);
});

it.each([
  ['weather', 'Did you mean the file "./weather.yaml"?'],
  ['sheet.yaml', 'this is a sheet'],
])('explains why %s cannot be shown', (name, advice) => {
  expect(lamerey(['show', name], { cwd: folder })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

it("previews a student's sheet, then its solutions, and points into the exercise at fault", () => {
  const cwd = copied();
  const panels = () => previewPanels({ target: join(cwd, 'sheet.yaml'), lang: undefined, seeds: [1] });
  const faultyLine = () => panels()[0].fault.excerpt.find(({ isAtFault }) => isAtFault).text;
  const contents = panels().map(({ html }) => [html.includes('Show your working'), html.includes('dies away')]);
  expect(contents).toEqual([
    [true, false],
    [false, true],
  ]);
  edit(join(cwd, 'weather.yaml'), '\\qquad', '\\qquat');
  expect(faultyLine()).toContain('\\qquat');
  edit(join(cwd, 'weather.yaml'), 'answer: share', 'answer: shear');
  expect(faultyLine()).toContain('answer: shear');
});

it.each([
  ['sheet.yaml', 'Show your', 'Show $\\py$', /sheet.yaml:4: .*\\py/],
  ['weather.yaml', 'Let $s_n$', 'Let $\\ess_n$', /sheet.yaml:7: .*weather.yaml:16: statement: .*\\ess/],
])('gives the line of faulty TeX in %s before anything is printed', (name, from, to, message) => {
  const cwd = copied();
  edit(join(cwd, name), from, () => to);
  expect(() => readSheet(join(cwd, 'sheet.yaml'))).toThrow(message);
});

it('has the template that the manual shows', () => {
  const manual = readFileSync(join(projectRoot, 'docs/templates.md'), 'utf8');
  expect(manual).toContain(readFileSync(join(folder, 'heading.hbs'), 'utf8'));
});
