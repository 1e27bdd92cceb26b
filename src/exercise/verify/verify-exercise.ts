import fc from 'fast-check';
import { messageOf } from '../../common/user-error.js';
import { attemptDraw, drawParameters } from '../draw-parameters.js';
import type { Exercise } from '../exercise.js';
import { presetValues, readGivenParameters } from '../set-parameters.js';
import type { Variant } from '../variant.js';
import { checkDefinition } from './check-definition.js';
import { checkVariant, type Typesetter } from './check-variant.js';
import { checkEnoughVariants, checkNotGuessable } from './check-variety.js';

type Parameters = Variant['params'];

export interface VerifyOptions {
  readonly runs: number;
  readonly seed: number;
  /** Demanded unless the exercise says otherwise. */
  readonly minVariants: number;
  readonly typeset: Typesetter;
}

export interface VerifyFailure {
  readonly reason: string;
  /** The smallest failing parameters found, where the fault lies in a variant. */
  readonly params?: Parameters;
}

/** Each draw is a position along its range, so that fast-check shrinks towards the first values. */
const POSITIONS = 2 ** 16;

/** The first fault found, or undefined for a sound exercise. */
export function verifyExercise(exercise: Exercise, options: VerifyOptions): VerifyFailure | undefined {
  const faults = new Map<string, VerifyFailure | undefined>();
  const faultOf = (params: Parameters): VerifyFailure | undefined => {
    const key = JSON.stringify(params);
    if (!faults.has(key))
      faults.set(
        key,
        failureOf(() => checkVariant(exercise, params, options.typeset), params),
      );
    return faults.get(key);
  };
  try {
    checkDefinition(exercise);
    // Conditions that nothing meets must be found first: fast-check would filter for ever.
    drawParameters(exercise, 'verify');
    const { counterexample, failed } = fc.check(
      fc.property(parameterArbitrary(exercise), (params) => faultOf(params) === undefined),
      { numRuns: options.runs, seed: options.seed, unbiased: true },
    );
    const failure =
      (failed && counterexample ? faultOf(counterexample[0]) : undefined) ??
      presetParameters(exercise).map(faultOf).find(Boolean);
    if (failure) return failure;
    checkEnoughVariants(exercise, exercise.definition.minVariants ?? options.minVariants);
    checkNotGuessable(exercise);
    return undefined;
  } catch (error) {
    return { reason: messageOf(error) };
  }
}

function failureOf(check: () => void, params: Parameters): VerifyFailure | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    return { reason: messageOf(error), params };
  }
}

function presetParameters(exercise: Exercise): Parameters[] {
  return Object.keys(exercise.definition.presets ?? {}).map((preset) =>
    drawParameters(exercise, '', { set: readGivenParameters(exercise, presetValues(exercise, preset)) }),
  );
}

function parameterArbitrary(exercise: Exercise): fc.Arbitrary<Parameters> {
  const { hidden = {}, params = {} } = exercise.definition;
  const drawn = Object.entries({ ...hidden, ...params }).filter(([, parameter]) => !('value' in parameter));
  return fc
    .record(Object.fromEntries(drawn.map(([name]) => [name, fc.nat(POSITIONS - 1)])))
    .map((positions) =>
      attemptDraw(exercise, (name, count) => Math.floor(((positions[name] ?? 0) * count) / POSITIONS)),
    )
    .filter((attempt) => 'params' in attempt)
    .map((attempt) => attempt.params);
}
