import { type UnzipFileInfo, unzipSync } from 'fflate';
import { messageOf, UserError } from '../common/user-error.js';
import { decodeNarrow } from './code-pages.js';
import { describeSize, LIMITS } from './limits.js';

export interface ZipEntry {
  readonly name: string;
  /** Absent for an entry that was not wanted. */
  readonly bytes: Buffer | undefined;
}

/** What is left to unpack. Zips inside a zip share one. */
export interface ZipBudget {
  bytes: number;
  entries: number;
}

export function fullZipBudget(): ZipBudget {
  return { bytes: LIMITS.unzippedBytes, entries: LIMITS.zipEntries };
}

export function isZip(bytes: Buffer): boolean {
  return ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4));
}

/** Lists the files of a zip, and unpacks the wanted ones in memory. Nothing is unpacked if a limit is passed. */
export function readZip(
  bytes: Buffer,
  file: string,
  isWanted: (name: string) => boolean,
  budget: ZipBudget = fullZipBudget(),
): ZipEntry[] {
  const names = new Set<string>();
  const survey = ({ name, size, originalSize }: UnzipFileInfo): false => {
    budget.entries -= 1;
    if (isWanted(name)) budget.bytes -= Math.max(size, originalSize);
    checkBudget(budget, file);
    // Packing never makes a file much larger, so such an entry understates its size.
    if (size > 2 * originalSize + 1024) throw new Error(`the size of "${name}" is wrong`);
    if (/[/\\]$/.test(name)) return false;
    if (names.has(name)) throw new UserError(`it holds two files named "${name}": unpack it, keeping both`, { file });
    names.add(name);
    return false;
  };
  try {
    unzipSync(bytes, { filter: survey });
    const unpacked = new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => isWanted(name) })));
    return [...names].map((name) => {
      const content = unpacked.get(name);
      return { name: repairName(name), bytes: content && Buffer.from(content) };
    });
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`it is damaged or has a password (${messageOf(error)})`, { file });
  }
}

function checkBudget({ bytes, entries }: ZipBudget, file: string): void {
  if (entries < 0) throw new UserError(`it holds more than the limit of ${LIMITS.zipEntries} files`, { file });
  if (bytes < 0) {
    throw new UserError(`it unpacks to more than the limit of ${describeSize(LIMITS.unzippedBytes)}`, { file });
  }
}

/** Many zip tools store UTF-8 names without saying so, and some store Windows separators. */
function repairName(name: string): string {
  const decoded = /[\u0100-\uffff]/.test(name) ? name : decodeNarrow(Buffer.from(name, 'latin1')).text;
  return decoded.replaceAll('\\', '/').normalize('NFC');
}
