export * from './polynomial.js';
export type { Root } from './root.js';
export { rootsOf } from './roots.js';
