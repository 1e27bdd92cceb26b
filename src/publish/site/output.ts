// Writes a site into a folder that may hold other things. A record of digests tells which files are the site's own.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../../common/user-error.js';
import { readTextFile } from '../../files/read-text.js';
import { writeFileAtomically } from '../../files/write-file.js';

export interface SiteFile {
  /** From the site's root, with `/`. */
  readonly path: string;
  readonly content: string | Buffer;
}

const RECORD_FILE = '.lamerey-site.json';
const MOST_NAMED = 5;

const pathInside = z.string().regex(/^\w[\w.-]*(\/\w[\w.-]*)*$/);
const recordSchema = z.object({ files: z.array(z.tuple([pathInside, z.string()])) });
type Entry = readonly [path: string, digest: string];

/** Line ends do not count, since git may change them. */
function digestOf(content: string | Buffer): string {
  return createHash('sha256').update(Buffer.from(content).toString('latin1').replaceAll('\r\n', '\n')).digest('hex');
}

function readRecord(file: string): Entry[] {
  if (!existsSync(file)) return [];
  const text = readTextFile(file);
  try {
    return recordSchema.parse(JSON.parse(text)).files;
  } catch {
    throw new UserError('this list of the files of the site is damaged. Delete it, or choose another folder', { file });
  }
}

/** Undefined where nothing is there, and empty where something other than a plain file is. */
function digestOnDisk(file: string): string | undefined {
  if (!isFolderOrAbsent(dirname(file))) return '';
  const found = lstatSync(file, { throwIfNoEntry: false });
  return found && (found.isFile() ? digestOf(readFileSync(file)) : '');
}

function isFolderOrAbsent(folder: string): boolean {
  return existsSync(folder) ? statSync(folder).isDirectory() : isFolderOrAbsent(dirname(folder));
}

function refuse(folder: string, paths: readonly string[]): never {
  const more = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : '';
  throw new UserError(
    `the site would replace what it did not write, or what has been edited since: ${paths.slice(0, MOST_NAMED).join(', ')}${more}. ` +
      'Move that away, or choose another folder. Nothing was written',
    { file: folder },
  );
}

/** Replaces and removes only what an earlier build wrote and nobody has changed. */
export function writeSiteFiles(folder: string, files: readonly SiteFile[]): void {
  if (!isFolderOrAbsent(folder)) throw new UserError('this is a file, or inside one, not a folder', { file: folder });
  const recordFile = join(folder, RECORD_FILE);
  const earlier = readRecord(recordFile);
  const wanted = new Map(files.map(({ path, content }) => [path, digestOf(content)]));
  const known = [...earlier, ...wanted];
  const onDisk = new Map([...new Map(known).keys()].map((path) => [path, digestOnDisk(join(folder, path))]));
  const own = new Map(known.filter(([path, digest]) => onDisk.get(path) === digest));

  const inTheWay = [...wanted.keys()].filter((path) => onDisk.get(path) !== undefined && !own.has(path));
  if (inTheWay.length > 0) refuse(folder, inTheWay);

  const record = (entries: Entry[]): void => writeFileAtomically(recordFile, `${JSON.stringify({ files: entries })}\n`);
  // Old and new alike are on record while the files change, so a build that is cut short can be run again.
  record([...own, ...wanted]);
  for (const { path, content } of files) {
    if (onDisk.get(path) !== wanted.get(path)) writeFileAtomically(join(folder, path), content);
  }
  for (const path of own.keys()) if (!wanted.has(path)) rmSync(join(folder, path));
  record([...wanted]);
}
