import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser } from '../../../src/render/browser/launch.js';
import { lamerey, scratchFolder } from '../../support/cli.js';
import { DESKTOP, openTab } from '../../support/web.js';

/** Builds a site for a test file. After each test, no tab may have met an error or asked for anything outside it. */
export function siteInBrowser(args: string[]) {
  const out = join(scratchFolder(), 'curso de verão #1');
  const tabs: Awaited<ReturnType<typeof openTab>>[] = [];
  let browser: Browser;
  beforeAll(async () => {
    const { status, stderr } = lamerey(['site', '--out', out, ...args]);
    expect(status, stderr).toBe(0);
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const { page, errors, requests } of tabs.splice(0)) {
      await page.browserContext().close();
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !url.startsWith(`${pathToFileURL(out)}/`) && !/^(data|blob):/.test(url))).toEqual(
        [],
      );
    }
  });
  afterAll(() => browser?.close());

  return async (viewport = DESKTOP) => {
    const tab = await openTab(browser, viewport);
    tabs.push(tab);
    return { page: tab.page, visit: (path: string, hash = '') => tab.visit(join(out, path), hash) };
  };
}
