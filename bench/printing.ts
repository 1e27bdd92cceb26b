import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { sheetDocument } from '../src/classroom/generation/documents.js';
import { readManifest } from '../src/classroom/run/manifest.js';
import { PagePool } from '../src/render/browser/page-pool.js';
import { launchBrowser, type SheetDocument, sheetHtml, withPrinter } from '../src/render/index.js';
import { jobFor } from '../src/render/print/page.js';
import { sheetDocument as sheetPage } from '../src/render/print/views.js';
import { type Line, runCommand, SHEET, secondsFor } from './measure.js';

const STUDENTS = 200;
/** The baseline costs the same for every sheet, so a sample of them is timed. */
const BASELINE_SHEETS = 20;

export async function printing(scratch: string): Promise<Line[]> {
  const run = join(scratch, 'printing');
  const { seconds } = await runCommand('generate', SHEET, '--variants', String(STUDENTS), '--out', run);
  const manifest = readManifest(run);
  const sheets = manifest.students.map((student) => sheetDocument(manifest, student));
  const baseline = ((await withNewBrowsers(sheets.slice(0, BASELINE_SHEETS))) * STUDENTS) / BASELINE_SHEETS;
  const bare = await bareLoop(sheets);
  const [twoPages, printFile] = [await twoPageSheet(sheets[0] as SheetDocument), join(run, 'print.pdf')];
  const fontsIn = (pdf: Uint8Array): number =>
    Buffer.from(pdf)
      .toString('latin1')
      .match(/\/Length1 /g)?.length ?? 0;
  const [merged, single] = [fontsIn(readFileSync(printFile)), fontsIn(twoPages)];
  return [
    {
      what: `generate, ${STUDENTS} students, six exercises`,
      measured: `${seconds.toFixed(1)} s; a new browser for each sheet ${baseline.toFixed(0)} s: ${(baseline / seconds).toFixed(1)}x. The bare print loop takes ${bare.toFixed(1)} s`,
      target: 'at least 5x',
      holds: baseline / seconds >= 5,
    },
    {
      what: 'A two-page sheet',
      measured: `${(twoPages.length / 1000).toFixed(0)} kB`,
      target: 'under 100 kB',
      holds: twoPages.length < 100_000,
    },
    {
      what: `The print file of ${STUDENTS}`,
      measured: `${merged} embedded fonts (one sheet has ${single}); ${(statSync(printFile).size / 1000 / STUDENTS).toFixed(0)} kB a student`,
      target: 'fonts not repeated',
      holds: merged > 0 && merged <= 2 * single,
    },
  ];
}

function withNewBrowsers(sheets: readonly SheetDocument[]): Promise<number> {
  const pages = sheets.map(sheetHtml);
  return secondsFor(async () => {
    for (const html of pages) {
      const browser = await launchBrowser();
      const page = await browser.newPage();
      await page.setContent(html);
      await page.pdf({ preferCSSPageSize: true, printBackground: true });
      await browser.close();
    }
  });
}

/** Reused pages on ready HTML: no draws, files, key or print file. */
async function bareLoop(sheets: readonly SheetDocument[]): Promise<number> {
  const jobs = sheets.map((sheet) => jobFor(sheetPage(sheet)));
  const pool = new PagePool(launchBrowser);
  const seconds = await secondsFor(() => Promise.all(jobs.map((job) => pool.print(job))));
  await pool.close();
  return seconds;
}

/** As many of the sheet's questions as fill two pages. */
function twoPageSheet(sheet: SheetDocument): Promise<Uint8Array> {
  return withPrinter(async (printer) => {
    for (let count = sheet.questions.length; count > 0; count--) {
      const pdf = await printer.sheet({ ...sheet, questions: sheet.questions.slice(0, count) });
      if ((await getDocumentProxy(new Uint8Array(pdf))).numPages === 2) return pdf;
    }
    throw new Error('no run of questions fills two pages');
  });
}
