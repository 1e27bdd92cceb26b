import type { Browser } from 'puppeteer-core';
import type { Language } from '../common/language.js';
import { letterAt } from '../common/letter.js';
import { UserError } from '../common/user-error.js';
import type { Question, WorkedSolution } from '../exercise/variant.js';
import { launchBrowser } from './browser/launch.js';
import { PagePool } from './browser/page-pool.js';
import type { KeyDocument, KeyEntry, Paper, SheetDocument, SolutionsDocument } from './documents.js';
import { mergePdfs } from './pdf/merge.js';
import { type HtmlDocument, jobFor, type PrintJob, pageShell } from './print/page.js';
import { keyDocument, sheetDocument, solutionsDocument } from './print/views.js';

/** The key of a large class is printed this many students at a time, which bounds the browser's memory. */
const KEY_BATCH = 100;

/** Yields at least one batch, and tells of each whether it is the only one. */
function* inBatches(entries: Iterable<KeyEntry>): Generator<{ batch: KeyEntry[]; range?: string }> {
  let [batch, done]: [KeyEntry[], number] = [[], 0];
  const range = (): string => `${done + 1}–${done + batch.length}`;
  for (const entry of entries) {
    if (batch.length === KEY_BATCH) {
      yield { batch, range: range() };
      [batch, done] = [[], done + KEY_BATCH];
    }
    batch.push(entry);
  }
  yield done > 0 ? { batch, range: range() } : { batch };
}

/** Prints documents to PDF. Calls may overlap: they queue for the browser, which starts with the first. */
export class Printer {
  readonly #pool: PagePool;

  constructor(launch: () => Promise<Browser> = launchBrowser) {
    this.#pool = new PagePool(launch);
  }

  /** How many calls to keep in flight so that the browser never waits. */
  get capacity(): number {
    return this.#pool.size + 1;
  }

  async sheet(sheet: SheetDocument): Promise<Uint8Array> {
    return this.html(sheetDocument(sheet));
  }

  async solutions(solutions: SolutionsDocument): Promise<Uint8Array> {
    return this.html(solutionsDocument(solutions));
  }

  async html(document: HtmlDocument): Promise<Uint8Array> {
    return this.#print(jobFor(document));
  }

  async key(key: KeyDocument): Promise<Uint8Array> {
    const volumes: Uint8Array[] = [];
    for (const { batch, range } of inBatches(key.entries)) {
      const job = jobFor(keyDocument(key, batch, range));
      if (range === undefined) return this.#print(job);
      // Merging drops the tags, so none are made.
      volumes.push(await this.#print({ ...job, tagged: false }));
    }
    return mergePdfs(volumes, { title: key.title, lang: key.lang });
  }

  async #print(job: PrintJob): Promise<Uint8Array> {
    const pdf = await this.#pool.print(job);
    if (pdf.includes('/ToUnicode')) return pdf;
    throw new UserError(
      `The browser printed "${job.title}" without any text, as it does on a system with no font. Install one (such as the package fonts-dejavu-core), then run "lamerey doctor".`,
    );
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}

/** Lends a printer, and closes its browser however the work ends. */
export async function withPrinter<T>(work: (printer: Printer) => Promise<T>): Promise<T> {
  const printer = new Printer();
  try {
    return await work(printer);
  } finally {
    await printer.close();
  }
}

/** A sheet as one HTML file that needs no other. */
export function sheetHtml(sheet: SheetDocument): string {
  return pageShell(jobFor(sheetDocument(sheet)));
}

export interface ExerciseToPrint {
  readonly question: Question;
  readonly solution?: WorkedSolution | undefined;
  readonly lang: Language;
  readonly paper?: Paper | undefined;
}

/** One exercise as a sheet, or with its answers and worked solution. */
export function printExercise({ question, solution, lang, paper }: ExerciseToPrint): Promise<Uint8Array> {
  const labels = question.parts.map((_part, index) => `1${letterAt(index)}`);
  const [settings, numbered] = [
    { title: question.exercise, lang, paper },
    { number: 1, question, labels },
  ];
  return withPrinter((printer) =>
    solution
      ? printer.solutions({ ...settings, questions: [{ ...numbered, solution }] })
      : printer.sheet({ ...settings, questions: [numbered] }),
  );
}
