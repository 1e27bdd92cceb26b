import { describe, expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

type Values = Record<string, string>;

// The answers come from SymPy.
const CASES: [id: string, params: Values, answers: Values][] = [
  [
    'predator-prey-discrete',
    { a: '2', b: '1/3', c: '1', d: '0.07' },
    {
      equilibrium: '[14.285714285714, 6]',
      jacobian: '[[1, -4.7619047619048], [0.42, 1]]',
      'spectral-radius': '1.7320508075689',
      stability: 'unstable',
      origin: '{3, 0}',
    },
  ],
  [
    'predator-prey-discrete',
    { a: '0.05', b: '0.5', c: '2.5', d: '3' },
    {
      equilibrium: '[0.83333333333333, 0.1]',
      jacobian: '[[1, -0.41666666666667], [0.3, 1]]',
      'spectral-radius': '1.0606601717798',
      stability: 'unstable',
      origin: '{1.05, -1.5}',
    },
  ],
  [
    'hare-lynx-nonlinear',
    { a: '3', b: '0.5', c: '0', d: '1/7', x0: '2', y0: '9' },
    {
      'step-2': '[-5.1428571428571, -1.1020408163265]',
      equilibrium: '[7, 4]',
      jacobian: '[[1, -3.5], [0.57142857142857, 1]]',
      'spectral-radius': '1.7320508075689',
      stability: 'unstable',
      origin: '{3, 0}',
    },
  ],
  [
    'hare-lynx-nonlinear',
    { a: '1.2', b: '0.03', c: '1.5', d: '0.1', x0: '20', y0: '0' },
    {
      'step-2': '[28.8, 0]',
      equilibrium: '[25, 6.6666666666667]',
      jacobian: '[[1, -0.75], [0.66666666666667, 1]]',
      'spectral-radius': '1.2247448713916',
      stability: 'unstable',
      origin: '{1.2, -1.5}',
    },
  ],
  [
    'host-parasitoid',
    { phi: '3', alpha: '0.2', beta: '0.35' },
    {
      equilibrium: '[57.955505468419, 38.637003645613]',
      jacobian: '[[1, -0.50225134530747], [0.66666666666667, 0.16741711510249]]',
      'spectral-radius': '0.70869693473831',
      stability: 'stable',
    },
  ],
  [
    'host-parasitoid',
    { phi: '10', alpha: '1/3', beta: '7' },
    {
      equilibrium: '[9.0882282020399, 8.1794053818359]',
      jacobian: '[[1, -2.1802225433244], [0.9, 0.21802225433244]]',
      'spectral-radius': '1.4765576667792',
      stability: 'unstable',
    },
  ],
  [
    'host-parasitoid',
    { phi: '1.1', alpha: '0.002', beta: '100' },
    {
      equilibrium: '[524.45587914305, 47.677807194822]',
      jacobian: '[[1, -1.0479125148693], [0.090909090909091, 0.95264774079025]]',
      'spectral-radius': '1.0236759813873',
      stability: 'unstable',
    },
  ],
  [
    'host-parasitoid',
    { phi: '5', alpha: '0.05', beta: '0.1' },
    {
      equilibrium: '[24414060, 19531248]',
      jacobian: '[[1, -0.1249999872], [0.8, 0.02499999744]]',
      'spectral-radius': '0.88352056619302',
      stability: 'stable',
    },
  ],
  [
    'sir-discrete',
    { alpha: '0.02', beta: '0.011', I0: '0.000001' },
    { eigenvalues: '{1, 1.009}', threshold: '0.55', 'peak-day': '1494', peak: '0.12146289173514' },
  ],
  [
    'sir-discrete',
    { alpha: '0.1', beta: '0.25', I0: '0.05' },
    { eigenvalues: '{1, 0.85}', threshold: '2.5', 'peak-day': '0', peak: '0.05' },
  ],
  [
    'sir-discrete',
    { alpha: '0.9', beta: '1/3', I0: '0.01' },
    { eigenvalues: '{1.5666666666667, 1}', threshold: '0.37037037037037', 'peak-day': '10', peak: '0.29599954187365' },
  ],
];

describe('nonlinear-systems, with parameters set by hand', () => {
  it.each(CASES)('marks %s at %j', (id, params, answers) => expectRight(id, params, answers));

  it.each<[string, Values, string]>([
    ['host-parasitoid', { phi: '0.5', alpha: '0.1', beta: '2' }, 'hosts must multiply'],
    ['sir-discrete', { alpha: '0.3', beta: '0.1', I0: '2' }, 'infected share'],
  ])('refuses %s at %j', (id, params, reason) => {
    expect(() => marksFor(id, params, {})).toThrow(reason);
  });
});
