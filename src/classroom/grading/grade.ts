import { UserError } from '../../common/user-error.js';
import type { PlatformIdentity } from '../roster/directory.js';
import { labelsOf, readManifest } from '../run/manifest.js';
import { runPaths } from '../run/paths.js';
import type { Shard } from '../shard.js';
import { findFiles } from '../submissions/find-files.js';
import { readSubmissions } from '../submissions/read-submissions.js';
import { type ClassInputs, gradeClass } from './grade-class.js';
import { recordShard } from './merge-grades.js';
import { findOverridesFile, readOverrides } from './overrides.js';
import { chosenFormats, type GradeOutcome, type OutputOptions, writeResults } from './write-results.js';

export interface GradeOptions extends OutputOptions {
  /** The folder that `generate` made. */
  readonly run: string;
  /** Files, folders and zips. */
  readonly submissions: readonly string[];
  /** RUN/grades by default. */
  readonly out?: string | undefined;
  /** RUN/instructor/overrides.csv or .xlsx by default, if it exists. */
  readonly overrides?: string | undefined;
  /** Who a platform says handed in all of the submissions. */
  readonly identity?: PlatformIdentity | undefined;
  readonly shard?: Shard | undefined;
}

/** Grades a class and writes the grades. It needs only the run's manifest. */
export async function grade(options: GradeOptions): Promise<GradeOutcome> {
  return gradeAndWrite(await readClassInputs(options), options);
}

export async function gradeAndWrite(inputs: ClassInputs, options: GradeOptions): Promise<GradeOutcome> {
  const result = gradeClass(inputs);
  recordShard(result, inputs, outOf(options));
  return writeResults(result, outOf(options), options);
}

/** Reads everything that `gradeClass` needs, and writes nothing. */
export async function readClassInputs(options: GradeOptions): Promise<ClassInputs> {
  const { run, identity, shard, onProgress } = options;
  chosenFormats(options);
  const manifest = readManifest(run);
  if (shard && manifest.shard)
    throw new UserError('this run is itself a shard: merge it before grading with --shard', { file: run });

  const overridesFile = options.overrides ?? findOverridesFile(run);
  const overrides = overridesFile === undefined ? undefined : await readOverrides(overridesFile, manifest);
  const found = findFiles(options.submissions, { run, own: [outOf(options), overridesFile ?? ''] });
  const read = await readSubmissions(
    found.files,
    { lang: manifest.lang, labels: new Set(labelsOf(manifest)) },
    onProgress,
  );
  const submissions = identity ? read.submissions.map((submission) => ({ ...submission, identity })) : read.submissions;
  return {
    manifest,
    reading: { submissions, problems: [...found.problems, ...read.problems] },
    overrides,
    shard,
    onProgress,
  };
}

function outOf({ run, out }: GradeOptions): string {
  return out ?? runPaths(run).grades;
}
