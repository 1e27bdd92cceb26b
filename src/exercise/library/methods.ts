import type { LibraryFunction } from './define.js';

export const METHOD_FUNCTIONS: readonly LibraryFunction[] = [];
