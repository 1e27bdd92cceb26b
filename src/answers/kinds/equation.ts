import type { Equation } from '../../math/expression.js';
import { judgeEquation } from '../judge/index.js';
import { readEquation } from '../reading/relation.js';
import { textOf } from '../reading/tokens.js';
import { termShape } from '../shape.js';
import type { Kind } from './kind.js';
import { printFormula } from './printing.js';

export const equation: Kind<Equation> = {
  read(reading) {
    const { tokens, shape, isKey } = reading.source;
    // Unless the key has terms such as y(n+1), x(x+1) is a product.
    const hasTerms = isKey ? /\w\([ntk][-+)]/.test(textOf(tokens)) : Boolean(shape.sequences?.length);
    const sequences = hasTerms ? (shape.sequences ?? []) : undefined;
    return readEquation(tokens, { ...reading.vocabulary(true), sequences }, reading);
  },
  judge: (value, { reference, tolerance }) => judgeEquation(value, reference(), tolerance),
  print: printFormula,
  map: (value, change) => ({ ...value, left: change(value.left), right: change(value.right) }),
  spoil: (value, change) => ({ ...value, right: change(value.right) }),
  measure: termShape,
};
