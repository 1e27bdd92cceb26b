// The zip that Gradescope builds an autograder from.

import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import type { Language } from '../../../common/language.js';
import { UserError } from '../../../common/user-error.js';
import { packagePath, readTemplate } from '../../../files/package-root.js';
import { writeFileAtomically } from '../../../files/write-file.js';
import { findOverridesFile, readOverrides } from '../../grading/overrides.js';
import { abridged, notice, type Problem } from '../../problems.js';
import { Directory } from '../../roster/directory.js';
import { type Manifest, readManifest } from '../../run/manifest.js';
import { runPaths } from '../../run/paths.js';
import { USUAL_VISIBILITY, type Visibility } from './results.js';

export interface AutograderOptions {
  /** The folder that `generate` made. */
  readonly run: string;
  /** The zip to write. */
  readonly out: string;
  /** When students see verdicts and scores; by default, once grades are published. */
  readonly visibility?: Visibility | undefined;
  /** Show the key with the verdicts. */
  readonly release?: boolean | undefined;
  readonly lang?: Language | undefined;
}

/** A fixed time, so that the same run always gives the same zip. */
const ENTRY_TIME = new Date(2000, 0, 1);
const UNIX = 3;
const MODES = { plain: 0o100644, executable: 0o100755 };

/** Writes the zip, and returns what the instructor should know about it. */
export async function buildAutograder(options: AutograderOptions): Promise<Problem[]> {
  const { run, out, visibility = USUAL_VISIBILITY, release = false } = options;
  if (release && visibility === 'visible')
    throw new UserError('--release with --visibility visible would show the key to students who can still resubmit');
  const manifest = readManifest(run);
  const notices = checkAddresses(manifest, run);
  const paths = runPaths(run);
  const overrides = findOverridesFile(run);
  // A fault in the file is told now, and not at every submission.
  if (overrides) await readOverrides(overrides, manifest);

  const flags = `--visibility ${visibility} --lang ${options.lang ?? manifest.lang}${release ? ' --release' : ''}`;
  const files: Zippable = {
    'setup.sh': entry(script('setup.sh'), MODES.executable),
    run_autograder: entry(script('run_autograder', flags), MODES.executable),
    'run/instructor/manifest.json': entry(readFileSync(paths.manifest)),
    ...(overrides && { [`run/instructor/${basename(overrides)}`]: entry(readFileSync(overrides)) }),
    ...Object.fromEntries(programFiles().map((name) => [`lamerey/${name}`, entry(readFileSync(packagePath(name)))])),
  };
  writeFileAtomically(out, zipSync(files, { mtime: ENTRY_TIME }));
  return notices;
}

/** Gradescope names a student by e-mail alone. */
function checkAddresses({ students }: Manifest, run: string): Problem[] {
  const directory = new Directory(students);
  const unreachable = students.filter(
    (student) =>
      ![student.email, student.login, student.id].some(
        (email) => email?.includes('@') && directory.findVerified({ email }) === student,
      ),
  );
  if (unreachable.length === students.length) {
    const advice = 'add an e-mail column to the roster, and run "lamerey generate" again';
    throw new UserError(`Gradescope knows students by e-mail, and this run has no addresses: ${advice}`, { file: run });
  }
  const ids = abridged(unreachable.map(({ id }) => id));
  return ids
    ? [notice(`these students have no e-mail address of their own, so Gradescope cannot grade them: ${ids}`)]
    : [];
}

/** The bundle holds every library that grading uses. */
function programFiles(): string[] {
  const chunks = readdirSync(packagePath('dist', 'chunks')).sort();
  return ['package.json', 'dist/cli.js', ...chunks.map((name) => `dist/chunks/${name}`)];
}

/** A checkout on Windows may have given it line ends that bash cannot read. */
function script(name: string, flags = ''): Buffer {
  const text = readTemplate('reports', 'gradescope', name);
  return Buffer.from(text.replaceAll('\r\n', '\n').replace('{{flags}}', flags));
}

function entry(bytes: Uint8Array, mode = MODES.plain): Zippable[string] {
  return [bytes, { os: UNIX, attrs: mode * 2 ** 16 }];
}
