export { inverse, nullSpace, solveMatrix } from './elimination.js';
export * from './matrix.js';
export * from './spectrum.js';
export * from './tex.js';
