import { readFileSync, statSync } from 'node:fs';
import { messageOf, UserError } from '../common/user-error.js';
import { decodeText } from './decode-text.js';
import { describeSize, LIMITS } from './limits.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission to read it is denied',
};

/** A text file in any common encoding, with `\n` line ends. */
export function readTextFile(file: string): string {
  return decodeText(readBytes(file, LIMITS.documentBytes), file);
}

/** Errors call the file `name`. */
export function readBytes(path: string, limit: number, name: string = path): Buffer {
  try {
    checkSize(statSync(path).size, limit, name);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw new UserError(cause ?? `cannot be read: ${messageOf(error)}`, { file: name });
  }
}

export function checkSize(size: number, limit: number, file: string): void {
  if (size > limit) throw new UserError(`it has ${describeSize(size)}; the limit is ${describeSize(limit)}`, { file });
}
