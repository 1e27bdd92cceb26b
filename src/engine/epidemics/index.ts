export { type Compartments, compartmentField, compartmentsOf, type Transfer } from './compartments.js';
export type { EndemicState } from './endemic.js';
export type { EarlyGrowth, Reproduction } from './invasion.js';
export { type EpidemicModel, epidemicModel } from './model.js';
export { type Outbreak, outbreakOf, type Peak } from './outbreak.js';
export { type SirCourse, sirCourseOf } from './sir.js';
