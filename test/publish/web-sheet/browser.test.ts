import { existsSync } from 'node:fs';
import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest';
import { launchBrowser } from '../../../src/render/browser/launch.js';
import { lamerey } from '../../support/cli.js';
import { rightAnswers } from '../../support/course.js';
import { accessibilityFaults, openTab, PHONE, sidewaysScroll, textOf } from '../../support/web.js';
import { MARKUP, sampleFiles, webCourse } from './sample.js';

type Course = Awaited<ReturnType<typeof webCourse>>;

let browser: Browser;
let plain: Course;
let checking: Course;
const tabs: Awaited<ReturnType<typeof openTab>>[] = [];

beforeAll(async () => {
  plain = await webCourse(sampleFiles());
  checking = await webCourse(sampleFiles('selfCheck: true'));
  browser = await launchBrowser();
});
afterEach(async () => {
  for (const { page, errors, requests } of tabs.splice(0)) {
    await page.browserContext().close();
    expect(errors).toEqual([]);
    expect(requests.filter((url) => !/^(data:|blob:|file:.*\/007\d\.html$)/.test(url))).toEqual([]);
  }
});
afterAll(() => browser?.close());

async function open(course: Course, before?: () => void) {
  const tab = await openTab(browser, PHONE);
  tabs.push(tab);
  if (before) await tab.page.evaluateOnNewDocument(before);
  await tab.visit(course.fileOf());
  await tab.page.waitForSelector('#save');
  return tab;
}

async function type(page: Page, label: string, answer: string) {
  await page.$eval(`input#answer-${label}`, (input) => input.select());
  await page.focus(`#answer-${label}`);
  await page.keyboard.sendCharacter(answer);
}

function typedIn(page: Page, label: string) {
  return page.$eval(`input#answer-${label}`, (input) => input.value);
}

it('tells a readable answer from an unreadable one, but not a right one from a wrong one', async () => {
  const { page } = await open(plain);
  const right = rightAnswers(plain.students[0])['1a'];
  async function responseTo(answer: string, expected: string) {
    await type(page, '1a', answer);
    await page.keyboard.press('Enter');
    await vi.waitFor(async () => expect(await textOf(page, '#answer-1a-preview')).toContain(expected), 60_000);
    const html = await page.$eval('.part:has(#answer-1a)', (part) => part.outerHTML);
    return `${html}${await textOf(page, '#tally')}`.replaceAll(answer, 'ANSWER');
  }
  const wrong = String(Number(right) + 1);
  expect(await responseTo(wrong, wrong)).toBe(await responseTo(right, right));
  expect(await responseTo('2 + * 3', 'Ainda não dá para ler')).toContain('Não dá para ler: 1a');
  expect(await page.$('#check-1')).toBeNull();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});

it('gives three different responses when it checks itself', async () => {
  const { page } = await open(checking);
  const verdicts = [];
  for (const answer of ['1', '2 + * 3', rightAnswers(checking.students[0])['1a']]) {
    await type(page, '1a', answer);
    await page.keyboard.press('Enter');
    verdicts.push(await textOf(page, '#answer-1a-verdict strong'));
  }
  expect(verdicts).toEqual(['Incorreto.', 'Não foi possível ler.', 'Correto.']);
  expect(await textOf(page, '#outcome-1')).toBe('1 de 3 pontos');
  await type(page, '3b', '860413 + x');
  await page.click('#check-3');
  expect(await textOf(page, '#answer-3b-verdict')).toContain('Somou em vez de multiplicar.');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
  await type(page, '1a', '2');
  expect(await textOf(page, '#outcome-1')).toBe('');
});

it.each(['plain', 'checking'])('shows the heading of a %s page as text, in its own fonts', async (name) => {
  const { page } = await open(name === 'plain' ? plain : checking);
  expect(await textOf(page, 'h1')).toBe(`Lista ${MARKUP}`);
  expect(await textOf(page, '#question-3')).toContain('</script><!--<script><img src=x');
  expect(await textOf(page, '.header')).toBe('Escola de Exemplo');
  expect(await textOf(page, '.instructions math')).toBe('n≥0');
  expect(await page.$$eval('img', (images) => images.map((image) => image.naturalWidth))).toEqual([40]);
  expect(await page.evaluate(async () => (await document.fonts.load('1em "STIX Two Math"')).length)).toBe(1);
  expect(await page.$('#not-started')).toBeNull();
});

it("keeps each student's draft apart, across reloads and tabs, until it is erased", async () => {
  const { page, visit } = await open(plain);
  await type(page, '1b', '3*2^n');
  await page.click('#answer-3a label:nth-child(3)');
  await page.reload();
  expect(await typedIn(page, '1b')).toBe('3*2^n');
  expect(await textOf(page, '#answer-3a label:has(:checked)')).toBe('Nenhum');
  await visit(plain.fileOf(plain.students[1]));
  expect(await typedIn(page, '1b')).toBe('');
  await visit(plain.fileOf());

  const second = await page.browserContext().newPage();
  await second.goto(page.url());
  await type(second, '2a', '7');
  await page.bringToFront();
  await vi.waitFor(async () => expect(await typedIn(page, '2a')).toBe('7'), 60_000);

  page.once('dialog', (dialog) => dialog.accept());
  await page.click('#clear');
  await page.reload();
  expect([await typedIn(page, '1b'), await page.evaluate(() => localStorage.length)]).toEqual(['', 0]);
});

it('warns where there is no storage, and still outlives a reload', async () => {
  const { page } = await open(plain, () => {
    Object.defineProperty(window, 'localStorage', { value: undefined });
  });
  expect(await textOf(page, '#storage-notice')).toContain('não está guardando');
  await type(page, '1a', '12');
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  expect(await typedIn(page, '1a')).toBe('12');
});

it('saves a file that grade gives the score that the page gave', async () => {
  const { page } = await open(checking);
  const [student] = checking.students;
  const answers = { ...rightAnswers(student), '1a': '1', '3b': "$& $' </script>" };
  for (const [label, answer] of Object.entries(answers)) await type(page, label, answer);
  await page.click('#answer-3a label:first-child');
  const shown = [];
  for (const number of [1, 2, 3]) {
    await page.click(`#check-${number}`);
    shown.push(await textOf(page, `#outcome-${number}`));
  }
  expect(shown).toEqual(['2 de 3 pontos', '2 de 2 pontos', '1 de 2 pontos']);

  const downloads = { behavior: 'allow', downloadPath: checking.path('in') } as const;
  const session = await browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { ...downloads, browserContextId: page.browserContext().id ?? '' });
  await page.click('#save');
  const file = `in/0071-${student.sheet}.txt`;
  await vi.waitFor(() => expect(existsSync(checking.path(file))).toBe(true), 60_000);
  expect(checking.read(file)).toContain(`student: 0071\nsheet: ${student.sheet}\n`);
  expect(checking.read(file)).toContain("3b: $& $' </script>\n");
  await page.click('#show');
  expect(await page.$eval('textarea', (text) => text.checkVisibility() && text.value)).toBe(checking.read(file));

  const { status, stderr } = lamerey(['grade', 'run', file], { cwd: checking.folder });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(checking.read('run/grades/grades.json')).students[0]).toMatchObject({ score: 5, max: 7 });
});
