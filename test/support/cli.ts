import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));
export const cliPath = join(projectRoot, 'dist', 'cli.js');

/** Runs the built command. */
export function lamerey(args: string[], options: { input?: string; cwd?: string; env?: Record<string, string> } = {}) {
  const env = { ...process.env, GITHUB_STEP_SUMMARY: '', LAMEREY_SECRET: '', ...options.env };
  return spawnSync(process.execPath, [cliPath, ...args], { ...options, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const scratchFolders: string[] = [];
afterAll(() => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A new empty folder, removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lamerey-test-'));
  scratchFolders.push(folder);
  return folder;
}
