import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { type GradeOptions, grade } from '../../src/classroom/grading/grade.js';
import { mergeGrades } from '../../src/classroom/grading/merge-grades.js';
import { regrade } from '../../src/classroom/grading/regrade.js';
import { allProblems, allReviewItems } from '../../src/classroom/grading/result.js';
import { describeProblem } from '../../src/classroom/problems.js';
import type { IssuedStudent } from '../../src/classroom/run/manifest.js';
import { blankAnswersFile } from '../../src/classroom/submissions/answers-text.js';
import { answerCells, answersFile, type Files, issuedCourse, rightAnswers } from '../support/course.js';
import { workbookOf, zipOf } from '../support/workbook.js';

let course: Awaited<ReturnType<typeof issuedCourse>>;
let [one, two, three] = [] as unknown as [IssuedStudent, IssuedStudent, IssuedStudent];
async function start(files: Files = {}) {
  course = await issuedCourse(files);
  [one, two, three] = course.students;
}
beforeEach(() => start());

const inputs = () => ({ run: course.path('run'), submissions: [course.path('in')] });

async function graded(files: Files, options: Partial<GradeOptions> = {}) {
  course.write(Object.fromEntries(Object.entries(files).map(([name, data]) => [`in/${name}`, data])));
  const { result } = await grade({ ...inputs(), ...options });
  return {
    result,
    scores: result.students.map(({ score }) => score),
    review: allReviewItems(result).map(({ reason }) => reason),
    attention: allProblems(result)
      .filter(({ level }) => level === 'attention')
      .map(describeProblem),
  };
}

describe('grade', () => {
  it('needs only the manifest, and tells missing from zero', async () => {
    for (const name of ['sheet.yaml', 'growth.yaml', 'share.yaml']) rmSync(course.path(name));
    const files = {
      'a.txt': answersFile(one, { '1a': '1', '2a': '2 +* (' }),
      'b.txt': blankAnswersFile(two, course.manifest),
    };
    expect(await graded(files)).toMatchObject({
      scores: [2, 0, null],
      review: ['invalid', 'nothing-filled-in'],
      attention: [],
    });
    const parts = { '1a': { status: 'incorrect', score: 0, max: 1 }, '1b': { status: 'correct', score: 2, max: 2 } };
    expect(JSON.parse(course.read('run/grades/grades.json'))).toMatchObject({
      formatVersion: 1,
      students: [{ id: '0071', score: 2, max: 5, parts }, { score: 0 }, { status: 'missing', score: null, max: 5 }],
    });
    expect(course.read('run/grades/grades.csv').split('\n')).toEqual([
      '\uFEFFid,name,score,max,percent,status,1a,1b,2a',
      '0071,Sample Student Conceição,2,5,40,graded,0,2,0',
      '0072,Sample Student 2,0,5,0,graded,0,0,0',
      '0073,Sample Student 3,,5,,missing,,,',
      '',
    ]);
  });

  it('reads folders, zips, JSON and tables together, past litter and unreadable files', async () => {
    const { scores, attention } = await graded({
      'all.zip': zipOf({ 'x/a.txt': answersFile(one), '__MACOSX/x/._a.txt': '\0\0', 'x/scan.pdf': '%PDF-' }),
      'deep/0072.json': JSON.stringify({ answers: rightAnswers(two) }),
      'table.txt': `Matrícula;1A;Questão 1b) Encontre P;2a\n73;${answerCells(three)}\n99;1;2;3\n`,
      '.DS_Store': '\0',
      'broken.json': '{"student"',
    });
    expect(scores).toEqual([5, 5, 5]);
    expect(attention).toEqual([
      expect.stringMatching(/^in\/all.zip\/x\/scan.pdf: not read/),
      expect.stringMatching(/^in\/broken.json.*not valid JSON/),
      'in/table.txt:3: unknown student "99"; not graded',
    ]);
  });

  it("passes over the run's own files, and takes an untouched handout for no submission", async () => {
    course.write({
      'run/print.pdf': '%PDF-',
      'run/students/0071.pdf': '%PDF-',
      'run/students/0071.txt': answersFile(one),
      'run/students/0072.txt': blankAnswersFile(two, course.manifest),
    });
    for (const _ of ['first', 'with grades in the folder']) {
      expect(await graded({}, { submissions: [course.path('run')] })).toMatchObject({
        scores: [5, null, null],
        attention: [],
      });
    }
  });

  it('keeps a huge answer from swelling the reports', async () => {
    const { scores } = await graded({ a: answersFile(one, { '1a': '1'.repeat(200_000), '9a': '1'.repeat(200_000) }) });
    expect(scores).toEqual([4, null, null]);
    for (const name of ['grades.json', 'review.csv'])
      expect(course.read(`run/grades/${name}`).length).toBeLessThan(25_000);
  });

  it('follows no link inside a folder', async () => {
    course.write({ 'elsewhere.txt': answersFile(one), 'in/b.txt': answersFile(two) });
    symlinkSync(course.path('elsewhere.txt'), course.path('in/a.txt'));
    expect(await graded({})).toMatchObject({ scores: [null, 5, null], attention: [expect.stringContaining('links')] });
  });

  it('reports another sheet, an unknown label and a split cell', async () => {
    const { scores, review, attention } = await graded({
      'a.txt': answersFile(one, { sheet: '2A2A' }),
      'b.txt': answersFile(two, { '3a': '7', sheet: two.sheet.toLowerCase() }),
      'c.csv': 'id,1a,1b,2a\n0073,1,n,1,5\n',
    });
    expect([scores, review]).toEqual([
      [null, 5, null],
      ['other-sheet', 'unknown-label', 'unreadable-file'],
    ]);
    expect(attention[0]).toContain('in/c.csv:2: this row has 5 cells');
  });

  it('notices a decimal comma that pushes only an empty cell past the header', async () => {
    const { scores, attention } = await graded({ 'a.csv': 'id,1a,1b,2a\n71,1,5,n,\n72,1,n,\n73,1,n,1\n' });
    expect([scores, attention]).toEqual([[null, 0, 0], [expect.stringContaining('a.csv:2: this row has 5 cells')]]);
  });

  it('reads lists that were pasted one under another, each by its own header', async () => {
    const [first, second] = [rightAnswers(one), rightAnswers(two)];
    const rows = ['id;1a', `71;${first['1a']}`, 'ID;2a;1b;1a', `72;${Object.values(second).reverse().join(';')}`];
    const table = [...rows, 'id;1a;1b;2a', `73;${answerCells(three)}`].join('\n');
    expect(await graded({ 'a.csv': table })).toMatchObject({ scores: [1, 5, 5], attention: [] });
  });

  it('takes neither an earlier grades.csv nor the row numbers of Microsoft Forms for answers and ids', async () => {
    await graded({ a: answersFile(one) });
    const form = 'ID,Start time,Completion time,Email,1a,1b,2a\n72,,1/20/26 9:00,anonymous,1,1,1\n';
    expect(await graded({ 'old.csv': course.read('run/grades/grades.csv'), 'form.csv': form })).toMatchObject({
      scores: [5, null, null],
      attention: ['in/form.csv:2: it gives no student id; not graded'],
    });
  });

  it('takes work that it cannot read for neither missing nor zero', async () => {
    const folder = (student: IssuedStudent) => `${student.name}_88_assignsubmission_file`;
    const zip = zipOf({
      [`${folder(one)}/photo.jpg`]: '',
      [`${folder(one)}/a.txt`]: blankAnswersFile(one, course.manifest),
      [`${folder(two)}/photo.jpg`]: '',
      [`${folder(two)}/a.txt`]: answersFile(two),
    });
    const { result, scores, review } = await graded({ 'all.zip': zip, '0073.pdf': '%PDF-' });
    expect(result.students.map(({ status }) => status)).toEqual(['ungraded', 'graded', 'ungraded']);
    expect([scores, review]).toEqual([
      [null, 5, null],
      ['unreadable-file', 'unreadable-file'],
    ]);
  });

  it("reads a workbook's numbers as numbers, and gives no zero for what a spreadsheet spoilt", async () => {
    const row = (student: IssuedStudent) => [
      Number(student.id),
      Number(rightAnswers(student)['1a']),
      rightAnswers(student)['1b'],
    ];
    const rows = [
      ['id', '1a', '1b', '2a'],
      [...row(one), Number(one.questions[1]?.params.dose) / 8],
      [...row(two), { attributes: 's="1"', value: 46054 }],
    ];
    const { scores, attention } = await graded({
      'a.xlsx': workbookOf({ A: rows }),
      'b.csv': 'id;1a;1b;2a\n73;1;#NOME?;01/fev\n',
    });
    expect(scores).toEqual([5, null, null]);
    expect(attention).toHaveLength(3);
    expect(attention[0]).toMatch(/^in\/a.xlsx:3: student 0072: 2a: a spreadsheet turned/);
  });

  it("blames a faulty key on the exercise, and marks the student's other parts", async () => {
    const manifest = JSON.parse(course.read('run/instructor/manifest.json'));
    manifest.students[0].questions[0].parts[0].key.reference = '1 +';
    course.write({ 'run/instructor/manifest.json': JSON.stringify(manifest) });
    const { result, scores, review } = await graded({ 'a.txt': answersFile(one), 'b.txt': answersFile(two) });
    expect([scores, review]).toEqual([[null, 5, null], ['faulty-key']]);
    expect(result.students[0]?.parts.map(({ score }) => score)).toEqual([null, 2, 2]);
  });

  it.each([
    ['"formatVersion": 1', '"formatVersion": 2', /format version 2.*upgrade/],
    ['"file":"0071"', '"file":"../x"', /damaged: students\[1\].file/],
    ['"students": [', '"students": ', /damaged/],
  ])('refuses a manifest with %s turned into %s', async (old, edited, message) => {
    course.write({ 'run/instructor/manifest.json': course.read('run/instructor/manifest.json').replace(old, edited) });
    await expect(graded({ 'a.txt': answersFile(one) })).rejects.toThrow(message);
  });
});

describe('several responses and identity', () => {
  const form = (...rows: string[]) => ({
    'form.csv': ['Carimbo de data/hora;Endereço de e-mail;RA;1a;1b;2a', ...rows].join('\n'),
  });

  it('counts the latest, wherever it stands, and never an empty one', async () => {
    const rows = [
      `01/02/2026 09:00:00;;71;${answerCells(one)}`,
      '02/01/2026 10:00:00;;71;1;1;1',
      '03/02/2026 10:00:00;;71;;;',
    ];
    expect(await graded(form(...rows))).toMatchObject({ scores: [5, null, null], attention: [] });
  });

  it('joins tables that ask for different parts', async () => {
    const { '1a': next, '1b': formula, '2a': left } = rightAnswers(one);
    const files = {
      'a.csv': `Timestamp;id;1a;1b\n2026-02-01;71;1;1\n2026-02-02;71;${next};${formula}`,
      'b.csv': `Timestamp;id;2a\n2026-02-03;71;${left}`,
    };
    expect(await graded(files)).toMatchObject({ scores: [5, null, null], review: [], attention: [] });
  });

  it('lists an answer that the latest response left blank', async () => {
    const rows = [`01/02/2026 09:00;;71;${answerCells(one)}`, `02/02/2026 09:00;;71;${rightAnswers(one)['1a']};n;`];
    expect(await graded(form(...rows))).toMatchObject({ scores: [1, null, null], review: ['blank-in-latest'] });
  });

  it('leaves to the instructor just the parts on which untimed responses differ', async () => {
    const files = { a: answersFile(one), b: answersFile(one, { '1a': '1' }), c: answersFile(two), d: answersFile(two) };
    const { result, scores, review } = await graded(files);
    expect([scores, review]).toEqual([[null, 5, null], ['several-answers']]);
    expect(result.students[0]?.parts.map(({ status }) => status)).toEqual(['ungraded', 'correct', 'correct']);
    course.write({ 'run/instructor/overrides.csv': 'student,label,score\n0071,1a,1\n' });
    expect(await graded({})).toMatchObject({ scores: [5, 5, null], review: [], attention: [] });
  });

  it("lets nobody replace a student's work by typing their id", async () => {
    const rows = [
      `01/02/2026 09:00:00;ONE@example.edu;71;${answerCells(one)}`,
      '02/02/2026 09:00:00;two@example.edu;71;1;1;1',
      '03/02/2026 09:00:00;outsider@example.com;73;1;1;1',
      '04/02/2026 09:00:00;;71;1;1;1',
    ];
    expect(await graded(form(...rows))).toMatchObject({
      scores: [5, 0, null],
      review: ['identity', 'identity', 'identity'],
    });
  });

  it('trusts the account that a form recorded over an address that it asked for', async () => {
    const table = `Nome de usuário;E-mail;1a;1b;2a\ntwo@example.edu;one@example.edu;${answerCells(two)}`;
    expect((await graded({ 'form.csv': table })).scores).toEqual([null, 5, null]);
  });

  it('lets no timestamp decide between two senders when the roster has no e-mails', async () => {
    await start({ 'roster.csv': 'id,name\n71,Sample\n' });
    const rows = [
      `01/02/2026 09:00:00;a@example.com;71;${answerCells(one)}`,
      '02/02/2026 09:00:00;b@example.com;71;1;1;1',
    ];
    expect((await graded(form(...rows))).scores).toEqual([null]);
  });

  it("takes the sender from the caller, and from Moodle's and Canvas's file names", async () => {
    await start({
      'roster.csv':
        'Student,ID,SIS User ID,SIS Login ID\n"Um, Sample",501,1,um\n"Dois, Sample",502,2,dois\n"Três, Sample",503,3,tres\n',
    });
    const anonymous = (student: IssuedStudent) => answersFile(student, { student: '' });
    const zip = zipOf({
      'Sample Um_881_assignsubmission_file_/r.txt': anonymous(one),
      'doissample_LATE_502_9001_r.txt': anonymous(two),
    });
    expect(await graded({ 'all.zip': zip })).toMatchObject({ scores: [5, 5, null], attention: [] });
    course.write({ 'r.txt': answersFile(three, { student: '1' }) });
    const options = { submissions: [course.path('r.txt')], identity: { email: 'tres' } };
    expect(await graded({}, options)).toMatchObject({ scores: [null, null, 5], review: ['identity'] });
  });
});

describe('overrides', () => {
  it('set parts and totals, and enter work on paper', async () => {
    const rows = ['Aluno;Item;Nota;Comentário', '71;1B;0,5;Quase', '72;total;80%;Atraso', '73;2a;2;'];
    course.write({ 'run/instructor/overrides.csv': rows.join('\r\n') });
    const { result, scores } = await graded({ a: answersFile(one, { '1b': 'n' }), b: answersFile(two) });
    expect(scores).toEqual([3.5, 4, 2]);
    expect(result.students[0]?.parts[1]).toMatchObject({
      status: 'partial',
      mark: { status: 'incorrect' },
      override: { comment: 'Quase' },
    });
  });

  it('are found as a workbook, in which 80% is not 0.8 points', async () => {
    const rows = [
      ['student', 'label', 'score'],
      [71, 'total', { attributes: 's="3"', value: 0.8 }],
    ];
    course.write({ 'run/instructor/overrides.xlsx': workbookOf({ A: rows }) });
    expect((await graded({ a: answersFile(one) })).scores).toEqual([4, null, null]);
    course.write({ 'run/instructor/overrides.csv': 'student,label,score\n' });
    await expect(graded({})).rejects.toThrow('keep one overrides file');
  });

  it('refuse a decimal comma that spills into the comment', async () => {
    course.write({ 'run/instructor/overrides.csv': 'student,label,score,comment\n71,1a,0,5\n' });
    await expect(graded({ a: answersFile(one) })).rejects.toThrow('overrides.csv:2: 0,5 is split');
  });

  it.each([
    ['99,1a,1', 'overrides.csv:2: unknown student "99"'],
    ['71,9a,1', 'has no part 9a'],
    ['71,1a,1.5', 'expected a score from 0 to 1'],
    ['71,1a,-1', 'expected a score from 0 to 1'],
    ['71,1a,1\n0071,1A,0', 'overrides.csv:3: 1a of 0071 is also overridden in row 2'],
  ])('refuse %j', async (rows, message) => {
    course.write({ 'run/instructor/overrides.csv': `student,label,score\n${rows}\n` });
    await expect(graded({ a: answersFile(one) })).rejects.toThrow(message);
  });

  it('can be written into the review list, which is then never overwritten', async () => {
    await graded({ a: answersFile(one, { '1a': '=HYPERLINK(' }) });
    const list = course.read('run/grades/review.csv');
    expect(list).toContain(",'=HYPERLINK(,invalid,");
    const edited = list.replace(/,,\n$/, ',1,ok\n');
    course.write({ 'run/grades/review.csv': edited });
    const overrides = course.path('run/grades/review.csv');
    expect(await graded({}, { overrides })).toMatchObject({ scores: [5, null, null], review: [] });
    expect(course.read('run/grades/review-edited-1.csv')).toBe(edited);
  });
});

describe('regrade', () => {
  let courseText = '';
  beforeEach(async () => {
    courseText = course.read('growth.yaml');
    await start({ 'growth.yaml': courseText.replace('r * P0', 'r + P0') });
    course.write({
      'fixed.yaml': courseText,
      'in/a': answersFile(one),
      'in/b': answersFile(two),
      'run/instructor/key.pdf': 'old',
      'run/instructor/overrides.csv': 'student,label,score,comment\n72,1a,0.5,Kept\n',
    });
  });

  it('keeps the numbers and the overrides, renews the keys and lists the changes', async () => {
    const options = { ...inputs(), exercises: [course.path('fixed.yaml')] };
    const changes = [
      { id: '0071', name: one.name, before: 4, after: 5, parts: [{ label: '1a', before: 0, after: 1 }] },
    ];
    expect((await regrade({ ...options, dryRun: true })).changes).toEqual(changes);
    expect((await graded({})).scores).toEqual([4, 4.5, null]);

    expect((await regrade(options)).changes).toEqual(changes);
    const { result, scores } = await graded({});
    expect(scores).toEqual([5, 4.5, null]);
    expect(result.students[1]?.parts[0]?.override).toEqual({ score: 0.5, comment: 'Kept' });
    expect(result.manifest.students[0]?.questions[0]?.params).toEqual(one.questions[0]?.params);
    expect(existsSync(course.path('run/instructor/key.pdf'))).toBe(false);
  });

  it.each([
    ['id: growth', 'id: other', 'this run has no exercise "other"'],
    ['params:', 'params:\n  k: { from: 1, to: 9 }', 'cannot add a parameter'],
    ['id: next', 'id: later', 'has no part "next"'],
  ])('refuses a correction that turns %j into %j', async (old, edited, message) => {
    course.write({ 'fixed.yaml': courseText.replace(old, edited) });
    await expect(regrade({ ...inputs(), exercises: [course.path('fixed.yaml')] })).rejects.toThrow(message);
  });
});

describe('shards', () => {
  const gradeShard = (index: number) => graded({}, { shard: { index, count: 2 }, out: course.path(`shard${index}`) });
  const merge = (...names: string[]) => mergeGrades({ shards: names.map(course.path), out: course.path('merged') });

  it('merge into the bytes of one grading', async () => {
    await graded({ a: answersFile(one, { '2a': '(' }), b: answersFile(two, { '9a': '1' }), c: 'student: 99\n1a: 1' });
    expect((await gradeShard(1)).scores).toEqual([3, null]);
    await gradeShard(2);
    await merge('shard2', 'shard1');
    for (const name of ['grades.json', 'grades.csv', 'review.csv']) {
      expect(course.read(`merged/${name}`)).toBe(course.read(`run/grades/${name}`));
    }
  });

  it('must all be there, once, and from the same submissions', async () => {
    course.write({ 'in/a': answersFile(one) });
    await gradeShard(1);
    await expect(merge('shard1')).rejects.toThrow('missing shard 2 of 2');
    await expect(merge('shard1', 'shard1')).rejects.toThrow('given twice');
    course.write({ 'in/b': answersFile(two) });
    await gradeShard(2);
    await expect(merge('shard1', 'shard2')).rejects.toThrow('submissions or overrides differ');
  });
});
