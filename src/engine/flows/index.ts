export * from './integrate.js';
export { type PhaseLine, phaseLine, type RestPoint } from './phase-line.js';
export { type FlowSolution, type Inflection, solveFlow } from './solve.js';
