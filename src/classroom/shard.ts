import * as z from 'zod';
import { UserError } from '../common/user-error.js';

export const shardSchema = z.object({ index: z.int().min(1), count: z.int().min(1) });

/** Part `index` of `count`, from 1. Students are dealt to the shards in turn, in roster order. */
export type Shard = z.output<typeof shardSchema>;

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UserError(`--shard takes I/N with I from 1 to N, such as 2/4, not "${text}"`);
  return { index, count };
}

export function describeShard(shard: Shard | undefined): string {
  return shard ? `shard ${shard.index}/${shard.count}` : 'a whole class';
}

export function takeShard<T>(items: readonly T[], shard: Shard | undefined): T[] {
  return items.filter((_, k) => !shard || k % shard.count === shard.index - 1);
}

export interface ShardFolder {
  readonly folder: string;
  readonly shard: Shard | undefined;
  /** Equal in shards that were made from the same inputs. */
  readonly inputs: string;
}

/** The shards in order, once it is sure that they are all the parts of one job. */
export function completeShards<T extends ShardFolder>(given: readonly T[], inputsName: string): [T, ...T[]] {
  const [first, ...rest] = given.toSorted((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  if (!first) throw new UserError('there is nothing to merge');
  const missing = new Set(Array.from({ length: first.shard?.count ?? 0 }, (_, k) => k + 1));
  for (const { folder: file, shard, inputs } of [first, ...rest]) {
    if (!shard) throw new UserError('it was not made with --shard', { file });
    if (shard.count !== first.shard?.count || inputs !== first.inputs) {
      throw new UserError(`its number of shards, ${inputsName} differ from those of ${first.folder}`, { file });
    }
    if (!missing.delete(shard.index)) throw new UserError(`${describeShard(shard)} is given twice`, { file });
  }
  if (missing.size > 0) throw new UserError(`missing shard ${[...missing].join(', ')} of ${first.shard?.count}`);
  return [first, ...rest];
}

/** Undoes `takeShard`. The first shard is never the shorter. */
export function interleave<T>(shards: readonly (readonly T[])[]): T[] {
  return (shards[0] ?? []).flatMap((_, k) => shards.flatMap((items) => items.slice(k, k + 1)));
}
