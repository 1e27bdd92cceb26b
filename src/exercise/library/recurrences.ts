import type { LibraryFunction } from './define.js';

export const RECURRENCE_FUNCTIONS: readonly LibraryFunction[] = [];
