import type { LibraryFunction } from './define.js';

export const MAP_FUNCTIONS: readonly LibraryFunction[] = [];
