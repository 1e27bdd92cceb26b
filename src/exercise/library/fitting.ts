import type { LibraryFunction } from './define.js';

export const FITTING_FUNCTIONS: readonly LibraryFunction[] = [];
