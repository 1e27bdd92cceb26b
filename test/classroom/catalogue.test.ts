import { expect, it } from 'vitest';
import { grade } from '../../src/classroom/grading/grade.js';
import { allProblems } from '../../src/classroom/grading/result.js';
import { partsOf } from '../../src/classroom/run/manifest.js';
import { listCatalogue } from '../../src/files/catalogue.js';
import { formatCsv } from '../../src/files/table/write-csv.js';
import { issuedCourse } from '../support/course.js';

it("gives full marks to a stored manifest's answers to every catalogue exercise, in a file and in a table", async () => {
  const ids = listCatalogue().map(({ id }) => id);
  const { path, write, students } = await issuedCourse({
    'sheet.yaml': `title: All\nlang: pt-BR\nexercises: [${ids.join(', ')}]\n`,
    'roster.csv': 'id,name\n1,Sample Student 1\n2,Sample Student 2\n',
  });
  const [first, second] = [partsOf(students[0]), partsOf(students[1])];
  write({
    'in/1.txt': first.map(({ label, answer }) => `${label}: ${answer}\n`).join(''),
    'in/2.csv': formatCsv([
      ['id', ...second.map(({ label }) => label)],
      ['2', ...second.map(({ answer }) => answer)],
    ]),
  });
  const { result } = await grade({ run: path('run'), submissions: [path('in')] });
  expect(allProblems(result)).toEqual([]);
  expect(result.students.map(({ parts }) => parts.filter(({ status }) => status !== 'correct'))).toEqual([[], []]);
  expect(result.students.map(({ status }) => status)).toEqual(['graded', 'graded']);
});
