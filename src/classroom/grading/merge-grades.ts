import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../../common/user-error.js';
import { writeFileAtomically } from '../../files/write-file.js';
import type { Manifest } from '../run/manifest.js';
import { FORMAT_VERSION, formatRecord, readRecord } from '../run/record.js';
import { completeShards, interleave, type Shard, shardSchema } from '../shard.js';
import type { ClassInputs } from './grade-class.js';
import type { ClassResult } from './result.js';
import { chosenFormats, type GradeOutcome, type OutputOptions, writeResults } from './write-results.js';

const SHARD_FILE = 'shard.json';

/** One shard's whole result. Its manifest lacks the students, since each result holds its own. */
interface ShardRecord extends Omit<ClassResult, 'manifest'> {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly shard: Shard;
  /** A digest of the manifest, the submissions and the overrides. */
  readonly inputs: string;
  readonly manifest: Omit<Manifest, 'students'>;
}

type SealedRecord = ShardRecord & { readonly checksum: string };

// Nobody edits this file, so a checksum stands in for checking each field.
const sealSchema = z
  .looseObject({
    formatVersion: z.literal(FORMAT_VERSION),
    shard: shardSchema,
    checksum: z.string(),
    students: z.array(z.unknown()),
  })
  .refine(({ checksum, students }) => checksum === hashOf(students), 'it has changed since it was written');

export function isGradesShard(folder: string): boolean {
  return existsSync(join(folder, SHARD_FILE));
}

/** Leaves in `out` what `mergeGrades` needs, if the result is a shard's. */
export function recordShard(
  result: ClassResult,
  { manifest, reading, overrides = new Map(), shard }: ClassInputs,
  out: string,
): void {
  const file = join(out, SHARD_FILE);
  rmSync(file, { force: true });
  if (!shard) return;
  const { students: issued, ...head } = manifest;
  const entries = [...overrides].map(([id, own]) => [id, [...own]]);
  const inputs = hashOf([head, ...issued, ...reading.submissions, ...reading.problems, ...entries]);
  const record: SealedRecord = {
    formatVersion: FORMAT_VERSION,
    shard,
    inputs,
    checksum: hashOf(result.students),
    ...result,
    manifest: head,
  };
  writeFileAtomically(file, formatRecord(record));
}

export interface MergeGradesOptions extends OutputOptions {
  /** The folders of all the shards, in any order. */
  readonly shards: readonly string[];
  readonly out: string;
}

/** Joins the shards of `grade` into the grades that one call would have written. */
export async function mergeGrades(options: MergeGradesOptions): Promise<GradeOutcome> {
  chosenFormats(options);
  const shards = completeShards(options.shards.map(readShard), 'manifest, submissions or overrides');
  const students = interleave(shards.map((shard) => shard.students));
  const [{ manifest, review, problems }] = shards;
  const result = {
    manifest: { ...manifest, students: students.map(({ student }) => student) },
    review,
    problems,
    students,
  };
  return writeResults(result, options.out, options);
}

function readShard(folder: string): ShardRecord & { readonly folder: string } {
  if (!isGradesShard(folder)) throw new UserError('it was not made by "lamerey grade --shard"', { file: folder });
  return { ...(readRecord<unknown>(join(folder, SHARD_FILE), sealSchema) as SealedRecord), folder };
}

function hashOf(items: readonly unknown[]): string {
  const hash = createHash('sha256');
  for (const item of items) hash.update(JSON.stringify(item));
  return hash.digest('hex');
}
