import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { LANGUAGES, type Language } from '../../common/language.js';
import { digest } from '../../common/seeded.js';
import { messageOf, UserError } from '../../common/user-error.js';
import { isExercisePath, loadExercise } from '../../files/catalogue.js';
import { previewPage, previewStyles, RELOAD_SCRIPT } from './preview-page.js';

export interface PreviewOptions {
  readonly variants: number;
  readonly lang?: Language | undefined;
  /** Any free one by default. */
  readonly port?: number | undefined;
}

type Reply = readonly [status: number, type: string, body: string];

const POLICY = "default-src 'self'; img-src data:; font-src data:; style-src 'self' 'unsafe-inline'";
const WATCHED = /\.(ya?ml|css|hbs|svg|png|jpe?g|gif|webp)$/i;

/** Serves an exercise or a sheet on the loopback address, reading it anew for every request. */
export async function startPreview(target: string, options: PreviewOptions): Promise<{ server: Server; url: string }> {
  // A name that leads nowhere is an error at once; a fault inside the file is shown on the page.
  if (!isExercisePath(target) || !statSync(target, { throwIfNoEntry: false })?.isFile()) loadExercise(target);
  const server = createServer((request, response) => {
    const [status, type, body] = safely(() => replyTo(request, target, options));
    response.writeHead(status, {
      'content-type': `${type}; charset=utf-8`,
      'content-security-policy': POLICY,
      'cache-control': 'no-store',
    });
    response.end(body);
  });
  try {
    await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new UserError(`cannot listen on port ${options.port}: ${messageOf(error)}`);
  }
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

function safely(reply: () => Reply): Reply {
  try {
    return reply();
  } catch (error) {
    return [500, 'text/plain', messageOf(error)];
  }
}

function replyTo(request: IncomingMessage, target: string, { variants, lang }: PreviewOptions): Reply {
  // The page holds keys, so a site that points its own name at this machine must not read it.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) return [403, 'text/plain', 'Forbidden'];
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
  if (pathname === '/stamp') return [200, 'text/plain', stampOf(target)];
  if (pathname === '/reload.js') return [200, 'text/javascript', RELOAD_SCRIPT];
  if (pathname === '/preview.css') return [200, 'text/css', previewStyles()];
  if (pathname !== '/') return [404, 'text/plain', 'Not found'];
  const page = Math.max(1, Number.parseInt(searchParams.get('page') ?? '', 10) || 1);
  const chosen = LANGUAGES.find((name) => name === searchParams.get('lang')) ?? lang;
  return [200, 'text/html', previewPage({ target, lang: chosen, page, variants, stamp: stampOf(target) })];
}

/** Times are polled, which survives editors that save by renaming. A sheet's own files are looked for one folder down. */
function stampOf(target: string): string {
  const files = isExercisePath(target) ? [target, ...watchedFiles(dirname(target), 1)] : [];
  return digest(...files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`));
}

function watchedFiles(folder: string, depth: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) return WATCHED.test(entry.name) ? [path] : [];
      return depth > 0 && !/^(\.|node_modules$)/.test(entry.name) ? watchedFiles(path, depth - 1) : [];
    });
  } catch {
    // A folder that cannot be listed holds nothing that the preview could show.
    return [];
  }
}
