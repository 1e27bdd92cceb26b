import { UserError } from '../../common/user-error.js';
import type { Equation, Expr } from '../../math/expression.js';
import { asWritten, integer, symbol } from '../../math/nodes.js';
import { judgeParticularSolution } from '../judge/index.js';
import { readFunction } from '../reading/value.js';
import { variableNames } from '../shape.js';
import type { Expected, Kind } from './kind.js';
import { printFormula } from './printing.js';

/** No exercise has this among its characteristic roots, so its powers solve none. */
const STRANGE_ROOT = integer(97);

export const particularSolution: Kind<Expr> = {
  read: (reading) => readFunction(reading, true),
  judge: (value, expected) => judgeParticularSolution(value, equationOf(expected), expected.tolerance),
  print: printFormula,
  map: (value, change) => change(value),
  spoil(value, _change, shape) {
    const names = variableNames(shape);
    const index = names.includes('n') ? 'n' : (names.at(-1) ?? 'n');
    return asWritten.add(value, asWritten.power(STRANGE_ROOT, symbol(index)));
  },
};

export function equationOf({ equation, shape }: Expected<Expr>): Equation {
  if (!equation) throw new UserError(`a key of kind ${shape.kind} needs an equation`);
  return equation;
}
