import { BASIC_FUNCTIONS } from './basics.js';
import { CALCULUS_FUNCTIONS } from './calculus.js';
import { CHART_FUNCTIONS } from './charts.js';
import type { LibraryFunction } from './define.js';
import { EPIDEMIC_FUNCTIONS } from './epidemics.js';
import { FINANCE_FUNCTIONS } from './finance.js';
import { FITTING_FUNCTIONS } from './fitting.js';
import { FLOW_FUNCTIONS } from './flows.js';
import { LIST_FUNCTIONS } from './lists.js';
import { MAP_FUNCTIONS } from './maps.js';
import { METHOD_FUNCTIONS } from './methods.js';
import { Q_FUNCTIONS } from './q-functions.js';
import { RECURRENCE_FUNCTIONS } from './recurrences.js';
import { SYSTEM_FUNCTIONS } from './systems.js';

/** By the heading under which the reference lists them. */
export const LIBRARY_SECTIONS: Readonly<Record<string, readonly LibraryFunction[]>> = {
  'Numbers and formulas': BASIC_FUNCTIONS,
  Lists: LIST_FUNCTIONS,
  Plots: CHART_FUNCTIONS,
  Recurrences: RECURRENCE_FUNCTIONS,
  Systems: SYSTEM_FUNCTIONS,
  Calculus: CALCULUS_FUNCTIONS,
  Maps: MAP_FUNCTIONS,
  'Differential equations': FLOW_FUNCTIONS,
  Epidemics: EPIDEMIC_FUNCTIONS,
  Finance: FINANCE_FUNCTIONS,
  Fitting: FITTING_FUNCTIONS,
  'Numerical methods': METHOD_FUNCTIONS,
  'q-functions': Q_FUNCTIONS,
};

export const LIBRARY: ReadonlyMap<string, LibraryFunction> = new Map(
  Object.values(LIBRARY_SECTIONS).flatMap((section) => section.map((each) => [each.name, each] as const)),
);
