// Which variant comes next.
import type { Language } from '../../common/language.js';
import { seededIndex } from '../../common/seeded.js';
import { drawVariant, type Exercise, type Variant } from '../../exercise/index.js';
import { listCatalogue, loadExercise } from '../../files/catalogue.js';
import { selectExercises } from '../../publish/site/selection.js';

export interface Round {
  readonly exercise: Exercise;
  readonly variant: Variant;
  /** With it, `show --seed` draws this variant. */
  readonly seed: string;
}

type Load = () => Exercise;

/** An exercise with few variants often draws one that has been seen. */
const TRIES_FOR_A_NEW_VARIANT = 12;

/** An endless run, in which every exercise comes once before any comes again. An unknown name fails at once. */
export function roundsOf(name: string | undefined, seed: string, lang: Language): Iterable<Round> {
  const pool: Load[] =
    name === undefined
      ? listCatalogue().map((entry) => () => loadExercise(entry.id))
      : selectExercises([name]).exercises.map((entry) => () => entry.exercise);
  return drawRounds(pool, seed, lang);
}

function* drawRounds(pool: readonly Load[], firstSeed: string, lang: Language): Generator<Round> {
  const seen = new Set<string>();
  let draws = 0;

  function draw(exercise: Exercise, triesLeft: number): Round {
    draws += 1;
    const seed = draws === 1 ? firstSeed : `${firstSeed}-${draws}`;
    const variant = drawVariant(exercise, { seed }, lang);
    const fingerprint = JSON.stringify([exercise.file, variant.params]);
    if (seen.has(fingerprint) && triesLeft > 1) return draw(exercise, triesLeft - 1);
    seen.add(fingerprint);
    return { exercise, variant, seed };
  }

  while (pool.length > 0) {
    const waiting = [...pool];
    while (waiting.length > 0) {
      const [load] = waiting.splice(seededIndex(waiting.length, 'practice', firstSeed, draws), 1);
      if (load) yield draw(load(), TRIES_FOR_A_NEW_VARIANT);
    }
  }
}
