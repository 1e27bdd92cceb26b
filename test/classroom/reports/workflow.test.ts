import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { cliPath, projectRoot } from '../../support/cli.js';
import { answersFile, courseFolder, issuedCourse } from '../../support/course.js';

const workflow = parse(readFileSync(join(projectRoot, 'examples/github-actions.yml'), 'utf8'));
const steps: { name?: string; run: string }[] = workflow.jobs.lamerey.steps;

function runStep(name: string, { folder, path, write }: ReturnType<typeof courseFolder>, env: Record<string, string>) {
  write({
    'bin/lamerey': `#!/bin/sh\nexec "${process.execPath}" "${cliPath}" "$@"\n`,
    'bin/npm': '#!/bin/sh\necho npm "$@"\n',
  });
  for (const command of ['lamerey', 'npm']) chmodSync(path(`bin/${command}`), 0o755);
  const script = steps.find((step) => step.name === name)?.run ?? 'exit 99';
  return spawnSync('bash', ['-eo', 'pipefail', '-c', script], {
    cwd: folder,
    env: { PATH: `${path('bin')}:/usr/bin:/bin`, RUNNER_TEMP: path('temp'), GITHUB_PATH: path('path'), ...env },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform !== 'linux')('the example workflow', () => {
  it('installs from a tarball or a URL, and never by name', () => {
    const course = courseFolder({ 'tools/lamerey.tgz': '' });
    const install = (PACKAGE: string) => runStep('Install Lamerey', course, { PACKAGE });
    for (const value of ['', 'lamerey', 'tools/misspelt.tgz'])
      expect(install(value)).toMatchObject({ status: 2, stdout: expect.stringMatching(/^::error::.*LAMEREY_PACKAGE/) });
    expect(install('tools/lamerey.tgz').stdout).toMatch(/^npm install .* \/.*\/tools\/lamerey\.tgz\n$/);
    expect(install('git+file:///lamerey').stdout).toMatch(/^npm install .* git\+file:\/\/\/lamerey\n$/);
  });

  it('grades a course folder', async () => {
    const course = await issuedCourse();
    course.write({ 'submissions/a.txt': answersFile(course.students[0]) });
    expect(runStep('Grade', course, { GITHUB_STEP_SUMMARY: course.path('step.md') }).status).toBe(0);
    expect(course.read('step.md')).toContain('5 de 5');
    expect(existsSync(course.path('temp/grades/report.html'))).toBe(true);
  });
});
