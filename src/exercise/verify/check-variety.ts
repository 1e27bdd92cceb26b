// What must hold of an exercise's variants as a whole. The samples are fixed, so the number of runs changes nothing here.
import { drawParameters } from '../draw-parameters.js';
import { drawVariant } from '../draw-variant.js';
import { type Exercise, faultAt } from '../exercise.js';

/** Enough to meet nearly every variant of an exercise that has barely the number demanded. */
const DRAWS_PER_VARIANT = 10;
const GUESSING_SAMPLE = 60;
const MOST_GUESSABLE = { choice: 0.85, other: 0.6 };

export function checkEnoughVariants(exercise: Exercise, demanded: number): void {
  const distinct = new Set<string>();
  for (let k = 0; k < demanded * DRAWS_PER_VARIANT && distinct.size < demanded; k++) {
    distinct.add(JSON.stringify(drawParameters(exercise, `variety ${k}`)));
  }
  if (distinct.size >= demanded) return;
  const advice = `Widen the ranges or, if no more make sense, set "minVariants: ${distinct.size}"`;
  throw faultAt(
    exercise,
    ['params'],
    `only ${distinct.size} distinct variants were drawn, of ${demanded} wanted. ${advice}`,
  );
}

export function checkNotGuessable(exercise: Exercise): void {
  const { parts, minVariants } = exercise.definition;
  if (minVariants === 1) return;
  if (parts.every(({ fixed }) => fixed))
    throw faultAt(exercise, ['parts'], 'every part is fixed, so the variants have the same answers');
  const variants = Array.from({ length: GUESSING_SAMPLE }, (_, k) => drawVariant(exercise, { seed: `variety ${k}` }));
  for (const [position, { fixed, kind }] of parts.entries()) {
    if (fixed || kind === 'example') continue;
    const counts = new Map<string | undefined, number>();
    for (const answer of variants.map((variant) => variant.parts[position]?.answer))
      counts.set(answer, (counts.get(answer) ?? 0) + 1);
    const [guess, hits] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
    if (hits <= GUESSING_SAMPLE * MOST_GUESSABLE[kind === 'choice' ? 'choice' : 'other']) continue;
    const advice = 'Vary it more or, if that is meant, set "fixed: true"';
    throw faultAt(
      exercise,
      ['parts', position],
      `the guess "${guess}" is right in ${hits} of ${GUESSING_SAMPLE} variants. ${advice}`,
    );
  }
}
