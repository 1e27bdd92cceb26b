// Values as the steps show them: exact while that is readable, with a decimal beside it.
import type { Language } from '../../../common/language.js';
import { negate } from '../../../math/algebra.js';
import { isApproximate } from '../../../math/expression.js';
import { asWritten, I, isLiteral, ONE, symbol } from '../../../math/nodes.js';
import { toTex } from '../../../math/print.js';
import { equals, readable, signFor } from '../../maps/steps/notation.js';
import {
  listTex,
  type Matrix,
  mapMatrix,
  matrixTex,
  pointTex,
  type Spectrum,
  type Vector,
} from '../../matrix/index.js';
import { degreeOf, dividePolynomials, type Polynomial, polynomialToExpr, type Root } from '../../polynomial/index.js';
import { inOneStyle } from '../values.js';

export function equalsMatrixTex(matrix: Matrix, lang: Language): string {
  const shown = inOneStyle(mapMatrix(matrix, readable));
  return `${signFor(shown.flat())} ${matrixTex(shown, lang)}`;
}

export function equalsPointTex(point: Vector, lang: Language): string {
  const shown = inOneStyle([point.map(readable)]).flat();
  return `${signFor(shown)} ${pointTex(shown, lang)}`;
}

export function characteristicTex(characteristic: Polynomial, lang: Language): string {
  return `${toTex(polynomialToExpr(characteristic.map(readable), symbol('lambda')), lang)} = 0`;
}

/** A cubic with a rational root, as that root's factor times a quadratic. */
export function factoredTex({ characteristic, eigenvalues }: Spectrum, lang: Language): string | undefined {
  const root = eigenvalues.find((value) => value.type === 'number' && !isApproximate(value));
  if (!root || degreeOf(characteristic) !== 3) return undefined;
  const linear = [negate(root), ONE];
  const factors = [linear, dividePolynomials(characteristic, linear).quotient];
  return `${toTex(asWritten.multiply(...factors.map((each) => polynomialToExpr(each, symbol('lambda')))), lang)} = 0`;
}

/** Numbered by multiplicity, and with each conjugate pair written once. */
export function eigenvaluesTex(roots: readonly Root[], lang: Language): string {
  let count = 0;
  const items = roots.flatMap((root, k) => {
    const isSecondOfPair = !root.isReal && roots.slice(0, k).filter(({ isReal }) => !isReal).length % 2 === 1;
    if (isSecondOfPair) return [];
    const numbers = Array.from({ length: root.multiplicity * (root.isReal ? 1 : 2) }, () => ++count);
    return [[`\\lambda_{${numbers.join(',')}}`, root.isReal ? equals(root.value, lang) : conjugatesTex(root, lang)]];
  });
  const joined = (between: string): string[] => items.map((item) => item.join(between));
  return items.length > 2
    ? alignedTex(joined(' &'))
    : listTex(joined(' '), lang).replace('\\ \\lambda', '\\quad \\lambda');
}

function conjugatesTex(root: Root, lang: Language): string {
  const [re, im] = [readable(root.re), readable(root.im)];
  const imaginary = isLiteral(im, 1) ? I : asWritten.multiply(im, I);
  return `${signFor([re, im])} ${isLiteral(re, 0) ? '' : toTex(re, lang)} \\pm ${toTex(imaginary, lang)}`;
}

export function alignedTex(lines: readonly string[]): string {
  return `\\begin{aligned} ${lines.join(' \\\\ ')} \\end{aligned}`;
}
