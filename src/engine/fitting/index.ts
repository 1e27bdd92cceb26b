export { type FittedLine, leastSquares } from './least-squares.js';
export { type LogisticCurve, type LogisticFit, logisticCurve, logisticFit } from './logistic.js';
export { type AibiProjection, aibiProjection, censusPair, type MalthusFit, malthusFit } from './two-censuses.js';
