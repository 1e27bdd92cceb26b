import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { bundledPackage } from '../../src/render/browser/unpack.js';
import { cliPath, lamerey, scratchFolder } from '../support/cli.js';

describe('lamerey doctor', () => {
  it('names the browser and the fonts, and prints a test page', () => {
    const { status, stdout } = lamerey(['doctor']);
    expect(stdout).toMatch(/Browser: +\w+\/\d+/);
    expect(stdout).toContain('Embedded fonts: STIX Two Text, STIX Two Math\n');
    expect(stdout).toContain('printed with text');
    expect(status).toBe(0);
  });

  it('says when the browser that was named is not there', () => {
    const missing = join(scratchFolder(), 'chrome');
    const { status, stderr } = lamerey(['doctor'], { env: { PUPPETEER_EXECUTABLE_PATH: missing } });
    expect(stderr).toContain(`PUPPETEER_EXECUTABLE_PATH is ${missing}, which does not exist`);
    expect(status).toBe(2);
  });

  it.skipIf(process.platform === 'win32')('passes on why a browser did not start, and how to get one', () => {
    const broken = join(scratchFolder(), 'chrome');
    writeFileSync(broken, '#!/bin/sh\necho "libnss3.so: cannot open shared object file" >&2\nexit 127\n', {
      mode: 0o755,
    });
    const { status, stderr } = lamerey(['doctor'], { env: { PUPPETEER_EXECUTABLE_PATH: broken } });
    expect(stderr).toContain('libnss3.so: cannot open');
    expect(stderr).toContain('Install Google Chrome');
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });

  it.skipIf(!bundledPackage())(
    'unpacks one private browser when two processes start together over a damaged one',
    async () => {
      const cache = scratchFolder();
      mkdirSync(join(cache, 'lamerey', 'chromium-147.0.0', 'lib'), { recursive: true, mode: 0o700 });
      const env = { ...process.env, XDG_CACHE_HOME: cache, PUPPETEER_EXECUTABLE_PATH: '' };
      const runs = await Promise.all(
        [1, 2].map(() => promisify(execFile)(process.execPath, [cliPath, 'doctor'], { env })),
      );
      for (const { stdout } of runs) expect(stdout).toContain('printed with text');
      expect(readdirSync(join(cache, 'lamerey'))).toEqual(['chromium-147.0.0']);
      expect(statSync(join(cache, 'lamerey', 'chromium-147.0.0', 'chromium')).mode & 0o777).toBe(0o700);
    },
  );
});
