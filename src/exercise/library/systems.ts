import type { LibraryFunction } from './define.js';

export const SYSTEM_FUNCTIONS: readonly LibraryFunction[] = [];
