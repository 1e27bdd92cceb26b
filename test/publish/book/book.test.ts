import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { lamerey, scratchFolder } from '../../support/cli.js';
import { readPdf } from '../../support/pdf.js';

const folder = scratchFolder();

function ownExercise(name, statement = 'A rope of {{length}} metres is folded in three.') {
  const file = join(folder, name);
  const lines = [
    'id: rope',
    'title: Folding <b>rope</b>',
    'params: { length: { oneOf: [7407] } }',
    `statement: ${statement}`,
    'parts: [{ id: piece, kind: number, ask: How long is each piece?, answer: length / 3 }]',
    'hint: Share it evenly.',
    'solution: Each fold takes a third.',
  ];
  writeFileSync(file, lines.join('\n'));
  return file;
}

async function printed(name, ...args) {
  const out = join(folder, name);
  expect(lamerey(['book', '--out', out, ...args])).toMatchObject({ status: 0, stderr: '' });
  return readPdf(out);
}

describe('a book of a topic and an exercise of our own', () => {
  let book: Awaited<ReturnType<typeof readPdf>>;
  beforeAll(async () => {
    book = await printed('course.pdf', 'first-order', ownExercise('rope.yaml'), '--title', 'Maths <i>I</i>');
  });

  it('has a cover, bookmarks and tags', () => {
    expect(book.pages[0]).toMatch(/^Maths <i>I<\/i> Lessons, exercises and answers/);
    expect(book.outline).toEqual(['Contents', 'First-order equations', 'More exercises', 'Hints and answers']);
    expect(book.isTagged).toBe(true);
  });

  it('lists every exercise on the page where it is, and names the page of its answers', () => {
    const entries = [...book.pages[1].matchAll(/(\d\.\d+) (\D+) (\d+)/g)];
    expect(entries).toHaveLength(10);
    for (const [, number, title, page] of entries) {
      const [, rest = ''] = book.pages[page - 1].split(`${number} ${title} answers on p. `);
      expect(book.pages[Number.parseInt(rest, 10) - 1]).toContain(`${number} ${title} p. ${page} `);
    }
  });

  it('names the chapter at the foot of each page', () => {
    const places = book.pages.map((page) => book.outline.find((title) => page.includes(`Maths <i>I</i> · ${title}`)));
    expect(places.slice(2)).not.toContain(undefined);
    expect([...new Set(places.slice(2))]).toEqual(book.outline.slice(1));
  });

  it('keeps hints and answers at the back, and leaves solutions out', () => {
    const back = Number(/Hints and answers (\d+)/.exec(book.pages[1])[1]) - 1;
    expect(book.pages[back]).toContain('Hints and answers 1. First-order equations');
    expect(book.pages.slice(0, back).join(' ')).not.toMatch(/2469|Share it evenly/);
    expect(book.pages.slice(back).join(' ')).toMatch(/Folding <b>rope<\/b> p\. \d+ Hint\. Share it evenly\. a\) 2469/);
    expect(book.text).not.toContain('Each fold');
  });
});

it('prints in Portuguese, on Letter, with solutions', async () => {
  const book = await printed('livro.pdf', ownExercise('rope.yaml'), '--lang=pt-BR', '--paper=Letter', '--solutions');
  expect(book.outline).toEqual(['Sumário', 'Exercícios', 'Dicas e respostas']);
  expect([book.width, book.height]).toEqual([612, 792]);
  expect(book.pages.at(-1)).toContain('Each fold takes a third.');
});

it('names the exercise whose TeX is broken, and writes nothing', () => {
  const out = join(folder, 'broken.pdf');
  const { status, stderr } = lamerey(['book', '--out', out, ownExercise('broken.yaml', 'It is $\\nonsense$ long.')]);
  expect([status, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toMatch(/broken\.yaml.*nonsense/s);
});

it('never writes over a file that is no PDF', () => {
  const file = ownExercise('precious.yaml');
  expect(lamerey(['book', '--out', file])).toMatchObject({ status: 2, stderr: expect.stringContaining('.pdf') });
});
