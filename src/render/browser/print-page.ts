import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { type PrintJob, pageShell } from '../print/page.js';

/** Runs in the page. */
async function loadFonts(): Promise<void> {
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
}

/** Runs in the page: swaps the content, then shrinks whatever is wider than its column. */
async function show({ title, lang, css, body }: PrintJob): Promise<void> {
  document.title = title;
  document.documentElement.lang = lang;
  const style = document.getElementById('document-style');
  if (style && style.textContent !== css) style.textContent = css;
  document.body.innerHTML = body;
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  // Formulas go first, since a table may fit once they do.
  for (const selector of ['math', 'table']) {
    const shrunk = [...document.querySelectorAll<HTMLElement>(selector)].flatMap((element) => {
      const column = element.parentElement?.closest('p, li, div, section, body') ?? document.body;
      const pieces = [element, ...(selector === 'math' ? element.children : [])];
      const width = Math.max(element.scrollWidth, ...pieces.map((piece) => piece.getBoundingClientRect().width));
      return width > column.clientWidth + 1 ? [{ element, scale: column.clientWidth / width }] : [];
    });
    for (const { element, scale } of shrunk) element.style.zoom = String(scale * 0.98);
  }
  await document.fonts.ready;
}

/** A browser tab that keeps its fonts and styles loaded between documents. */
export class PrintPage {
  printed = 0;
  readonly #page: Page;
  readonly #session: CDPSession;
  #onCrash: (error: unknown) => void = () => {};

  private constructor(page: Page, session: CDPSession) {
    this.#page = page;
    this.#session = session;
    page.on('error', (error) => this.#onCrash(error));
  }

  static async open(browser: Browser): Promise<PrintPage> {
    const page = await browser.newPage();
    const opened = new PrintPage(page, await page.createCDPSession());
    await opened.#unlessCrashed(async () => {
      await page.setContent(pageShell());
      await page.evaluate(loadFonts);
    });
    return opened;
  }

  /** A crashed tab never answers, so its crash must end the wait. */
  #unlessCrashed<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#onCrash = reject;
      work().then(resolve, reject);
    });
  }

  print(job: PrintJob): Promise<Buffer> {
    this.printed++;
    return this.#unlessCrashed(async () => {
      await this.#page.evaluate(show, job);
      // Puppeteer's own call streams the file back in several round trips.
      const { data } = await this.#session.send('Page.printToPDF', {
        preferCSSPageSize: true,
        printBackground: true,
        generateTaggedPDF: job.tagged,
        generateDocumentOutline: job.outline,
      });
      return Buffer.from(data, 'base64');
    });
  }

  /** Does not fail: a tab that cannot be closed has gone already. */
  async close(): Promise<void> {
    await this.#page.close().catch(() => {});
  }
}
