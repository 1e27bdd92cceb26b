import { expect, it } from 'vitest';
import { drawVariant, presentSolution } from '../../src/exercise/index.js';
import { loadExercise } from '../../src/files/catalogue.js';
import { expectRight } from '../support/catalogue.js';

type Params = Record<string, string | string[]>;

/** Each set of parameters must accept the answers, and give a whole worked solution. */
export function itSolves(cases: [id: string, params: Params, answers: Record<string, string>][]) {
  it.each(cases)('%s with %j', (id, params, answers) => {
    expectRight(id, params, answers);
    const exercise = loadExercise(id);
    const solution = presentSolution(exercise, drawVariant(exercise, { params }), 'pt-BR');
    expect(JSON.stringify(solution)).not.toMatch(/NaN|undefined|Infinity/);
  });
}

export function itRefuses(cases: [id: string, preset: string, changes: Params, reason: string][]) {
  it.each(cases)('%s refuses the preset %s with %j', (id, preset, params, reason) => {
    expect(() => drawVariant(loadExercise(id), { preset, params })).toThrow(reason);
  });
}
