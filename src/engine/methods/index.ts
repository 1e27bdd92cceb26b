export { type FiniteDifferences, finiteDifferences } from './differences.js';
export { type Oscillator, oscillator, type Pendulum, pendulum } from './oscillators.js';
export { type Integral, newtonCotes, type Quadrature, type QuadratureRule, quadratureRule } from './quadrature.js';
export { type EulerRun, eulerMethod, type VerletRun, verletMethod } from './stepping.js';
