import type { Expr } from '../../math/expression.js';
import { diagnoseNumbers } from '../diagnoses.js';
import { closeEnough } from '../judge/index.js';
import { RIGHT } from '../judge/judgement.js';
import { readNumber } from '../reading/value.js';
import type { Kind } from './kind.js';
import { printFormula } from './printing.js';

export const number: Kind<Expr> = {
  read: (reading) => readNumber(reading.source.tokens, reading),
  judge(value, { reference, tolerance }) {
    if (closeEnough(value, reference(), tolerance)) return RIGHT;
    return { ...diagnoseNumbers([[value, reference()]], tolerance), score: 0 };
  },
  print: printFormula,
  map: (value, change) => change(value),
};
