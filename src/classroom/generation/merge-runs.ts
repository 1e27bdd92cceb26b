import { existsSync, readFileSync } from 'node:fs';
import { UserError } from '../../common/user-error.js';
import { writeFileAtomically } from '../../files/write-file.js';
import { withPrinter } from '../../render/index.js';
import type { ReportProgress } from '../progress.js';
import { type Manifest, readManifest, withStudents, writeManifest } from '../run/manifest.js';
import { runPaths, studentPaths } from '../run/paths.js';
import { formatRecord } from '../run/record.js';
import { completeShards, interleave } from '../shard.js';
import { removeOutdated } from './outdated.js';
import { printMissing } from './print.js';

export interface MergeRunsOptions {
  /** The folders of all the shards, in any order. */
  readonly shards: readonly string[];
  readonly out: string;
  readonly onProgress?: ReportProgress | undefined;
}

/** Joins the shards of `generate` into the run that one call would have made. */
export async function mergeRuns({ shards: folders, out, onProgress }: MergeRunsOptions): Promise<Manifest> {
  const shards = completeShards(folders.map(readShard), 'sheet, secret or roster');
  const definitions = Object.assign({}, ...shards.map(({ manifest }) => manifest.definitions));
  const students = interleave(shards.map(({ manifest }) => manifest.students));
  const manifest = withStudents({ ...shards[0].manifest, shard: undefined }, students, definitions);

  const found = existsSync(runPaths(out).manifest) ? readManifest(out) : undefined;
  if (found && formatRecord(found) !== formatRecord(manifest)) {
    throw new UserError('it holds another run: choose another --out folder', { file: out });
  }
  removeOutdated(out, found, manifest);
  writeManifest(out, manifest);
  for (const shard of shards) copyStudentFiles(shard.manifest, shard.folder, out);
  await withPrinter((printer) => printMissing(printer, out, manifest, [], onProgress));
  return manifest;
}

interface RunShard {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly shard: Manifest['shard'];
  readonly inputs: string;
}

function readShard(folder: string): RunShard {
  const manifest = readManifest(folder);
  const unprinted = manifest.students.find((student) => !existsSync(studentPaths(folder, student).sheet));
  if (unprinted)
    throw new UserError(`${unprinted.file}.pdf is missing: run its "generate" again to finish it`, { file: folder });
  const { shard, fingerprints } = manifest;
  return { folder, manifest, shard, inputs: JSON.stringify([shard?.roster, fingerprints]) };
}

function copyStudentFiles({ students }: Manifest, from: string, to: string): void {
  for (const student of students) {
    const [source, target] = [studentPaths(from, student), studentPaths(to, student)];
    for (const kind of ['sheet', 'answers', 'web', 'solutions'] as const) {
      if (existsSync(source[kind]) && !existsSync(target[kind]))
        writeFileAtomically(target[kind], readFileSync(source[kind]));
    }
  }
}
