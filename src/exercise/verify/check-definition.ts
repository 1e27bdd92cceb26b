// What is legal in an exercise, but has no effect that its author could want.
import { type Exercise, faultAt } from '../exercise.js';
import type { PartDefinition } from '../schema.js';

export function checkDefinition(exercise: Exercise): void {
  checkRanges(exercise);
  for (const [position, part] of exercise.definition.parts.entries()) checkFollows(exercise, part, position);
}

function checkRanges(exercise: Exercise): void {
  for (const section of ['hidden', 'params'] as const) {
    for (const [name, range] of Object.entries(exercise.definition[section] ?? {})) {
      if (!('from' in range)) continue;
      const [width, step] = [Number(range.to) - Number(range.from), range.step ?? 1];
      if (width > 0 && width < Number(step) * (1 - 1e-9))
        throw faultAt(
          exercise,
          [section, name],
          `in steps of ${step}, it is always ${range.from}. Give a smaller "step"`,
        );
    }
  }
}

function checkFollows(exercise: Exercise, part: PartDefinition, position: number): void {
  const { follows, answer, equation, conditions, variables } = part;
  const used = namesBehind(exercise, [follows?.answer ?? answer, equation, conditions, variables]);
  for (const [id, name] of Object.entries(follows?.from ?? {})) {
    if (used.has(name)) continue;
    const advice = `Write the answer in terms of "${name}", here or in "follows.answer"`;
    const reason = `the answer does not use "${name}", so no error can be carried into it. ${advice}`;
    throw faultAt(exercise, ['parts', position, 'follows', 'from', id], reason);
  }
}

/** The names in some formulas, and in whatever `let` derives those names from. */
function namesBehind({ definition }: Exercise, formulas: unknown): Set<string> {
  const namesIn = (source: unknown): string[] =>
    JSON.stringify(source)
      .replace(/\\./g, ' ')
      .match(/[A-Za-z]\w*/g) ?? [];
  const derived = new Map(
    Object.entries(definition.let ?? {}).map(([key, source]) => [key.replace(/\(.*/, ''), source]),
  );
  const names = new Set(namesIn(formulas));
  // A set's iterator also visits what is added on the way.
  for (const name of names) for (const next of namesIn(derived.get(name) ?? '')) names.add(next);
  return names;
}
