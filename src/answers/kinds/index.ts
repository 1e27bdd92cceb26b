import type { AnswerKind } from '../types.js';
import { choice } from './choice.js';
import { equation } from './equation.js';
import { example } from './example.js';
import { formula } from './formula.js';
import { generalSolution } from './general-solution.js';
import { interval } from './interval.js';
import type { Kind } from './kind.js';
import { matrix } from './matrix.js';
import { number } from './number.js';
import { particularSolution } from './particular-solution.js';
import { recurrence } from './recurrence.js';
import { sequence } from './sequence.js';
import { set } from './set.js';

export const KINDS: Readonly<Record<AnswerKind, Kind>> = {
  number,
  sequence,
  set,
  matrix,
  interval,
  formula,
  equation,
  recurrence,
  'particular-solution': particularSolution,
  'general-solution': generalSolution,
  choice,
  example,
};
