import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listCatalogue } from '../../../src/files/catalogue.js';
import { fromBase85, toBase85 } from '../../../src/publish/web-sheet/base85.js';
import { discreetShape } from '../../../src/publish/web-sheet/fields.js';
import { lamerey } from '../../support/cli.js';
import { courseFolder, rightAnswers } from '../../support/course.js';
import { sampleFiles, webCourse } from './sample.js';

it('holds no key, definition, seed or grader by default', async () => {
  const course = await webCourse(sampleFiles());
  const html = course.htmlOf().replace(/base64,[^"]+/g, '');
  const secrets = ['860413', 'reservad', 'the-right-one', 'decoy', 'telling-name', 'Somou', 'P0 * r', '"reference":'];
  const machinery = ['recognised-mistake', 'carried-error', 'nerdamer', 'id="marking-data"', 'id="packed-'];
  expect([...secrets, ...machinery].filter((text) => html.includes(text))).toEqual([]);
  const content = html.slice(html.indexOf('<main'), html.indexOf('</main>'));
  expect(content).toContain('Sample Student Conceição');
  expect(content).not.toContain(rightAnswers(course.students[0])['2a']);
});

it('is the same file, byte for byte, when only the keys differ', async () => {
  const files = sampleFiles();
  const riddle = String(files['riddle.yaml'])
    .replace('answer: unshown * x', 'answer: x^2 / 7')
    .replace('to: unshown', 'to: 5')
    .replace(`'"the-right-one"'`, `'"a-decoy"'`);
  const [one, other] = [await webCourse(files), await webCourse({ ...files, 'riddle.yaml': riddle })];
  expect(one.students[0].questions[2]?.parts.map(({ answer }) => answer)).toEqual(['B', '860413*x']);
  expect(other.students[0].questions[2]?.parts.map(({ answer }) => answer)).toEqual(['A', 'x^2/7']);
  expect(one.htmlOf() === other.htmlOf()).toBe(true);
});

it.each([
  ['sequence', '[1, 2]', '[1, 2, 3, 4]'],
  ['set', '{1}', '{1, 2}'],
  ['matrix', '[[1]]', '[[1, 2], [3, 4]]'],
  ['recurrence', 'y(n+1) = 2*y(n)', 'y(n+2) = y(n) + n'],
] as const)('gives every %s the same shape', (kind, one, other) => {
  expect(discreetShape({ kind, reference: one })).toEqual(discreetShape({ kind, reference: other }));
});

it.each([false, true])('keeps 60 questions under 1.5 MB, with selfCheck %s', async (selfCheck) => {
  const ids = listCatalogue().map(({ id }) => id);
  const course = await webCourse({
    'roster.csv': 'id,name\n1,Sample Student 1\n',
    'sheet.yaml': `title: Long\nlang: en\nselfCheck: ${selfCheck}\nexercises: [${ids.slice(0, 60)}]`,
  });
  expect(Buffer.byteLength(course.htmlOf())).toBeLessThan(1_500_000);
  expect(course.warnings).toEqual([]);
});

it('leaves out a logo that cannot fit, and says so once', async () => {
  const files = sampleFiles();
  const sheet = String(files['sheet.yaml']).replace('logo.svg', 'logo.png');
  const course = await webCourse({ ...files, 'sheet.yaml': sheet, 'logo.png': randomBytes(900_000) });
  for (const student of course.students.slice(0, 2))
    expect(Buffer.byteLength(course.htmlOf(student))).toBeLessThan(1_500_000);
  expect(course.warnings).toEqual([expect.stringContaining('the logo was left out')]);
});

it('packs any bytes as text that cannot end a script', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect(toBase85(bytes)).toMatch(/^[!-;=-~]+$/);
      expect([...fromBase85(toBase85(bytes))]).toEqual([...bytes]);
    }),
  );
});

it('is written by generate --web, also into a run that exists', () => {
  const course = courseFolder();
  const generate = (...flags: string[]) =>
    lamerey(['generate', 'sheet.yaml', '--variants', '1', '--out', 'run', ...flags], { cwd: course.folder });
  expect(generate().status).toBe(0);
  const { id } = JSON.parse(course.read('run/instructor/manifest.json')).students[0];
  expect(existsSync(course.path(`run/students/${id}.html`))).toBe(false);
  expect(generate('--web').status).toBe(0);
  expect(course.read(`run/students/${id}.html`).includes('<h1>Lista 1</h1>')).toBe(true);
});
