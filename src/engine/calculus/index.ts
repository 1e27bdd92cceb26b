export { collectPowers, takeOutCommonFactor } from './collect.js';
export { derivative, jacobian } from './derivative.js';
export { areClose, isWithin, realValueAt, sortedDistinct } from './evaluate.js';
export { isolate } from './isolate.js';
export { newtonSolver } from './newton.js';
export { asQuotient, type Quotient } from './quotient.js';
export { bracketedRoot, evenGrid, realRoots, rootsOnGrid, type ScalarFunction } from './roots.js';
export {
  candidateZeros,
  EndlessSolutionsError,
  polynomialZeros,
  REAL_LINE,
  realSolutions,
  type Solutions,
} from './solve.js';
export { factor, tidy } from './tidy.js';
