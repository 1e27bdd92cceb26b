import { existsSync, readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import MarkdownIt from 'markdown-it';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { type GradeOptions, grade } from '../../../src/classroom/grading/grade.js';
import type { StudentResult } from '../../../src/classroom/grading/result.js';
import { writeFeedbackPages } from '../../../src/classroom/reports/feedback/html.js';
import { writeJobSummary } from '../../../src/classroom/reports/github.js';
import { writeCanvasGradebook } from '../../../src/classroom/reports/gradebooks.js';
import { answersFile, type Files, issuedCourse, rightAnswers } from '../../support/course.js';
import { readPdf } from '../../support/pdf.js';

beforeEach(() => void vi.stubEnv('GITHUB_STEP_SUMMARY', ''));
afterEach(() => void vi.unstubAllEnvs());

/** The first student has 5 of 5, the second 1 of 5, and the third handed in nothing. */
async function gradedCourse(formats: string[], options: Partial<GradeOptions> = {}, files: Files = {}) {
  const course = await issuedCourse(files);
  const [first, second] = course.students;
  course.write({
    'in/first.txt': answersFile(first),
    'in/second.txt': answersFile(second, { '1b': '<img src=x> &amp; $\\input{x}$', '2a': '777,5' }),
  });
  const again = (more: Partial<GradeOptions>) =>
    grade({ run: course.path('run'), submissions: [course.path('in')], out: course.path('out'), ...more });
  return { ...course, again, ...(await again({ formats, ...options })) };
}

describe('gradebooks', () => {
  it('give Moodle a blank for a missing student', async () => {
    const { read } = await gradedCourse(['moodle'], { lang: 'en' });
    expect(parse(read('out/moodle.csv'))).toEqual([
      ['ID number', 'Email address', 'Username', 'Full name', 'Lista 1', 'Lista 1 (%)'],
      ['0071', 'one@example.edu', '', 'Sample Student Conceição', '5', '100'],
      ['0072', 'two@example.edu', '', 'Sample Student 2', '1', '20'],
      ['0073', 'three@example.edu', '', 'Sample Student 3', '', ''],
    ]);
  });

  it('give Canvas back the ids of its own roster', async () => {
    const header = 'Student,ID,SIS User ID,SIS Login ID,Section';
    const roster = `${header}\n"One, Sample",901,0071,s1,A\n"Two, Sample",902,0072,s2,A\n"Three, Sample",903,,s3,B\n`;
    const { read } = await gradedCourse(['canvas'], {}, { 'roster.csv': roster });
    expect(read('out/canvas.csv').split('\n')).toEqual([
      `${header},Lista 1`,
      'Points Possible,,,,,5',
      'Sample One,901,0071,s1,A,5',
      'Sample Two,902,0072,s2,A,1',
      'Sample Three,903,,s3,B,',
      '',
    ]);
  });

  it('keep a title that Canvas would drop, and scale sheets of different worth', async () => {
    const { result, path, read } = await gradedCourse([]);
    const students = result.students.map((each, k) => (k === 0 ? { ...each, max: 10 } : each));
    const manifest = { ...result.manifest, title: 'Final Score (2)' };
    writeCanvasGradebook({ ...result, manifest, students }, { out: path('out'), release: false, lang: 'en' });
    const column = parse(read('out/canvas.csv')).map((row) => row[5]);
    expect(column).toEqual(['Final score [2]', '10', '5', '2', '']);
  });
});

describe('JUnit', () => {
  it('fails wrong parts and low totals, skips missing work, and errs on an unread file', async () => {
    const { read } = await gradedCourse(['junit'], { minScore: 50 }, { 'in/photo.jpg': 'x' });
    const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(
      read('out/junit.xml'),
    );
    expect(testsuites).toMatchObject({ tests: '11', failures: '3', errors: '1', skipped: '3' });
    expect(testsuites.testsuite[1].testcase[2].failure).toEqual({
      message: 'Incorreto: 0 de 2',
      '#text': 'Resposta: 777,5\nLido como: 777,5',
    });
    expect(testsuites.testsuite[1].testcase[1].failure['#text']).toContain('<img src=x> &amp; $');
  });
});

describe('the job summary', () => {
  it("is added to the step's file", async () => {
    const { path, read, write, again } = await gradedCourse([]);
    write({ 'step.md': 'Earlier' });
    vi.stubEnv('GITHUB_STEP_SUMMARY', path('step.md'));
    await again({ formats: ['github'], lang: 'en', minScore: 50 });
    expect(read('step.md')).toBe(`Earlier\n${read('out/summary.md')}`);
    expect(read('step.md')).toContain('| 2 | 1 | 0 | 60% | 60% |');
    expect(read('step.md')).toContain('| 0072 | Sample Student 2 | 1 of 5 · Under 50% |');
    expect(read('step.md')).toContain('| 0073 | Sample Student 3 | Not handed in |');
  });

  it('stays within a mebibyte, counting what the step has written', async () => {
    const { result, path, read, write } = await gradedCourse([]);
    write({ 'step.md': 'x'.repeat(900_000) });
    vi.stubEnv('GITHUB_STEP_SUMMARY', path('step.md'));
    const students = Array<StudentResult>(10_000).fill(result.students[0] as StudentResult);
    writeJobSummary({ ...result, students }, { out: path('out'), release: false, lang: 'en' });
    expect(Buffer.byteLength(read('step.md'))).toBeLessThanOrEqual(2 ** 20);
    const shown = read('step.md').match(/^\| 0071 /gm)?.length ?? 0;
    expect(shown).toBeGreaterThan(2000);
    expect(read('step.md')).toContain(`And ${10_000 - shown} more`);
  });
});

describe('feedback', () => {
  const overrides = { 'run/instructor/overrides.csv': 'student,label,score,comment\n0072,1b,0.5,Quase <lá>\n' };

  it('shows answers, verdicts and comments, and no score for missing work', async () => {
    const { read } = await gradedCourse(['feedback'], {}, overrides);
    for (const text of ['1,5 de 5', '<code>777,5</code>', 'Incorreto', 'Quase &lt;lá&gt;', 'atribuída pelo professor'])
      expect(read('out/feedback/0072.html')).toContain(text);
    expect(read('out/feedback/0073.html')).toContain('Sem entrega');
    expect(read('out/feedback/0073.html')).not.toContain('0 de 5');
  });

  it('shares one font among the pages of a large class', async () => {
    const { result, path, read } = await gradedCourse([]);
    const manifest = { ...result.manifest, students: Array(501).fill(result.manifest.students[0]) };
    writeFeedbackPages({ ...result, manifest }, { out: path('out'), release: false, lang: 'en' });
    expect(read('out/feedback/0071.html')).toContain('url("maths.woff2")');
    expect(read('out/feedback/0071.html').length).toBeLessThan(50_000);
    expect(read('out/feedback/maths.woff2').slice(0, 4)).toBe('wOF2');
  });

  it('shows the key only while it is released, in every format', async () => {
    const formats = ['feedback', 'feedback-pdf', 'gradescope'];
    const { students, path, read, write, again } = await gradedCourse(formats, { release: true });
    const key = rightAnswers(students[1])['2a'];
    const page = () =>
      read('out/feedback/0072.html')
        .split('<body>')[1]
        ?.replace(/<[^>]*>/g, '');
    const { text: printed } = await readPdf(path('out/feedback/0072.pdf'));
    expect(printed).toContain('Você digitou 777,5');
    for (const text of [page(), printed]) expect(text).toContain('Divida por 8');
    const showsKey = new RegExp(`${key}|${students[1].questions[1]?.params.dose}[/ ]*8`);
    for (const text of [page(), printed, read('out/gradescope/0072/results.json')]) expect(text).toMatch(showsKey);

    write({ 'out/feedback/notes.html': 'mine', 'out/released.txt': `${read('out/released.txt')}../roster.csv\n` });
    const { notices } = await again({ formats: ['feedback'] });
    expect(notices).toMatchObject([{ message: expect.stringContaining('add --release') }]);
    expect(page()).not.toMatch(showsKey);
    expect(page()).not.toContain('Divida por 8');
    expect(readdirSync(path('out/feedback'))).toEqual(['0071.html', '0072.html', '0073.html', 'notes.html']);
    expect(existsSync(path('out/gradescope/0072/results.json'))).toBe(false);
    expect(existsSync(path('roster.csv'))).toBe(true);
  });
});

describe('the class report', () => {
  it('counts only those who have a score', async () => {
    const { read } = await gradedCourse(['report'], { lang: 'en' });
    const body = read('out/report.html').split('<body>')[1] ?? '';
    const text = body.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
    expect(text).toContain('Graded 2 Not handed in 1 Awaiting the instructor 0 Mean 60% Median 60%');
    expect(text).toContain('0–10 0 10–20 0 20–30 1 30–40 0');
    expect(text).toContain('90–100 1');
    expect(text).toContain('A growing colony 1a next 100% 2 1b formula 50% 1 1');
    expect(body).not.toMatch(/<script|<link|<img|href=/);
  });

  it('names the commonest mistake', async () => {
    const { students, write, read, again } = await gradedCourse([]);
    const negated = (k: 0 | 1) => answersFile(students[k], { '1a': `-${rightAnswers(students[k])['1a']}` });
    write({ 'in/first.txt': negated(0), 'in/second.txt': negated(1) });
    await again({ formats: ['report'] });
    expect(read('out/report.html')).toMatch(/<td class="number">2<\/td><td><b>1a<\/b>.*sinal/);
  });

  it('is written for a class that handed in nothing', async () => {
    const { path, read, write, again } = await gradedCourse([]);
    write({ 'empty/.gitkeep': '' });
    await again({ submissions: [path('empty')], formats: ['report', 'github', 'gradescope'] });
    for (const file of ['report.html', 'summary.md'])
      expect(read(`out/${file}`).split('</style>').at(-1)).not.toContain('NaN');
    expect(JSON.parse(read('out/results.json')).output).toContain('não foi corrigido');
  });
});

it('tells of every output that a later grading leaves as it was', async () => {
  const formats = ['moodle', 'canvas', 'junit', 'github', 'gradescope', 'feedback', 'report'];
  const { notices, again } = await gradedCourse(formats);
  expect(notices).toEqual([]);
  const later = await again({ formats: ['moodle'] });
  expect(later.notices.map(({ message }) => /--format (\S+)/.exec(message)?.[1])).toEqual(formats.slice(1));
});

it('keeps names, ids and answers as text everywhere', async () => {
  const name = '=1+1 <b>x</b> &lt; | *a* [l](u) $x$ ]]> \\';
  const roster = `id,name\n../x,"${name}"\nAb,Sample Student 2\naB,Sample Student 3\n`;
  const formats = ['moodle', 'canvas', 'junit', 'github', 'gradescope', 'feedback', 'report'];
  const { path, read, students } = await gradedCourse(formats, {}, { 'roster.csv': roster });
  expect(parse(read('out/moodle.csv'))[1]?.[3]).toBe(`'${name}`);
  expect(parse(read('out/canvas.csv'))[2]?.[0]).toBe(`'${name}`);
  expect(XMLValidator.validate(read('out/junit.xml'))).toBe(true);
  const xml = new XMLParser({ ignoreAttributes: false }).parse(read('out/junit.xml'));
  expect(xml.testsuites.testsuite[0]['@_name']).toBe(`../x ${name}`);
  const markdown = new MarkdownIt({ html: true });
  expect(markdown.render(read('out/summary.md'))).toContain(`<td>${markdown.utils.escapeHtml(name)}</td>`);
  const pages = readdirSync(path('out/feedback'));
  expect(new Set(pages.map((page) => page.toLowerCase())).size).toBe(3);
  expect(read(`out/feedback/${students[0].file}.html`)).toContain('&lt;b&gt;x&lt;/b&gt; &amp;lt;');
  for (const page of [...pages.map((each) => `feedback/${each}`), 'report.html'])
    expect(read(`out/${page}`)).not.toMatch(/<b>x|<img/);
});
