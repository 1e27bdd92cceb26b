export { analyseMap, type MapAnalysis } from './analysis.js';
export { type Bifurcation, type BifurcationKind, bifurcationsAt, type Family } from './bifurcation.js';
export {
  bifurcationChart,
  cobwebChart,
  cobwebsChart,
  graphChart,
  iterate,
  type Range,
  timeSeriesChart,
} from './charts.js';
export { type Cycle, cyclesOf } from './cycles.js';
export { analyseFamily, type Branch, type FamilyAnalysis } from './family.js';
export { type FixedPoint, fixedPoint } from './fixed-point.js';
export { type Landing, landingOf, type Orbit, orbitOf } from './orbit.js';
export { compileRule, type MapRule, mapRule, piecewiseRule } from './rule.js';
export type { Side, Stability } from './stability.js';
