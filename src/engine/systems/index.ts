export { type Start, startOf } from './conditions.js';
export { type FirstOrderForm, firstOrderForm, isCondition } from './first-order.js';
export { kojimaBound, leslieMatrix, lifeCycleDiagram } from './leslie.js';
export { type LinearSystem, linearPartsOf, solveLinearSystem } from './linear.js';
export { analyseSystem, type Equilibrium, type NonlinearSystem } from './nonlinear.js';
export { firstPeak, stateAt, stepsWhilePositive } from './orbit.js';
export { type Dynamics, phaseDiagram, timeSeries } from './pictures.js';
export { analyseStability, type StabilityAnalysis, traceDeterminantTest } from './stability.js';
