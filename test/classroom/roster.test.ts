import { describe, expect, it } from 'vitest';
import { Directory } from '../../src/classroom/roster/directory.js';
import { readRoster } from '../../src/classroom/roster/read-roster.js';
import { issueNotices, issueVariants } from '../../src/classroom/run/issue.js';
import { fileStemGiver } from '../../src/classroom/run/paths.js';
import { readSheet } from '../../src/classroom/sheet/read-sheet.js';
import { courseFolder, issuedCourse } from '../support/course.js';
import { workbookOf } from '../support/workbook.js';

const rosterOf = (data: string | Buffer) => readRoster(courseFolder({ list: data }).path('list'));

describe('readRoster', () => {
  it.each([
    ['plain', 'id,name\n007,Sample Um\n'],
    [
      'Excel in Brazil',
      Buffer.from('Turma A;;\r\n;;\r\nNº;MATRÍCULA ;Nome do aluno\r\n1;007;Sample Um\r\nTotal;1;\r\n', 'latin1'),
    ],
    ['a column of students', 'RA\tAluno(a)\n007\tSample  Um\n'],
    ['ids under "student"', 'student,name\n007,Sample Um\n'],
    ['ids kept as text', 'Student ID,Full name\n"=""007""",Sample Um\n'],
    ['Moodle', '"First name","Last name","ID number"\nSample,Um,007\n'],
    ['Moodle in Portuguese', 'Nome,Sobrenome,Número de identificação\nSample,Um,007\n'],
    ['a form', 'Qual é o seu nome completo?,Informe sua matrícula (só números)\nSample Um,007\n'],
    ['a workbook', workbookOf({ Notes: [['read me']], Class: [['Class list'], ['id', 'name'], ['007', 'Sample Um']] })],
  ])('reads %s', async (_, data) => {
    expect(await rosterOf(data)).toEqual([{ id: '007', name: 'Sample Um' }]);
  });

  it("keeps Canvas's ids and skips its other rows", async () => {
    const rows = [
      'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)',
      ',,,,,Manual Posting',
      '    Points Possible,,,,,10',
      '"Um, Sample",501,007,um@example.edu,A,9',
      '"Dois, Sample",502,,dois,B,',
      '"Student, Test",503,,0a1b,A,',
    ];
    expect(await rosterOf(rows.join('\n'))).toEqual([
      { id: '007', name: 'Sample Um', canvasId: '501', sisUserId: '007', login: 'um@example.edu', section: 'A' },
      { id: '502', name: 'Sample Dois', canvasId: '502', login: 'dois', section: 'B' },
    ]);
  });

  it('takes the e-mail where Google Classroom gives no id', async () => {
    const text = 'Last Name,First Name,Email Address,Quiz\nDate,,,1-Mar\nPoints,,,10\nUm,Sample,um@example.edu,7\n';
    expect(await rosterOf(text)).toEqual([{ id: 'um@example.edu', name: 'Sample Um', email: 'um@example.edu' }]);
  });

  it.each([
    ['id,name\n1,A\n2,B\n1,C\n', /list:4: duplicate id "1": it is also at .*list:2/],
    ['id,name\n1,A\n,B\n', /list:3: "B" has no id/],
    ['id;name\n2,02E+11;A\n', /list:2: a spreadsheet has changed the id/],
    ['id,name\n1,Um, Sample\n', /list:2: this row has 3 cells, but the header has 2/],
    ['who,what\n1,A\n', /list:1: no row names an id column/],
    ['id,name\n', /no students/],
    ['', /it is empty/],
  ])('refuses %j', async (text, message) => {
    await expect(rosterOf(text)).rejects.toThrow(message);
  });
});

it('tells of a worksheet of the roster that was not read', async () => {
  const file = courseFolder({
    list: workbookOf({
      A: [
        ['id', 'name'],
        [1, 'Sample'],
      ],
      B: [[2, 'Sample']],
    }),
  }).path('list');
  const told: unknown[] = [];
  await readRoster(file, ({ place }) => told.push(place?.file));
  expect(told).toEqual([`${file}[B]`]);
});

describe('a later roster', () => {
  it('cannot give a second variant to a student whose id lost its zeros', async () => {
    const { path, manifest: earlier, students } = await issuedCourse();
    const issueTo = (name: string) =>
      issueVariants({ sheet: readSheet(path('sheet.yaml')), secret: '', earlier, roster: [{ id: '71', name }] });
    expect(() => issueTo(students[0].name)).toThrow('"71" for the student who was issued a sheet as "0071"');
    expect(issueTo('Someone Else').students).toHaveLength(4);
  });

  it('draws a notice for names that the embedded fonts lack', () => {
    const roster = ['Nguyễn D’Ávila', 'Иван', '김민준', 'Sample 🙂'].map((name, k) => ({ id: `${k}`, name }));
    const request = { sheet: readSheet(courseFolder().path('sheet.yaml')), secret: '', roster };
    expect(issueNotices(request, issueVariants(request))).toMatchObject([
      { message: expect.stringContaining('of 2, 3:') },
    ]);
  });
});

it('finds a loosely typed id only where it fits one student', () => {
  const directory = new Directory(['007', '12.345-X', 'ab', 'AB', '01', '1'].map((id) => ({ id, name: '' })));
  const found = ['7', '12345x', 'AB', 'Ab', '01', '001'].map((typed) => directory.findTyped(typed)?.id);
  expect(found).toEqual(['007', '12.345-X', 'AB', undefined, '01', undefined]);
});

it('names files safely and distinctly', () => {
  const ids = ['007', 'um@example.edu', 'ab', 'AB', '../x', '..\\x', 'CON', '.hidden', 'x'.repeat(200)];
  const stems = ids.map(fileStemGiver([]));
  expect(stems.slice(0, 3)).toEqual(ids.slice(0, 3));
  for (const stem of stems.slice(3)) expect(stem).toMatch(/^\w{1,60}-[0-9a-f]{12}$/);
  expect(new Set(stems.map((stem) => stem.toLowerCase())).size).toBe(ids.length);
});
