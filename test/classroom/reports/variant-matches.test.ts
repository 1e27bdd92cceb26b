import { expect, it } from 'vitest';
import { gradeClass } from '../../../src/classroom/grading/grade-class.js';
import { findVariantMatches } from '../../../src/classroom/reports/class-report/variant-matches.js';
import type { IssuedStudent } from '../../../src/classroom/run/manifest.js';
import { type Files, issuedCourse, rightAnswers } from '../../support/course.js';

type Answering = (student: IssuedStudent, k: number, all: readonly IssuedStudent[]) => Record<string, string>;

async function matchesIn(size: number, answering: Answering, files: Files = {}) {
  const rows = Array.from({ length: size }, (_, k) => `s${k},Sample Student ${k}\n`);
  const { manifest } = await issuedCourse({ 'roster.csv': `id,name\n${rows.join('')}`, ...files });
  const submissions = manifest.students.map((student, k, all) => ({
    place: { file: student.id },
    student: student.id,
    answers: Object.entries(answering(student, k, all)).map(([label, text]) => ({ label, text })),
  }));
  const matches = findVariantMatches(gradeClass({ manifest, reading: { submissions, problems: [] } }));
  return matches.map(({ student, classmates, parts }) =>
    [student.id, ...classmates.map(({ id }) => id), ...parts.map(({ label }) => label)].join(' '),
  );
}

function withParams(student: IssuedStudent, change: (name: string, value: number) => number) {
  const questions = student.questions.map((question) => {
    const params = Object.entries(question.params).map(([name, value]) => [name, String(change(name, Number(value)))]);
    return { ...question, params: Object.fromEntries(params) };
  });
  return { ...student, questions };
}

it("finds a classmate's answers, however they are rewritten", async () => {
  const found = await matchesIn(30, (student, k, all) => {
    if (k !== 3) return rightAnswers(student);
    const source = all[20] as IssuedStudent;
    const { P0, r } = source.questions[0]?.params ?? {};
    return { ...rightAnswers(student), '1a': `${r}*${P0}`, '1b': `${r}^(n+1)*${P0}/${r}` };
  });
  expect(found).toEqual(['s3 s20 1a 1b']);
});

it('lists only the copy where everyone misreads a datum, and so solves another variant', async () => {
  const found = await matchesIn(150, (student, k, all) => {
    if (k === 7) return rightAnswers(all[100] as IssuedStudent);
    const misread = k % 2 === 0 ? 'P0' : 'dose';
    return rightAnswers(withParams(student, (name, value) => (name === misread ? value + 2 : value)));
  });
  expect(found).toEqual(['s7 s100 1a 1b 2a']);
});

it('says nothing of choices, small integers or equal keys', async () => {
  const small = `id: small
params: { a: { from: 2, to: 19 } }
statement: Take {{a}}.
parts:
  - { id: same, kind: number, ask: Which number?, answer: a }
  - { id: next, kind: number, ask: And the next?, answer: a + 1 }
  - { id: fixed, kind: number, ask: A constant?, answer: 1234.5 }
  - { id: sign, kind: choice, ask: Is it large?, options: { big: Large, little: Small }, answer: 'if(a > 10, "big", "little")' }
`;
  const files = { 'small.yaml': small, 'sheet.yaml': 'title: T\nlang: en\nseed: s\nexercises: [./small.yaml]\n' };
  const copyingNext: Answering = (_student, k, all) => {
    const parts = all[(k + 1) % all.length]?.questions[0]?.parts ?? [];
    return Object.fromEntries(parts.map(({ label, answer }) => [label, answer]));
  };
  expect(await matchesIn(4, copyingNext, files)).toEqual([]);
});
