import { describe, expect, it } from 'vitest';
import { labelsInTitle } from '../../src/classroom/labels.js';
import { readAnswers } from '../../src/classroom/submissions/read-submissions.js';
import { isLater, readMoments } from '../../src/classroom/submissions/timestamps.js';

function read(text: string) {
  const { submissions, problems } = readAnswers(text, 'a', { lang: 'pt-BR' });
  const answers = Object.fromEntries(submissions[0]?.answers.map(({ label, text }) => [label, text]) ?? []);
  return { student: submissions[0]?.student, answers, problems: problems.map(({ message }) => message) };
}

describe('answers files', () => {
  it.each([
    '# note\nstudent: 007\n1a: ]1; 3[\n1b: 1,25\n2a:\n',
    'Nome: Sample\nMatrícula : "007"\n\n 1A:]1; 3[ \n1.b: 1,25',
    '```\naluno: 007\n1a) ]1; 3[\n1 (b)\n\n1,25\n```',
    '{"student": "007", "answers": {"1a": "]1; 3[", "1B": 1.25, "2a": null}, "version": 1}',
    '[{"id": "007", "1a": "]1; 3[", "1b": "1,25"}]',
  ])('reads %j', (text) => {
    expect(read(text)).toEqual({ student: '007', answers: { '1a': ']1; 3[', '1b': '1,25' }, problems: [] });
  });

  it('joins the lines of an answer, and reports a line that belongs to none', () => {
    const { answers, problems } = read('student: 7\n1a: 1 2\n3 4\n\nThanks!\n1b: 5\nextra: 6\n');
    expect(answers).toEqual({ '1a': '1 2\n3 4', '1b': '5' });
    expect(problems).toEqual([expect.stringContaining('"Thanks!"'), expect.stringContaining('"extra: 6"')]);
  });

  it('takes a word before a colon for part of the answer above it', () => {
    expect(read('student: 7\n1a:\ntime: 9 years\n').answers).toEqual({ '1a': 'time: 9 years' });
  });

  it('loses neither a repeated key nor the digits of a long number in JSON', () => {
    const text = '{"student": 20260010000000001, "1a": "\\"1\\": 2", "1a": 12157665459056928801}';
    expect(readAnswers(text, 'a', { lang: 'en' }).submissions).toMatchObject([
      { student: '20260010000000001', answers: [{ text: '"1": 2' }, { text: '12157665459056928801' }] },
    ]);
  });

  it('names the cause of a file that cannot be used', () => {
    expect(() => read('student: 7\n1a: 1\nstudent: 8\n')).toThrow('both "7" and "8"');
    expect(() => read('{\n"student": "7",\n}')).toThrow('a:3: not valid JSON');
    expect(() => read('Dear teacher')).toThrow('no line such as');
  });
});

it.each([
  ['1A', ['1a']],
  ['Questão 1 (b)', ['1b']],
  ['1b) Use 1a to find P(n)', ['1b']],
  ['1b Use 1a to find P(n)', ['1b']],
  ['What is the limit? [2a]', ['2a']],
  ['11a', ['11a']],
  ['Questão 1 [b]', ['1b']],
  ['Vai fazer a 2ª chamada?', []],
  ['Na questão 1 a população cresce?', []],
  ['Compare 1a with 1b', ['1a', '1b']],
])('finds the label in the title %j', (title, labels) => {
  expect(labelsInTitle(title, new Set(['1a', '1b', '2a']))).toEqual(labels);
});

describe('timestamps', () => {
  it.each([
    '2024/06/13 2:08:15 PM GMT-3',
    '13/06/2024 17:08:15',
    '6/13/2024 17:08:15',
    '2024-06-13T22:38:15+05:30',
    '2024-06-13T17:08:15.000Z',
    '13 de junho de 2024, 17:08:15',
    'June 13, 2024 5:08:15 pm',
    '1718298495',
    new Date('2024-06-13T17:08:15Z'),
  ])('reads %s', (cell) => {
    const time = Date.parse('2024-06-13T17:08:15Z');
    expect(readMoments([cell])).toMatchObject([{ readings: [time, time] }]);
  });

  it('orders a time that has a zone and one that has none only if every zone agrees', () => {
    const [zoned, sameDay, nextDay] = readMoments([
      '2026/04/14 10:00 AM GMT-3',
      '14/04/2026 11:00',
      '15/04/2026 11:00',
    ]);
    expect([isLater(zoned, sameDay), isLater(sameDay, zoned), isLater(nextDay, zoned)]).toEqual([false, false, true]);
  });

  it('orders 01/02 and 02/01 only when something tells the day from the month', () => {
    const firstIsLater = (cells: string[], isDayFirst = false) => {
      const [a, b] = readMoments(cells, isDayFirst);
      return [isLater(a, b), isLater(b, a)];
    };
    const dates = ['01/02/2026 10:00', '02/01/2026 10:00'];
    expect(firstIsLater(dates)).toEqual([false, false]);
    expect(firstIsLater(dates, true)).toEqual([true, false]);
    expect(firstIsLater([...dates, '01/20/2026 10:00'])).toEqual([false, true]);
  });
});
