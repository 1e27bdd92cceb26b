// Reading a computed solution: its value at any time, its crossings and its peaks.
import { UserError } from '../../common/user-error.js';
import { type Field, type Moment, stepTo } from './dormand-prince.js';

export interface Crossing extends Moment {
  /** Whether the quantity goes from negative to positive, in the direction of integration. */
  readonly isRising: boolean;
}

export interface Trajectory {
  readonly start: Moment;
  readonly end: Moment;
  /** The steps that the integrator took, both ends included. */
  readonly moments: readonly Moment[];
  /** As accurate as the steps themselves. */
  at(time: number): Moment;
  /** Evenly spaced moments, both ends included. */
  sample(intervals: number): Moment[];
  /** Where a quantity changes sign, in order. Two changes within one step go unseen. */
  crossings(quantity: (moment: Moment) => number): Crossing[];
  /** Where a component is largest: at a peak, or at either end. */
  maximum(component: number): Moment;
}

const BISECTIONS = 52;

export function trajectoryThrough(field: Field, moments: readonly Moment[]): Trajectory {
  const [start, end] = [moments[0] as Moment, moments.at(-1) as Moment];

  function at(time: number): Moment {
    if (!((time - start.time) * (time - end.time) <= 0))
      throw new UserError(`t = ${time} is outside the solution, which runs from ${start.time} to ${end.time}`);
    const before = lastMomentUpTo(moments, time, Math.sign(end.time - start.time));
    return before.time === time ? before : stepTo(field, before, time).moment;
  }

  function sample(intervals: number): Moment[] {
    const spacing = (end.time - start.time) / intervals;
    return [...Array.from({ length: intervals }, (_, k) => at(start.time + k * spacing)), end];
  }

  function crossings(quantity: (moment: Moment) => number): Crossing[] {
    const signed = moments.filter((moment) => quantity(moment) !== 0);
    return signed.flatMap((after, k) => {
      const [before, isRising] = [signed[k - 1], quantity(after) > 0];
      if (!before || quantity(before) > 0 === isRising) return [];
      let [early, late] = [before, after];
      for (let halving = 0; halving < BISECTIONS; halving++) {
        const middle = at((early.time + late.time) / 2);
        if (quantity(middle) > 0 === isRising) late = middle;
        else early = middle;
      }
      return [{ ...late, isRising }];
    });
  }

  function maximum(component: number): Moment {
    const height = ({ state }: Moment): number => state[component] ?? Number.NaN;
    const turns = crossings(({ rate }) => rate[component] ?? 0);
    return [...turns, end].reduce((best, moment) => (height(moment) > height(best) ? moment : best), start);
  }

  return { start, end, moments, at, sample, crossings, maximum };
}

function lastMomentUpTo(moments: readonly Moment[], time: number, direction: number): Moment {
  let [low, high] = [0, moments.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (((moments[middle] as Moment).time - time) * direction <= 0) low = middle;
    else high = middle - 1;
  }
  return moments[low] as Moment;
}
