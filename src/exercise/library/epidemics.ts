import type { LibraryFunction } from './define.js';

export const EPIDEMIC_FUNCTIONS: readonly LibraryFunction[] = [];
