import { existsSync, readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../files/write-file.js';
import { mergeSheets, type Printer, withPrinter } from '../../render/index.js';
import type { ReportProgress } from '../progress.js';
import type { Manifest } from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';
import { keyDocument } from './documents.js';

export interface PrintJob {
  readonly file: string;
  print(printer: Printer): Promise<Uint8Array>;
}

/** Prints those of the jobs, the key and the print file that do not exist yet. A file that exists is complete. */
export async function printMissing(
  run: string,
  manifest: Manifest,
  jobs: readonly PrintJob[],
  onProgress?: ReportProgress,
): Promise<void> {
  // A shard of a small class may have nobody in it.
  if (manifest.students.length === 0) return;
  const { key, print } = runPaths(run);
  const keyJob: PrintJob = { file: key, print: (printer) => printer.key(keyDocument(manifest)) };
  const missing = [...jobs, keyJob].filter(({ file }) => !existsSync(file));
  if (missing.length > 0) await withPrinter((printer) => printAll(printer, missing, onProgress));
  if (!existsSync(print)) writeFileAtomically(print, await mergeSheets(sheetsOf(run, manifest, onProgress), manifest));
}

async function printAll(printer: Printer, jobs: readonly PrintJob[], onProgress?: ReportProgress): Promise<void> {
  const waiting = jobs.toReversed();
  let done = 0;
  const work = async (): Promise<void> => {
    try {
      for (let job = waiting.pop(); job; job = waiting.pop()) {
        writeFileAtomically(job.file, await job.print(printer));
        done += 1;
        onProgress?.('Printing', done, jobs.length);
      }
    } finally {
      // After a fault the other workers take nothing new.
      waiting.length = 0;
    }
  };
  const outcomes = await Promise.allSettled(Array.from({ length: printer.capacity }, work));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

function* sheetsOf(run: string, { students }: Manifest, onProgress?: ReportProgress): Generator<Uint8Array> {
  for (const [k, student] of students.entries()) {
    yield readFileSync(studentPaths(run, student).sheet);
    onProgress?.('Joining', k + 1, students.length);
  }
}
