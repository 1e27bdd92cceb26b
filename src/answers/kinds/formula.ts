import type { Expr } from '../../math/expression.js';
import { judgeFormula } from '../judge/index.js';
import { readFunction } from '../reading/value.js';
import { usualDomains } from '../shape.js';
import type { Kind } from './kind.js';
import { printFormula } from './printing.js';

export const formula: Kind<Expr> = {
  // Only a key that declares no variables may bring in letters.
  read: (reading) => readFunction(reading, reading.source.shape.variables === undefined),
  judge: (value, { reference, shape, tolerance, equation, conditions }) =>
    judgeFormula(value, reference(), { variables: shape.variables, tolerance, equation, conditions }),
  print: printFormula,
  map: (value, change) => change(value),
  measure: (reference) => ({ variables: usualDomains([reference]) }),
};
