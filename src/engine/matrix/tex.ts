import type { Language } from '../../common/language.js';
import { toTex } from '../../math/print.js';
import type { Matrix, Vector } from './matrix.js';

export function matrixTex(matrix: Matrix, lang: Language): string {
  const rows = matrix.map((row) => row.map((value) => toTex(value, lang)).join(' & '));
  // Stacked fractions would touch at the usual distance between rows.
  const gap = rows.some((row) => row.includes('\\frac')) ? '[0.4em]' : '';
  return `\\begin{pmatrix} ${rows.join(` \\\\${gap} `)} \\end{pmatrix}`;
}

export function columnTex(vector: Vector, lang: Language): string {
  const rows = vector.map((value) => [value]);
  return matrixTex(rows, lang);
}

/** Items are parted by semicolons where the comma is the decimal mark. */
export function listTex(items: readonly string[], lang: Language): string {
  return items.join(lang === 'en' ? ',\\ ' : ';\\ ');
}

export function pointTex(point: Vector, lang: Language): string {
  const coordinates = point.map((value) => toTex(value, lang));
  return `\\left(${listTex(coordinates, lang)}\\right)`;
}
