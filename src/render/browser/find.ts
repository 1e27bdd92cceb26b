import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { UserError } from '../../common/user-error.js';
import { bundledPackage, unpackBrowser } from './unpack.js';

export interface Program {
  readonly executable: string;
  /** Added to its environment. */
  readonly env: Readonly<Record<string, string>>;
  /** The small build of Chromium that has no window. */
  readonly isShell: boolean;
}

export interface Candidate {
  /** Where it comes from, in words. */
  readonly origin: string;
  prepare(): Promise<Program>;
}

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  if (process.platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((root) => root ?? []);
    return [
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
      'Chromium/Application/chrome.exe',
    ].flatMap((path) => roots.map((root) => join(root, path)));
  }
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].flatMap((name) =>
      ['/', homedir()].map((root) => join(root, 'Applications', `${name}.app`, 'Contents/MacOS', name)),
    );
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function installed(executable: string, origin: string): Candidate {
  return { origin, prepare: async () => ({ executable, env: {}, isShell: /headless.shell/i.test(executable) }) };
}

async function prepareBundled(packageFolder: string): Promise<Program> {
  const { executable, libraries, fontConfig } = await unpackBrowser(packageFolder);
  const env: Record<string, string> = { FONTCONFIG_FILE: fontConfig };
  // The system's libraries are preferred: they suit its C library, and they get its updates.
  if (spawnSync(executable, ['--version']).status !== 0) {
    env.LD_LIBRARY_PATH = [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  return { executable, env, isShell: true };
}

/** The browsers to try, in order. One that the user names is the only one. */
export function findBrowsers(env: NodeJS.ProcessEnv = process.env): Candidate[] {
  const named = env.PUPPETEER_EXECUTABLE_PATH;
  if (named && !existsSync(named)) {
    throw new UserError(
      `PUPPETEER_EXECUTABLE_PATH is ${named}, which does not exist. Set it to the program file of Chrome, Edge or Chromium, or unset it.`,
    );
  }
  if (named) return [installed(named, `PUPPETEER_EXECUTABLE_PATH (${named})`)];
  const folder = bundledPackage();
  const fromNpm = folder
    ? [{ origin: 'the npm package @sparticuz/chromium', prepare: () => prepareBundled(folder) }]
    : [];
  const onSystem = usualPlaces(env).filter((path) => existsSync(path));
  return [...fromNpm, ...onSystem.map((path) => installed(path, `this system (${path})`))];
}
