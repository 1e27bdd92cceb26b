import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inverse, nullSpace } from '../../../src/engine/matrix/elimination.js';
import {
  applyMatrix,
  characteristicCoefficients,
  determinant,
  identityMatrix,
  multiplyMatrices,
  trace,
} from '../../../src/engine/matrix/matrix.js';
import { matrixTex } from '../../../src/engine/matrix/tex.js';
import { integer, isLiteral } from '../../../src/math/nodes.js';
import { toText } from '../../../src/math/print.js';
import { matrixOf, texts } from './support.js';

const squareMatrices = fc.integer({ min: 1, max: 4 }).chain((order) => {
  const length = { minLength: order, maxLength: order };
  return fc.array(fc.array(fc.integer({ min: -3, max: 3 }).map(integer), length), length);
});

describe('matrices', () => {
  it('gives the characteristic polynomial of the beetle matrix', () => {
    const beetles = matrixOf('0, 4, 3; 1/2, 0, 0; 0, 1/4, 0');
    expect(texts(characteristicCoefficients(beetles))).toEqual(['-3/8', '-2', '0', '1']);
  });

  it('works with symbols', () => {
    expect(toText(determinant(matrixOf('a, 2; 3, 1')))).toMatch(/^(a - 6|-6 \+ a)$/);
    expect(toText(trace(matrixOf('a, 2; 3, 1')))).toBe('a + 1');
  });

  it('inverts exactly with surds', () => {
    expect(inverse(matrixOf('sqrt(2), 1; 1, sqrt(2)')).map(texts)).toEqual([
      ['sqrt(2)', '-1'],
      ['-1', 'sqrt(2)'],
    ]);
  });

  it('has an inverse exactly when the determinant is not 0, and a null space otherwise', () => {
    fc.assert(
      fc.property(squareMatrices, (matrix) => {
        const kernel = nullSpace(matrix);
        expect(kernel.length > 0).toBe(isLiteral(determinant(matrix), 0));
        for (const vector of kernel) expect(applyMatrix(matrix, vector).every((x) => isLiteral(x, 0))).toBe(true);
        if (kernel.length > 0) expect(() => inverse(matrix)).toThrow('no inverse');
        else
          expect(multiplyMatrices(matrix, inverse(matrix)).map(texts)).toEqual(
            identityMatrix(matrix.length).map(texts),
          );
      }),
    );
  });

  it('refuses shapes that do not fit', () => {
    expect(() => trace(matrixOf('1, 2; 3'))).toThrow('square matrix');
    expect(() => multiplyMatrices(matrixOf('1, 2'), matrixOf('1, 2'))).toThrow('cannot multiply');
  });

  it('prints in the language asked for', () => {
    expect(matrixTex(matrixOf('0.5, 1; 2, 3'), 'pt-BR')).toBe('\\begin{pmatrix} 0{,}5 & 1 \\\\ 2 & 3 \\end{pmatrix}');
  });
});
