export { derivative, jacobian } from './derivative.js';
export { newtonSolver, solveLinear } from './newton.js';
export { asQuotient, type Quotient } from './quotient.js';
export { bracketedRoot, evenGrid, realRoots, rootsOnGrid, type ScalarFunction } from './roots.js';
export { factor, tidy } from './tidy.js';
