import { describe, expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

type Values = Record<string, string>;

// The answers come from SymPy.
const CASES: [id: string, params: Values, answers: Values][] = [
  [
    'competition',
    { k1: '3', k2: '0.05', gamma1: '0', gamma2: '0.9' },
    { equilibrium: '[1, 0.1]', stability: 'stable' },
  ],
  [
    'competition',
    { k1: '1/3', k2: '2', gamma1: '1.1', gamma2: '7' },
    { equilibrium: '[0.014925373134328, 0.8955223880597]', stability: 'unstable' },
  ],
  [
    'lotka-volterra',
    { k1: '0.03', k2: '7', alpha1: '1/3', alpha2: '0.002' },
    { equilibrium: '[3500, 0.09]', period: '20*sqrt(21)*pi/21' },
  ],
  ['lotka-volterra', { k1: '2', k2: '2', alpha1: '1', alpha2: '1' }, { equilibrium: '[2, 2]', period: 'pi' }],
  [
    'predator-prey-saturating',
    { k1: '0.3', k2: '4', gamma1: '0.15', gamma2: '1.1' },
    {
      equilibrium: '[0.98712446351931, 0.085836909871245]',
      jacobian: '[[-0.29613733905579, -0.044420600858369], [0.37768240343348, -0.34334763948498]]',
      stability: 'stable',
    },
  ],
  [
    'predator-prey-saturating',
    { k1: '2', k2: '1/3', gamma1: '0', gamma2: '9' },
    { equilibrium: '[1, 8]', jacobian: '[[-2, 0], [24, -2.6666666666667]]', stability: 'stable' },
  ],
  [
    'theta-competition',
    { r: '2', s: '1', a: '0.5', b: '0.1', c: '0.7', f: '0.05', q1: '1', q2: '1/3' },
    {
      equilibrium: '[1.5416188871074, 2.2919055644628]',
      jacobian: '[[-1.5416188871074, -0.30832377742149], [-0.11459527822314, -0.30763968521488]]',
      stability: 'stable',
    },
  ],
  [
    'theta-competition',
    { r: '1', s: '3', a: '1', b: '2', c: '1', f: '3', q1: '1', q2: '1' },
    { equilibrium: '[0.2, 0.4]', jacobian: '[[-0.2, -0.4], [-3.6, -1.2]]', stability: 'unstable' },
  ],
  [
    'theta-competition',
    { r: '0.7', s: '0.2', a: '0.1', b: '0.0001', c: '0.2', f: '0.002', q1: '0.5', q2: '0.9' },
    {
      equilibrium: '[99.906675268004, 4.6673257963154]',
      jacobian: '[[-0.34983664359713, -0.0069934672687603], [-0.0018669303185262, -0.14403359690352]]',
      stability: 'stable',
    },
  ],
  [
    'theta-competition',
    { r: '1', s: '1', a: '1', b: '0.001', c: '1', f: '0.001', q1: '0.3', q2: '0.7' },
    {
      equilibrium: '[0.99667528782972, 0.99857648230829]',
      jacobian: '[[-0.29970042705531, -0.00099667528782972], [-0.00099857648230829, -0.69930232729852]]',
      stability: 'stable',
    },
  ],
  [
    'holling-tanner',
    { r: '0.3', K: '250', a: '0.2', f: '40', s: '0.05' },
    {
      equilibrium: '[123.98696985447, 123.98696985447]',
      jacobian: '[[-0.034453520706871, -0.15121563617463], [0.05, -0.05]]',
      stability: 'stable',
    },
  ],
  [
    'holling-tanner',
    { r: '2', K: '7', a: '5', f: '1/3', s: '0.15' },
    {
      equilibrium: '[0.21126466830101, 0.21126466830101]',
      jacobian: '[[0.69207829728311, -1.9396386661997], [0.15, -0.15]]',
      stability: 'unstable',
    },
  ],
  // By hand: N = 4 makes the trace 0.08 - s, and N = 4.5 is the top of the prey's nullcline.
  [
    'holling-tanner',
    { r: '1', K: '10', a: '0.75', f: '1', s: '0.079' },
    { equilibrium: '[4, 4]', jacobian: '[[0.08, -0.6], [0.079, -0.079]]', stability: 'unstable' },
  ],
  ['holling-tanner', { r: '1', K: '10', a: '0.75', f: '1', s: '0.081' }, { stability: 'stable' }],
  [
    'holling-tanner',
    { r: '1', K: '10', a: '121/180', f: '1', s: '1' },
    { equilibrium: '[4.5, 4.5]', jacobian: '[[0, -0.55], [1, -1]]', stability: 'stable' },
  ],
];

describe('interacting-species, with parameters set by hand', () => {
  it.each(CASES)('marks %s at %j', (id, params, answers) => expectRight(id, params, answers));

  it.each<[string, Values, string]>([
    ['competition', { k1: '1', k2: '1', gamma1: '0.5', gamma2: '2' }, 'same side of 1'],
    ['theta-competition', { r: '1', s: '1', a: '1', b: '0.1', c: '1', f: '5', q1: '1', q2: '1' }, 'there are 0'],
    ['holling-tanner', { r: '1', K: '10', a: '0.75', f: '1', s: '0.08' }, 'must decide the stability'],
  ])('refuses %s at %j', (id, params, reason) => {
    expect(() => marksFor(id, params, {})).toThrow(reason);
  });

  it('holds a tiny entry of the Jacobian to its own size', () => {
    const params = { r: '0.2', K: '5000', a: '0.1', f: '0.05', s: '1' };
    expectRight('holling-tanner', params, { jacobian: '[[-6e-6, -0.1], [1, -1]]' });
    expect(marksFor('holling-tanner', params, { jacobian: '[[-7.8e-6, -0.1], [1, -1]]' }).jacobian?.status).not.toBe(
      'correct',
    );
  });
});
