import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { generate } from '../../src/classroom/generation/generate.js';
import { readManifest } from '../../src/classroom/run/manifest.js';
import { cliPath, lamerey, projectRoot, scratchFolder } from '../support/cli.js';
import { answersFile, courseFolder, issuedCourse, rightAnswers } from '../support/course.js';
import { readPdf } from '../support/pdf.js';

const GENERATE = 'generate sheet.yaml --roster roster.csv --out';
const MANIFEST = 'instructor/manifest.json';
const runIn = (cwd: string, command: string, env: Record<string, string> = {}) =>
  lamerey(command.split(' '), { cwd, env });

describe('generate', () => {
  it('prints sheets that a student can answer from, then adds a late student and nothing else', async () => {
    const { folder, path, read, write } = courseFolder();
    expect(runIn(folder, `${GENERATE} run --solutions`)).toMatchObject({ status: 0, stderr: '' });

    const { text } = await readPdf(path('run/students/0071.pdf'));
    expect(text).toContain('Sample Student Conceição');
    const [P0, r] =
      /colônia de\s*(\d+)\s*células é multiplicada por\s*(\d+)/.exec(text.normalize('NFKC'))?.slice(1).map(Number) ??
      [];
    const next = String(Number(P0) * Number(r));
    expect(text).not.toContain(next);
    expect((await readPdf(path('run/instructor/key.pdf'))).text.replace(/[.\s]/g, '')).toContain(next);
    expect((await readPdf(path('run/instructor/solutions/0071.pdf'))).text).toContain('Multiplique');
    write({
      'a.txt': read('run/students/0071.txt').replace(/^1a: /m, `1a: ${next}`).replace(/^1b: /m, `1b: ${P0}·${r}^n`),
    });
    expect(runIn(folder, 'grade run a.txt')).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(read('run/grades/grades.json')).students[0]).toMatchObject({ id: '0071', score: 3, max: 5 });

    const [issued, printed] = [readManifest(path('run')).students, statSync(path('run/students/0071.pdf'))];
    write({
      'roster.csv': read('roster.csv').replace('0072,', '../late,Sample Student 4,\n0072,'),
      'growth.yaml': read('growth.yaml').replace('from: 101, to: 999', 'from: 2001, to: 2999'),
    });
    expect(runIn(folder, `${GENERATE} run`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('growth changed'),
    });
    const { students } = readManifest(path('run'));
    expect(students.toSpliced(1, 1)).toEqual(issued);
    expect(Number(students[1]?.questions[0]?.params.P0)).toBeGreaterThan(2000);
    expect(statSync(path('run/students/0071.pdf')).mtimeMs).toBe(printed.mtimeMs);
    expect(readdirSync(path('run/students'))).toHaveLength(8);
    expect((await readPdf(path('run/print.pdf'))).text).toContain('Sample Student 4');
  });

  it('replaces issued variants only when told to', async () => {
    const { folder, path, read, write, students } = await issuedCourse({ 'run/students/0072.txt': '1a: my work\n' });
    const before = read(`run/${MANIFEST}`);
    write({ 'sheet.yaml': `secret: true\n${read('sheet.yaml')}` });
    expect(runIn(folder, `${GENERATE} run`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('LAMEREY_SECRET'),
    });
    const env = { LAMEREY_SECRET: 'a sample secret' };
    expect(runIn(folder, `${GENERATE} run`, env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--replace'),
    });
    expect(read(`run/${MANIFEST}`)).toBe(before);

    expect(runIn(folder, `${GENERATE} run --replace`, env).status).toBe(0);
    expect(readManifest(path('run')).students[0]?.questions).not.toEqual(students[0].questions);
    expect(read('run/students/0072.txt')).toBe('1a: my work\n');
  });

  it('resumes after being killed', async () => {
    const { folder, path } = courseFolder();
    const command = 'generate sheet.yaml --variants 40 --out run';
    const pdfs = () =>
      (existsSync(path('run/students')) ? readdirSync(path('run/students')) : []).filter((name) =>
        name.endsWith('.pdf'),
      );
    const child = spawn(process.execPath, [cliPath, ...command.split(' ')], { cwd: folder, stdio: 'ignore' });
    const exit = once(child, 'exit');
    while (pdfs().length < 2 && child.exitCode === null) await setTimeout(5);
    child.kill('SIGKILL');
    await exit;
    expect(existsSync(path('run/print.pdf'))).toBe(false);
    const finished = () => statSync(path(`run/students/${first}`)).mtimeMs;
    const [first] = pdfs();
    const [manifest, time] = [readManifest(path('run')), finished()];

    expect(runIn(folder, command).status).toBe(0);
    expect([readManifest(path('run')), finished()]).toEqual([manifest, time]);
    expect(readdirSync(path('run/students'))).toHaveLength(80);
    const { text } = await readPdf(path('run/print.pdf'));
    for (const { sheet } of manifest.students) expect(text).toContain(sheet);
  });

  it('merges shards into the manifest of one run', async () => {
    const { folder, path, read } = await issuedCourse();
    for (const index of [1, 2]) expect(runIn(folder, `${GENERATE} part${index} --shard ${index}/2`).status).toBe(0);
    expect(runIn(folder, 'merge part2 --out whole')).toMatchObject({
      status: 2,
      stderr: 'lamerey: missing shard 1 of 2\n',
    });
    expect(runIn(folder, 'merge part2 part1 --out whole').status).toBe(0);
    expect(read(`whole/${MANIFEST}`)).toBe(read(`run/${MANIFEST}`));
    for (const name of ['print.pdf', 'instructor/key.pdf']) {
      expect((await readPdf(path(`whole/${name}`))).text).toMatch(/Conceição.*Student 2.*Student 3/s);
    }
  });

  it('writes web pages through a callback, and prints again when the header changes', async () => {
    const { path, read, write } = courseFolder();
    const options = { sheet: path('sheet.yaml'), out: path('run'), variants: 1 };
    await generate({
      ...options,
      webSheet: ({ document, questions, selfCheck }) =>
        `${document.student?.id} ${questions[1]?.exercise.id} ${selfCheck}`,
    });
    expect(read('run/students/001.html')).toBe('001 share false');
    write({ 'sheet.yaml': `header: Sample School\n${read('sheet.yaml')}` });
    expect((await generate(options)).kept).toBe(1);
    expect((await readPdf(path('run/print.pdf'))).text).toMatch(/Sample School/i);
  });
});

describe('exit codes', () => {
  it('of grade tell done from needing attention from not run', async () => {
    const { folder, write, students } = await issuedCourse();
    write({ 'a.txt': answersFile(students[0], { '1a': '1' }), 'b.txt': 'student: 99\n1a: 1\n' });
    const commands = [
      'a.txt --min-score 80',
      'a.txt --min-score 80.1',
      'a.txt b.txt',
      'gone.txt',
      'a.txt --format jsno',
    ];
    expect(commands.map((rest) => runIn(folder, `grade run ${rest}`).status)).toEqual([0, 1, 1, 2, 2]);
  });

  it('of check follow the answers, and check shows no key', async () => {
    const { folder, read, write, students } = await issuedCourse();
    write({ 'right.txt': answersFile(students[0]), 'wrong.txt': answersFile(students[0], { '1a': '1' }) });
    expect(runIn(folder, 'check sheet.yaml right.txt')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nota: 5/5'),
    });
    const { status, stdout } = runIn(folder, 'check sheet.yaml wrong.txt');
    expect([status, stdout]).toEqual([1, expect.stringContaining('1a: incorreta')]);
    expect(stdout).not.toContain(rightAnswers(students[0])['1a']);
    write({ 'sheet.yaml': `secret: true\n${read('sheet.yaml')}` });
    expect(runIn(folder, 'check sheet.yaml right.txt').status).toBe(2);
  });
});

// The fixture stands for runs that are in instructors' hands: it is never generated again.
it('grades a run of format version 1 as it was first graded', () => {
  const [fixture, out] = [join(projectRoot, 'test/fixtures/run-v1'), scratchFolder()];
  expect(lamerey(['grade', fixture, join(fixture, 'submissions'), '--out', out]).status).toBe(0);
  const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');
  // Later releases may add fields and reword messages.
  const withoutWording = (key: string, value: unknown) =>
    ['message', 'note', 'readAs'].includes(key) ? undefined : value;
  const first = JSON.parse(read(join(fixture, 'grades'), 'grades.json'), withoutWording);
  expect(JSON.parse(read(out, 'grades.json'))).toMatchObject(first);
  expect(read(out, 'grades.csv')).toBe(read(join(fixture, 'grades'), 'grades.csv'));
});
