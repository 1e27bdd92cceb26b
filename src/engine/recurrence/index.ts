export { classifyRecurrence, type RecurrenceClass } from './classify.js';
export { type IteratedTerms, iterateRecurrence } from './iterate.js';
export { NoClosedFormError } from './relation.js';
export { type SolvedRecurrence, solveRecurrence } from './solve.js';
