import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'puppeteer-core';
import { afterAll, describe, expect, it } from 'vitest';
import { launchBrowser, Printer, printExercise, type SheetDocument } from '../../src/render/index.js';
import { readPdf } from '../support/pdf.js';
import { rich, sampleDocument, sampleQuestion } from './samples.js';

const printer = new Printer();
afterAll(() => printer.close());

const LOGO = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">CREST</text></svg>')}`;

async function read(sheet: SheetDocument) {
  return readPdf(await printer.sheet(sheet));
}

describe('a sheet', () => {
  it('is tagged, small, and names its student and page on every page', async () => {
    const name = 'João Ñúñez Łukasz "</style><b>"';
    const pdf = await printer.sheet({ ...sampleDocument(1, 4, 'pt-BR'), student: { id: '007', name, code: '7K3F' } });
    const { pages, isTagged, width } = await readPdf(pdf);
    expect(pages).toHaveLength(2);
    pages.forEach((page, index) => {
      expect(page).toContain(`${name} · 007 · Folha 7K3F`);
      expect(page).toContain(`Página ${index + 1} de 2`);
    });
    for (const text of [
      '1,5 ponto',
      '10 pontos',
      'Resposta 1a',
      'Give an exact formula.',
      '(B) It reaches',
      'Fonte: Sample source',
    ]) {
      expect(pages[0]).toContain(text);
    }
    expect(isTagged).toBe(true);
    expect(width).toBeCloseTo(595, -1);
    expect(pdf.length).toBeLessThan(100_000);
  });

  it('shows no answer, even when given solved questions', async () => {
    expect((await read(sampleDocument(1))).text).not.toMatch(/987|equilibrium/);
  });

  it.each([0, 3, 7, 11])('keeps each question with its first part, with %i lines of space', async (space) => {
    const document = sampleDocument(0, 7);
    const { pages } = await read({
      ...document,
      questions: document.questions.map((question) => ({ ...question, space })),
    });
    for (const { number } of document.questions) {
      expect(pages.find((page) => page.includes(`${number} A harvested stock`))).toContain(`Answer ${number}a`);
    }
  });

  it('keeps long formulas and wide tables inside the margins, without shrinking the page', async () => {
    const cells = Array(24).fill('123456');
    const table = [cells, cells.map(() => '-'), cells].map((row) => `|${row.join('|')}|`).join('\n');
    const statement = rich(
      `$${cells.join('+')}$ $$\\frac{${cells.join('+')}}{2}$$ $$\\begin{pmatrix}${cells.join('&')}\\end{pmatrix}$$\n\n${table}`,
    );
    const question = { ...sampleQuestion(1), statement };
    const { document, width, text } = await read({
      title: 'Wide',
      lang: 'en',
      questions: [{ number: 1, question, labels: ['1a', '1b'] }],
    });
    const items = (await (await document.getPage(1)).getTextContent()).items.filter((item) => 'str' in item);
    expect(text.match(/123456/g)).toHaveLength(5 * 24);
    expect(Math.max(...items.map((item) => item.transform[4]))).toBeLessThan(width - 48);
    expect(items.find(({ str }) => str === '1a')?.height).toBeCloseTo(11, 1);
  });
});

describe("an instructor's layout", () => {
  it('sets the paper, header, logo, instructions, page breaks and styles, for that sheet alone', async () => {
    const document = sampleDocument(1, 2);
    const layout = {
      header: 'Maths <101>',
      logo: LOGO,
      instructions: 'No **calculators**.',
      css: 'h1 { text-transform: uppercase }',
    };
    const questions = document.questions.map((question) => ({ ...question, pageBreak: true }));
    const { pages, width } = await read({ ...document, paper: 'Letter', layout, questions });
    expect(width).toBe(612);
    expect(pages.map((page) => page.match(/Answer \da/g))).toEqual([['Answer 1a'], ['Answer 2a']]);
    for (const text of ['Maths <101>', 'CREST', 'No calculators.', 'SAMPLE LIST']) expect(pages[0]).toContain(text);
    expect((await read(document)).text).toContain('Sample list');
  });

  it('replaces one template and keeps the rest', async () => {
    const part = { file: 'part.hbs', text: '<p>Item {{label}} for {{@root.student.name}}</p>' };
    const { text } = await read({ ...sampleDocument(1, 1), layout: { templates: { part } } });
    expect(text).toContain('Item 1b for Sample Student 1');
    expect(text).toContain('A harvested stock');
  });

  it.each([
    ['<p>\n{{lable}}</p>', 'mine.hbs:2: The template has no field "lable".'],
    ['\n\n{{#if label}', 'mine.hbs:3: Parse error'],
  ])('names the file and line of a fault in %j', async (text, message) => {
    const layout = { templates: { part: { file: 'mine.hbs', text } } };
    await expect(printer.sheet({ ...sampleDocument(1), layout })).rejects.toThrow(message);
  });

  it('refuses a damaged logo', async () => {
    const layout = { logo: 'data:image/png;base64,AAAA' };
    await expect(printer.sheet({ ...sampleDocument(1), layout })).rejects.toThrow('cannot be shown: logo');
  });
});

describe('other documents', () => {
  it('prints an exercise with its answers and solution', async () => {
    const { question, solution } = sampleDocument(1).questions[0] ?? expect.unreachable();
    const { text } = await readPdf(await printExercise({ question, solution, lang: 'pt-BR' }));
    expect(text).toMatch(/1a .*Resposta .*1200 − 987 .*Resolução Subtract the equilibrium/);
  });

  it.each([3, 205])('lists the answers of %i students in order', async (size) => {
    const entries = Array.from({ length: size }, (_, index) => ({
      student: { id: `S${index}`, name: `Sample Student ${index}`, code: 'AAAA' },
      answers: [{ label: '1a', text: '', tex: String(5000 + index) }],
    }));
    const { text } = await readPdf(await printer.key({ title: 'List', lang: 'en', entries: entries.values() }));
    const rows = [...text.matchAll(/S(\d+) · Sheet AAAA 1a (\d+)/g)].map(([, id, answer]) => [
      Number(id),
      Number(answer),
    ]);
    expect(rows).toEqual(entries.map((_, index) => [index, 5000 + index]));
  });

  it('makes an outline from headings', async () => {
    const pdf = await printer.html({ title: 'Book', lang: 'en', body: '<h1>One</h1><h1>Two</h1>', outline: true });
    expect((await readPdf(pdf)).outline).toEqual(['One', 'Two']);
  });

  it('runs no script and fetches nothing', async () => {
    let requests = 0;
    const server = createServer((_request, response) => response.end(String(requests++)));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const body = `<p style="background: url(${url})">Calm</p><link rel="stylesheet" href="${url}"><details open ontoggle="document.body.textContent = 'Ran'"></details>`;
    const { text } = await readPdf(await printer.html({ title: 'Quiet', lang: 'en', body }));
    server.close();
    expect([text.includes('Calm'), requests]).toEqual([true, 0]);
  });

  it('takes a PDF without text for an error', async () => {
    const css = '@page { @bottom-right { content: none } }';
    await expect(printer.html({ title: 'Blank', lang: 'en', body: '', css })).rejects.toThrow('without any text');
  });
});

describe('a crash', () => {
  async function crashTab(browser: Browser) {
    const session = await (await browser.pages()).at(-1)?.createCDPSession();
    session?.send('Page.crash').catch(() => {});
  }

  it.each([
    ['the browser', (browser: Browser) => browser.process()?.kill('SIGKILL'), 2],
    ['a tab', crashTab, 1],
  ])('of %s loses no sheet', async (_what, crash, launches) => {
    const browsers: Browser[] = [];
    const fragile = new Printer(async () => {
      const browser = await launchBrowser();
      browsers.push(browser);
      return browser;
    });
    const jobs = Array.from({ length: 12 }, (_, student) => fragile.sheet(sampleDocument(student, 1)));
    await jobs[3];
    await crash(browsers[0] ?? expect.unreachable());
    const sheets = await Promise.all(jobs).finally(() => fragile.close());
    for (const [student, sheet] of sheets.entries())
      expect((await readPdf(sheet)).text).toContain(`Student ${student} ·`);
    expect(browsers).toHaveLength(launches);
  });
});
