import { describe, expect, it } from 'vitest';
import { type EpidemicModel, epidemicModel, outbreakOf, sirCourseOf } from '../../../src/engine/epidemics/index.js';
import { toDouble } from '../../../src/math/double.js';
import type { Expr } from '../../../src/math/expression.js';
import { parse } from '../../../src/math/parse.js';
import { toText } from '../../../src/math/print.js';

function sizes(given: Readonly<Record<string, number>>): Map<string, Expr> {
  return new Map(Object.entries(given).map(([name, size]) => [name, parse(String(size))]));
}

/** Flows are written "S>I: rate", with a side left empty for the outside. */
function model(flows: string, infected: string, healthy: Record<string, number> = { S: 1 }): EpidemicModel {
  const transfers = flows.split(',').map((flow) => {
    const [from, to, rate = ''] = flow.split(/[>:]/).map((piece) => piece.trim());
    return { ...(from && { from }), ...(to && { to }), rate: parse(rate) };
  });
  return epidemicModel(transfers, infected.split(' '), sizes(healthy));
}

const texts = (values: readonly Expr[]): string[] => values.map((value) => toText(value));
const sir = model('S>I: S I/2, I>R: I/5', 'I');
const seir = model('S>E: 4/5 S I, E>I: 9/50 E, I>R: 9/50 I, >S: 1/50, S>: S/50, E>: E/50, I>: I/50, R>: R/50', 'E I');
const towns = model('S1>I1: S1 (4 I1 + I2), I1>: 2 I1, S2>I2: S2 (I1 + 2 I2), I2>: 2 I2', 'I1 I2', { S1: 1, S2: 1 });

describe('an epidemic model', () => {
  it('has the equations and the diagram of its flows', () => {
    expect(sir.equations.map((equation) => toText(equation))).toEqual(["S' = -S*I/2", "I' = S*I/2 - I/5", "R' = I/5"]);
    expect(towns.plot('en')).toMatchObject({
      rows: [
        ['S_{1}', 'I_{1}'],
        ['S_{2}', 'I_{2}'],
      ],
    });
  });

  it('has an exact R0', () => {
    expect(texts([sir.R0, seir.R0, towns.R0])).toEqual(['5/2', '18/5', '(3 + sqrt(2))/2']);
  });

  it('grows at first at the largest eigenvalue, not the one of largest modulus', () => {
    const { rate } = model('S>E: 0.6 S I, E>I: 0.2 E', 'E I').earlyGrowth;
    expect(toDouble(rate)).toBeCloseTo((Math.sqrt(0.52) - 0.2) / 2, 14);
  });

  it('has an exact endemic state, with births, with waning immunity, and with deaths from the disease', () => {
    expect(texts(seir.endemic.state)).toEqual(['5/18', '13/180', '13/200', '117/200']);
    expect(texts(model('S>I: 4 S I, I>R: I, R>S: R/2', 'I').endemic.state)).toEqual(['1/4', '1/4', '1/2']);
    expect(texts(model('>S: 10, S>: S/10, S>I: S I/100, I>: I/2', 'I', { S: 100 }).endemic.state)).toEqual([
      '50',
      '10',
    ]);
  });
});

describe('an outbreak', () => {
  const outbreak = outbreakOf(sir, sizes({ S: 0.999, I: 0.001 }));

  it('has the same peak and final size by integration as by the conserved quantity', () => {
    const course = sirCourseOf(outbreak);
    for (const peak of [course.peak, outbreak.peak(parse('I')).size])
      expect(toDouble(peak)).toBeCloseTo(0.23388390738377, 10);
    for (const left of [course.finalSusceptible, ...outbreak.finalState.slice(0, 1)])
      expect(toDouble(left)).toBeCloseTo(0.10720857207647, 10);
  });

  it('peaks at its start below the threshold', () => {
    expect(toText(sirCourseOf(outbreakOf(sir, sizes({ S: 0.3, I: 0.1 }))).peak)).toBe('0.1');
  });

  it('leaves a tiny remainder accurately', () => {
    const fierce = outbreakOf(model('S>I: 50 S I, I>R: I', 'I'), sizes({ S: 0.5, I: 0.5 }));
    expect(toDouble(sirCourseOf(fierce).finalSusceptible) / (0.5 * Math.exp(-50))).toBeCloseTo(1, 10);
  });

  it('settles at the endemic state', () => {
    const { state } = outbreakOf(seir, sizes({ S: 0.99, I: 0.01 }), parse('1500'));
    expect(state.map(toDouble)).toEqual([5 / 18, 13 / 180, 0.065, 0.585].map((size) => expect.closeTo(size, 9)));
  });
});

it.each<[string, () => unknown]>([
  ['"k" is in the rate', () => model('S>I: k S I', 'I')],
  ['"X" is not among the compartments', () => model('S>I: S I', 'X')],
  ['not an equilibrium', () => model('S>I: S I, S>: S', 'I')],
  ['must be empty', () => model('S>I: S I', 'I', { I: 1 })],
  ['R0 is not finite', () => model('S>I: S I', 'I').R0],
  ['is not above 1', () => model('S>I: S I, I>S: 2 I', 'I').endemic],
  ['nothing replaces', () => sir.endemic],
  ['only where new cases come from one compartment', () => towns.endemic],
  ['only where new cases come from one compartment', () => model('S>I: 4 S^2 I, I>S: I', 'I').endemic],
  ['need not end', () => outbreakOf(seir, sizes({ S: 0.9, I: 0.1 })).finalState],
  ['below zero', () => outbreakOf(sir, sizes({ S: -1 }))],
  ['not a closed SIR model', () => sirCourseOf(outbreakOf(seir, sizes({ S: 0.9, I: 0.1 })))],
])('says "%s"', (message, run) => {
  expect(run).toThrow(message);
});
