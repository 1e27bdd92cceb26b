import type { LibraryFunction } from './define.js';

export const Q_FUNCTIONS: readonly LibraryFunction[] = [];
