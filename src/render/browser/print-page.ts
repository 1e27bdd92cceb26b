import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { UserError } from '../../common/user-error.js';
import { type PrintJob, pageShell } from '../print/page.js';

/** A sheet leaves megabytes of garbage that the tab does not notice, so it is told to collect after about eight. */
const BYTES_BETWEEN_SWEEPS = 800_000;

/** Runs in the page. */
async function loadFonts(): Promise<void> {
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
}

/** Runs in the page: swaps the content, then shrinks whatever is wider than its column. Returns the broken images. */
async function show({ title, lang, css, footer, body, hasUsualColumn }: PrintJob): Promise<string[]> {
  document.title = title;
  document.documentElement.lang = lang;
  // Changing a style sheet makes the browser set up every font again, so what differs by student is a property.
  document.documentElement.style.setProperty('--footer', footer);
  const style = document.getElementById('document-style');
  if (style && style.textContent !== css) style.textContent = css;
  document.body.innerHTML = body;

  // Measuring takes a layout of its own, a quarter of a sheet's cost. The usual column holds 28 of the widest symbols.
  const unbreakable = [...document.querySelectorAll('math:not(.breakable), math.breakable > *')];
  const mayOverflow =
    !hasUsualColumn ||
    document.querySelector('table, math [mathsize], math [width]:not([width^="0"], [width^="-"])') !== null ||
    unbreakable.some(({ textContent }) => textContent.length > 28);
  document.body.classList.toggle('unmeasured', !mayOverflow);

  const images = [...document.images];
  const decoded = await Promise.allSettled(images.map((image) => image.decode()));
  // Formulas go first, since a table may fit once they do.
  for (const selector of mayOverflow ? ['math', 'table'] : []) {
    const shrunk = [...document.querySelectorAll<HTMLElement>(selector)].flatMap((element) => {
      const column = element.parentElement?.closest('p, li, div, section, body') ?? document.body;
      // A formula's box stops at the column's edge even when its symbols do not.
      const content = document.createRange();
      content.selectNodeContents(element);
      const width = Math.max(element.scrollWidth, content.getBoundingClientRect().width);
      return width > column.clientWidth + 1 ? [{ element, scale: column.clientWidth / width }] : [];
    });
    for (const { element, scale } of shrunk) element.style.zoom = String(scale * 0.98);
  }
  await document.fonts.ready;
  const broken = images.filter((_image, index) => decoded[index]?.status === 'rejected');
  return broken.map((image) => image.alt || image.className || image.src.slice(0, 60));
}

/** A browser tab that keeps its fonts and styles loaded between documents. */
export class PrintPage {
  #bytesSinceSweep = 0;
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
    return this.#unlessCrashed(async () => {
      const [broken] = await this.#page.evaluate(show, job);
      if (broken !== undefined) {
        throw new UserError(
          `An image in "${job.title}" cannot be shown: ${broken}. It must be a whole PNG, JPEG, GIF, WebP or SVG file, embedded as a data: URL.`,
        );
      }
      // Puppeteer's own call streams the file back in several round trips.
      const { data } = await this.#session.send('Page.printToPDF', {
        preferCSSPageSize: true,
        printBackground: true,
        generateTaggedPDF: job.tagged,
        generateDocumentOutline: job.outline,
      });
      await this.#sweepAfter(data.length + job.body.length);
      return Buffer.from(data, 'base64');
    });
  }

  async #sweepAfter(bytes: number): Promise<void> {
    this.#bytesSinceSweep += bytes;
    if (this.#bytesSinceSweep < BYTES_BETWEEN_SWEEPS) return;
    this.#bytesSinceSweep = 0;
    await this.#session.send('HeapProfiler.collectGarbage');
  }

  /** Does not fail: a tab that cannot be closed has gone already. */
  async close(): Promise<void> {
    await this.#page.close().catch(() => {});
  }
}
