// Seeded simulations. Printed solutions rest on this stream, so it must never change.
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { mersenne } from 'pure-rand/generator/mersenne';

export const USUAL_SEED = 1;

/** Tosses of a coin that gives true with this probability. */
export function coin(probability: number, seed: number): () => boolean {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator) < probability;
}

/** The number of successes in each of several runs of tosses. */
export function successCounts(toss: () => boolean, tosses: number, runs: number): number[] {
  return Array.from({ length: runs }, () => {
    let successes = 0;
    for (let k = 0; k < tosses; k++) if (toss()) successes++;
    return successes;
  });
}

/** For each level, the share of its time that a walk from 0, never let below 0, spends at that level or above. */
export function timeAbove(move: () => number, levels: readonly number[], length: number): number[] {
  let height = 0;
  const heights = Float64Array.from({ length }, () => {
    height = Math.max(0, height + move());
    return height;
  });
  return levels.map((level) => heights.reduce((count, each) => count + Number(each >= level), 0) / length);
}
