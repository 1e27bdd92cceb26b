// Decides whether an answer, already read, is right. docs/marking.md states the rules.
export { WorkLimitError, withWorkBudget } from '../../math/precise/budget.js';
export { judgeEquation } from './equation.js';
export { type FormulaOptions, judgeFormula } from './formula.js';
export { judgeGeneralSolution } from './general-solution.js';
export type { Judgement } from './judgement.js';
export { closeEnough, type ValueKind, valueKind } from './number.js';
export { judgeParticularSolution } from './particular-solution.js';
export { judgeRecurrence } from './recurrence.js';
