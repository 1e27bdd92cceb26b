import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { messageOf, UserError } from '../../common/user-error.js';
import { findBrowsers, type Program } from './find.js';

export interface LaunchOptions {
  /** Lets pages reach this machine, to test a local server. No other host is ever reached. */
  readonly allowLoopback?: boolean;
}

export interface StartedBrowser {
  readonly browser: Browser;
  readonly origin: string;
  readonly program: Program;
  readonly version: string;
  readonly isSandboxed: boolean;
}

/** The first version that prints page margins from CSS, where names and page numbers go. */
const OLDEST_VERSION = 131;

const HOW_TO_GET_ONE = `Install Google Chrome, Microsoft Edge or Chromium (version ${OLDEST_VERSION} or later), or set PUPPETEER_EXECUTABLE_PATH to the program file of one. On Linux x64, "npm install" brings one.`;

const HOW_TO_GET_A_SANDBOX = `Its sandbox needs user namespaces, which this system denies to your user. Do one of these:
    install Google Chrome or your distribution's Chromium, which bring their own sandbox;
    on Ubuntu, run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
    on Debian, run: sudo sysctl kernel.unprivileged_userns_clone=1
    in a container, run Lamerey as the container's root user.`;

/** The browser refuses to sandbox itself as root. */
function isRoot(): boolean {
  return process.getuid?.() === 0;
}

function flags({ allowLoopback }: LaunchOptions): string[] {
  return [
    `--host-resolver-rules=MAP * ~NOTFOUND${allowLoopback ? ', EXCLUDE 127.0.0.1, EXCLUDE localhost' : ''}`,
    '--no-proxy-server',
    '--disable-gpu',
    // Nobody sees the tabs, so there is nothing to paint.
    '--window-size=1,1',
    // Hinting would make the widths of letters depend on the machine.
    '--font-render-hinting=none',
    ...(isRoot() ? ['--no-sandbox'] : []),
  ];
}

/** A pipe carries no complaint, so the program is run once more to hear it. */
function explainFailure({ executable, env }: Program, error: unknown): string {
  const profile = mkdtempSync(join(tmpdir(), 'lamerey-profile-'));
  const probe = [...flags({}), '--headless', `--user-data-dir=${profile}`, '--dump-dom', 'about:blank'];
  const run = spawnSync(executable, probe, { env: { ...process.env, ...env }, encoding: 'utf8', timeout: 20_000 });
  rmSync(profile, { recursive: true, force: true });
  const complaint = run.error?.message ?? run.stderr.trim();
  if (!isRoot() && /sandbox|namespace/i.test(complaint)) return HOW_TO_GET_A_SANDBOX;
  return `It did not start: ${(complaint || messageOf(error)).split('\n')[0]}`;
}

async function start(program: Program, options: LaunchOptions): Promise<Pick<StartedBrowser, 'browser' | 'version'>> {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    executablePath: program.executable,
    headless: program.isShell ? 'shell' : true,
    args: flags(options),
    env: { ...process.env, ...program.env },
    // Sizing a tab that has just crashed takes the whole browser down.
    defaultViewport: null,
    // No port is opened, and the browser ends with this process however that ends.
    pipe: true,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: unknown) => {
    throw new UserError(explainFailure(program, error));
  });
  const version = await browser.version();
  if (Number(/\d+/.exec(version)?.[0]) >= OLDEST_VERSION) return { browser, version };
  await browser.close();
  throw new UserError(`It is too old: ${version}.`);
}

/** Starts the first browser that works, and tells which it is. */
export async function startBrowser(options: LaunchOptions = {}): Promise<StartedBrowser> {
  const failures: string[] = [];
  for (const { origin, prepare } of findBrowsers()) {
    try {
      const program = await prepare();
      return { ...(await start(program, options)), origin, program, isSandboxed: !isRoot() };
    } catch (error) {
      failures.push(`  Tried the browser from ${origin}. ${messageOf(error)}`);
    }
  }
  throw new UserError(
    ['Printing needs a browser, and none that works was found.', ...failures, HOW_TO_GET_ONE].join('\n'),
  );
}

/** The browser that prints, for any other use. The caller closes it. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  return (await startBrowser(options)).browser;
}
