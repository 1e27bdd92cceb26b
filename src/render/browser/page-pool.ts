import { availableParallelism } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { messageOf, UserError } from '../../common/user-error.js';
import type { PrintJob } from '../print/page.js';
import { PrintPage } from './print-page.js';

const ATTEMPTS = 4;

/** A few reused tabs of one browser, which starts when first needed and again after a crash. */
export class PagePool {
  /** One more than the cores, since a tab waits part of the time; few enough to bound memory. */
  readonly size = Math.min(availableParallelism() + 1, 4);
  readonly #launch: () => Promise<Browser>;
  readonly #idle: PrintPage[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;
  #browser: Promise<Browser> | undefined;
  #isClosed = false;

  constructor(launch: () => Promise<Browser>) {
    this.#launch = launch;
  }

  async print(job: PrintJob): Promise<Buffer> {
    if (this.#busy < this.size) this.#busy++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await this.#printWithRetries(job);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  async #printWithRetries(job: PrintJob): Promise<Buffer> {
    for (let attempt = 1; ; attempt++) {
      const browser = await this.#liveBrowser();
      // After a failure the idle tabs are suspect too.
      let page = attempt === 1 ? this.#idle.pop() : undefined;
      try {
        page ??= await PrintPage.open(browser);
        const pdf = await page.print(job);
        this.#idle.push(page);
        return pdf;
      } catch (error) {
        await page?.close();
        if (error instanceof UserError) throw error;
        if (attempt === ATTEMPTS) {
          throw new UserError(`The browser failed ${ATTEMPTS} times to print "${job.title}": ${messageOf(error)}`);
        }
      }
    }
  }

  async #liveBrowser(): Promise<Browser> {
    if (this.#isClosed) throw new Error('The printer is closed.');
    this.#browser ??= this.#launch();
    const started = this.#browser;
    const browser = await started;
    if (browser.connected) return browser;
    // Several jobs notice one crash, and only the first restarts the browser.
    if (this.#browser === started && !this.#isClosed) {
      this.#idle.length = 0;
      this.#browser = browser.close().then(this.#launch, this.#launch);
    }
    return this.#browser;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    // A browser that never started, or has crashed, needs no closing.
    await this.#browser?.then((browser) => browser.close()).catch(() => {});
  }
}
