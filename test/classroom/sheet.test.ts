import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { sheetDocument } from '../../src/classroom/generation/documents.js';
import { numberedStudents } from '../../src/classroom/roster/student.js';
import { issueVariants } from '../../src/classroom/run/issue.js';
import { pickExercises, secretFor } from '../../src/classroom/sheet/draw.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { sheetSchema } from '../../src/classroom/sheet/schema.js';
import { courseFolder, type Files, issuedCourse } from '../support/course.js';

function sheetOf(exercises: string[], head = '', files: Files = {}) {
  const text = `title: T\nseed: s\n${head}exercises:\n${exercises.map((item) => `  - ${item}\n`).join('')}`;
  return readSheet(courseFolder({ 'sheet.yaml': text, ...files }).path('sheet.yaml'));
}
const issue = (exercises: string[], count = 12, secret = '') =>
  issueVariants({ sheet: sheetOf(exercises), secret, roster: numberedStudents(count) });
const paramsAt = (k: number, ...args: Parameters<typeof issue>) =>
  issue(...args).students.map(({ questions }) => questions[k]?.params);

describe('draws', () => {
  it('never change for a seed', async () => {
    const { students } = await issuedCourse();
    expect(
      students.map(({ sheet, questions }) => [sheet, ...questions.map(({ params }) => params)]),
    ).toMatchInlineSnapshot(`
      [
        [
          "6Y7X",
          {
            "P0": "347",
            "r": "6",
          },
          {
            "dose": "59",
          },
        ],
        [
          "4P5R",
          {
            "P0": "433",
            "r": "9",
          },
          {
            "dose": "19",
          },
        ],
        [
          "9P3P",
          {
            "P0": "327",
            "r": "7",
          },
          {
            "dose": "15",
          },
        ],
      ]
    `);
    const picked = issue(['{ pick: 1, from: [./growth.yaml, ./share.yaml] }'], 6, 'secret').students;
    expect(picked.map(({ sheet, questions }) => `${sheet} ${questions[0]?.exercise}`)).toMatchInlineSnapshot(`
      [
        "4N2K share",
        "4R5J growth",
        "2T8R share",
        "4U9X share",
        "4R7Y growth",
        "6T2H growth",
      ]
    `);
  });

  it('are SHA-256 of the seed, the secret, the student, the exercise and its occurrence', () => {
    const sha = (...labels: string[]) => createHash('sha256').update(JSON.stringify(labels)).digest('hex');
    const seed = sha('variant', 's', 'hush', '001', 'share', '0');
    const dose = 9n + 2n * (BigInt(`0x${sha(seed, 'share', '0', 'dose')}`) % 36n);
    expect(paramsAt(0, ['./share.yaml'], 1, 'hush')).toEqual([{ dose: String(dose) }]);
  });

  it('are left alone by more students and other exercises', () => {
    expect(paramsAt(1, ['./share.yaml', './growth.yaml'], 20).slice(0, 12)).toEqual(paramsAt(0, ['./growth.yaml']));
  });

  it('differ between two occurrences of an exercise', () => {
    const twice = ['./growth.yaml', './growth.yaml'];
    expect(paramsAt(1, twice)).not.toEqual(paramsAt(0, twice));
  });

  it('need the secret, and keep it out of the manifest', () => {
    const sheet = sheetOf(['./share.yaml'], 'secret: true\n');
    expect(() => secretFor(sheet, '')).toThrow('LAMEREY_SECRET');
    expect(secretFor(sheet, 'hush\n')).toBe('hush');
    expect(secretFor({ ...sheet, secret: false }, 'hush')).toBe('');
    expect(JSON.stringify(issue(['./share.yaml'], 2, 'hush'))).not.toContain('hush');
  });
});

describe('overrides', () => {
  it('share points, choose parts, set parameters and narrow ranges', () => {
    const { students } = issue([
      '{ use: ./growth.yaml, points: 1.50, preset: book, params: { r: 4 } }',
      '{ use: ./growth.yaml, parts: [formula], ranges: { r: { oneOf: [5, 6] } } }',
    ]);
    expect(students[0]?.questions).toMatchObject([
      {
        params: { P0: '101', r: '4' },
        parts: [
          { label: '1a', points: 0.5, answer: '404' },
          { label: '1b', points: 1 },
        ],
      },
      { parts: [{ label: '2a', id: 'formula', points: 2 }] },
    ]);
    expect(new Set(students.map(({ questions }) => questions[1]?.params.r))).toEqual(new Set(['5', '6']));
  });

  it('reach the printed document', () => {
    const head = 'paper: Letter\nheader: School\nlogo: logo.svg\nspace: 7\ntemplates: { part: part.hbs }\n';
    const exercises = ['./share.yaml', '{ pick: 2, from: [./share.yaml, ./growth.yaml], space: 0, pageBreak: true }'];
    const sheet = sheetOf(exercises, head, { 'logo.svg': '<svg/>', 'part.hbs': 'mine\r\n' });
    const manifest = issueVariants({ sheet, secret: '', roster: numberedStudents(1) });
    const placements = pickExercises({ sheet, secret: '', studentId: '001' });
    expect(manifest.students.map((student) => sheetDocument(manifest, student, placements))[0]).toMatchObject({
      paper: 'Letter',
      layout: { header: 'School', logo: 'data:image/svg+xml;base64,PHN2Zy8+', templates: { part: { text: 'mine\n' } } },
      questions: [
        { space: 7, pageBreak: undefined },
        { space: 0, pageBreak: true },
        { space: 0, pageBreak: undefined },
      ],
    });
  });
});

it.each([
  ['{ use: ./growth.yaml, pionts: 2 }', '', /sheet.yaml:4: .*unknown key "pionts". Did you mean "points"/],
  ['./growth.yaml', 'papre: A4\n', /sheet.yaml:3: unknown key "papre". Did you mean "paper"/],
  ['no-such-exercise', '', /sheet.yaml:4: unknown exercise "no-such-exercise"/],
  ['{ use: ./growth.yaml, preset: bok }', '', /sheet.yaml:4: .*Did you mean "book"/],
  ['{ use: ./growth.yaml, parts: [nxt] }', '', /sheet.yaml:4: .*Did you mean "next"/],
  ['{ use: ./growth.yaml, points: 0 }', '', /sheet.yaml:4: .*above 0/],
  ['{ pick: 2, from: [./growth.yaml] }', '', /sheet.yaml:4: cannot pick 2 from a list of 1/],
  ['./growth.yaml', 'logo: gone.png\n', /sheet.yaml:3: .*gone.png: there is no such file/],
])('gives the line and the cause for %s %s', (item, head, message) => {
  expect(() => sheetOf([item], head)).toThrow(message);
});

it('describes every key of the sheet for editors', () => {
  const { properties = {} } = z.toJSONSchema(sheetSchema, { io: 'input' });
  expect(Object.keys(properties)).toContain('selfCheck');
  for (const property of Object.values(properties)) expect(property).toHaveProperty('description');
});
