import type { LibraryFunction } from './define.js';

export const CALCULUS_FUNCTIONS: readonly LibraryFunction[] = [];
