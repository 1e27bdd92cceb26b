export type { Answers } from './carried-error.js';
export { type DrawOptions, drawVariant, partDefinition } from './draw-variant.js';
export { type Exercise, exerciseFromDefinition } from './exercise.js';
export { markVariant } from './mark-variant.js';
export { parseExercise } from './parse-exercise.js';
export { presentHint, presentQuestion, presentSolution, titleOf } from './present.js';
export type { ExerciseDefinition, Parameter, PartDefinition } from './schema.js';
export type * from './variant.js';
