// The browser that comes from npm. Its own unpacker shares one folder between all users and versions, so it is not used.
import { createReadStream, createWriteStream, existsSync, lstatSync, mkdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib';
import { UserError } from '../../common/user-error.js';
import { escapeHtml } from '../escape.js';

export interface UnpackedBrowser {
  readonly executable: string;
  /** Copies of the system libraries that it needs. */
  readonly libraries: string;
  /** Offers the system's fonts and one more: with no font at all, the browser prints no text. */
  readonly fontConfig: string;
}

/** The folder of the npm package, where it is installed and its browser can run. */
export function bundledPackage(): string | undefined {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const folders = createRequire(import.meta.url).resolve.paths('@sparticuz/chromium') ?? [];
  return folders.map((folder) => join(folder, '@sparticuz/chromium')).find((folder) => existsSync(join(folder, 'bin')));
}

/** A program is run from the folder, so nobody else may be able to write in it. */
function makePrivate(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const status = lstatSync(folder);
    return status.isDirectory() && status.uid === process.getuid?.() && (status.mode & 0o722) === 0o700;
  } catch {
    return false;
  }
}

function privateFolder(): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const choices = [join(cache, 'lamerey'), join(tmpdir(), `lamerey-${process.getuid?.()}`)];
  const folder = choices.find(makePrivate);
  if (folder) return folder;
  throw new UserError(`It cannot be unpacked: neither ${choices.join(' nor ')} is yours alone. Set XDG_CACHE_HOME.`);
}

const TAR_BLOCK = 512;

/** Writes the plain files of an archive side by side. */
async function extract(archive: string, folder: string): Promise<void> {
  const tar = brotliDecompressSync(await readFile(archive));
  await mkdir(folder, { recursive: true });
  for (let at = 0; tar[at]; ) {
    const field = (start: number, end: number): string =>
      tar.toString('utf8', at + start, at + end).split('\0')[0] ?? '';
    const size = Number.parseInt(field(124, 136), 8);
    const content = tar.subarray(at + TAR_BLOCK, at + TAR_BLOCK + size);
    if (field(156, 157) === '0') await writeFile(join(folder, basename(field(0, 100))), content);
    at += TAR_BLOCK * (1 + Math.ceil(size / TAR_BLOCK));
  }
}

function fontConfigFor(folder: string): string {
  return `<?xml version="1.0"?>
<fontconfig>
  <cachedir>${escapeHtml(join(folder, 'font-cache'))}</cachedir>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir>/usr/share/fonts</dir>
  <dir prefix="relative">fonts</dir>
</fontconfig>
`;
}

/** Unpacks beside the folder and renames, so that processes starting together never see half a browser. */
async function unpackInto(folder: string, archives: string): Promise<void> {
  const draft = await mkdtemp(join(dirname(folder), 'unpacking-'));
  try {
    await extract(join(archives, 'al2023.tar.br'), join(draft, 'lib'));
    await extract(join(archives, 'fonts.tar.br'), join(draft, 'fonts'));
    await extract(join(archives, 'swiftshader.tar.br'), draft);
    await writeFile(join(draft, 'fonts.conf'), fontConfigFor(folder));
    await pipeline(
      createReadStream(join(archives, 'chromium.br'), { highWaterMark: 2 ** 22 }),
      createBrotliDecompress({ chunkSize: 2 ** 21 }),
      createWriteStream(join(draft, 'chromium'), { mode: 0o700 }),
    );
    if (existsSync(folder) && !isComplete(folder)) await rm(folder, { recursive: true, force: true });
    await rename(draft, folder);
  } catch (error) {
    // Another process may have finished first.
    if (!isComplete(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** A cleaner of old files may have taken some away. */
function isComplete(folder: string): boolean {
  const needed = ['chromium', 'fonts.conf', 'fonts/OpenSans-Regular.ttf', 'lib/libnss3.so'];
  return needed.every((name) => existsSync(join(folder, name)));
}

export async function unpackBrowser(packageFolder: string): Promise<UnpackedBrowser> {
  const { version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const folder = join(privateFolder(), `chromium-${version}`);
  if (!isComplete(folder)) await unpackInto(folder, join(packageFolder, 'bin'));
  return {
    executable: join(folder, 'chromium'),
    libraries: join(folder, 'lib'),
    fontConfig: join(folder, 'fonts.conf'),
  };
}
