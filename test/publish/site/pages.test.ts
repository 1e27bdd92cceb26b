import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { describe, expect, test } from 'vitest';
import { lamerey, projectRoot, scratchFolder } from '../../support/cli.js';
import { accessibilityFaults, PHONE, settle, sidewaysScroll, textOf } from '../../support/web.js';
import { writeOwnExercise } from './own-exercise.js';
import { siteInBrowser } from './site-in-browser.js';

const MARKUP = '</script><!--<script><img src=x onerror=alert(1)> & "{x}"';
const own = scratchFolder();
writeOwnExercise(join(own, 'doubling.yaml'));
writeOwnExercise(join(own, 'markup.yaml'), {
  ...{ id: 'markup', title: MARKUP, source: MARKUP, statement: MARKUP, hint: MARKUP, solution: MARKUP },
  presets: { [MARKUP]: { a: 3 } },
  parts: [{ id: 'constructor', kind: 'choice', ask: MARKUP, options: { one: MARKUP, two: 'Two' }, answer: 'one' }],
});
const openTab = siteInBrowser(['drug-dosing', 'classify-equation', 'amazon-turtle', own, '--title', MARKUP]);

const DOSING = 'en/practice/drug-dosing.html';
const DOUBLING = 'en/practice/doubling.html';

async function submit(page: Page, field: string, answer: string) {
  await page.click(field, { count: 3 });
  await page.type(field, answer);
  await page.keyboard.press('Enter');
  return textOf(page, `${field}-verdict`);
}

const typedIn = (page: Page, field: string) => page.$eval(`input${field}` as 'input', (input) => input.value);

describe('practice', () => {
  // 100 mg a day, of which a quarter is cleared, approaches 100/0.25.
  test('a wrong, an unreadable and a right answer get three different responses', async () => {
    const { page, visit } = await openTab();
    await visit(DOSING, '#preset=sample');
    expect(await submit(page, '#part2', '390')).toMatch(/Not right/);
    expect(await submit(page, '#part2', '(400')).toMatch(/could not be read.*bracket/);
    expect(await page.$('#part2[aria-invalid=true]')).not.toBeNull();
    expect(await submit(page, '#part2', '100/0.75')).toMatch(/Not right.*which share/);
    expect(await submit(page, '#part2', '400')).toMatch(/Correct/);
    expect(await textOf(page, '#outcome')).toBe('1 of 4 right so far.');
  });

  test('after a check, buttons lead back to the wrong parts, or on to a new variant', async () => {
    const { page, visit } = await openTab(PHONE);
    await visit(DOSING, '#preset=sample');
    await submit(page, '#part2', '390');
    expect(await textOf(page, '#follow-up')).toBe('Look again at (c)');
    await page.click('#follow-up button');
    expect(await page.evaluate(() => document.activeElement?.id)).toBe('part2');
    await visit(DOUBLING, '#preset=small');
    await submit(page, '#part0', '2.5');
    await page.click('#follow-up button');
    expect(new URL(page.url()).hash).toMatch(/^#seed=/);
  });

  test('the tally comes into view when the button is at the foot of the screen', async () => {
    const { page, visit } = await openTab(PHONE);
    await visit(DOSING, '#preset=sample');
    await page.type('#part2', '390');
    await page.$eval('#check', (check) => check.scrollIntoView({ block: 'end' }));
    await page.click('#check');
    const bottom = await page.$eval('#follow-up', (found) => found.getBoundingClientRect().bottom);
    expect(bottom).toBeLessThanOrEqual(PHONE.height);
  });

  test('on a phone a long diagram scrolls by itself, rather than shrink out of sight', async () => {
    const { page, visit } = await openTab(PHONE);
    await visit('en/practice/amazon-turtle.html', '#seed=1');
    await page.click('#show-solution');
    const diagram = await page.waitForSelector('.wide[tabindex="0"] > svg.plot');
    expect((await diagram?.boundingBox())?.width).toBeGreaterThan(1.5 * PHONE.width);
    expect(await sidewaysScroll(page)).toBe(0);
  });

  test("the catalogue's presets are numbered in the page's language, and an instructor's keep their names", async () => {
    const { page, visit } = await openTab();
    await visit('pt-BR/practice/drug-dosing.html');
    expect(await textOf(page, '#preset [value=sample]')).toBe('Exemplo 1');
    await visit(DOUBLING);
    expect(await textOf(page, '#preset [value=small]')).toBe('small');
  });

  test('typing shows how the answer reads, and takes the old verdict away', async () => {
    const { page, visit } = await openTab();
    await visit(DOSING, '#preset=sample');
    await submit(page, '#part1', '1');
    await page.type('#part1', '/2n');
    await page.waitForSelector('#part1-preview .warning');
    expect(await page.$('#part1-preview mfrac')).not.toBeNull();
    expect(await textOf(page, '#part1-verdict')).toBe('');
  });

  test('a link reproduces a variant, which is the one that the command shows', async () => {
    const [first, second] = [await openTab(), await openTab()];
    await first.visit(DOUBLING, '#preset=small');
    await first.page.click('#new-variant');
    const { hash } = new URL(first.page.url());
    await second.visit(DOUBLING, hash);
    const shown = lamerey(['show', join(own, 'doubling.yaml'), '--seed', hash.replace('#seed=', ''), '--json']);
    const statement = `Start from ${JSON.parse(shown.stdout).params.a}.`;
    for (const { page } of [first, second]) expect(await textOf(page, '#statement')).toContain(statement);
    await first.page.goBack();
    await settle(first.page);
    expect(await textOf(first.page, '#statement')).toContain('1.25');
  });

  test('an unknown preset is explained, and a new variant recovers', async () => {
    const { page, visit } = await openTab();
    await visit(DOUBLING, '#preset=gone');
    expect(await textOf(page, '.fault')).toContain('gone');
    await page.click('#new-variant');
    expect(await textOf(page, '#question')).toContain('Start from');
  });

  test('the hint and the steps come only when asked for, and the answers last', async () => {
    const { page, visit } = await openTab();
    await visit(DOSING, '#preset=sample');
    expect(await page.$eval('#hint', (hint) => hint.checkVisibility())).toBe(false);
    await page.click('[aria-controls=hint]');
    expect(await page.$eval('#hint', (hint) => hint.checkVisibility())).toBe(true);
    await page.click('#show-solution');
    await page.click('#next-step');
    expect(await page.$$('.steps > li')).toHaveLength(2);
    expect(await page.$('.steps > li:last-child:focus')).not.toBeNull();
    expect(await page.$('.answers')).toBeNull();
    await page.click('#all-steps');
    expect(await textOf(page, '.answers li:nth-child(3)')).toBe('(c) 400');
  });

  test('the variant, the draft and the progress outlast the page', async () => {
    const { page, visit } = await openTab();
    await visit(DOUBLING, '#preset=small');
    await submit(page, '#part0', '2.5');
    await visit('index.html');
    expect(await textOf(page, 'li:has([href$="doubling.html"]) .solved')).toContain('solved');
    expect(await textOf(page, 'li:has([href$="markup.html"]) .solved')).toBe('');
    await visit(DOUBLING);
    expect([await typedIn(page, '#part0'), new URL(page.url()).hash]).toEqual(['2.5', '#preset=small']);
  });

  test('an answer given after the solution is not counted as solved', async () => {
    const { page, visit } = await openTab();
    await visit(DOUBLING, '#preset=small');
    await page.click('#show-solution');
    expect(await submit(page, '#part0', '2.5')).toMatch(/Correct/);
    expect(await textOf(page, '.solved')).toBe('');
  });

  test.each([
    ['forbidden', 'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied") } })'],
    ['full', 'Storage.prototype.setItem = () => { throw new Error("full") }'],
    [
      'damaged',
      `Storage.prototype.getItem = () => '{"solved": 7, "drafts": "x", "latest": []}'; Storage.prototype.setItem = undefined`,
    ],
  ])('practice works when storage is %s', async (_, script) => {
    const { page, visit } = await openTab();
    await page.evaluateOnNewDocument(script);
    await visit('index.html');
    await visit(DOUBLING, '#preset=small');
    expect(await submit(page, '#part0', '2.5')).toMatch(/Correct/);
    expect(await textOf(page, '.solved')).toContain('1 variant solved');
  });

  test('the other language keeps the variant, and says when an exercise is not translated', async () => {
    const { page, visit } = await openTab();
    await visit(DOUBLING, '#preset=small');
    await Promise.all([page.waitForNavigation(), page.click('.translation')]);
    expect(await textOf(page, '#statement[lang=en]')).toContain('1,25');
    expect(await textOf(page, '.notice')).toContain('só existe em inglês');
    expect(await submit(page, '#part0', '2,5')).toMatch(/Correto/);
  });

  test("an instructor's text stays text", async () => {
    const { page, visit } = await openTab();
    await visit('en/practice/markup.html');
    await page.select('#preset', MARKUP);
    await page.click('input[value=one]');
    await page.click('#check');
    await page.click('#show-solution');
    for (const place of ['title', '.course', 'h1', '.facts', '#statement', '.ask', '.options', '#hint', '.steps'])
      expect(await textOf(page, place), place).toContain(MARKUP);
    expect(await textOf(page, '#outcome')).toBe('Everything is right.');
    expect(await page.$('img')).toBeNull();
  });
});

test("the site's grader and the command give the same verdicts", async () => {
  const input = readFileSync(join(projectRoot, 'test/fixtures/answers.jsonl'), 'utf8');
  const parse = (lines: string) =>
    lines
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  const { page, visit } = await openTab();
  await visit(DOSING);
  const verdicts = await page.evaluate(
    `${JSON.stringify(parse(input))}.map(({ answer, lang = 'en', ...key }) => lamerey.markAnswer(key, answer, { lang }))`,
  );
  expect(verdicts).toEqual(parse(lamerey(['mark'], { input }).stdout));
  expect(verdicts).toMatchObject(parse(input).map((line) => ({ status: expect.toBeOneOf(line.expect) })));
});

test('an explorer follows its link and the keyboard', async () => {
  const { page, visit } = await openTab();
  await visit('en/explore/cobweb.html', '#model=logistic&r=3.44&x0=nonsense&n=9999');
  expect(await textOf(page, '.findings')).toContain('every 2 steps');
  await page.focus('#slider-r');
  for (const _ of [1, 2]) await page.keyboard.press('ArrowRight');
  await page.waitForFunction('location.hash === "#model=logistic&r=3.46&x0=0.1&n=100"');
  await settle(page);
  expect(await textOf(page, '.findings')).toContain('every 4 steps');
  await page.select('#model', 'beverton-holt');
  expect(await textOf(page, '.findings')).toContain('settles at 2.000');
});

test.each(['en', 'pt-BR'])(
  'the solver solves what is typed and its examples, and explains the rest (%s)',
  async (lang) => {
    const { page, visit } = await openTab();
    await visit(`${lang}/explore/solver.html`);
    await page.type('#problem', 'y(n+1) = 2y(n) + 1\ny(0) = 3');
    await page.click('#solve');
    await page.reload();
    await page.waitForSelector('#solution .steps');
    // y(n) = 2^(n+2) - 1
    expect(await textOf(page, '#solution')).toContain('4095');
    await page.type('#problem', '<b>(');
    await page.click('#solve');
    await page.waitForSelector('.fault');
    expect(await textOf(page, '.fault')).toContain('<b>(');
    for (const example of await page.$$('.examples button')) {
      await example.click();
      expect(await page.waitForSelector('#solution .steps ~ svg')).not.toBeNull();
    }
  },
);

test('the solver works beside the page, can be stopped, and refuses in the language of the page', async () => {
  const { page, visit } = await openTab();
  await visit('pt-BR/explore/solver.html');
  await page.type('#problem', 'y(n+1) = 2y(n) + n^200');
  const afterStopping = await page.evaluate(() => {
    for (const id of ['solve', 'stop']) document.getElementById(id)?.click();
    return [document.getElementById('progress')?.textContent, document.activeElement?.id];
  });
  expect(afterStopping).toEqual(['', 'problem']);
  await page.keyboard.down('Control');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.fault');
  expect(await textOf(page, '.fault')).toContain('o grau em n pode ser no máximo 30');
  expect(page.workers()).toHaveLength(1);
});

test('the solver works in the page where workers are forbidden', async () => {
  const { page, visit } = await openTab();
  await visit('en/explore/solver.html');
  await page.evaluate('window.Worker = undefined');
  await page.click('.examples button');
  expect(await textOf(page, '#solution')).toContain('55');
});

test.each([
  ['index.html', []],
  ['pt-BR/lessons/first-order.html', []],
  [DOSING, ['#check', '[aria-controls=hint]', 'details summary', '#copy-link', '#show-solution', '#all-steps']],
  ['pt-BR/practice/classify-equation.html', ['[type=radio]', '#check']],
  ['en/explore/cobweb.html', []],
  ['pt-BR/explore/planar-system.html', []],
  ['en/explore/epidemic.html', []],
  ['en/explore/solver.html', ['.examples button']],
])('%s fits a phone, and axe finds no fault in light or dark', async (path, clicks) => {
  const { page, visit } = await openTab(PHONE);
  await visit(path, path === DOSING ? '#preset=sample' : '');
  if (path === DOSING)
    for (const [k, answer] of ['1, 2, 3', '(', '400'].entries()) await page.type(`#part${k}`, answer);
  for (const target of clicks) await page.click(target);
  await page.waitForSelector('#stop', { hidden: true });
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});
