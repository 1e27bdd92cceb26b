// Populations in age classes.
import type { Language } from '../../common/language.js';
import { UserError } from '../../common/user-error.js';
import { add, divide, power } from '../../math/algebra.js';
import type { Expr } from '../../math/expression.js';
import { call } from '../../math/functions.js';
import { compare } from '../../math/measure.js';
import { fraction, isLiteral, ONE, ZERO } from '../../math/nodes.js';
import { toText } from '../../math/print.js';
import { buildMatrix, type Matrix, type Vector } from '../matrix/index.js';
import type { Diagram } from '../plot.js';
import { degreeOf, type Polynomial } from '../polynomial/index.js';

/**
 * The first row holds the fecundities, and each survival takes a class into the next.
 * With as many survivals as classes, the last is the share of the oldest class that stays in it.
 */
export function leslieMatrix(fecundities: Vector, survivals: Vector): Matrix {
  const order = fecundities.length;
  if (order < 2 || (survivals.length !== order - 1 && survivals.length !== order))
    throw new UserError('a Leslie matrix needs two or more fecundities, and as many survivals or one fewer');
  if (fecundities.some((each) => compare(each, ZERO) < 0)) throw new UserError('a fecundity cannot be negative');
  if (survivals.some((each) => compare(each, ZERO) < 0 || compare(each, ONE) > 0))
    throw new UserError('a survival must be from 0 to 1');
  return buildMatrix(order, (row, column) => {
    if (row === 0) return fecundities[column] ?? ZERO;
    return row === Math.min(column + 1, order - 1) ? (survivals[column] ?? ZERO) : ZERO;
  });
}

const LIFE_CYCLE = {
  en: (classes: string) =>
    `Life cycle of the classes ${classes}. Each arrow shows what one individual adds to a class in one step.`,
  'pt-BR': (classes: string) =>
    `Ciclo de vida das classes ${classes}. Cada seta mostra quanto um indivíduo acrescenta a uma classe em um passo.`,
};

/** An arrow for each entry of a projection matrix that is not zero. */
export function lifeCycleDiagram(matrix: Matrix, classes: readonly string[], lang: Language): Diagram {
  const arrows = classes.flatMap((to, row) =>
    classes.flatMap((from, column) => {
      const rate = matrix[row]?.[column] ?? ZERO;
      return isLiteral(rate, 0) ? [] : [{ from, to, label: toText(rate, lang, 3) }];
    }),
  );
  const description = LIFE_CYCLE[lang](classes.map((name) => name.replace(/[_{}]/g, '')).join(', '));
  return { type: 'diagram', shape: 'life-cycle', description, rows: [classes], arrows };
}

/** No root is larger in modulus than the sum of the two largest values of |a(k)/a(m)|^(1/(m - k)), for degree m. */
export function kojimaBound(p: Polynomial): Expr {
  const degree = degreeOf(p);
  if (degree < 1) throw new UserError("Kojima's bound needs a polynomial of degree 1 or more");
  const sizes = p
    .slice(0, -1)
    .map((each, k) => power(call('abs', divide(each, p[degree] ?? ONE)), fraction(1, degree - k)));
  return add(...sizes.sort(compare).slice(-2));
}
