import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Writes the whole file or leaves the old one, making its folder if need be.
 * `durable` also waits for the disk, for a file that could not be made again after a power cut.
 */
export function writeFileAtomically(file: string, data: string | Uint8Array, { durable = false } = {}): void {
  mkdirSync(dirname(file), { recursive: true });
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced, and a folder gives its usual error.
  if (existing && !existing.isFile()) {
    writeFileSync(file, data);
    return;
  }
  const target = existing ? realpathSync(file) : file;
  const unfinished = `${target}.${randomBytes(4).toString('hex')}.unfinished`;
  try {
    writeFileSync(unfinished, data, { flush: durable, mode: existing?.mode });
    renameSync(unfinished, target);
  } catch (error) {
    rmSync(unfinished, { force: true });
    throw error;
  }
}

/** Removes the temporary files that a killed process left in a folder. */
export function removeUnfinishedWrites(folder: string): void {
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) {
    if (/\.[\da-f]{8}\.unfinished$/.test(name)) rmSync(join(folder, name), { force: true });
  }
}
