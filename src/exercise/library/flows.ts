import type { LibraryFunction } from './define.js';

export const FLOW_FUNCTIONS: readonly LibraryFunction[] = [];
