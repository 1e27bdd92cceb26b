import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { gradeSubmission } from '../../../src/classroom/reports/gradescope/grade-submission.js';
import { lamerey } from '../../support/cli.js';
import { answersFile, type Files, issuedCourse, rightAnswers } from '../../support/course.js';

type Course = Awaited<ReturnType<typeof issuedCourse>>;

function submit({ path, write }: Course, emails: string[], files: Files) {
  rmSync(path('root/submission'), { recursive: true, force: true });
  write({ 'root/submission_metadata.json': JSON.stringify({ users: emails.map((email) => ({ email })) }) });
  write(Object.fromEntries(Object.entries(files).map(([name, data]) => [`root/submission/${name}`, data])));
}

describe.skipIf(process.platform !== 'linux')("the zip's own scripts", () => {
  let course: Course;
  const runScript = (name: string) => {
    const PATH = [course.path('stand-ins'), dirname(process.execPath), '/usr/bin', '/bin'].join(':');
    return spawnSync('bash', [course.path(`root/source/${name}`)], {
      env: { PATH, AUTOGRADER_ROOT: course.path('root') },
      encoding: 'utf8',
    });
  };
  const executable = (name: string, script: string) => {
    course.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(course.path(name), 0o755);
  };

  beforeAll(async () => {
    course = await issuedCourse();
    expect(lamerey(['autograder', 'run', '--out', 'a.zip'], { cwd: course.folder }).status).toBe(0);
    const entries = Object.entries(unzipSync(readFileSync(course.path('a.zip'))));
    course.write(Object.fromEntries(entries.map(([name, bytes]) => [`root/source/${name}`, bytes])));
    // Nothing is downloaded: this curl serves a folder.
    executable('stand-ins/curl', `for url; do :; done; cat "${course.path('served')}/$(basename "$url")"`);
  });

  it('are executable', () => {
    const zip = readFileSync(course.path('a.zip'));
    // In the central directory, an entry's Unix mode lies six bytes before its name.
    for (const name of ['setup.sh', 'run_autograder'])
      expect(zip.readUInt16LE(zip.lastIndexOf(name) - 6)).toBe(0o100755);
  });

  it('grade with the Node that is there, and no other package', () => {
    expect(runScript('setup.sh')).toMatchObject({ status: 0, stdout: expect.stringContaining('already installed') });
    submit(course, ['TWO@example.edu'], { 'answers.txt': answersFile(course.students[1], { '2a': '0' }) });
    expect(runScript('run_autograder')).toMatchObject({ status: 0, stderr: '' });
    const results = JSON.parse(course.read('root/results/results.json'));
    expect(results).toMatchObject({ score: 3, output_format: 'text' });
    expect(results.tests).toMatchObject([
      { name: '1a', number: '1.1', score: 1, max_score: 1, status: 'passed', visibility: 'after_published' },
      { name: '1b', number: '1.2', score: 2, max_score: 2, status: 'passed', visibility: 'after_published' },
      { name: '2a', number: '2.1', score: 0, max_score: 2, status: 'failed', visibility: 'after_published' },
    ]);
    expect(results.tests[2].output).toBe('Incorreto\nResposta: 0\nLido como: 0');
  });

  it('replace an old Node, but only with an archive that fits its checksum', () => {
    const archive = `node-v22.1.0-linux-${process.arch}.tar.gz`;
    executable('stand-ins/node', 'echo v12.22.9');
    executable('served/release/bin/node', 'echo v22.1.0');
    execFileSync('tar', ['-czf', archive, 'release'], { cwd: course.path('served') });
    const publish = (bytes: Buffer) =>
      course.write({ 'served/SHASUMS256.txt': `${createHash('sha256').update(bytes).digest('hex')}  ${archive}\n` });

    publish(Buffer.from('another file'));
    expect(runScript('setup.sh').status).not.toBe(0);
    expect(existsSync(course.path('root/node/bin/node'))).toBe(false);
    publish(readFileSync(course.path(`served/${archive}`)));
    expect(runScript('setup.sh').status).toBe(0);
    expect(runScript('run_autograder').stdout).toBe('v22.1.0\n');
  });
});

describe('a submission', () => {
  const one = ['one@example.edu'];
  function gradeAs(course: Course, emails: string[], files: Files) {
    submit(course, emails, files);
    const settings = { visibility: 'after_published', release: false, lang: 'en' } as const;
    return gradeSubmission(course.path('run'), course.path('root'), settings);
  }

  it('that cannot be graded says what to do', async () => {
    const course = await issuedCourse();
    const [own, other] = course.students;
    const files = { 'a.txt': answersFile(own) };
    const cases: [string[], Files, string][] = [
      [['stranger@example.edu'], files, 'stranger@example.edu matches no student'],
      [[...one, 'two@example.edu'], files, 'without group members'],
      [[], files, 'did not say who'],
      [one, {}, 'No answers were found'],
      [one, { 'scan.pdf': '%PDF' }, 'scan.pdf: not read'],
      [one, { 'a.txt': 'hello' }, 'a.txt: it has no line'],
      [one, { 'a.txt': answersFile(other) }, `Yours has the code ${own.sheet}`],
    ];
    for (const [emails, submitted, advice] of cases) {
      const results = await gradeAs(course, emails, submitted);
      expect(results).toEqual({ score: 0, tests: [], output_format: 'text', output: expect.stringContaining(advice) });
    }
  });

  it("is its sender's, whatever id it gives", async () => {
    const course = await issuedCourse();
    const results = await gradeAs(course, one, { 'a.txt': answersFile(course.students[1], { sheet: '' }) });
    expect(results.score).toBe(0);
    expect(results.output).toContain('The id in the file is not yours');
  });

  it('is told at once what was unreadable, and nothing of what is right', async () => {
    const course = await issuedCourse();
    const [student] = course.students;
    const { P0, r } = student.questions[0]?.params ?? {};
    const told = async (factor: string) => {
      // Marking asks for brackets only if the other reading, r^(2n/2), is right.
      const changes = {
        '1a': '2*(',
        '1b': `${factor}*${r}^2n/2`,
        '2a': `${rightAnswers(student)['2a']}*${factor}/${P0}`,
      };
      const { output } = await gradeAs(course, one, { 'a.txt': answersFile(student, changes) });
      return output.replace(/\d+/g, '0');
    };
    expect(await told(`${P0}`)).toContain('0a: Could not be read.');
    expect(await told(`${P0}`)).toBe(await told('1001'));
  });
});

it('refuses a zip that would give the key away, or could grade nobody', async () => {
  const { folder } = await issuedCourse({ 'roster.csv': 'id,name\n1,Sample Student 1\n' });
  const build = (...flags: string[]) => lamerey(['autograder', 'run', '--out', 'a.zip', ...flags], { cwd: folder });
  expect(build()).toMatchObject({ status: 2, stderr: expect.stringContaining('add an e-mail column') });
  expect(build('--release', '--visibility', 'visible')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('can still resubmit'),
  });
});
