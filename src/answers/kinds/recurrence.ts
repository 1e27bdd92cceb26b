import type { Equation } from '../../math/expression.js';
import { judgeRecurrence } from '../judge/index.js';
import { readRecurrence } from '../reading/relation.js';
import { equation } from './equation.js';
import type { Kind } from './kind.js';

export const recurrence: Kind<Equation> = {
  ...equation,
  read: readRecurrence,
  judge: (value, { reference, tolerance }) => judgeRecurrence(value, reference(), tolerance),
};
