// One step of the Dormand-Prince pair of Runge-Kutta formulas, of orders 5 and 4.

export type State = readonly number[];

/** The right side of y' = f(t, y). */
export type Field = (time: number, state: State) => State;

export interface Moment {
  readonly time: number;
  readonly state: State;
  /** The derivative of the state. */
  readonly rate: State;
}

const STAGES: readonly { readonly offset: number; readonly weights: readonly number[] }[] = [
  { offset: 1 / 5, weights: [1 / 5] },
  { offset: 3 / 10, weights: [3 / 40, 9 / 40] },
  { offset: 4 / 5, weights: [44 / 45, -56 / 15, 32 / 9] },
  { offset: 8 / 9, weights: [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729] },
  { offset: 1, weights: [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656] },
  { offset: 1, weights: [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84] },
];
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

function weigh(rates: readonly State[], weights: readonly number[], component: number): number {
  let total = 0;
  for (let k = 0; k < weights.length; k++) total += (weights[k] ?? 0) * (rates[k]?.[component] ?? Number.NaN);
  return total;
}

/** The moment at `time`, and an estimate of the error that the step adds to each component. */
export function stepTo(field: Field, from: Moment, time: number): { moment: Moment; error: State } {
  const size = time - from.time;
  const rates = [from.rate];
  let { state, rate } = from;
  for (const { offset, weights } of STAGES) {
    state = from.state.map((value, k) => value + size * weigh(rates, weights, k));
    rate = field(offset === 1 ? time : from.time + offset * size, state);
    rates.push(rate);
  }
  return { moment: { time, state, rate }, error: state.map((_, k) => size * weigh(rates, ERROR_WEIGHTS, k)) };
}
