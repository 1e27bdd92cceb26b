import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';

/**
 * Writes the whole file or leaves the old one, making its folder if need be.
 * `durable` also waits for the disk, for a file that could not be made again after a power cut.
 */
export function writeFileAtomically(file: string, data: string | Uint8Array, { durable = false } = {}): void {
  mkdirSync(dirname(file), { recursive: true });
  const content = typeof data === 'string' ? data : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  writeFileAtomic.sync(file, content, { fsync: durable });
}

/** Removes the temporary files that a killed process left in a folder. */
export function removeUnfinishedWrites(folder: string): void {
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) {
    if (/\.(pdf|txt|html|json)\.\d{5,10}$/.test(name)) rmSync(join(folder, name), { force: true });
  }
}
