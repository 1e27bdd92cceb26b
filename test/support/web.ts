import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'puppeteer-core';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
// axe takes a header that holds only MathML for an empty one.
const AXE_OPTIONS = {
  preload: false,
  resultTypes: ['violations'],
  rules: { 'empty-table-header': { enabled: false } },
};

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 900 };

/** A tab with storage of its own, which records what it asks for and what goes wrong in it. */
export async function openTab(browser: Browser, viewport = DESKTOP) {
  const page = await (await browser.createBrowserContext()).newPage();
  const [requests, errors]: [string[], string[]] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('requestfailed', (request) => {
    if (request.failure()?.errorText !== 'net::ERR_ABORTED') errors.push(`failed to load ${request.url()}`);
  });
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setViewport(viewport);
  const visit = async (file: string, hash = '') => {
    await page.goto(pathToFileURL(file).href + hash);
    await settle(page);
  };
  return { page, requests, errors, visit };
}

/** Waits for the fonts, and for the drawing that follows them. */
export async function settle(page: Page) {
  await page.evaluate(async () => {
    await document.fonts.ready;
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  });
}

export function textOf(page: Page, selector: string) {
  return page.$eval(selector, (found) => found.textContent ?? '');
}

/** How many pixels the page can scroll sideways. */
export function sidewaysScroll(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** Everything that axe-core finds on the page as it stands, in light and in dark. */
export async function accessibilityFaults(page: Page) {
  await page.addScriptTag({ path: AXE });
  const faults: string[] = [];
  for (const value of ['dark', 'light']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await settle(page);
    const found = await page.evaluate(`axe.run(${JSON.stringify(AXE_OPTIONS)}).then(({ violations }) =>
      violations.map(({ id, impact, nodes }) => impact + ' ' + id + ': ' + nodes[0].html.slice(0, 200)))`);
    faults.push(...(found as string[]).map((fault) => `${value}: ${fault}`));
  }
  return faults;
}
