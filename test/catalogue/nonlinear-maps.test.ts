import { describe, expect, it } from 'vitest';
import { expectRight, marksFor } from '../support/catalogue.js';

// Parameters that no draw gives. The answers come from SymPy.
// biome-ignore format: one case a row
const CASES: [id: string, params: Record<string, string>, answers: Record<string, string>][] = [
  ['power-map', { p: '5', c: '3/2' }, { 'fixed-points': '{-1.5, 0, 1.5}', attracting: '{0}', 'lands-on': '-1.5' }],
  ['power-map', { p: '8', c: '0.4' }, { 'fixed-points': '{0, 0.4}', attracting: '{0}', 'lands-on': '0.4' }],
  ['reciprocal-map', { s: '3', p: '1' }, { 'fixed-points': '{0.38196601125011, 2.6180339887499}', multipliers: '[6.8541019662497, 0.14589803375032]', attracting: '2.6180339887499' }],
  ['reciprocal-map', { s: '2.5', p: '0.7' }, { 'fixed-points': '{0.32129121894966, 2.1787087810503}', multipliers: '[6.7811027894655, 0.14746863910594]', attracting: '2.1787087810503' }],
  ['cobweb', { r: '1.25', k: '3', x0: '0.4' }, { orbit: '[0.02, 0.0238, 0.02805068]', limit: '0.083333333333333', approach: 'monotone' }],
  ['cobweb', { r: '2.95', k: '1/3', x0: '8' }, { orbit: '[2.2666666666667, 4.9740740740741, 6.4263808870599]', limit: '5.85', approach: 'oscillating' }],
  ['tent-map', { x0: '0' }, { orbit: '[0, 0, 0, 0]', 'lands-on': '0', steps: '0' }],
  ['tent-map', { x0: '2/3' }, { orbit: '[0.66666666666667, 0.66666666666667, 0.66666666666667, 0.66666666666667]', 'lands-on': '0.66666666666667', steps: '0' }],
  ['tent-map', { x0: '1' }, { orbit: '[0, 0, 0, 0]', 'lands-on': '0', steps: '1' }],
  ['tent-map', { x0: '0.375' }, { orbit: '[0.75, 0.5, 1, 0]', 'lands-on': '0', steps: '4' }],
  ['tent-map', { x0: '5/12' }, { orbit: '[0.83333333333333, 0.33333333333333, 0.66666666666667, 0.66666666666667]', 'lands-on': '0.66666666666667', steps: '3' }],
  ['saturating-map', { b: '-1/3' }, { 'fixed-points': '{0}', 'second-derivative': '0.66666666666667', 'attracts-from': 'left' }],
  ['saturating-map', { b: '250' }, { 'fixed-points': '{0}', 'second-derivative': '-500', 'attracts-from': 'right' }],
  ['exponential-map', { alpha: '-2' }, { 'fixed-points': '{0}', 'second-derivative': '-4', 'attracts-from': 'right' }],
  ['exponential-map', { alpha: '1/7' }, { 'fixed-points': '{0}', 'second-derivative': '0.28571428571429', 'attracts-from': 'left' }],
  ['beverton-holt', { K: '2.5', alpha: '1/3', beta: '2.4' }, { equilibrium: '0.3', multiplier: '0.96', stability: 'stable' }],
  ['beverton-holt', { K: '1000', alpha: '1', beta: '0.5' }, { equilibrium: '999.5', multiplier: '0.0005', stability: 'stable' }],
  ['cubic-map', { a: '0' }, { equilibrium: '1', multiplier: '3', stability: 'unstable' }],
  ['cubic-map', { a: '-3/2' }, { equilibrium: '0.5', multiplier: '2.25', stability: 'unstable' }],
  ['cubic-map', { a: '40' }, { equilibrium: '40.024984394501', multiplier: '1603.99937578', stability: 'unstable' }],
  ['continued-fraction-map', { a: '-1', b: '1' }, { equilibrium: '1.6180339887499', multiplier: '-2.6180339887499', stability: 'unstable' }],
  ['continued-fraction-map', { a: '0.3', b: '7/2' }, { equilibrium: '1.7268324379123', multiplier: '-0.85198579103608', stability: 'stable' }],
  ['logarithmic-map', { k: '-1' }, { equilibrium: '0.36787944117144', multiplier: '0', stability: 'stable' }],
  ['logarithmic-map', { k: '1' }, { equilibrium: '2.718281828459', multiplier: '2', stability: 'unstable' }],
  ['logarithmic-map', { k: '1/3' }, { equilibrium: '20.085536923188', multiplier: '1.3333333333333', stability: 'unstable' }],
  ['logarithmic-map', { k: '-3' }, { equilibrium: '0.71653131057379', multiplier: '-2', stability: 'unstable' }],
  ['logarithmic-map', { k: '-0.4' }, { equilibrium: '0.082084998623899', multiplier: '0.6', stability: 'stable' }],
  ['logarithmic-map', { k: '-2' }, { equilibrium: '0.60653065971263', multiplier: '-1', stability: 'stable' }],
  ['logarithmic-map', { k: '0.01' }, { equilibrium: '2.6881171418161e43', multiplier: '1.01', stability: 'unstable' }],
  ['ricker', { alpha: '1.2', beta: '3' }, { equilibrium: '0.060773852264652', multiplier: '0.81767844320605', stability: 'stable' }],
  ['ricker', { alpha: '20', beta: '1/7' }, { equilibrium: '20.970125914878', multiplier: '-1.995732273554', stability: 'unstable' }],
  ['non-hyperbolic', { s: '1', a: '-1/2', b: '0' }, { criterion: '-1', stability: 'unstable' }],
  ['non-hyperbolic', { s: '1', a: '0', b: '0.3' }, { criterion: '1.8', stability: 'unstable' }],
  ['non-hyperbolic', { s: '-1', a: '2', b: '0' }, { criterion: '-48', stability: 'stable' }],
  ['non-hyperbolic', { s: '-1', a: '0', b: '-1' }, { criterion: '12', stability: 'unstable' }],
  ['non-hyperbolic', { s: '-1', a: '0.5', b: '-0.2' }, { criterion: '-0.6', stability: 'stable' }],
  ['logistic-map', { r: '2', K: '7' }, { 'fixed-points': '{0, 3.5}', multiplier: '0', stability: 'stable', 'stable-range': '(1, 3)' }],
  ['logistic-map', { r: '4.5', K: '0.5' }, { 'fixed-points': '{0, 0.38888888888889}', multiplier: '-2.5', stability: 'unstable', 'stable-range': '(1, 3)' }],
  ['logistic-map', { r: '1.01', K: '1000000' }, { 'fixed-points': '{0, 9900.9900990099}', multiplier: '0.99', stability: 'stable', 'stable-range': '(1, 3)' }],
  ['logistic-two-cycle', { mu: '3.01' }, { cycle: '{0.63284886313206, 0.6993770504892}', multiplier: '0.9599', stability: 'stable' }],
  ['logistic-two-cycle', { mu: '4' }, { cycle: '{0.34549150281253, 0.90450849718747}', multiplier: '-4', stability: 'unstable' }],
  ['logistic-two-cycle', { mu: '10/3' }, { cycle: '{0.4697224362268, 0.8302775637732}', multiplier: '-0.44444444444444', stability: 'stable' }],
  ['logistic-two-cycle', { mu: '5' }, { cycle: '{0.25358983848622, 0.94641016151378}', multiplier: '-11', stability: 'unstable' }],
  ['logistic-discretisation', { r: '3', K: '50', h: '2' }, { rho: '7', scale: '58.333333333333', 'flip-step': '0.66666666666667' }],
  ['logistic-discretisation', { r: '1/3', K: '1', h: '0.01' }, { rho: '1.0033333333333', scale: '301', 'flip-step': '6' }],
];

describe('nonlinear-maps, set by hand', () => {
  it.each(CASES)('%s with %o', expectRight);

  it.each([
    ['tent-map', { x0: '1/5' }, 'power of 2'],
    ['reciprocal-map', { s: '2', p: '1' }, 'two fixed points'],
    ['non-hyperbolic', { s: '-1', a: '1', b: '-1' }, 'must not be zero'],
    ['logistic-two-cycle', { mu: '3' }, 'mu > 3'],
  ])('%s refuses %o', (id, params, reason) => {
    expect(() => marksFor(id, params, {})).toThrow(reason);
  });

  it('settles a multiplier of exactly -1 by higher derivatives', () => {
    expectRight('logistic-map', { r: '3', K: '10' }, { multiplier: '-1', stability: 'stable' });
    expectRight('ricker', { alpha: 'exp(2)', beta: '1' }, { equilibrium: '2', stability: 'stable' });
  });

  it('takes any r that puts a stable fixed point above the level', () => {
    // The level is 0.62 K here, so r runs from 50/19 to 3, and the statement's own 2.5 is no answer.
    const statusOf = (design: string) => marksFor('logistic-map', 'sample', { design }).design?.status;
    expect(['2.64', '14/5', '3'].map(statusOf)).toEqual(['correct', 'correct', 'correct']);
    for (const wrong of ['-2', '2.5', '50/19', '3.1']) expect(statusOf(wrong)).toBe('incorrect');
  });
});
