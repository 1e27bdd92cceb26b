import type { LibraryFunction } from './define.js';

export const FINANCE_FUNCTIONS: readonly LibraryFunction[] = [];
