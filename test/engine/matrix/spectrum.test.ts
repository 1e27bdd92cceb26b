import { describe, expect, it } from 'vitest';
import { magnitude } from '../../../src/engine/matrix/elimination.js';
import { diagonalise, eigenvectors, entry, multiplyMatrices, spectrumOf } from '../../../src/engine/matrix/index.js';
import { subtract } from '../../../src/math/algebra.js';
import { integer } from '../../../src/math/nodes.js';
import { toText } from '../../../src/math/print.js';
import { matrixOf, texts } from './support.js';

describe('spectrumOf', () => {
  it('is exact for a cubic with a rational root', () => {
    const { eigenvalues, spectralRadius } = spectrumOf(matrixOf('0, 4, 3; 1/2, 0, 0; 0, 1/4, 0'));
    expect(texts(eigenvalues)).toEqual(['3/2', '(-3 - sqrt(5))/4', '(-3 + sqrt(5))/4']);
    expect(toText(spectralRadius)).toBe('3/2');
  });

  it('counts a repeated eigenvalue', () => {
    expect(spectrumOf(matrixOf('5, -4; 1, 1')).roots).toMatchObject([{ value: integer(3), multiplicity: 2 }]);
  });

  it('refuses symbols', () => {
    expect(() => spectrumOf(matrixOf('a, 1; 1, 1'))).toThrow('without symbols');
  });
});

describe('diagonalise', () => {
  it('scales rational eigenvectors to whole numbers', () => {
    expect(eigenvectors(matrixOf('3, 2; 3, 4'), integer(6)).map(texts)).toEqual([['2', '3']]);
  });

  it.each([
    '1, -1; 1, 1',
    '2, 0; 0, 2',
    '0, 4, 3; 1/2, 0, 0; 0, 1/4, 0',
    '0, 1, 5; 0.3, 0, 0; 0, 0.7, 0',
    '0, 0, 5; 0.3, 0, 0; 0, 0.7, 0',
  ])('gives AP = PD for %s', (text) => {
    const matrix = matrixOf(text);
    const { basis = [], diagonal = [] } = diagonalise(matrix) ?? {};
    const right = multiplyMatrices(basis, diagonal);
    const errors = multiplyMatrices(matrix, basis).flatMap((row, r) =>
      row.map((value, c) => magnitude(subtract(value, entry(right, r, c)))),
    );
    expect(errors).toHaveLength(matrix.length ** 2);
    expect(Math.max(...errors)).toBeLessThan(1e-12);
  });

  it('finds no basis for a defective matrix', () => {
    expect(diagonalise(matrixOf('5, -4; 1, 1'))).toBeUndefined();
  });
});
