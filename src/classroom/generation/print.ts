import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../files/write-file.js';
import { mergeSheets, type Printer } from '../../render/index.js';
import type { ReportProgress } from '../progress.js';
import type { Manifest } from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';
import { keyDocument } from './documents.js';

export interface PrintJob {
  readonly file: string;
  print(): Promise<Uint8Array>;
}

/** Prints those of the jobs, the key and the print file that do not exist yet. A file that exists is complete. */
export async function printMissing(
  printer: Printer,
  run: string,
  manifest: Manifest,
  jobs: readonly PrintJob[],
  onProgress?: ReportProgress,
): Promise<void> {
  // A shard of a small class may have nobody in it.
  if (manifest.students.length === 0) return;
  const { key, print } = runPaths(run);
  // The key is the longest job: were it last, the other cores would wait for it.
  const keyJob: PrintJob = { file: key, print: () => printer.key(keyDocument(manifest)) };
  const missing = [keyJob, ...jobs].filter(({ file }) => !existsSync(file));
  const pending = new Set(missing.map(({ file }) => file));
  const events = new EventEmitter();
  const printing = printAll(missing, printer.capacity, (file) => {
    pending.delete(file);
    onProgress?.('Printing', missing.length - pending.size, missing.length);
    events.emit('printed');
  });

  /** Each sheet as soon as it is there, so that joining overlaps printing. */
  async function* sheets(): AsyncGenerator<Uint8Array> {
    for (const [k, student] of manifest.students.entries()) {
      const { sheet } = studentPaths(run, student);
      while (pending.has(sheet)) await Promise.race([once(events, 'printed'), printing]);
      yield readFileSync(sheet);
      if (pending.size === 0) onProgress?.('Joining', k + 1, manifest.students.length);
    }
  }
  const joining = existsSync(print) ? undefined : mergeSheets(sheets(), manifest);
  await allFinished([printing, joining]);
  if (joining) writeFileAtomically(print, await joining);
}

function printAll(jobs: readonly PrintJob[], workers: number, onPrinted: (file: string) => void): Promise<void> {
  const waiting = jobs.toReversed();
  const work = async (): Promise<void> => {
    try {
      for (let job = waiting.pop(); job; job = waiting.pop()) {
        writeFileAtomically(job.file, await job.print());
        onPrinted(job.file);
      }
    } finally {
      // After a fault the other workers take nothing new.
      waiting.length = 0;
    }
  };
  return allFinished(Array.from({ length: workers }, work));
}

/** Throws the first fault, but only once nothing is still at work. */
async function allFinished(tasks: readonly unknown[]): Promise<void> {
  for (const outcome of await Promise.allSettled(tasks)) if (outcome.status === 'rejected') throw outcome.reason;
}
