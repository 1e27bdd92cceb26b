import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { issueVariants } from '../../src/classroom/run/issue.js';
import type { IssuedStudent } from '../../src/classroom/run/manifest.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import type { Language } from '../../src/common/language.js';
import { cliPath, lamerey } from '../support/cli.js';
import { answersFile, courseFolder, issuedCourse } from '../support/course.js';

describe('check', () => {
  const course = courseFolder({
    'thousand.yaml':
      'id: thousand\ntitle: T\nstatement: S\nparts:\n  - { id: a, kind: number, ask: A, answer: 7000 }\nsolution: S\n',
    'own.yaml': 'title: T\nlang: pt-BR\nseed: s\nexercises: [{ use: ./thousand.yaml }]\n',
  });
  const checked = (lines: string, ...flags: string[]) => {
    course.write({ 'a.txt': `student: 1\n${lines}\n` });
    return lamerey(['check', 'own.yaml', 'a.txt', ...flags], { cwd: course.folder });
  };
  const codeIn = (lang: Language) => {
    const sheet = readSheet(course.path('own.yaml'), lang);
    return (issueVariants({ sheet, secret: '', roster: [{ id: '1', name: '' }] }).students[0] as IssuedStudent).sheet;
  };

  it.each([
    ['pt-BR', ['--lang', 'en'], '1a: incorrect.'],
    ['en', [], '1a: correct.'],
    ['en', ['--lang', 'pt-BR'], '1a: correta.'],
  ] as const)('reads 7,000 as on the sheet printed in %s, given the flags %j', (printed, flags, verdict) => {
    const { stdout, stderr } = checked(`sheet: ${codeIn(printed)}\n1a: 7,000`, ...flags);
    expect([stdout, stderr]).toEqual([expect.stringContaining(verdict), '']);
  });

  it('says which language it assumes where no code tells', () => {
    expect(checked('1a: 7,000', '--lang', 'en')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('printed in en'),
    });
  });
});

describe('grade', () => {
  it('sums up in the language asked for', async () => {
    const { folder, write, students } = await issuedCourse();
    write({ 'a.txt': answersFile(students[0]) });
    const { stdout } = lamerey(['grade', 'run', 'a.txt', '--lang', 'pt-BR'], { cwd: folder });
    expect(stdout).toMatch(/^Estudantes com nota: 1 de 3\.\nSem entrega: /);
  });

  it('says in plain words that --out is a file', async () => {
    const { folder, write, students } = await issuedCourse();
    write({ 'a.txt': answersFile(students[0]) });
    const { stderr, status } = lamerey(['grade', 'run', 'a.txt', '--out', 'roster.csv'], { cwd: folder });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^lamerey: roster\.csv.*where a folder is needed\n$/)]);
  });

  it.each([
    ['100', 1],
    ['0', 0],
  ])('keeps its exit code under --min-score %s when nobody reads its output', async (minimum, expected) => {
    const { folder, write, students } = await issuedCourse();
    write({ 'a.txt': answersFile(students[0], { '1a': '0' }) });
    const child = spawn(process.execPath, [cliPath, 'grade', 'run', 'a.txt', '--min-score', minimum], { cwd: folder });
    child.stdout.destroy();
    expect((await once(child, 'exit'))[0]).toBe(expected);
  });
});
